import { expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { Canvas, Rectangle, ScrollViewer, ZoomViewer, dragSource, htmlDragSource, movable } from 'scenewright';
import { lockPointer } from 'scenewright';
import { addDiv, mount, pixelAt } from '../support/page.js';
import { keyboard, mouse, nextFrame, pen, touch } from '../support/real-input.js';

const near = (x: number, y: number) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
const patiently = { timeout: 10_000 };

async function zoomScene(options = {}, host?: HTMLElement) {
  const onEnd = vi.fn();
  const box = new Rectangle({ x: 40, y: 40, width: 80, height: 80, fill: 'red', behaviors: [movable({ onEnd })] });
  const root = new ZoomViewer({ child: new Canvas({ children: [box] }) });
  return { box, root, onEnd, surface: await mount({ root, ...options }, host) };
}

function dropZone() {
  const root = new Canvas({ background: 'white', allowDrop: true });
  const drops: unknown[] = [];
  root.on('drop', (e) => drops.push([e.data.get('text/plain'), e.getPosition(root), e.effect]));
  return { root, drops };
}

async function swipe(x: number, from: number, to: number) {
  await touch.down({ id: 0, x, y: from });
  for (const part of [0.3, 0.6, 1]) await touch.move({ id: 0, x, y: from + (to - from) * part });
  await touch.up();
}

test('notches, lines, a trackpad pinch and Safari’s gestures zoom in proportion, about the pointer', async () => {
  const { box, root, surface } = await zoomScene();
  const place = { clientX: 80, clientY: 80, cancelable: true };
  const gesture = (type: string, scale: number) =>
    surface.canvas.dispatchEvent(Object.assign(new MouseEvent(type, place), { scale }));
  async function factorOf(action) {
    const before = root.zoom;
    await action();
    expect(box.toSurface({ x: 40, y: 40 })).toEqual(near(80, 80));
    return root.zoom / before;
  }

  await mouse.move(80, 80);
  const notch = await factorOf(() => mouse.wheel(0, -100));
  expect(notch).toBeCloseTo(1.19);
  expect(await factorOf(() => mouse.wheel(0, -10))).toBeCloseTo(notch ** 0.1);
  const lines = new WheelEvent('wheel', { ...place, deltaY: -3, deltaMode: 1 });
  expect(await factorOf(() => surface.canvas.dispatchEvent(lines))).toBeCloseTo(notch);
  expect(await factorOf(() => mouse.wheel(0, -10, { modifiers: ['Control'] }))).toBeCloseTo(Math.exp(0.1));
  expect(gesture('gesturestart', 1)).toBe(false);
  expect(await factorOf(() => [1.1, 2].map((scale) => gesture('gesturechange', scale)))).toBeCloseTo(2);
});

test('over a cooperative embed the wheel and one finger scroll the page, and two fingers zoom', async () => {
  const page = addDiv('position:fixed;left:0;top:0;width:400px;height:300px;overflow:auto');
  const host = addDiv('height:600px', addDiv('height:3000px', page));
  const { root } = await zoomScene({ gestures: 'cooperative' }, host);

  await touch.down({ id: 0, x: 200, y: 150 }, { id: 1, x: 260, y: 150 });
  await touch.move({ id: 0, x: 185, y: 120 }, { id: 1, x: 275, y: 120 });
  await touch.move({ id: 0, x: 170, y: 90 }, { id: 1, x: 290, y: 90 });
  await touch.cancel();
  expect([root.zoom, page.scrollTop]).toEqual([expect.closeTo(2, 1), 0]);

  const { zoom, panY } = root;
  await mouse.move(300, 200);
  await mouse.wheel(0, 100);
  await expect.poll(() => page.scrollTop, patiently).toBe(100);
  await swipe(300, 250, 130);
  await expect.poll(() => page.scrollTop, patiently).toBeGreaterThan(150);
  expect([root.zoom, root.panY]).toEqual([zoom, panY]);
});

test('a swipe goes on to the outer scroller when the inner one is at its end', async () => {
  const inner = new ScrollViewer({ width: 300, height: 280, child: new Canvas({ height: 320 }) });
  const root = new ScrollViewer({ child: new Canvas({ height: 2000, children: [inner] }) });
  await mount({ root });
  await swipe(100, 250, 100);
  expect(inner.scrollY).toBe(40);
  expect(root.scrollY).toBeGreaterThan(109);
});

test('a second finger mid-drag zooms, and lifting it makes nothing jump', async () => {
  const { box, root, onEnd } = await zoomScene();
  await touch.down({ id: 0, x: 50, y: 50 });
  await touch.move({ id: 0, x: 100, y: 50 });
  await touch.down({ id: 1, x: 200, y: 50 });
  await touch.move({ id: 1, x: 300, y: 50 });
  await touch.up(1);
  expect([root.zoom, box.toSurface({ x: 10, y: 10 })]).toEqual([expect.closeTo(2, 1), near(100, 50)]);
  await touch.move({ id: 0, x: 120, y: 70 });
  expect(box.toSurface({ x: 10, y: 10 })).toEqual(near(120, 70));
  expect(onEnd.mock.calls).toEqual([[box, false]]);
});

test('a cancelled finger, and a switch of window, each end a drag exactly once', async () => {
  const { box, onEnd } = await zoomScene();
  await touch.down({ id: 0, x: 50, y: 50 });
  await touch.move({ id: 0, x: 150, y: 50 });
  await touch.cancel();
  await mouse.move(50, 50);
  await mouse.down();
  await mouse.move(150, 50);
  window.dispatchEvent(new Event('blur'));
  await mouse.move(200, 50);
  await mouse.up();
  expect([box.x, onEnd.mock.calls.map(([, wasCancelled]) => wasCancelled)]).toEqual([40, [true, true]]);
});

test('a long press asks for one menu, even where the browser asks too', async () => {
  const { box, surface } = await zoomScene();
  const menu = vi.fn((e) => (e.handled = true));
  box.on('contextmenu', menu);
  await touch.down({ id: 0, x: 50, y: 50 });
  await expect.poll(() => menu.mock.calls.length, patiently).toBe(1);
  const asked = new PointerEvent('contextmenu', { pointerType: 'touch', clientX: 50, clientY: 50, cancelable: true });
  surface.canvas.dispatchEvent(asked);
  await touch.up();
  expect([menu.mock.calls.length, asked.defaultPrevented]).toEqual([1, true]);
});

test('a pen reports its pressure, its tilt and the points it passed', async () => {
  const root = new Canvas({ background: 'white', margin: 10 });
  await mount({ root });
  const seen: unknown[] = [];
  root.on('pointermove', (e) => e.buttons && seen.push(e.tiltX, e.getCoalescedPoints(root)));
  await pen.move(50, 50);
  await pen.down();
  await pen.move(80, 60, { pressure: 0.75, tiltX: 20 });
  expect(seen).toMatchObject([20, [{ ...near(70, 50), pressure: 0.75 }]]);
});

test('removing the dragged element ends its drag, and hover passes to what was behind', async () => {
  const { box, root, onEnd } = await zoomScene();
  await mouse.move(50, 50);
  await mouse.down();
  await mouse.move(70, 50);
  box.remove();
  await nextFrame();
  await nextFrame();
  expect([box.isPointerOver, root.isPointerOver, onEnd.mock.calls]).toEqual([false, true, [[box, true]]]);
});

test('a locked mouse reports its movement to the element, until the browser ends the lock', async () => {
  const { box, surface } = await zoomScene();
  const [onEnd, onLocked, onMove] = [vi.fn(), vi.fn(), vi.fn()];
  box.on('click', async (e) => onLocked(await lockPointer(box, e, { onEnd })));
  await mouse.click(50, 50);
  await expect.poll(() => onLocked.mock.calls, patiently).toEqual([[expect.any(Function)]]);
  expect(document.pointerLockElement).toBe(surface.canvas);

  await mouse.move(300, 200);
  box.on('pointermove', (e) => onMove(Math.sign(e.movementX)));
  await mouse.move(330, 200);
  expect(onMove).toHaveBeenCalledWith(1);
  document.exitPointerLock();
  await expect.poll(() => onEnd.mock.calls.length, patiently).toBe(1);
  expect(box.hasPointerCapture(1)).toBe(false);
});

test('an HTML palette item drops by finger and by mouse, leaving no preview and making no click', async () => {
  const { root, drops } = dropZone();
  await mount({ root });
  const palette = addDiv('position:fixed;left:0;top:310px');
  const item = addDiv('width:60px;height:40px', palette);
  const [onEnd, onClick] = [vi.fn(), vi.fn()];
  item.addEventListener('click', onClick);
  onTestFinished(htmlDragSource(item, { data: () => ({ 'text/plain': 'star' }), onEnd }));

  await swipe(30, 330, 100);
  await mouse.drag({ x: 30, y: 330 }, { x: 200, y: 150 });
  await mouse.drag({ x: 30, y: 330 }, { x: 200, y: 330 });
  expect(drops).toEqual([
    ['star', near(30, 100), 'copy'],
    ['star', near(200, 150), 'copy'],
  ]);
  expect(onEnd.mock.calls.map(([effect]) => effect)).toEqual(['copy', 'copy', 'none']);
  expect([palette.children.length, onClick.mock.calls.length]).toEqual([1, 0]);
});

test('the preview of an HTML item shows its canvas, and leaves its radio button checked', async () => {
  const item = addDiv('width:90px;height:40px', addDiv('position:fixed;left:0;top:310px'));
  item.innerHTML = '<canvas width="40" height="40"></canvas><input type="radio" name="tool" checked>';
  const [canvas, radio] = item.children;
  canvas.getContext('2d').fillRect(0, 0, 40, 40);
  onTestFinished(htmlDragSource(item, { data: () => ({ 'text/plain': 'star' }) }));

  await mouse.move(20, 330);
  await mouse.down();
  await mouse.move(200, 150, { steps: 2 });
  const copied = pixelAt({ canvas: item.nextElementSibling.firstChild }, 5, 5);
  await mouse.up();
  expect([radio.checked, copied]).toEqual([true, [0, 0, 0, 255]]);
});

test('a drag crosses to another surface with its preview, and follows a modifier key there', async () => {
  const behaviors = [dragSource({ data: () => ({ 'text/plain': 'box' }), effects: ['move', 'copy'] })];
  const child = new Rectangle({ width: 40, height: 40, fill: 'blue', behaviors });
  const { root, drops } = dropZone();
  const from = await mount({ root: new Canvas({ child }) }, addDiv('position:fixed;inset:0;width:99px;height:99px'));
  const to = await mount({ root }, addDiv('position:fixed;left:150px;top:0;width:200px;height:200px'));

  await mouse.move(20, 20);
  await mouse.down();
  await mouse.move(250, 100, { steps: 3 });
  await nextFrame();
  expect(pixelAt(to, 100, 100)[0]).toBeLessThan(60);
  expect(from.canvas.style.cursor).toBe('move');
  await keyboard.down('Control');
  expect(from.canvas.style.cursor).toBe('copy');
  await mouse.up();
  expect([drops, root.adorners.length]).toEqual([[['box', near(100, 100), 'copy']], 0]);
});

test('text and files come in from the system', async () => {
  const { root, drops } = dropZone();
  const surface = await mount({ root });
  const frame = window.frameElement!.getBoundingClientRect();
  const scale = frame.width / window.innerWidth;
  const data = { items: [{ mimeType: 'text/plain', data: 'hello' }], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await commands.devtools('Input.dispatchDragEvent', {
      type,
      data,
      x: frame.x + 60 * scale,
      y: frame.y + 70 * scale,
    });
  }
  await expect.poll(() => drops, patiently).toEqual([['hello', near(60, 70), 'copy']]);

  let files: readonly File[] = [];
  root.on('drop', (e) => (files = e.data.files));
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(['abc'], 'notes.txt'));
  surface.canvas.dispatchEvent(new DragEvent('drop', { dataTransfer, clientX: 9, clientY: 9, cancelable: true }));
  expect(await files[0].text()).toBe('abc');
});
