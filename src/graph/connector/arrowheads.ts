import { geometryOf } from '../../../scene/drawing/path-data.js';
import { matrix } from '../../../scene/geometry/matrix.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { advance } from '../vectors.js';

/** What is drawn at an end of a connector. */
export type Arrowhead =
  'none' | 'arrow' | 'triangle' | 'hollowTriangle' | 'diamond' | 'hollowDiamond' | 'circle' | 'hollowCircle' | 'bar';

/** An arrowhead in its own units: its tip is at the origin, and it trails off along the x axis. */
interface HeadShape {
  readonly data: string;
  readonly isFilled: boolean;
  /** How far from the tip the line stops. */
  readonly lineStop: number;
  readonly length: number;
}

const TRIANGLE = { data: 'M0 0L1 -.52V.52Z', lineStop: 1, length: 1 };
const DIAMOND = { data: 'M0 0L.7 -.45L1.4 0L.7 .45Z', lineStop: 1.4, length: 1.4 };
const CIRCLE = { data: 'M0 0A.45 .45 0 01.9 0A.45 .45 0 010 0Z', lineStop: 0.9, length: 0.9 };

/** The look of each arrowhead. */
export const ARROWHEADS: Readonly<Record<Arrowhead, HeadShape | null>> = {
  none: null,
  arrow: { data: 'M.8 -.62L0 0L.8 .62', isFilled: false, lineStop: 0.1, length: 0.8 },
  triangle: { ...TRIANGLE, isFilled: true },
  hollowTriangle: { ...TRIANGLE, isFilled: false },
  diamond: { ...DIAMOND, isFilled: true },
  hollowDiamond: { ...DIAMOND, isFilled: false },
  circle: { ...CIRCLE, isFilled: true },
  hollowCircle: { ...CIRCLE, isFilled: false },
  bar: { data: 'M0 -.65V.65', isFilled: false, lineStop: 0, length: 0 },
};

/** An arrowhead in place. */
export interface PlacedHead {
  readonly geometry: PathGeometry;
  readonly isFilled: boolean;
  /** Where the line stops. */
  readonly lineEnd: Point;
  /** Where the head ends, and the line is free to bend. */
  readonly base: Point;
}

/** The length of a head on a line of a given width, when it is not shrunk to fit. */
export function headLength(kind: Arrowhead, width: number): number {
  const shape = ARROWHEADS[kind];
  return shape ? shape.length * unitOf(width) + width / 2 : 0;
}

function unitOf(width: number): number {
  return 6 + 2 * width;
}

/** Puts a head's outer edge at `tip`, trailing along `back`. It shrinks to be no longer than `room`. */
export function placeHead(kind: Arrowhead, tip: Point, back: Point, width: number, room: number): PlacedHead | null {
  const shape = ARROWHEADS[kind];
  if (!shape) return null;
  const size = Math.min(unitOf(width), Math.max(room - width / 2, width) / Math.max(shape.length, 0.5));
  const origin = advance(tip, back, width / 2);
  const frame = matrix(back.x * size, back.y * size, -back.y * size, back.x * size, origin.x, origin.y);
  return {
    geometry: geometryOf(shape.data).transformed(frame),
    isFilled: shape.isFilled,
    lineEnd: advance(origin, back, shape.lineStop * size),
    base: advance(origin, back, shape.length * size),
  };
}
