import * as mdi from '@mdi/js';
import { describe, expect, test } from 'vitest';
import { IDENTITY, matrix } from '../../scene/geometry/matrix.js';
import { linearGradient } from '../../scene/paint/gradient.js';
import { at, box, ellipse, path, reference, shadow, sharedHarness, WHOLE, type Scene } from './harness.js';
import { randomCurves, randomPaths, scenes, thinCurves } from './scenes.js';

const harness = sharedHarness();

// Out of 255. An edge that is a quarter of a pixel out of place differs by 64.
function expectLikeCanvas(scene: Scene, worst: number, mean: number) {
  const difference = harness.compare(scene);
  expect(difference.worst, difference.where).toBeLessThanOrEqual(worst);
  expect(difference.mean).toBeLessThanOrEqual(mean);
}

describe('looks as it does on Canvas 2D', () => {
  // Two paints that share an edge are each antialiased there, which the reference, drawn larger, escapes.
  test.each(Object.entries(scenes))('%s', (_, scene) => expectLikeCanvas(scene, 80, 2));

  // In a bend tighter than its stroke, the browser leaves a notch of a few pixels that we fill.
  test.each([1, 2, 3, 4, 5, 6, 7, 8])('random paths, seed %i', (seed) => {
    const { strays, mean } = harness.compare(randomPaths(seed));
    expect(strays).toBeLessThanOrEqual(30);
    expect(mean).toBeLessThan(1);
  });

  // Nearly every pixel of a thin line is on an edge, so the mean is higher than a fill's.
  test('thin curves', () => expectLikeCanvas(thinCurves, 80, 3));

  test.each([0, 0.3, 0.5])('a thin route with long straight runs, %f off the pixels', (offset) => {
    const op = path('M20 20h580a10 10 0 0 1 10 10v420a10 10 0 0 1 -10 10H20', { stroke: 'navy', strokeWidth: 1.5 });
    expectLikeCanvas((renderer) => renderer.draw(op, at(offset, offset), 1), 80, 3);
  });

  test.each([1, 2, 3, 4])('random thin curves have no gap or bead where their pieces meet, seed %i', (seed) => {
    const { strays, mean } = harness.compare(randomCurves(seed, 12));
    expect(strays).toBeLessThanOrEqual(4);
    expect(mean).toBeLessThan(3);
  });

  test('a curve at 7,800%', () => {
    const curve = path('M0 0C40 0 0 40 40 40', { fill: 'gold', stroke: 'navy', strokeWidth: 0.5 });
    const ring = ellipse(10, 19, 400, 400, { stroke: 'red', strokeWidth: 0.25 });
    expectLikeCanvas(
      (renderer) => {
        renderer.draw(curve, at(320 - 20 * 78, 240 - 20 * 78, 78), 1);
        renderer.draw(ring, at(320 - 210 * 78, 240 - 19 * 78, 78), 1);
      },
      64,
      1,
    );
  });

  test('strokes that keep their screen width', () => {
    const style = { stroke: 'navy', strokeWidth: 2, scaleStroke: false };
    const scene: Scene = (renderer) => {
      renderer.draw(box(1, 1, 20, 20, { ...style, cornerRadius: 3 }), at(0, 0, 10), 1);
      renderer.draw(path('M25 2C60 2 25 40 60 40', style), at(0, 0, 10), 1);
    };
    expect(harness.compare(scene, { pixelRatio: 2 }).worst).toBeLessThan(64);
  });
});

describe('300 real icons', () => {
  const all = Object.values(mdi).filter((data) => typeof data === 'string');
  const icons = Array.from({ length: 300 }, (_, index) => path(all[Math.floor((index * all.length) / 300)]));

  test('at their own size', () => {
    expectLikeCanvas(
      (renderer) => {
        icons.forEach((icon, index) => renderer.draw(icon, at((index % 20) * 30, Math.floor(index / 20) * 30), 1));
      },
      48,
      1.5,
    );
  });

  test('at ten times their size', () => {
    for (let first = 0; first < icons.length; first += 6) {
      expectLikeCanvas(
        (renderer) => {
          for (let i = 0; i < 6; i++) renderer.draw(icons[first + i], at((i % 3) * 210 - 10, (i % 2) * 240, 10), 1);
        },
        64,
        1,
      );
    }
  });
});

test('a translucent stroke is no darker where it crosses itself', () => {
  const knot = path('M20 20 120 120 120 20 20 120', { stroke: '#0008', strokeWidth: 16 });
  const picture = harness.paint((renderer) => renderer.draw(knot, IDENTITY, 1));
  expect(picture.darkness(70, 70, 1)).toEqual([0x88]);
  expect(Math.max(...picture.darkness(0, 0, 160, 160))).toBe(0x88);
});

test('a step too short to see leaves no mark on a thin line', () => {
  const style = { stroke: 'black', strokeWidth: 3 };
  const draw = (data: string) => harness.paint((renderer) => renderer.draw(path(data, style), IDENTITY, 1));
  const stepped = draw('M20 20 100 100 100.0000001 100.0000001 180 180');
  expect(stepped.differenceFrom(draw('M20 20 180 180')).worst).toBeLessThan(32);
});

test('a fade to transparent keeps its hue', () => {
  const fade = box(0, 0, 100, 101, { fill: linearGradient({ stops: ['red', 'transparent'] }) });
  const [red, green] = harness.paint((renderer) => renderer.draw(fade, IDENTITY, 1)).rgba(50, 50);
  expect(red).toBe(255);
  expect(Math.abs(green - 128)).toBeLessThanOrEqual(1);
});

test('with no background the canvas is transparent', () => {
  const picture = harness.paint((renderer) => renderer.draw(box(0, 0, 9, 9, { fill: '#f008' }), IDENTITY, 1), {
    background: null,
  });
  expect(picture.rgba(4, 4)).toEqual([255, 0, 0, 0x88]);
  expect(picture.rgba(20, 20)).toEqual([0, 0, 0, 0]);
});

test('a group off the canvas casts its shadow onto it', () => {
  const cast = (x: number) =>
    harness.paint((renderer) => {
      renderer.pushShadow(shadow(8, 60, 0), IDENTITY, { ...WHOLE, x: -200 });
      renderer.draw(path('M0 0 40 10 10 40Z'), at(x, 100), 1);
      renderer.pop();
    });
  expect(cast(-48).darkness(0, 90, 70, 60)).toEqual(cast(152).darkness(200, 90, 70, 60));
  expect(cast(-48).darkness(28, 116, 1)[0]).toBeGreaterThan(240);
});

test('forty slanted clips nest', () => {
  const scene: Scene = (renderer) => {
    for (let depth = 0; depth < 40; depth++) {
      renderer.pushClip(box(-100, -100, 200, 200), at(320, 240, 1, 1 + depth * 2.2));
    }
    renderer.draw(box(0, 0, 640, 480), IDENTITY, 1);
    for (let depth = 0; depth < 40; depth++) renderer.pop();
  };
  const picture = harness.paint(scene);
  expect([picture.darkness(388, 308, 1), picture.darkness(393, 313, 1), picture.darkness(320, 142, 1)]).toEqual([
    [255],
    [0],
    [255],
  ]);
});

test('a flattened or lost transform draws nothing', () => {
  const scene: Scene = (renderer) => {
    for (const broken of [matrix(0, 0, 0, 0, 50, 50), matrix(1, 1, 1, 1), matrix(1, 0, 0, 1, NaN, 0)]) {
      renderer.draw(box(0, 0, 50, 50), broken, 1);
      renderer.draw(path('M0 0 50 9 9 50', { fill: 'red', stroke: 'red' }), broken, 1);
      renderer.drawShadow(box(0, 0, 50, 50), shadow(4), broken);
    }
  };
  expect(harness.paint(scene).differenceFrom(reference(() => {})).worst).toBe(0);
});
