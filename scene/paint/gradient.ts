import { copyPoint, type Point } from '../geometry/primitives.js';
import { acceptAny, checkPoint, checkPositive, validate, isFiniteNumber } from '../properties/checks.js';
import { validateOptions } from '../properties/validate-options.js';
import { parseColor, type Color } from './color.js';

/** A CSS colour, or `[offset, colour]` with an offset from 0 to 1. Colours with no offset are spread evenly. */
export type GradientStop = string | readonly [offset: number, color: string];

/** Describes a linear gradient. Points are fractions of the painted box. */
export interface LinearGradientOptions {
  /** The colours in order. */
  readonly stops: readonly GradientStop[];
  /** Where offset 0 lies. The default is the top, `{ x: 0, y: 0 }`. */
  readonly from?: Point;
  /** Where offset 1 lies. The default is the bottom, `{ x: 0, y: 1 }`. */
  readonly to?: Point;
}

/** Describes a radial gradient. It is in fractions of the painted box, so it is oval in a box that is not square. */
export interface RadialGradientOptions {
  /** The colours in order. */
  readonly stops: readonly GradientStop[];
  /** The default is the middle, `{ x: 0.5, y: 0.5 }`. */
  readonly center?: Point;
  /** The default, 0.5, reaches the sides. */
  readonly radius?: number;
}

/** A parsed stop. The offsets of a gradient's stops never decrease. */
export interface ColorStop {
  readonly offset: number;
  readonly color: Color;
}

/** What `linearGradient` returns. */
export interface LinearGradient {
  /** Tells the two kinds of gradient apart. */
  readonly kind: 'linear';
  /** Where offset 0 lies, in fractions of the painted box. */
  readonly from: Point;
  /** Where offset 1 lies. */
  readonly to: Point;
  /** @internal */
  readonly _stops: readonly ColorStop[];
  /** Plain data from which `linearGradient` makes an equal gradient. */
  readonly options: Required<LinearGradientOptions>;
}

/** What `radialGradient` returns. */
export interface RadialGradient {
  /** Tells the two kinds of gradient apart. */
  readonly kind: 'radial';
  /** Where offset 0 lies, in fractions of the painted box. */
  readonly center: Point;
  /** How far from the centre offset 1 lies. */
  readonly radius: number;
  /** @internal */
  readonly _stops: readonly ColorStop[];
  /** Plain data from which `radialGradient` makes an equal gradient. */
  readonly options: Required<RadialGradientOptions>;
}

/** An immutable gradient, which any number of elements can share. */
export type Gradient = LinearGradient | RadialGradient;

const made = new WeakSet<object>();

/** A paint that changes colour along a line: from top to bottom unless told otherwise. */
export function linearGradient(options: LinearGradientOptions): LinearGradient {
  const who = 'linearGradient';
  validateOptions(who, options, { stops: acceptAny, from: checkPoint, to: checkPoint });
  const stops = parseStops(who, options.stops);
  const from = copyPoint(options.from ?? { x: 0, y: 0 });
  const to = copyPoint(options.to ?? { x: 0, y: 1 });
  validate(who, 'to', to, () =>
    from.x === to.x && from.y === to.y ? 'must not be the same point as from' : undefined,
  );
  return seal({ kind: 'linear', from, to, _stops: stops, options: { stops: copyStops(options.stops), from, to } });
}

/** A paint that changes colour outward from a centre. */
export function radialGradient(options: RadialGradientOptions): RadialGradient {
  const who = 'radialGradient';
  validateOptions(who, options, { stops: acceptAny, center: checkPoint, radius: checkPositive });
  const stops = parseStops(who, options.stops);
  const center = copyPoint(options.center ?? { x: 0.5, y: 0.5 });
  const { radius = 0.5 } = options;
  return seal({
    kind: 'radial',
    center,
    radius,
    _stops: stops,
    options: { stops: copyStops(options.stops), center, radius },
  });
}

/** Whether a value came from `linearGradient` or `radialGradient`. */
export function isGradient(value: unknown): value is Gradient {
  return made.has(value as object);
}

function parseStops(who: string, stops: readonly GradientStop[]): ColorStop[] {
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
  return spread(offsets).map((offset, index) => ({ offset, color: colors[index] }));
}

function checkStop(stop: unknown, least: number): string | undefined {
  const [offset, css]: unknown[] = Array.isArray(stop) ? stop : [least, stop];
  if (typeof css !== 'string' || !parseColor(css)) return 'must be a CSS colour or [offset, colour]';
  if (isFiniteNumber(offset) && offset >= least && offset <= 1) return undefined;
  return `must have an offset from ${least} to 1, as stops go in order`;
}

/** Fills in missing offsets evenly between their neighbours, as CSS does. */
function spread(offsets: readonly (number | undefined)[]): number[] {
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

function copyStops(stops: readonly GradientStop[]): GradientStop[] {
  return stops.map((stop) => (typeof stop === 'string' ? stop : [stop[0], stop[1]]));
}

function seal<Made extends Gradient>(gradient: Made): Made {
  made.add(gradient);
  freezeDeeply(gradient);
  return gradient;
}

function freezeDeeply(value: unknown): void {
  // Colours are shared with every solid paint, and freezing some would give the renderer two shapes of object to read.
  if (typeof value !== 'object' || (value as Color).kind === 'color') return;
  Object.values(Object.freeze(value as object)).forEach(freezeDeeply);
}
