import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { mix } from '../../graph/vectors.js';

/** Each curve becomes this many lines. */
const STEPS = 16;

/** The subpaths of SVG path data, as polygons. */
export function polygonsOf(data: string): Point[][] {
  const polygons: Point[][] = [];
  for (const [, verb, text] of String(PathGeometry.parse(data)).matchAll(/([MLQCAZ])([^MLQCAZ]*)/g)) {
    if (verb === 'Z') continue;
    const numbers = text.split(' ').map(Number);
    const points = numbers.flatMap((x, i) => ((numbers.length - i) % 2 === 0 ? { x, y: numbers[i + 1] } : []));
    if (verb === 'M') polygons.push([]);
    const polygon = polygons.at(-1)!;
    const [from, to] = [polygon.at(-1)!, points.at(-1)!];
    if (verb !== 'M' && verb !== 'L') {
      const pointAt = verb === 'A' ? arc(from, to, numbers) : (t: number): Point => bezier([from, ...points], t);
      for (let step = 1; step < STEPS; step++) polygon.push(pointAt(step / STEPS));
    }
    polygon.push(to);
  }
  return polygons.filter((polygon) => polygon.length > 2);
}

function bezier(points: readonly Point[], t: number): Point {
  const fewer = points.slice(1).map((point, i) => mix(points[i], point, t));
  return fewer.length === 1 ? fewer[0] : bezier(fewer, t);
}

/** It is worked out on the unit circle. */
function arc(from: Point, to: Point, [rx, ry, degrees, isLarge, isClockwise]: number[]): (t: number) => Point {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const chord = { x: (cos * dx + sin * dy) / rx, y: (cos * dy - sin * dx) / ry };
  const small = 2 * Math.asin(Math.min(1, Math.hypot(chord.x, chord.y) / 2));
  const sweep = (isLarge ? 2 * Math.PI - small : small) * (isClockwise ? 1 : -1);
  const start = Math.atan2(chord.y, chord.x) - sweep / 2 - (Math.sign(sweep) * Math.PI) / 2;
  return (t) => {
    const x = rx * (Math.cos(start + sweep * t) - Math.cos(start));
    const y = ry * (Math.sin(start + sweep * t) - Math.sin(start));
    return { x: from.x + cos * x - sin * y, y: from.y + sin * x + cos * y };
  };
}
