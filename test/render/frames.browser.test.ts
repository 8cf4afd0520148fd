import { describe, expect, test } from 'vitest';
import { IDENTITY } from '../../scene/geometry/matrix.js';
import { linearGradient } from '../../scene/paint/gradient.js';
import {
  at,
  box,
  RenderHarness,
  ellipse,
  HEIGHT,
  path,
  seeded,
  shadow,
  sharedHarness,
  WIDTH,
  type Scene,
} from './harness.js';
import { randomCurves, randomPaths, scenes } from './scenes.js';

const harness = sharedHarness();

/** A scene of many small things, 8 pixels apart. Later ones go round again, over the first. */
function scatter(
  count: number,
  draw: (renderer: Parameters<Scene>[0], place: ReturnType<typeof at>, i: number) => void,
): Scene {
  return (renderer) => {
    for (let i = 0; i < count; i++) draw(renderer, at((i % 80) * 8, (Math.floor(i / 80) % 60) * 8), i);
  };
}

describe('a partial redraw', () => {
  const tinyBox = box(-2.3, -2.6, 4.4, 3.3, { fill: '#fa08', stroke: 'navy', strokeWidth: 0.3, cornerRadius: 1 });
  const tinyBoxes = scatter(4800, (renderer, place) => renderer.draw(tinyBox, place, 1));

  test.each(Object.entries({ ...scenes, paths: randomPaths(9), curves: randomCurves(5, 120), tinyBoxes }))(
    'of %s equals a full one',
    (_, scene) => {
      const random = seeded(3);
      const between = (low: number, high: number) => low + Math.floor(random() * (high - low));
      const regions = Array.from({ length: 16 }, () => {
        return { x: between(-20, WIDTH), y: between(-20, HEIGHT), width: between(1, 220), height: between(1, 220) };
      });
      const full = harness.paint(scene);
      expect(harness.paint(scene, { regions }).differenceFrom(full).worst).toBe(0);
    },
  );

  test('leaves the rest alone', () => {
    harness.paint((renderer) => renderer.draw(box(0, 0, 100, 100), IDENTITY, 1));
    const picture = harness.paint(() => {}, { regions: [{ x: 2, y: 5, width: 2, height: 1 }] });
    expect(picture.darkness(0, 4, 5, 3)).toEqual([
      255, 255, 255, 255, 255, 255, 255, 0, 0, 255, 255, 255, 255, 255, 255,
    ]);
  });
});

test('a path that has been panned about looks as it does when first drawn', async () => {
  const curve = path('M-900 0C0 900 600-500 1900 400', { fill: 'gold', stroke: 'navy', strokeWidth: 3 });
  const fresh = await new RenderHarness().open();
  for (const x of [0, 7, 300, 300.4, -500, -499]) {
    const panned = harness.paint((renderer) => renderer.draw(curve, at(x, 0), 1));
    const first = fresh.paint((renderer) => renderer.draw({ ...curve }, at(x, 0), 1));
    expect(panned.differenceFrom(first).worst).toBe(0);
  }
  fresh.renderer.destroy();
});

describe('draw calls', () => {
  test('a mixed scene with clips takes a handful', () => {
    const fill = linearGradient({ stops: ['red', 'blue'] });
    const ops = [box(0, 0, 7, 7, { fill }), ellipse(0, 0, 7, 4), path('M0 0Q7 0 7 7', { stroke: 'red' })];
    const clips = [box(0, 0, 6, 6), box(0, 0, 6, 6, { fill, cornerRadius: 2 })];
    harness.paint(
      scatter(1000, (renderer, place, i) => {
        renderer.drawShadow(clips[0], shadow(1), place);
        renderer.pushClip(clips[i % 2], place);
        renderer.draw(ops[i % 3], place, 0.5);
        renderer.pop();
      }),
    );
    expect(harness.drawCalls).toBeLessThanOrEqual(2);
  });

  test('100,000 small boxes take five', () => {
    const op = box(0, 0, 4, 3, { fill: 'gold', stroke: 'navy', cornerRadius: 1 });
    harness.paint(scatter(100_000, (renderer, place) => renderer.draw(op, place, 1)));
    expect(harness.drawCalls).toBeLessThanOrEqual(5);
  });
});

describe('a frame that overflows', () => {
  test('the detail table and the ramps keeps every gradient and clip', () => {
    const clip = box(0, 0, 8, 8, { fill: 'red', cornerRadius: 3 });
    const picture = harness.paint(
      scatter(4800, (renderer, place, i) => {
        const fill = linearGradient({ stops: [`rgb(${i % 256} ${i >> 8} 0)`] });
        renderer.pushClip(clip, place);
        renderer.draw(box(0, 0, 8, 8, { fill: i < 600 ? fill : `rgb(${i % 256} ${i >> 8} 0)` }), place, 1);
        renderer.pop();
      }),
    );
    for (let i = 0; i < 4800; i++) {
      const [x, y] = [(i % 80) * 8, Math.floor(i / 80) * 8];
      expect([picture.rgba(x + 4, y + 4), picture.rgba(x, y)[2] > 240]).toEqual([[i % 256, i >> 8, 0, 255], true]);
    }
  });

  test('the coverage atlas keeps every path', () => {
    const teeth = Array.from({ length: 160 }, (_, i) => `${i * 4} 480 ${i * 4 + 2} 0`).join(' ');
    const comb = path(`M${teeth}Z`);
    const once = harness.paint((renderer) => renderer.draw(comb, IDENTITY, 1));
    // Each copy takes a fourteenth of the atlas, so one of these is under way when it fills.
    const copies = Array.from({ length: 16 }, () => ({ ...comb, geometry: comb.geometry.transformed(IDENTITY) }));
    const scene: Scene = (renderer) => {
      copies.forEach((copy, i) => {
        renderer.pushClip(box(i * 40, 0, 40, HEIGHT), IDENTITY);
        renderer.draw(copy, IDENTITY, 1);
        renderer.pop();
      });
    };
    expect(harness.paint(scene).differenceFrom(once).worst).toBe(0);
    expect(harness.paint(scene).differenceFrom(once).worst).toBe(0);
  });
});
