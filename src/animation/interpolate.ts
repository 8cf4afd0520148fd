import { IDENTITY } from '../../scene/geometry/matrix.js';
import { clamp } from '../../scene/geometry/primitives.js';
import { parseColor, type Color } from '../../scene/paint/color.js';
import { paintKindOf, type MadePaint } from '../../scene/paint/paint-kind.js';
import { isFiniteNumber } from '../../scene/properties/checks.js';

/**
 * The value a fraction of the way between two. Numbers and colours blend, and so do lists and plain objects of them:
 * points, margins, matrices, shadows, and two paints of one kind. Anything else switches half-way.
 */
export function interpolate(from: unknown, to: unknown, fraction: number): unknown {
  if (from === to) return to;
  if (isFiniteNumber(from) && isFiniteNumber(to)) return from + (to - from) * fraction;

  const [start, end] = [colorOf(from), colorOf(to)];
  if ((start || from === null) && (end || to === null)) return mixColors(start, end, fraction);

  // One number stands for four equal sides or corners.
  if (Array.isArray(to) && isFiniteNumber(from)) return to.map((item) => interpolate(from, item, fraction));
  if (Array.isArray(from) && isFiniteNumber(to)) return from.map((item) => interpolate(item, to, fraction));
  if (Array.isArray(from) && Array.isArray(to) && from.length === to.length) {
    return to.map((item, i) => interpolate(from[i], item, fraction));
  }
  if (paintKindOf(from) || paintKindOf(to)) return mixPaints(from, to, fraction) ?? (fraction < 0.5 ? from : to);
  if (isRecord(from) && isRecord(to)) {
    const keys = Object.keys({ ...from, ...to });
    const blend = (key: string): unknown => interpolate(from[key] ?? to[key], to[key] ?? from[key], fraction);
    return Object.fromEntries(keys.map((key) => [key, blend(key)]));
  }
  return fraction < 0.5 ? from : to;
}

/** Blends their options, if that gives a paint. An easing that overshoots may put stops out of order, for one. */
function mixPaints(from: unknown, to: unknown, fraction: number): MadePaint | null {
  const kind = paintKindOf(from);
  if (!kind || kind !== paintKindOf(to)) return null;
  const [start, end] = [from, to].map((paint) => (paint as MadePaint<Record<string, unknown>>).options);
  // Points in different units have nothing between them.
  if (start.units !== end.units) return null;
  const blend = (key: string): unknown => {
    if (key === 'transform') return interpolate(start[key] ?? IDENTITY, end[key] ?? IDENTITY, fraction);
    if (key === 'focus') return interpolate(start[key] ?? start.center, end[key] ?? end.center, fraction);
    return key === 'source' ? (fraction < 0.5 ? start : end)[key] : interpolate(start[key], end[key], fraction);
  };
  try {
    return kind.create(Object.fromEntries(Object.keys({ ...start, ...end }).map((key) => [key, blend(key)])));
  } catch {
    return null;
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function colorOf(value: unknown): Color | null {
  return typeof value === 'string' ? parseColor(value) : null;
}

/** Weighted by alpha, so that a fade from `'transparent'` or `null` does not pass through grey. */
function mixColors(from: Color | null, to: Color | null, fraction: number): string {
  const share = clamp(fraction, 0, 1);
  const fromWeight = (from?.a ?? 0) * (1 - share);
  const toWeight = (to?.a ?? 0) * share;
  const alpha = fromWeight + toWeight;
  const mix = (key: 'r' | 'g' | 'b'): number =>
    alpha > 0 ? ((from?.[key] ?? 0) * fromWeight + (to?.[key] ?? 0) * toWeight) / alpha : 0;
  const toHex = (channel: number): string =>
    Math.round(channel * 255)
      .toString(16)
      .padStart(2, '0');
  return `#${[mix('r'), mix('g'), mix('b'), alpha].map(toHex).join('')}`;
}
