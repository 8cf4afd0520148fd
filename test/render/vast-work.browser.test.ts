import { expect, test } from 'vitest';
import { Canvas, Ellipse, Path, Rectangle, exportPng } from 'scenewright';
import { mount, pixelAt } from '../support/page.js';

const RED = [255, 0, 0, 255];
const WHITE = [255, 255, 255, 255];

test.each([
  ['round', [0.02, 0.02]],
  ['round', [0, 1]],
  ['butt', [0.1, 0.1]],
] as const)('300 lines with %s caps and the dash %j are drawn and hit', async (lineCap, dash) => {
  const path = new Path({ data: 'M0 50H700'.repeat(300), stroke: 'red', strokeWidth: 30, lineCap, dash });
  const surface = await mount({ root: new Canvas({ children: [path] }) });
  expect([pixelAt(surface, 200, 36), pixelAt(surface, 200, 33)]).toEqual([RED, WHITE]);
  expect(surface.hitTest({ x: 200.05, y: 50 })).toBe(path);
});

test('shadows that are blurred to nothing leave their casters as they are', async () => {
  const props = { y: 10, width: 50, height: 50, fill: 'red', shadow: { blur: 1e308 } };
  const children = [new Rectangle({ x: 10, ...props }), new Ellipse({ x: 110, ...props })];
  const root = new Canvas({ children });
  const surface = await mount({ root });
  expect([35, 85, 135].map((x) => pixelAt(surface, x, 35))).toEqual([RED, WHITE, RED]);
  root.shadow = props.shadow;
  surface.flush();
  expect([35, 135].map((x) => pixelAt(surface, x, 35))).toEqual([RED, RED]);
  expect(await createImageBitmap(await exportPng(root))).toMatchObject({ width: 150, height: 50 });
});
