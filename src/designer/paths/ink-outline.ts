import { getStroke } from 'perfect-freehand';
import type { StrokePoint } from '../../../input/pointer-events.js';

/** How a stroke of ink is shaped. */
export interface InkStyle {
  readonly size: number;
  readonly thinning: number;
  readonly smoothing: number;
  /** Without it, speed stands in for pressure. */
  readonly hasPressure: boolean;
  /** Screen pixels to a unit of the points. */
  readonly zoom: number;
}

/** Path data for the outline of a stroke, counted from its first point. */
export function inkOutline(points: readonly StrokePoint[], style: InkStyle): string {
  const { size, thinning, smoothing, hasPressure, zoom } = style;
  const [first] = points;
  const digits = Math.max(0, Math.ceil(Math.log10(zoom)) + 2);
  const text = (length: number): number => Number(length.toFixed(digits));
  if (points.length === 1) {
    const radius = text(size * (0.5 + (hasPressure ? thinning * (first.pressure - 0.5) : 0.1)));
    return `M${-radius} 0A${radius} ${radius} 0 0 1 ${radius} 0A${radius} ${radius} 0 0 1 ${-radius} 0Z`;
  }
  // The library's thresholds are in screen pixels. It drops the pressures of a stroke with only two points.
  const samples = (points.length === 2 ? [...points, points[1]] : points).map(({ x, y, pressure }) => [
    (x - first.x) * zoom,
    (y - first.y) * zoom,
    hasPressure ? pressure : 0.5,
  ]);
  const outline = getStroke(samples, {
    size: size * zoom,
    // A mouse's speed varies more than a hand's pressure.
    thinning: hasPressure ? thinning : thinning / 2,
    streamline: smoothing,
    simulatePressure: !hasPressure,
    last: true,
  });
  const at = ([x, y]: readonly number[]): string => `${text(x / zoom)} ${text(y / zoom)}`;
  const middleAfter = (i: number): string => {
    const [from, to] = [outline[i], outline[(i + 1) % outline.length]];
    return at([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
  };
  const curves = outline.map((point, i) => `Q${at(point)} ${middleAfter(i)}`);
  return `M${middleAfter(outline.length - 1)}${curves.join('')}Z`;
}
