import { PathGeometry } from '../geometry/path-geometry.js';

// A value is checked and then used, and icons repeat, so the latest few are kept.
const MAX_CACHED = 256;
const MAX_CACHED_LENGTH = 10_000;
const cache = new Map<string, PathGeometry>();

/** Parses path data. Equal strings mostly share one geometry. */
export function geometryOf(data: string): PathGeometry {
  let geometry = cache.get(data);
  if (geometry) return geometry;
  geometry = PathGeometry.parse(data);
  if (cache.size >= MAX_CACHED) cache.clear();
  if (data.length <= MAX_CACHED_LENGTH) cache.set(data, geometry);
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
