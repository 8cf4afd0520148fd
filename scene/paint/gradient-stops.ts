import { isFiniteNumber, validate } from '../properties/checks.js';
import { parseColor, type Color } from './color.js';

/** A CSS colour, or `[offset, colour]` with an offset from 0 to 1. Colours with no offset are spread evenly. */
export type GradientStop = string | readonly [offset: number, color: string];

/** A parsed stop. The offsets of a gradient's stops never decrease. */
export interface ColorStop {
  readonly offset: number;
  readonly color: Color;
}

/** Throws in the name of `who` at a bad stop. */
export function parseStops(who: string, stops: readonly GradientStop[]): readonly ColorStop[] {
  validate(who, 'stops', stops, () =>
    Array.isArray(stops) && stops.length > 0 ? undefined : 'must list some colours',
  );
  const offsets: (number | undefined)[] = [];
  const colors: Color[] = [];
  let least = 0;
  for (const [index, stop] of stops.entries()) {
    validate(who, `stops[${index}]`, stop, () => checkStop(stop, least));
    const [offset, css] = typeof stop === 'string' ? [undefined, stop] : stop;
    offsets.push(offset);
    colors.push(parseColor(css)!);
    least = offset ?? least;
  }
  // Colours are shared with every solid paint, and freezing some would give the renderer two shapes of object to read.
  return Object.freeze(fillOffsets(offsets).map((offset, index) => Object.freeze({ offset, color: colors[index] })));
}

/** A frozen copy. */
export function copyStops(stops: readonly GradientStop[]): readonly GradientStop[] {
  return Object.freeze(
    stops.map((stop) => (typeof stop === 'string' ? stop : Object.freeze([stop[0], stop[1]] as const))),
  );
}

/**
 * A share of the way between two colours. Premultiplied, as in CSS, a transparent end takes the hue of the other, so
 * that a fade to `transparent` does not pass through grey.
 */
export function mixColors(from: Color, to: Color, share: number, isPremultiplied: boolean): Color {
  const a = from.a + (to.a - from.a) * share;
  const weight = !isPremultiplied ? share : a > 0 ? (to.a * share) / a : 1 - share;
  const mix = (channel: 'r' | 'g' | 'b'): number => from[channel] + (to[channel] - from[channel]) * weight;
  return { kind: 'color', r: mix('r'), g: mix('g'), b: mix('b'), a };
}

/** The colour just after an offset. */
export function colorAt(stops: readonly ColorStop[], offset: number, isPremultiplied: boolean): Color {
  const next = stops.findIndex((stop) => stop.offset > offset);
  if (next <= 0) return stops.at(next)!.color;
  const [from, to] = [stops[next - 1], stops[next]];
  return mixColors(from.color, to.color, (offset - from.offset) / (to.offset - from.offset), isPremultiplied);
}

/** How many straight steps stand for one premultiplied mix between stops that differ in opacity. */
const STEPS = 16;

/** Stops for Canvas 2D and SVG, which do not premultiply: where opacity changes, they are given more. */
export function straightStops(stops: readonly ColorStop[], isPremultiplied: boolean): readonly ColorStop[] {
  if (!isPremultiplied) return stops;
  return stops.flatMap((to, i) => {
    const from = stops[i - 1];
    if (!from || from.color.a === to.color.a) return [to];
    const steps = from.color.a === 0 || to.color.a === 0 ? 1 : STEPS;
    return Array.from({ length: steps + 1 }, (_, step) => ({
      offset: Math.min(to.offset, from.offset + ((to.offset - from.offset) * step) / steps),
      color: mixColors(from.color, to.color, step / steps, true),
    })).concat(to);
  });
}

function checkStop(stop: unknown, least: number): string | undefined {
  const [offset, css]: unknown[] = Array.isArray(stop) ? stop : [least, stop];
  if (typeof css !== 'string' || !parseColor(css)) return 'must be a CSS colour or [offset, colour]';
  if (isFiniteNumber(offset) && offset >= least && offset <= 1) return undefined;
  return `must have an offset from ${least} to 1, as stops go in order`;
}

/** Fills in missing offsets evenly between their neighbours, as CSS does. */
function fillOffsets(offsets: readonly (number | undefined)[]): number[] {
  const result = [offsets[0] ?? 0];
  for (let index = 1; index < offsets.length; index++) {
    const end = offsets[index] ?? (index === offsets.length - 1 ? 1 : undefined);
    if (end === undefined) continue;
    const start = result[result.length - 1];
    const steps = index - result.length + 1;
    for (let step = 1; step < steps; step++) result.push(start + ((end - start) * step) / steps);
    result.push(end);
  }
  return result;
}
