import { onTestFinished, vi } from 'vitest';

/** Watches a canvas's GL context. The function that it returns runs some work, and says what that asked of GL. */
export function watchGl(canvas: HTMLCanvasElement) {
  const gl = canvas.getContext('webgl2')!;
  const names = ['bindFramebuffer', 'createTexture', 'createFramebuffer', 'deleteTexture'] as const;
  const spies = names.map((name) => vi.spyOn(gl, name));
  const [bind, createTexture, createFramebuffer, deleteTexture] = spies.map((spy) => spy.mock);
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));

  return async (work: () => unknown) => {
    const before = gl.getParameter(gl.FRAMEBUFFER_BINDING);
    for (const spy of spies) spy.mockClear();
    await work();
    const targets = [before, ...bind.calls.map(([, framebuffer]) => framebuffer)];
    return {
      switches: targets.filter((target, index) => index > 0 && target !== targets[index - 1]).length,
      created: createTexture.calls.length + createFramebuffer.calls.length,
      deleted: deleteTexture.calls.length,
    };
  };
}
