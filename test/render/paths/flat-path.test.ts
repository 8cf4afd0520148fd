import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { passesNear } from '../../../scene/geometry/contour.js';
import { flattenPath } from '../../../scene/geometry/flatten.js';
import { matrix } from '../../../scene/geometry/matrix.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { FlatPath, POINT_SIZE } from '../../../src/render/paths/flat-path.js';

test('curves of every kind and size stay within a sixteenth of a pixel', () => {
  const path = new FlatPath();
  const numbers = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 6, maxLength: 6 });
  const property = fc.property(numbers, fc.constantFrom(0.05, 1, 12), (n, scale) => {
    const data = `M0 0C${n.join(' ')}Q${n.slice(0, 4).join(' ')}A${n[0]} ${n[1]} ${n[2]} 0 1 ${n[4]} ${n[5]}`;
    const geometry = PathGeometry.parse(data);
    const m = matrix(scale, 0.3 * scale, 0, scale, 0.25, 0.5);
    path.loadCommands(geometry._commands, m, new Bounds().set(-1e9, -1e9, 1e9, 1e9));
    const points = path.points.slice(0, path.contours[0]).filter((_, index) => index % POINT_SIZE < 2);
    const [exact] = flattenPath(geometry.transformed(m)._commands, 0.01);
    const strays = exact.points.filter((x, i) => {
      return i % 2 === 0 && !passesNear([{ points, closed: false }], x, exact.points[i + 1], 1 / 16);
    });
    expect(strays).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
