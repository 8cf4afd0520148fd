import { expect, onTestFinished, test, vi } from 'vitest';
import { Canvas, Ellipse, Rectangle, Surface, TextBlock } from 'scenewright';
import { addDiv, largestDifference, mount, pixelAt, pixelsOf } from '../support/page.js';
import { nextFrame } from '../support/real-input.js';
import { heapSize, loseContext, watchGpuObjects } from '../support/resources.js';
import { screenshot } from '../support/screen.js';

const colorOf = (n) => [n * 6, 255 - n * 6, 128];
const filled = (n) => ({ root: new Rectangle({ fill: `rgb(${colorOf(n)})` }) });
const mountMany = (count, hostFor) =>
  Promise.all(Array.from({ length: count }, (_, n) => mount(filled(n), hostFor(n))));

const drawing = () =>
  new Canvas({
    children: [
      new Ellipse({ x: 10, y: 10, width: 70, height: 40, fill: '#f008', shadow: { blur: 6 } }),
      new Canvas({ opacity: 0.5, children: [new TextBlock({ text: 'Shared', y: 30 }), new TextBlock({ text: 'x' })] }),
    ],
  });

test('40 surfaces down a long page each show their scene, on a few contexts and with no idle work', async () => {
  const gpuObjects = watchGpuObjects();
  const draws = vi.spyOn(WebGL2RenderingContext.prototype, 'drawElements');
  const surfaces = await mountMany(40, () => addDiv('width:300px;height:240px'));
  onTestFinished(() => scrollTo(0, 0));
  expect(gpuObjects().Context).toBe(6);
  expect(surfaces.map((surface) => pixelAt(surface, 9, 9).slice(0, 3))).toEqual(surfaces.map((_, n) => colorOf(n)));

  for (const n of [39, 20, 0]) {
    surfaces[n].canvas.scrollIntoView();
    const { x, y } = surfaces[n].canvas.getBoundingClientRect();
    expect((await screenshot())(x + 9, y + 9)).toEqual(colorOf(n));
  }

  // Plain fills are clears, so the only draws are those with which each context ends preparing its two programs.
  await expect.poll(() => draws.mock.calls.length, { timeout: 60_000 }).toBe(12);
  const frame = requestAnimationFrame.bind(window);
  const spies = ['requestAnimationFrame', 'setTimeout', 'setInterval'].map((name) => vi.spyOn(window, name));
  for (let count = 0; count < 5; count++) await new Promise(frame);
  const counts = spies.map((spy) => spy.mock.calls.length);
  vi.restoreAllMocks();
  expect(counts).toEqual([0, 0, 0]);

  for (const surface of surfaces) surface.destroy();
  expect(gpuObjects().Context).toBe(0);
});

test('24 surfaces in view at once all show, and all follow their changes', async () => {
  const surfaces = await mountMany(24, (n) => addDiv(`position:fixed;left:${n * 50}px;top:0;width:40px;height:40px`));
  surfaces.forEach((surface, n) => (surface.root.fill = `rgb(${colorOf(n + 10)})`));
  await nextFrame();
  const pixel = await screenshot();
  expect(surfaces.map((_, n) => pixel(n * 50 + 20, 20))).toEqual(surfaces.map((_, n) => colorOf(n + 10)));
});

test('on the shared context a surface has the same pixels, through edits, neighbours and a lost context', async () => {
  const size = 'width:200px;height:120px';
  const own = await mount({ root: drawing(), background: null }, addDiv(size));
  await mountMany(4, () => addDiv('height:9px'));
  const getContext = vi.spyOn(HTMLCanvasElement.prototype, 'getContext');
  const guest = await mount({ root: drawing(), background: null }, addDiv(size));
  const glCanvas = getContext.mock.contexts.findLast((canvas) => !canvas.isConnected);
  getContext.mockRestore();
  const neighbour = await mount(filled(1), addDiv('width:500px;height:300px'));
  const move = (x) => [own, guest].forEach((surface) => surface.root.children.at(0).set({ x }).surface.flush());

  move(50);
  expect(largestDifference(pixelsOf(own), pixelsOf(guest))).toBeLessThanOrEqual(1);

  const events = [];
  for (const name of ['contextlost', 'contextrestored']) guest.on(name, () => events.push(name));
  const restore = await loseContext(glCanvas);
  move(90);
  expect(pixelAt(neighbour, 400, 200).slice(0, 3)).toEqual(colorOf(1));
  await restore();
  guest.flush();
  expect(events).toEqual(['contextlost', 'contextrestored']);
  expect(largestDifference(pixelsOf(own), pixelsOf(guest))).toBeLessThanOrEqual(1);
});

test('a surface remounted 100 times draws each time, and takes nothing from its neighbour', async () => {
  const neighbour = await mount({ root: new Rectangle({ fill: 'red', cornerRadius: 9 }) });
  await expect.poll(() => neighbour._renderer.hasIdleWork, { timeout: 30_000 }).toBe(false);
  const gpuObjects = watchGpuObjects();
  const host = addDiv('width:60px;height:40px');
  for (let n = 0; n < 100; n++) {
    const surface = new Surface(host, filled(n % 40));
    await surface.ready;
    expect(pixelAt(surface, 9, 9).slice(0, 3)).toEqual(colorOf(n % 40));
    surface.destroy();
  }
  expect([host.childNodes.length, gpuObjects().Context]).toEqual([0, 0]);
  expect(neighbour.canvas.getContext('webgl2').isContextLost()).toBe(false);
}, 300_000);

test('destroyed surfaces leave nothing in the heap', async () => {
  const host = addDiv('width:60px;height:40px');
  const root = drawing();
  async function useOnce() {
    const surface = new Surface(host, { root });
    await surface.ready;
    const parts = [surface, surface.canvas, surface._renderer].map((part) => new WeakRef(part));
    surface.destroy();
    return parts;
  }
  const parts = [...(await useOnce()), ...(await useOnce())];
  // The latest may linger in a cache of one.
  await useOnce();
  await nextFrame();
  await heapSize();
  expect(parts.map((part) => part.deref()?.constructor.name)).toEqual(parts.map(() => undefined));
});
