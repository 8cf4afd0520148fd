import { expect, onTestFinished, test, vi } from 'vitest';
import { Border, Canvas, Rectangle, Surface, UniformGrid, ZoomViewer, movable } from 'scenewright';
import { addDiv, mount, pixelAt, pixelsOf } from '../support/page.js';
import { keyboard, mouse, nextFrame, pen, setPixelRatio, touch } from '../support/real-input.js';

const [RED, WHITE] = [
  [255, 0, 0, 255],
  [255, 255, 255, 255],
];

async function scene(host?) {
  const box = new Rectangle({ x: 20, y: 20, width: 60, height: 40, fill: 'red', behaviors: [movable()] });
  const viewer = new ZoomViewer({ child: new Canvas({ children: [box] }) });
  return { box, viewer, surface: await mount({ root: viewer }, host) };
}

test('the first frame is there when it is ready, and after its programs are prepared no frame or timer is asked for', async () => {
  // One of these would go on for ever with no further call.
  const intervals = vi.spyOn(window, 'setInterval');
  const { surface } = await scene();
  expect([pixelAt(surface, 20, 20), pixelAt(surface, 19, 20)]).toEqual([RED, WHITE]);
  await expect.poll(() => surface._renderer.hasIdleWork, { timeout: 30_000 }).toBe(false);
  await nextFrame();
  const wait = new Promise((resolve) => setTimeout(resolve, 200));
  const spies = [vi.spyOn(window, 'requestAnimationFrame'), vi.spyOn(window, 'setTimeout'), intervals];
  await wait;
  const counts = spies.map((spy) => spy.mock.calls.length);
  vi.restoreAllMocks();
  expect(counts).toEqual([0, 0, 0]);
});

test('a mouse drags a box, outside the canvas too, and Escape puts it back', async () => {
  const { box, surface } = await scene();
  await mouse.drag({ x: 30, y: 30 }, { x: 130, y: 130 });
  await nextFrame();
  expect([pixelAt(surface, 125, 125), pixelAt(surface, 25, 25)]).toEqual([RED, WHITE]);
  await mouse.down();
  await mouse.move(730, 530);
  expect([box.x, box.y]).toEqual([720, 520]);
  await keyboard.press('Escape');
  expect([box.x, box.y]).toEqual([120, 120]);
});

test('a finger and a pen drag too', async () => {
  const { box } = await scene();
  const types = new Set();
  box.on('pointerdown', (event) => types.add(event.pointerType));
  await touch.down({ id: 0, x: 30, y: 30 });
  await touch.move({ id: 0, x: 80, y: 30 });
  await touch.up();
  await pen.drag({ x: 80, y: 30 }, { x: 80, y: 90 });
  expect([box.x, box.y, [...types]]).toEqual([70, 80, ['touch', 'pen']]);
});

test('clicks, a double click, a second button and the context menu arrive', async () => {
  const { box } = await scene();
  const log = [];
  for (const type of ['pointerdown', 'pointerup', 'dblclick']) {
    box.on(type, (event) => log.push(`${type} ${event.button}`));
  }
  box.on('contextmenu', (event) => (event.handled = true));
  const menu = vi.fn((event) => event.defaultPrevented);
  window.addEventListener('contextmenu', menu, { once: true });

  await mouse.dblclick(30, 30);
  expect(log.splice(0).at(-1)).toBe('dblclick 0');
  await mouse.down();
  await mouse.down({ button: 'right' });
  await mouse.up();
  await mouse.up({ button: 'right' });
  expect(log).toEqual(['pointerdown 0', 'pointerdown 2', 'pointerup 0', 'pointerup 2']);
  expect(menu).toHaveReturnedWith(true);
});

test('the wheel zooms about the pointer, the middle button pans, and cursors show', async () => {
  const { box, viewer, surface } = await scene();
  box.cursor = 'move';
  await mouse.move(50, 40);
  expect(surface.canvas.style.cursor).toBe('move');
  await mouse.wheel(0, -400);
  expect([viewer.zoom, viewer.panX, viewer.panY]).toEqual([2, -50, -40]);
  await mouse.drag({ x: 50, y: 40 }, { x: 100, y: 80 }, { button: 'middle' });
  expect([viewer.panX, viewer.panY, box.x]).toEqual([0, 0, 20]);
  await mouse.move(600, 600);
  expect(viewer.isPointerOver).toBe(false);
});

test('capture taken with no button down follows the pointer over the page, until the window loses focus', async () => {
  const { box } = await scene();
  const log = [];
  box.on('pointerenter', (event) => box.capturePointer(event.pointerId), { once: true });
  await mouse.move(31, 31);
  box.on('pointermove', (event) => log.push(event.getPosition().x));
  box.on('lostcapture', () => log.push('lost'));
  await mouse.move(700, 500);
  window.dispatchEvent(new Event('blur'));
  await mouse.move(710, 500);
  expect(log).toEqual([700, 'lost']);
});

test('under CSS transforms, a border, padding and a late banner, the pointer hits what it is over', async () => {
  const outer = addDiv('position:fixed;left:300px;top:150px;transform:rotate(200deg) scale(0.8, 1.2)');
  const host = addDiv('width:300px;height:200px;padding:15px;border:7px solid', outer);
  const { box, surface } = await scene(host);
  surface.toClient({ x: 0, y: 0 });
  outer.prepend(addDiv('height:40px'));
  expect([surface.width, surface.height]).toEqual([300, 200]);

  // The browser's own idea of where a point of the canvas is.
  let offset, seen, screen;
  surface.canvas.addEventListener('pointermove', (event) => {
    offset = { x: event.offsetX, y: event.offsetY };
    screen = surface.fromScreen({ x: event.screenX, y: event.screenY });
  });
  box.on('pointermove', (event) => (seen = event.getPosition()));
  const client = surface.toClient({ x: 25, y: 55 });
  await mouse.move(client.x, client.y);
  for (const point of [offset, seen, screen]) expect(Math.hypot(point.x - 25, point.y - 55)).toBeLessThan(1);
});

test('it follows its host from hidden to shown, painted before the browser shows it', async () => {
  const host = addDiv('display:none;width:200px;height:100px');
  const { surface } = await scene(host);
  host.style.display = 'block';
  const seen = await new Promise((resolve) => {
    const observer = new ResizeObserver(() => resolve([surface.canvas.width, pixelAt(surface, 30, 30)]));
    observer.observe(host);
    onTestFinished(() => observer.disconnect());
  });
  await nextFrame();
  expect(seen).toEqual([200, RED]);
});

test('a new pixel ratio makes it sharp again, with coordinates unchanged', async () => {
  const { box, surface } = await scene();
  await setPixelRatio(2);
  expect([surface.canvas.width, pixelAt(surface, 40, 40), pixelAt(surface, 39, 40)]).toEqual([800, RED, WHITE]);
  expect(surface.hitTest({ x: 21, y: 21 })).toBe(box);
});

test('destroying it before it is ready leaves nothing behind', async () => {
  const host = addDiv('height:100px');
  const surface = new Surface(host, { root: new Canvas() });
  surface.destroy();
  await surface.ready;
  expect([host.childNodes.length, surface.stats.frames]).toEqual([0, 0]);
});

test('destroying it while its context is being opened gives that back', async () => {
  const surface = new Surface(addDiv('height:100px'), { root: new Canvas() });
  const { canvas } = surface;
  let gl;
  canvas.getContext = (...args) => {
    queueMicrotask(() => surface.destroy());
    return (gl = HTMLCanvasElement.prototype.getContext.apply(canvas, args));
  };
  await surface.ready;
  expect([gl.isContextLost(), surface.stats.frames]).toEqual([true, 0]);
});

test('at 125% every 1 px border of a grid is one whole pixel, with no seam between cells', async () => {
  await setPixelRatio(1.25);
  const cell = () => new Border({ borderWidth: [0, 1, 0, 0], borderColor: 'black', background: 'red' });
  const surface = await mount({ root: new UniformGrid({ rows: 1, children: Array.from({ length: 23 }, cell) }) });
  const { data, width } = pixelsOf(surface);
  const row = Array.from({ length: width }, (_, x) => data.slice(4 * x, 4 * x + 3).join());
  expect(width).toBe(500);
  expect(new Set(row)).toEqual(new Set(['255,0,0', '0,0,0']));
  expect(row.filter((color) => color === '0,0,0')).toHaveLength(23);
});

test('with neither WebGL2 nor Canvas 2D, ready rejects and says what to do', async () => {
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null);
  onTestFinished(() => vi.restoreAllMocks());
  await expect(mount({})).rejects.toThrow(/WebGL2 or Canvas 2D.*acceleration/s);
});

test('a missing host or a bad option is rejected, and leaves the page as it was', () => {
  const host = addDiv();
  expect(() => new Surface(null)).toThrow('the host must be an element');
  expect(() => new Surface(host, { background: 'blurple' })).toThrow(
    `background must be a CSS colour or null; got 'blurple'`,
  );
  expect(() => new Surface(host, { roots: [] })).toThrow(/an option must be .*'root'.*got 'roots'/);
  expect(host.childNodes.length).toBe(0);
});
