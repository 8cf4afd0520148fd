import { expect, onTestFinished, test, vi } from 'vitest';
import { Canvas, PixiHost, Rectangle, Surface, TextBlock, exportPng, movable } from 'scenewright';
import { HOST, addDiv, largestDifference, mount, pixelAt, pixelsOf } from '../../support/page.js';
import { mouse, nextFrame } from '../../support/real-input.js';
import { mountWithoutWebGl, refusals, withholdWebGl } from './without-webgl.js';

const fetched = vi.hoisted(() => {
  const names: string[] = [];
  new PerformanceObserver((list) => names.push(...list.getEntries().map(({ name }) => name))).observe({
    type: 'resource',
  });
  return names;
});

const RED = [255, 0, 0, 255];
const WHITE = [255, 255, 255, 255];

function scene() {
  const box = new Rectangle({ x: 20, y: 20, width: 60, height: 40, fill: 'red', behaviors: [movable()] });
  return { box, root: new Canvas({ children: [box, new TextBlock({ y: 200, text: 'Still here' })] }) };
}

async function decode(blob: Blob) {
  const bitmap = await createImageBitmap(blob);
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, bitmap.width, bitmap.height);
}

// A page fetches a module once, so this must come first.
test('with no WebGL2, neither pixi nor the WebGL renderer is fetched', async () => {
  withholdWebGl();
  await exportPng((await mount({ root: scene().root })).root);
  await expect.poll(() => fetched.join()).toMatch('canvas-renderer');
  expect(fetched.filter((name) => /gpu-renderer|pixi[._]js/.test(name))).toEqual([]);
});

test.each(Object.keys(refusals))('when getContext %s, the scene is drawn, dragged and exported', async (way) => {
  withholdWebGl(refusals[way]);
  const { box, root } = scene();
  const surface = new Surface(addDiv(HOST), { root, background: 'white' });
  onTestFinished(() => surface.destroy());
  expect(surface.renderer).toBeNull();
  await surface.ready;
  expect([surface.renderer, pixelAt(surface, 25, 25)]).toEqual(['canvas', RED]);

  await mouse.drag({ x: 30, y: 30 }, { x: 130, y: 130 });
  await nextFrame();
  expect([pixelAt(surface, 25, 25), pixelAt(surface, 125, 125)]).toEqual([WHITE, RED]);

  const { data, width } = await decode(await exportPng(box, { padding: 1 }));
  expect([width, data[3], ...data.slice(63 * 4, 64 * 4)]).toEqual([62, 0, ...RED]);
});

test('a canvas that is refused WebGL2 after another was given it falls back too', async () => {
  let asked = 0;
  withholdWebGl((getContext) => (asked++ === 0 ? getContext() : null));
  const surface = await mount({ root: scene().root });
  expect([asked, surface.renderer, pixelAt(surface, 25, 25)]).toEqual([2, 'canvas', RED]);
});

test('any number of surfaces draw, and use up none of the GL contexts of later ones', async () => {
  const restore = withholdWebGl();
  const surfaces = await Promise.all(Array.from({ length: 24 }, () => mount({ root: scene().root })));
  for (const surface of surfaces) expect([surface.renderer, pixelAt(surface, 25, 25)]).toEqual(['canvas', RED]);
  restore();
  const later = await mount({});
  expect([later.renderer, later.canvas.getContext('2d')]).toEqual(['webgl', null]);
});

test('a PNG of several tiles is the one that WebGL makes', async () => {
  const band = new Rectangle({
    width: 2200,
    height: 20,
    fill: 'gold',
    stroke: 'navy',
    strokeWidth: 2,
    shadow: { blur: 6, offsetY: 4 },
  });
  const options = { scale: 2, background: 'white' };
  const expected = await decode(await exportPng(band, options));
  withholdWebGl();
  expect(largestDifference(await decode(await exportPng(band, options)), expected)).toBeLessThanOrEqual(10);
});

test('what was changed while the 2D context was lost shows once it is back', async () => {
  const { box, root } = scene();
  const surface = await mountWithoutWebGl({ root });
  const before = pixelsOf(surface);
  const heard = [];
  for (const name of ['contextlost', 'contextrestored'] as const) surface.on(name, () => heard.push(name));

  // A page cannot make the browser lose a 2D context, so this does what the browser would.
  const mayRestore = surface.canvas.dispatchEvent(new Event('contextlost', { cancelable: true }));
  surface.canvas.getContext('2d')!.reset();
  box.x = 200;
  surface.flush();
  surface.canvas.dispatchEvent(new Event('contextrestored'));
  await nextFrame();
  expect([mayRestore, heard, pixelAt(surface, 205, 25)]).toEqual([true, ['contextlost', 'contextrestored'], RED]);
  box.x = 20;
  surface.flush();
  expect(largestDifference(pixelsOf(surface), before)).toBe(0);
});

test('a PixiHost reports that it needs WebGL2, and the rest of the scene is drawn', async () => {
  const { Graphics } = await import('pixi.js');
  withholdWebGl();
  const { root } = scene();
  const surface = await mount({ root });
  const reported = new Promise((resolve) =>
    surface.on('error', (error, { element }) => resolve([error.message, element])),
  );
  const host = new PixiHost({ x: 100, container: new Graphics().rect(0, 0, 50, 50).fill('blue') });
  root.children.add(host);
  expect(await reported).toEqual([expect.stringMatching(/needs WebGL2/), host]);
  surface.flush();
  expect([pixelAt(surface, 25, 25), pixelAt(surface, 125, 25)]).toEqual([RED, WHITE]);
});
