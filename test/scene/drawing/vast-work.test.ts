import { expect, test } from 'vitest';
import { hitsPoint } from '../../../scene/drawing/hit.js';
import { strokeContours } from '../../../scene/drawing/outline.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { windingAt } from '../../../scene/geometry/contour.js';
import { flattenSubpaths, VERTEX } from '../../../scene/geometry/flat-subpath.js';
import { TOLERANCE } from '../../../scene/geometry/flatten.js';
import { IDENTITY, matrix } from '../../../scene/geometry/matrix.js';
import { pathOp } from './samples.js';

const VIEW = new Bounds().set(0, 0, 800, 600);
const LINES = 'M0 50H700'.repeat(300);
const stroke = 'black';

const pointsOf = (op, m = IDENTITY) =>
  strokeContours(op, m, 1, VIEW).reduce((sum, { points }) => sum + points.length / 2, 0);

test.each([
  ['round', [0.02, 0.02]],
  ['round', [0, 0.5]],
  ['round', [1, 2]],
  ['square', [0.1, 0.1]],
  ['butt', [0.1, 0.1]],
  ['butt', [...Array(8000).fill(0.1), 0, 1e9]],
] as const)('300 lines of fine dashes with %s caps are outlined and hit as 300 lines (%#)', (lineCap, dash) => {
  const op = pathOp(LINES, { stroke, strokeWidth: 30, lineCap, dash });
  expect(pointsOf(op)).toBeLessThan(300 * 50);
  expect([50, 64, 66].map((y) => hitsPoint(op, IDENTITY, 350.05, y, 0.2))).toEqual([true, true, false]);
});

test('dots that run together still start and end where their first and last do', () => {
  const op = pathOp('M0 0H102', { stroke, strokeWidth: 200, lineCap: 'round', dash: [0, 5], dashOffset: 2 });
  const contours = strokeContours(op, IDENTITY, 1);
  expect(contours).toHaveLength(1);
  expect([-97.5, -96.5, 197.5, 198.5].map((x) => windingAt(contours, x, 0) !== 0)).toEqual([false, true, true, false]);
});

test('fine dashes show again under a zoom', () => {
  const op = pathOp('M0 0H700', { stroke, strokeWidth: 0.1, dash: [0.02, 0.02] });
  expect([10, 30].map((x) => hitsPoint(op, matrix(1000, 0, 0, 1000), x, 0, 0))).toEqual([true, false]);
});

test('a screenful of dotted grid lines in one path keeps its dots', () => {
  const data = Array.from({ length: 120 }, (_, i) => `M0 ${5 * i}H800`).join('');
  expect(strokeContours(pathOp(data, { stroke, dash: [1, 1] }), IDENTITY, 1, VIEW)).toHaveLength(120 * 400);
});

test('a vast dashed curve is flattened coarsely out of view, and its dashes fall where they did', () => {
  const op = pathOp('M1e7 1e7C0 1e7 -1e7 300 400 300', { stroke, strokeWidth: 4, dash: [20, 20] });
  const count = (view?) => flattenSubpaths(op.geometry._commands, 2, TOLERANCE, view, true)[0].vertices.length / VERTEX;
  expect(count(VIEW)).toBeLessThan(count() / 10);

  const sparse = pathOp(op.geometry.toString(), { stroke, dash: [1000, 1000] });
  const lastDashIn = (view?) => strokeContours(sparse, IDENTITY, 1, view).at(-1).points[0];
  const [near, far] = [lastDashIn(new Bounds().set(-5000, 0, 800, 600)), lastDashIn()];
  expect(near).toBeCloseTo(far, 0);
});
