import { expect, test } from 'vitest';
import { parseFilter, type FilterFunction } from '../../../scene/effects/filter.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix } from '../../../scene/geometry/matrix.js';
import type { Compositor } from '../../../src/render/effects/compositor.js';
import { FilterChain } from '../../../src/render/effects/filter-chain.js';

/** The layers that a filter asks for, to show a view of 1,000 pixels square in the middle of vast content. */
function layersOf(css: string, scaleX: number, scaleY: number) {
  const layers: number[] = [];
  const layer = (area: Bounds, paint: () => void) => (layers.push(area.area), paint());
  const compositor: Partial<Compositor> = {
    store: { record: () => null },
    recolor: (_, area, paint) => layer(area, paint),
    blur: (_, __, source, paint) => layer(source, paint),
    resample: (_, __, source, paint) => layer(source, paint),
  };
  let drawings = 0;
  const chain = new FilterChain(compositor as Compositor, parseFilter(css) as FilterFunction[], {
    boundsAt: (m) => new Bounds().set(-1e7, -1e7, 1e7, 1e7).transform(m).inflate(2).roundOut(),
    paint: () => drawings++,
  });
  chain.paint(matrix(scaleX, 0, 0, scaleY), new Bounds().set(0, 0, 1000, 1000));
  return { drawings, largest: Math.max(...layers) };
}

test.each([
  ['blur(1e9px)', 1, 1],
  ['blur(50px)', 1e6, 1e6],
  ['blur(5px)', 1000, 0.001],
  ['drop-shadow(1e6px 0 1e5px)', 1, 1],
  ['blur(64px) '.repeat(32), 1, 1],
  ['drop-shadow(100px 100px 50px) '.repeat(32), 1, 1],
  ['drop-shadow(9px 9px 9px) '.repeat(32), 256, 100],
])('%s at a scale of %d by %d takes bounded layers', (css, scaleX, scaleY) => {
  const { drawings, largest } = layersOf(css, scaleX, scaleY);
  expect(drawings).toBeGreaterThanOrEqual(1);
  expect(drawings).toBeLessThanOrEqual(8);
  expect(largest).toBeLessThan(10e6);
});

test('an ordinary chain draws its element once', () => {
  expect(layersOf('blur(4px) sepia(1) drop-shadow(2px 2px 8px) drop-shadow(0 0 20px)', 2, 2).drawings).toBe(1);
});
