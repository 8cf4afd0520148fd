import { mdiCog } from '@mdi/js';
import { afterEach, expect, test, vi } from 'vitest';
import { IDENTITY, matrix } from '../../../scene/geometry/matrix.js';
import { linearGradient } from '../../../scene/paint/gradient.js';
import { QuadBatch } from '../../../src/render/batch/quad-batch.js';
import { DataTexture } from '../../../src/render/gpu/data-texture.js';
import { FlatPath, POINT_SIZE } from '../../../src/render/paths/flat-path.js';
import { StripRasterizer } from '../../../src/render/paths/strip-rasterizer.js';
import { at, box, HEIGHT, path, seeded, sharedHarness, type Scene } from '../harness.js';

const harness = sharedHarness();
afterEach(() => void vi.restoreAllMocks());

function workFor(scene: Scene) {
  const rasterize = vi.spyOn(StripRasterizer.prototype, 'rasterize');
  const add = vi.spyOn(QuadBatch.prototype, 'add');
  harness.paint(scene);
  const work = { rasters: rasterize.mock.calls.length, quads: add.mock.calls.length };
  vi.restoreAllMocks();
  return work;
}

/** A ragged loop round the origin, like a border on a map. */
function region(seed: number, radius: number, count = 24) {
  const random = seeded(seed);
  const points = Array.from({ length: count }, (_, i) => {
    const [angle, reach] = [(2 * Math.PI * i) / count, radius * (1 - (6 * random()) / count)];
    return `${(reach * Math.cos(angle)).toFixed(3)} ${(reach * Math.sin(angle)).toFixed(3)}`;
  });
  return `M${points.join(' ')}Z`;
}

test('a small path with a fill and a stroke is one quad, even when it is faded', () => {
  const op = path(region(1, 12), { fill: 'gold', stroke: 'navy', strokeWidth: 0.5 });
  expect(workFor((renderer) => renderer.draw(op, at(50, 50), 0.5))).toEqual({ rasters: 1, quads: 1 });
});

test('a thousand copies of an icon, each given its data, are rasterized once', () => {
  const copies = Array.from({ length: 1000 }, (_, i) => path(mdiCog, { fill: `rgb(${i % 256} 0 0)` }));
  const scene: Scene = (renderer) => {
    copies.forEach((op, i) => renderer.draw(op, at((i % 40) * 16 + 0.3, Math.floor(i / 40) * 16, 0.625), 1));
  };
  expect(workFor(scene)).toEqual({ rasters: 1, quads: 1000 });
  expect(workFor(scene).rasters).toBe(0);
});

test('operations that share a geometry keep their own rule, pen, scale and place', () => {
  const data = 'M50 0 79 90 2 35 98 35 21 90Z';
  const styles = [
    { fill: 'black' },
    { fill: 'black', fillRule: 'evenodd' },
    { stroke: 'black', strokeWidth: 2 },
    { stroke: 'black', strokeWidth: 4 },
    { fill: 'gold', stroke: 'black', strokeWidth: 4 },
  ] as const;
  const sceneOf = (dataOf: (n: number) => string): Scene => {
    return (renderer) => {
      styles.forEach((style, i) => {
        const places = [at(i * 120 + 9, 10), at(i * 120 + 9.5, 130), at(i * 120 + 9, 250, 1.001)];
        places.forEach((place, j) => renderer.draw(path(dataOf(3 * i + j), style), place, 1));
      });
    };
  };
  const apart = harness.paint(sceneOf((n) => data + ' '.repeat(n + 1)));
  expect(harness.paint(sceneOf(() => data)).differenceFrom(apart).worst).toBe(0);
});

test('a path that the view cuts is rasterized once as it crosses, and keeps its pixels', () => {
  const op = path(region(2, 200, 90), { fill: 'gold', stroke: 'navy', strokeWidth: 2 });
  const { rasters } = workFor((renderer) => {
    for (const x of [-128, 128, 384, 640]) renderer.draw(op, at(x + 0.4, 30), 1);
  });
  expect(rasters).toBe(1);
  const darknessAt = (x: number) =>
    harness.paint((renderer) => renderer.draw(op, at(x + 0.4, 30), 1)).darkness(x, 0, 210, 240);
  expect(darknessAt(0)).toEqual(darknessAt(300));
});

test('of a border with 50,000 points, little more than what is in view is traced', () => {
  const op = path(region(3, 10_000, 50_000), { fill: 'gold', stroke: 'navy', strokeWidth: 2 });
  const scene: Scene = (renderer) => renderer.draw(op, at(320 - 10_000, 240), 1);
  const load = vi.spyOn(FlatPath.prototype, 'loadCommands');
  const { strays, mean } = harness.compare(scene);
  expect(load).toHaveBeenCalledOnce();
  expect(load.mock.calls[0][0].length / POINT_SIZE).toBeLessThan(1500);
  expect(strays).toBeLessThanOrEqual(30);
  expect(mean).toBeLessThan(1);
});

test.each([
  ['an opaque hairline', { fill: 'gold', stroke: 'navy', strokeWidth: 0.5 }, 1],
  ['a translucent stroke', { fill: 'gold', stroke: '#00f6', strokeWidth: 6 }, 1],
  ['two translucent paints, faded', { fill: '#f008', stroke: '#00f8', strokeWidth: 6 }, 0.6],
  ['a gradient fill', { fill: linearGradient({ stops: ['red', 'teal'] }), stroke: '#0008', strokeWidth: 5 }, 0.8],
] as const)('a fill and a stroke in shared quads look as on Canvas 2D: %s', (_, style, opacity) => {
  const { worst, where, mean } = harness.compare((renderer) => {
    renderer.draw(path(region(4, 15, 9), style), at(40, 40), opacity);
    renderer.draw(path(region(5, 150), style), at(300, 240), opacity);
  });
  expect(worst, where).toBeLessThanOrEqual(80);
  expect(mean).toBeLessThan(1.5);
});

test('a frame that overflows the coverage atlas keeps every path', () => {
  const teeth = Array.from({ length: 160 }, (_, i) => `${i * 4} 480 ${i * 4 + 2} 0`).join(' ');
  const style = { fill: 'gold', stroke: 'navy', strokeWidth: 0.5 };
  const once = harness.paint((renderer) => renderer.draw(path(`M${teeth}Z`, style), IDENTITY, 1));
  // Each copy has a geometry of its own, and takes a seventh of the atlas.
  const copies = Array.from({ length: 16 }, (_, i) => path(`M${teeth}Z${' '.repeat(i + 1)}`, style));
  const scene: Scene = (renderer) => {
    copies.forEach((copy, i) => {
      renderer.pushClip(box(i * 40, 0, 40, HEIGHT), IDENTITY);
      renderer.draw(copy, IDENTITY, 1);
      renderer.pop();
    });
  };
  expect(harness.paint(scene).differenceFrom(once).worst).toBe(0);
  expect(workFor(scene).rasters).toBeGreaterThan(0);
  expect(harness.paint(scene).differenceFrom(once).worst).toBe(0);
});

test('a stroke under a transform that stretches it keeps its true shape', () => {
  const op = path(region(6, 40, 12), { fill: 'gold', stroke: 'navy', strokeWidth: 2 });
  expect(harness.compare((renderer) => renderer.draw(op, matrix(4, 0, 0, 1, 300, 200), 1)).worst).toBeLessThan(64);
});

test('a long zoom makes room in the coverage atlas between frames, and never in the middle of one', () => {
  const op = path(region(7, 20), { fill: 'gold', stroke: 'navy' });
  const empty = vi.spyOn(DataTexture.prototype, 'empty');
  // Together these fill the atlas more than twice.
  const midFrame = Array.from({ length: 16 }, (_, frame) => {
    let emptied = 0;
    harness.paint((renderer) => {
      const before = empty.mock.calls.length;
      for (let i = 0; i < 300; i++) renderer.draw(op, at(50, 50, 1 + frame / 1e3 + i / 1e6), 1);
      emptied = empty.mock.calls.length - before;
    });
    return emptied;
  });
  expect(empty.mock.calls.length).toBeGreaterThanOrEqual(2);
  // The first has no frame like it to go by.
  expect(new Set(midFrame.slice(1))).toEqual(new Set([0]));
});

test('a thin route with a rounded bend takes as many quads however long its straight runs are', () => {
  const quadsFor = (run: number) => {
    const op = path(`M10 10h${run}a10 10 0 0 1 10 10v${run}`, { stroke: 'navy', strokeWidth: 2 });
    return workFor((renderer) => renderer.draw(op, IDENTITY, 1)).quads;
  };
  expect(quadsFor(400)).toBe(quadsFor(40));
});
