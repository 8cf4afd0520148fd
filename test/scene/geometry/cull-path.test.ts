import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { passesNear, windingAt } from '../../../scene/geometry/contour.js';
import { cullPath } from '../../../scene/geometry/cull-path.js';
import { flattenPath } from '../../../scene/geometry/flatten.js';
import { matrix } from '../../../scene/geometry/matrix.js';
import { transformCommands, type PathCommands } from '../../../scene/geometry/path-commands.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';

/** Three turns of a wavy spiral, in lines and curves. */
function spiral(radius: number) {
  const point = (i: number) => {
    const reach = radius + i / 20 + 3 * Math.sin(i);
    return `${reach * Math.cos(i / 50)} ${reach * Math.sin(i / 50)}`;
  };
  const steps = Array.from({ length: 470 }, (_, i) => `${i % 3 ? 'L' : 'Q'}${point(2 * i + 1)} ${point(2 * i + 2)}`);
  return `M${point(0)}${steps.join('')}`;
}

test('a culled path is shorter, winds round the view as before, and passes as near to it', () => {
  const commands = PathGeometry.parse(`${spiral(40)}Z${spiral(60)}`)._commands;
  const m = matrix(2, 0.5, -0.5, 2, 10, 20);
  const contoursOf = (path: PathCommands) => flattenPath(transformCommands(path, m), 0.1);
  const whole = contoursOf(commands);
  const coordinate = fc.integer({ min: -240, max: 240 });
  const property = fc.property(coordinate, coordinate, (x, y) => {
    const culled = cullPath(commands, m, new Bounds().set(x, y, x, y), 8);
    expect(culled.length).toBeLessThan(commands.length / 2);
    expect(windingAt(contoursOf(culled), x, y)).toBe(windingAt(whole, x, y));
    expect(passesNear(contoursOf(culled), x, y, 8)).toBe(passesNear(whole, x, y, 8));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
