import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { StripRasterizer } from '../../../src/render/paths/strip-rasterizer.js';

type Polygon = [number, number][];

const rasterizer = new StripRasterizer();

function coverageOf(polygon: Polygon, width: number, height: number) {
  const texels = new Uint8Array(width * height);
  const pieces: { edges: number[]; at: (index: number) => number }[] = [];
  let used = 0;
  rasterizer.rasterize([{ points: polygon.flat() }], 'nonzero', new Bounds().set(0, 0, width, height), {
    texels,
    strip(left, top, right, bottom) {
      const address = used;
      used += (right - left) * (bottom - top);
      pieces.push({ edges: [left, top, right, bottom], at: (index) => texels[address + index] });
      return address;
    },
    span: (left, top, right, bottom, coverage) =>
      pieces.push({ edges: [left, top, right, bottom], at: () => coverage }),
  });
  const pixels = new Array<number>(width * height).fill(0);
  for (const { edges, at } of pieces) {
    let index = 0;
    for (let y = edges[1]; y < edges[3]; y++) {
      for (let x = edges[0]; x < edges[2]; x++) pixels[y * width + x] += at(index++);
    }
  }
  return pixels;
}

/** The part of a polygon where `inside` is not negative. */
function keep(polygon: Polygon, inside: (point: [number, number]) => number): Polygon {
  return polygon.flatMap((from, index): Polygon => {
    const to = polygon[(index + 1) % polygon.length];
    const share = inside(from) / (inside(from) - inside(to));
    const crossing: Polygon = [[from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]];
    return [...(inside(from) >= 0 ? [from] : []), ...(inside(from) >= 0 !== inside(to) >= 0 ? crossing : [])];
  });
}

function areaInPixel(polygon: Polygon, left: number, top: number) {
  const column = keep(
    keep(polygon, ([x]) => x - left),
    ([x]) => left + 1 - x,
  );
  const part = keep(
    keep(column, ([, y]) => y - top),
    ([, y]) => top + 1 - y,
  );
  const twice = part.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = part[(index + 1) % part.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

test('every pixel gets the area of it that a triangle covers, wherever the window cuts', () => {
  const coordinate = fc.oneof(
    fc.integer({ min: -8, max: 48 }),
    fc.integer({ min: -3000, max: 7000 }).map((n) => n / 97),
  );
  const triangle = fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 3 });
  const side = fc.integer({ min: 1, max: 40 });
  const property = fc.property(triangle, side, side, (points, width, height) => {
    const errors = coverageOf(points, width, height).map((coverage, index) => {
      return Math.abs(coverage - 255 * areaInPixel(points, index % width, Math.floor(index / width)));
    });
    expect(errors).toHaveLength(width * height);
    expect(Math.max(...errors)).toBeLessThan(0.51);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
