import { Activity, Component, createContext, createElement as h, createRef, StrictMode, Suspense } from 'react';
import { use, useEffect, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import type * as sw from 'scenewright';
import { Canvas, Rectangle, SceneView, Slider, TextBox } from 'scenewright/react-scene';
import { addDiv, HOST, pixelAt } from '../../support/page.js';
import { keyboard, mouse, nextFrame } from '../../support/real-input.js';

const style = { width: 400, height: 300 };
const view = createRef<sw.Surface>();
const View = ({ children = null }) => h(SceneView, { ref: view, style }, children);

beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => {
  const { calls } = vi.mocked(console.error).mock;
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

function startApp(first) {
  const container = addDiv(HOST);
  const app = createRoot(container, { onCaughtError() {} });
  onTestFinished(() => app.unmount());
  const render = (node) => flushSync(() => app.render(h(StrictMode, null, node)));
  render(first);
  return { container, render };
}

test("under StrictMode there is one surface, which sees the app's context and goes with the view", async () => {
  const Color = createContext('black');
  const log: string[] = [];
  function Swatch() {
    useEffect(() => (log.push('on'), () => void log.push('off')), []);
    return h(Rectangle, { fill: use(Color) });
  }
  const scene = h(View, null, h(Swatch));
  const { container, render } = startApp(h(Color, { value: 'red' }, scene));
  const surface = view.current!;
  const { root } = surface;
  await surface.ready;
  expect([container.querySelectorAll('canvas').length, pixelAt(surface, 50, 50)]).toEqual([1, [255, 0, 0, 255]]);

  render(h(Color, { value: 'blue' }, scene));
  await nextFrame();
  expect([surface.root, pixelAt(surface, 50, 50)]).toEqual([root, [0, 0, 255, 255]]);
  render(null);
  expect([view.current, surface.isDestroyed, log]).toEqual([null, true, ['on', 'off', 'on', 'off']]);
});

test("refs are ready for the parent's first effect", () => {
  const seen: unknown[] = [];
  function Page() {
    const [box] = useState(createRef<sw.Rectangle>);
    useLayoutEffect(() => void seen.push(box.current!.surface), []);
    return h(View, null, h(Rectangle, { ref: box }));
  }
  startApp(h(Page));
  expect(seen[0] === view.current && view.current !== null).toBe(true);
});

test("a drag and a slider show the app's state before the event's task is over", async () => {
  function Page() {
    const [place, setPlace] = useState({ x: 10, y: 10 });
    const [value, setValue] = useState(0);
    const onDrag = ({ x, y }) => setPlace({ x: Math.min(x, 100), y });
    const box = h(Rectangle, { ...place, width: 40, height: 40, fill: 'red', draggable: true, onDrag });
    const slider = h(Slider, {
      y: 200,
      width: 200,
      max: 100,
      value,
      onValueChange: (to) => setValue(Math.min(to, 60)),
    });
    return h(View, null, h(Canvas, null, box, slider));
  }
  startApp(h(Page));
  await view.current!.ready;
  const [box, slider] = view.current!.root!.children as Iterable<sw.Slider>;
  let seen: number[] = [];
  const note = () => (seen = [box.x, slider.value]);
  addEventListener('pointermove', note);
  onTestFinished(() => removeEventListener('pointermove', note));

  await mouse.move(20, 20);
  await mouse.down();
  await mouse.move(70, 20);
  expect(seen).toEqual([60, 0]);
  await mouse.move(300, 20);
  expect(seen).toEqual([100, 0]);
  await keyboard.press('Escape');
  await mouse.up();
  expect(box.x).toBe(10);

  const y = 200 + slider.actualHeight / 2;
  await mouse.move(8, y);
  await mouse.down();
  await mouse.move(100, y);
  expect(seen).toEqual([10, 50]);
  await mouse.move(190, y);
  expect(seen).toEqual([10, 60]);
});

test('a controlled text box keeps its caret, and lets an input method finish', async () => {
  function Page() {
    const [text, setText] = useState('AD');
    const onTextChange = (next) => /\d/.test(next) || setText(next.toUpperCase());
    return h(View, null, h(TextBox, { text, onTextChange }));
  }
  startApp(h(Page));
  await view.current!.ready;
  const box = view.current!.root as sw.TextBox;
  await mouse.click(200, 150);
  box.select(1);
  await keyboard.type('b1c');
  const field = document.activeElement as HTMLInputElement;
  expect([box.text, box.caretIndex, field.value, field.selectionStart]).toEqual(['ABCD', 3, 'ABCD', 3]);

  const compose = (text) =>
    commands.devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await compose('n');
  await compose('ni3');
  expect([box.text, box.isComposing]).toEqual(['ABCni3D', true]);
  await commands.devtools('Input.insertText', { text: '你' });
  expect([box.text, box.caretIndex, box.isComposing]).toEqual(['ABC你D', 4, false]);
  await compose('3');
  await commands.devtools('Input.insertText', { text: '3' });
  expect([box.text, field.value]).toEqual(['ABC你D', 'ABC你D']);
});

test("the app's own boundary catches what the scene throws", async () => {
  class Boundary extends Component<{ children? }> {
    state = { message: '' };
    static getDerivedStateFromError = ({ message }) => ({ message });
    render = () => this.state.message || this.props.children;
  }
  const page = (width) => h(Boundary, null, h(View, null, h(Rectangle, { width })));
  const { container, render } = startApp(page(1));
  const surface = view.current!;
  render(page(-1));
  await vi.waitFor(() => expect(container.textContent).toContain('Rectangle: width must be'));
  expect(surface.isDestroyed).toBe(true);
});

test("the app's own Suspense waits for the scene, until it arrives or is no longer wanted", async () => {
  let arrive: (fill: string) => void;
  const Late = ({ fill }) => h(Rectangle, { fill: use(fill) });
  const page = (fill) => h(Suspense, { fallback: 'Loading' }, h(View, null, h(Late, { fill })));
  const { container, render } = startApp(page(new Promise((resolve) => (arrive = resolve))));
  const expectFill = (fill) =>
    vi.waitFor(() => expect([container.innerText, view.current?.root]).toMatchObject(['', { fill }]), 10_000);
  await vi.waitFor(() => expect(container.innerText).toBe('Loading'));
  arrive!('red');
  await expectFill('red');

  render(page(new Promise(() => {})));
  await vi.waitFor(() => expect(container.innerText).toBe('Loading'));
  render(page(Promise.resolve('blue')));
  await expectFill('blue');
});

test('a hidden Activity stops the effects of the scene, and keeps its elements until it is removed', async () => {
  let running = 0;
  function Timer() {
    useEffect(() => (running++, () => void running--), []);
    return h(Rectangle);
  }
  const page = (mode) => h(Activity, { mode }, h(View, null, h(Timer)));
  const { render } = startApp(page('visible'));
  const surface = view.current!;
  const { root } = surface;
  render(page('hidden'));
  await vi.waitFor(() => expect(running).toBe(0));
  render(page('visible'));
  await vi.waitFor(() => expect([running, surface.root]).toEqual([1, root]));
  render(page('hidden'));
  render(null);
  await vi.waitFor(() => expect([running, surface.isDestroyed]).toEqual([0, true]));
});

test("the server's markup hydrates", async () => {
  const page = h(View, null, h(Rectangle, { fill: 'red' }));
  const container = addDiv(HOST);
  container.innerHTML = renderToString(page);
  const div = container.firstChild;
  const app = hydrateRoot(container, page);
  onTestFinished(() => app.unmount());
  await vi.waitFor(() => view.current!.ready, 10_000);
  expect([div!.contains(view.current!.canvas), pixelAt(view.current!, 50, 50)]).toEqual([true, [255, 0, 0, 255]]);
});
