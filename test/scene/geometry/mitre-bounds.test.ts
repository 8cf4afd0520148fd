import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { addMitres } from '../../../scene/geometry/mitre-bounds.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { strokeOutline } from '../../../scene/geometry/stroke.js';

test('with its mitres, the box round a stroke is the box round its outline', () => {
  const shape = { width: 4, cap: 'round', join: 'miter', miterLimit: 9.9, dash: null, dashOffset: 0 } as const;
  // So few places that points often repeat, and controls often lie on their ends.
  const point = fc.tuple(fc.nat(3), fc.nat(3)).map(([x, y]) => `${x * 30} ${y * 20} `);
  const step = fc.oneof(
    point.map((to) => `L${to}`),
    fc.tuple(point, point).map((points) => `Q${points.join('')}`),
    fc.tuple(point, point, point).map((points) => `C${points.join('')}`),
  );
  const subpath = fc.tuple(point, fc.array(step, { minLength: 1, maxLength: 4 }), fc.constantFrom('', 'Z'));
  const property = fc.property(fc.array(subpath, { minLength: 1, maxLength: 2 }), (subpaths) => {
    const geometry = PathGeometry.parse(
      subpaths.map(([from, steps, end]) => `M${from}${steps.join('')}${end}`).join(''),
    );
    const mine = new Bounds().copy(geometry.bounds).inflate(2);
    addMitres(geometry._commands, shape, mine);
    const outline = new Bounds();
    for (const { points } of strokeOutline(geometry._commands, shape, 0.01)) {
      for (let i = 0; i < points.length; i += 2) outline.add(points[i], points[i + 1], points[i], points[i + 1]);
    }
    expect(new Bounds().copy(mine).inflate(1e-6).contains(outline)).toBe(true);
    // A curve that doubles back turns on the spot, where its outline may fall short of the full radius.
    expect(outline.inflate(2).contains(mine)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
