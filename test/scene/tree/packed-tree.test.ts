import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { overlapsExtent } from '../../../scene/tree/child-index.js';
import { PackedTree } from '../../../scene/tree/packed-tree.js';
import type { Visual } from '../../../scene/visual.js';

const place = fc.oneof(
  { arbitrary: fc.integer({ min: -500, max: 500 }), weight: 200 },
  fc.constantFrom(-1e9, 0.5, 1e8),
);
const box = fc
  .tuple(place, place, fc.nat(200), fc.nat(200))
  .map(([x, y, width, height]) => Bounds.of({ x, y, width, height }));

test('a search finds just what a scan does', () => {
  const boxes = fc.constantFrom(1, 16, 17, 256, 257, 900).chain((n) => fc.array(box, { minLength: n, maxLength: n }));
  fc.assert(
    fc.property(boxes, fc.array(box, { minLength: 10 }), (extents, areas) => {
      const visuals = extents.map((b) => ({ _minX: b.minX, _minY: b.minY, _maxX: b.maxX, _maxY: b.maxY }) as Visual);
      const whole = extents.reduce((all, extent) => all.union(extent), new Bounds());
      const tree = new PackedTree(visuals, whole);
      for (const area of [...areas, whole]) {
        const scanned = visuals.flatMap((visual, index) => (overlapsExtent(area, visual) ? [index] : []));
        expect(tree.search(area).sort((a, b) => a - b)).toEqual(scanned);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
