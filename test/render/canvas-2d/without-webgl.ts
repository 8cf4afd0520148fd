import { onTestFinished, vi } from 'vitest';
import { HOST, addDiv, mount } from '../../support/page.js';

/** The ways in which a browser gives no WebGL2. Each is given the real `getContext`. */
export const refusals = {
  'returns null': () => null,
  throws() {
    throw new DOMException('Blocked.', 'SecurityError');
  },
  'returns a lost context'(getContext) {
    const gl = getContext();
    gl.getExtension('WEBGL_lose_context')?.loseContext();
    return gl;
  },
};

/** Withholds WebGL2 until the test ends, or until the function that it returns is called. */
export function withholdWebGl(refuse: (getContext) => unknown = refusals['returns null']) {
  const { getContext } = HTMLCanvasElement.prototype;
  const spy = vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockImplementation(function (type, options) {
    const ask = () => getContext.call(this, type, options);
    return type === 'webgl2' ? refuse(ask) : ask();
  });
  onTestFinished(() => spy.mockRestore());
  return () => spy.mockRestore();
}

/** A ready surface that was refused WebGL2. */
export async function mountWithoutWebGl(options, host = addDiv(HOST)) {
  const restore = withholdWebGl();
  const surface = await mount(options, host);
  restore();
  if (surface.renderer !== 'canvas') throw new Error('The surface does not draw with Canvas 2D.');
  return surface;
}
