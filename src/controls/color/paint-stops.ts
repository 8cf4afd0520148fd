import { hexOf, parseColor } from '../../../scene/paint/color.js';
import { colorAt, parseStops } from '../../../scene/paint/gradient-stops.js';
import { linearGradient, radialGradient, type Gradient } from '../../../scene/paint/gradient.js';
import type { ConicGradient, Paint } from '../../../scene/paint/paint.js';
import { conicGradient } from '../../elements/shapes/conic-gradient.js';

/** A colour at its place along a gradient. */
export type Stop = readonly [offset: number, color: string];

/** What a picker can make. */
export type PaintType = 'none' | 'solid' | 'linear' | 'radial' | 'conic';

const GRADIENTS = { linear: linearGradient, radial: radialGradient, conic: conicGradient };

/** Whether a paint has stops. */
export function isGradient(paint: Paint): paint is Gradient | ConicGradient {
  return typeof paint === 'object' && paint !== null && Object.hasOwn(GRADIENTS, paint.kind);
}

/** The type of a paint, or `null` for one that a picker cannot make, such as a pattern. */
export function paintTypeOf(paint: Paint): PaintType | null {
  if (paint === null) return 'none';
  return typeof paint === 'string' ? 'solid' : isGradient(paint) ? paint.kind : null;
}

/** A gradient's stops, each with its offset. Other paints have none. */
export function stopsOf(paint: Paint): Stop[] {
  if (!isGradient(paint)) return [];
  const { stops } = paint.options;
  return parseStops('ColorPicker', stops).map(({ offset }, index) => {
    const stop = stops[index];
    return [offset, typeof stop === 'string' ? stop : stop[1]];
  });
}

/** A gradient of some type. It keeps the geometry of `like`, if that is of the same type. */
export function gradientOf(type: keyof typeof GRADIENTS, stops: readonly Stop[], like: Paint): Paint {
  const options = isGradient(like) && like.kind === type ? like.options : {};
  return GRADIENTS[type]({ ...options, stops });
}

/** The colour that stops give at an offset. */
export function colorAlong(stops: readonly Stop[], offset: number): string {
  return hexOf(colorAt(parseStops('ColorPicker', stops), offset, true));
}

/** Stops that fade a colour out. */
export function fadeOf(color: string): Stop[] {
  const parsed = parseColor(color)!;
  return [
    [0, color],
    [1, hexOf({ ...parsed, a: parsed.a === 0 ? 1 : 0 })],
  ];
}

/** The direction of a linear or conic gradient in whole degrees, clockwise from upward as in CSS. */
export function angleOf(paint: Paint): number | null {
  if (!isGradient(paint) || paint.kind === 'radial') return null;
  if (paint.kind === 'conic') return Math.round(paint.options.angle);
  const { from, to } = paint;
  return (Math.round((Math.atan2(to.x - from.x, from.y - to.y) * 180) / Math.PI) + 360) % 360;
}

/** A gradient turned about its middle to point in a direction. */
export function withAngle(paint: Paint, angle: number): Paint {
  if (!isGradient(paint) || paint.kind === 'radial') return paint;
  if (paint.kind === 'conic') return conicGradient({ ...paint.options, angle });
  const { from, to } = paint;
  const [radians, reach] = [(angle * Math.PI) / 180, Math.hypot(to.x - from.x, to.y - from.y) / 2];
  // The middle is rounded more coarsely than the ends, so that it does not drift from turn to turn.
  const round = (value: number, places: number): number => Number(value.toFixed(places)) + 0;
  const end = (sign: number): typeof from => ({
    x: round(round((from.x + to.x) / 2, 6) + sign * reach * Math.sin(radians), 9),
    y: round(round((from.y + to.y) / 2, 6) - sign * reach * Math.cos(radians), 9),
  });
  return linearGradient({ ...paint.options, from: end(-1), to: end(1) });
}
