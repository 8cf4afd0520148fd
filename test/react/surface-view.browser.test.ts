import { act, Component, createElement as h, createRef, StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Rectangle, type Surface } from 'scenewright';
import { SurfaceView, useProperty, useSurface } from 'scenewright/react';
import { addDiv, pixelAt } from '../support/page.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const style = { width: 100, height: 100 };

function startApp(options?) {
  const container = addDiv();
  const app = createRoot(container, options);
  onTestFinished(() => act(() => app.unmount()));
  return { container, render: (...nodes) => act(async () => app.render(h(StrictMode, null, ...nodes))) };
}

test('under StrictMode there is one surface, which follows its props and goes with the component', async () => {
  const { container, render } = startApp();
  const ref = createRef<Surface>();
  const red = new Rectangle({ fill: 'red' });
  await render(h(SurfaceView, { ref, style, root: red }));
  const surface = ref.current!;
  await surface.ready;
  expect(container.querySelectorAll('canvas')).toHaveLength(1);
  expect(pixelAt(surface, 50, 50)).toEqual([255, 0, 0, 255]);

  await render(h(SurfaceView, { ref, style, background: 'blue', gestures: 'cooperative' }));
  surface.flush();
  expect(ref.current).toBe(surface);
  expect([red.surface, surface.gestures]).toEqual([null, 'cooperative']);
  expect(pixelAt(surface, 50, 50)).toEqual([0, 0, 255, 255]);

  await render();
  expect([ref.current, surface.isDestroyed, container.innerHTML]).toEqual([null, true, '']);
});

test('two views can exchange their roots, and a remounted view takes its root again', async () => {
  const { render } = startApp();
  const [a, b] = [new Rectangle(), new Rectangle()];
  await render(h(SurfaceView, { root: a }), h(SurfaceView, { root: b }));
  const [first, second] = [a.surface, b.surface];

  await render(h(SurfaceView, { root: b }), h(SurfaceView, { root: a }));
  expect(a.surface).toBe(second);
  expect(b.surface).toBe(first);

  await render(h(SurfaceView, { root: b, key: 'anew' }));
  expect(first!.isDestroyed).toBe(true);
  expect(b.surface!.isDestroyed).toBe(false);
});

test('the surface of useSurface moves with its ref', async () => {
  const { container, render } = startApp();
  const root = new Rectangle();
  const Host = ({ tag }) => h(tag, { ref: useSurface({ root })[0], style });
  await render(h(Host, { tag: 'div' }));
  await render(h(Host, { tag: 'section' }));
  expect((root.surface as Surface).canvas).toBe(container.querySelector('section canvas'));
});

test('useProperty follows a property, a size and a change of element', async () => {
  const { container, render } = startApp();
  const [a, b] = [new Rectangle({ x: 1 }), new Rectangle({ x: 2 })];
  const Readout = ({ box }) => `${useProperty(box, 'x')} ${useProperty(box, 'actualWidth')}`;
  await render(h(SurfaceView, { root: a, style }), h(Readout, { box: a }));
  await act(async () => a.set({ x: 5, width: 30 }).surface!.flush());
  expect(container.textContent).toBe('5 30');

  await render(null, h(Readout, { box: b }));
  expect(container.textContent).toBe('2 0');
  expect(a._watchers).toBeNull();
});

test('markup from a server hydrates without a complaint, and then draws', async () => {
  const root = new Rectangle({ fill: 'lime' });
  const page = h(StrictMode, null, h(SurfaceView, { root, style }));
  const container = addDiv();
  container.innerHTML = renderToString(page);
  const onRecoverableError = vi.fn();
  const app = await act(async () => hydrateRoot(container, page, { onRecoverableError }));
  onTestFinished(() => act(() => app.unmount()));

  await (root.surface as Surface).ready;
  expect(pixelAt(root.surface as Surface, 50, 50)).toEqual([0, 255, 0, 255]);
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test('a browser with neither WebGL2 nor Canvas 2D reaches the error boundary', async () => {
  const getContext = vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null);
  onTestFinished(() => getContext.mockRestore());
  class Boundary extends Component {
    state = { message: '' };
    static getDerivedStateFromError = ({ message }) => ({ message });
    render = () => this.state.message || this.props.children;
  }
  const { container, render } = startApp({ onCaughtError() {} });
  const ref = createRef<Surface>();
  await render(h(Boundary, null, h(SurfaceView, { style, ref })));
  await act(async () => ref.current?.ready.catch(() => {}));

  expect(container.textContent).toContain('needs WebGL2 or Canvas 2D');
});
