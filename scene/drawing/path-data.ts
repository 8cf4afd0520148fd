import { PathGeometry } from '../geometry/path-geometry.js';
import { checkPoint } from '../properties/checks.js';

// A value is checked and then used, and icons repeat, so the latest few are kept.
const MAX_CACHED_LENGTH = 100_000;
const cache = new Map<string, PathGeometry>();
let cachedLength = 0;

/** Parses path data. Equal strings mostly share one geometry. */
export function geometryOf(data: string): PathGeometry {
  let geometry = cache.get(data);
  if (geometry) return geometry;
  geometry = PathGeometry.parse(data);
  if (cachedLength > MAX_CACHED_LENGTH) {
    cache.clear();
    cachedLength = 0;
  }
  cache.set(data, geometry);
  cachedLength += data.length;
  return geometry;
}

/** The rule that a value breaks as SVG path data, with the position of the fault, if any. */
export function checkPathData(value: unknown): string | undefined {
  if (typeof value !== 'string') return 'must be a string of SVG path data';
  try {
    geometryOf(value);
    return undefined;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return `must be SVG path data (${error.message.replace(/^Path data: |\.$/g, '')})`;
  }
}

/** The rule that a value breaks as SVG path data or a `PathGeometry`, if any. */
export function checkPath(value: unknown): string | undefined {
  return value instanceof PathGeometry ? undefined : checkPathData(value);
}

/** The rule that a value breaks as a list of points, if any. */
export function checkPoints(value: unknown): string | undefined {
  const rule = 'must be an array of { x, y } with finite numbers';
  if (!Array.isArray(value)) return rule;
  const bad = value.findIndex(checkPoint);
  return bad < 0 ? undefined : `${rule}, which item ${bad} is not`;
}
