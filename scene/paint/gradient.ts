import { invert, matrix, type Matrix } from '../geometry/matrix.js';
import { copyPoint, type Point } from '../geometry/primitives.js';
import { acceptAny, checkBoolean, checkLength, checkMatrix, checkPoint, checkPositive } from '../properties/checks.js';
import { oneOf, or, validate, type Check } from '../properties/checks.js';
import { validateOptions } from '../properties/validate-options.js';
import { GradientGeometry, type GradientSpread } from './gradient-geometry.js';
import { copyStops, parseStops, type ColorStop, type GradientStop } from './gradient-stops.js';
import { sealPaint, withDefaults, type PaintKind } from './paint-kind.js';

/** What a gradient is measured in: fractions of the painted box, or the element's own coordinates. */
export type GradientUnits = 'box' | 'element';

/** Describes a linear gradient. Points are fractions of the painted box, unless `units` says otherwise. */
export interface LinearGradientOptions {
  /** The colours in order. */
  readonly stops: readonly GradientStop[];
  /** Where offset 0 lies. The default is the top, `{ x: 0, y: 0 }`. */
  readonly from?: Point;
  /** Where offset 1 lies. The default is the bottom, `{ x: 0, y: 1 }`. */
  readonly to?: Point;
  /** What lies past its ends. The default is `'pad'`. */
  readonly spread?: GradientSpread;
  /** The default is `'box'`. */
  readonly units?: GradientUnits;
  /** Applied to the gradient within its units, as SVG's `gradientTransform` is. */
  readonly transform?: Matrix | null;
  /** Whether colours are weighted by their opacity as they mix, as in CSS. The default is true; SVG does not. */
  readonly premultiplied?: boolean;
}

/** Describes a radial gradient. In fractions of the painted box, it is oval in a box that is not square. */
export interface RadialGradientOptions {
  /** The colours in order. */
  readonly stops: readonly GradientStop[];
  /** The default is the middle, `{ x: 0.5, y: 0.5 }`. */
  readonly center?: Point;
  /** The default, 0.5, reaches the sides. */
  readonly radius?: number;
  /** The centre of the circle where offset 0 lies. The default, `null`, is `center`. */
  readonly focus?: Point | null;
  /** The radius of that circle. The default is 0. */
  readonly focusRadius?: number;
  /** What lies past its ends. The default is `'pad'`. */
  readonly spread?: GradientSpread;
  /** The default is `'box'`. */
  readonly units?: GradientUnits;
  /** Applied to the gradient within its units, as SVG's `gradientTransform` is. */
  readonly transform?: Matrix | null;
  /** Whether colours are weighted by their opacity as they mix, as in CSS. The default is true; SVG does not. */
  readonly premultiplied?: boolean;
}

/** What `linearGradient` returns. */
export interface LinearGradient {
  /** Tells the kinds of paint apart. */
  readonly kind: 'linear';
  /** Where offset 0 lies, in the gradient's units. */
  readonly from: Point;
  /** Where offset 1 lies. */
  readonly to: Point;
  /** @internal */
  readonly _stops: readonly ColorStop[];
  /** @internal */
  readonly _geometry: GradientGeometry;
  /** Plain data from which `linearGradient` makes an equal gradient. */
  readonly options: Required<LinearGradientOptions>;
}

/** What `radialGradient` returns. */
export interface RadialGradient {
  /** Tells the kinds of paint apart. */
  readonly kind: 'radial';
  /** The centre of the circle where offset 1 lies, in the gradient's units. */
  readonly center: Point;
  /** How far from the centre offset 1 lies. */
  readonly radius: number;
  /** @internal */
  readonly _stops: readonly ColorStop[];
  /** @internal */
  readonly _geometry: GradientGeometry;
  /** Plain data from which `radialGradient` makes an equal gradient. */
  readonly options: Required<RadialGradientOptions>;
}

/** An immutable gradient, which any number of elements can share. */
export type Gradient = LinearGradient | RadialGradient;

type SharedOptions = Required<Pick<LinearGradientOptions, 'spread' | 'units' | 'transform' | 'premultiplied'>>;

const DEFAULTS: SharedOptions = { spread: 'pad', units: 'box', transform: null, premultiplied: true };

/** Accepts a `GradientUnits`. */
export const checkUnits: Check = /* @__PURE__ */ oneOf('box', 'element');

/** Accepts `null`, or a matrix that does not flatten a paint. */
export const checkPaintTransform: Check = (value) =>
  value === null ? undefined : (checkMatrix(value) ?? (invert(value as Matrix) ? undefined : 'must be invertible'));

const CHECKS = {
  stops: acceptAny,
  spread: /* @__PURE__ */ oneOf('pad', 'repeat', 'reflect'),
  units: checkUnits,
  transform: checkPaintTransform,
  premultiplied: checkBoolean,
};

/** How linear gradients are saved and animated. */
export const LINEAR_GRADIENT: PaintKind<LinearGradientOptions> = { name: 'linearGradient', create: linearGradient };

/** How radial gradients are saved and animated. */
export const RADIAL_GRADIENT: PaintKind<RadialGradientOptions> = { name: 'radialGradient', create: radialGradient };

/**
 * A paint that changes colour along a line: from top to bottom unless told otherwise.
 *
 * @example
 * ```ts
 * import { Rectangle, Surface, linearGradient } from 'scenewright';
 *
 * const fill = linearGradient({ stops: ['gold', 'tomato'] });
 * const root = new Rectangle({ width: 160, height: 90, fill });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export function linearGradient(options: LinearGradientOptions): LinearGradient {
  const who = 'linearGradient';
  validateOptions(who, options, { ...CHECKS, from: checkPoint, to: checkPoint });
  const stops = parseStops(who, options.stops);
  const from = Object.freeze(copyPoint(options.from ?? { x: 0, y: 0 }));
  const to = Object.freeze(copyPoint(options.to ?? { x: 0, y: 1 }));
  const [x, y] = [to.x - from.x, to.y - from.y];
  validate(who, 'to', to, () => (x === 0 && y === 0 ? 'must not be the same point as from' : undefined));
  const transform = copyTransform(options.transform);
  const all = withDefaults({ stops: copyStops(options.stops), from, to }, { ...options, transform }, DEFAULTS);
  const geometry = new GradientGeometry(false, matrix(x, y, -y, x, from.x, from.y), all.spread);
  return sealPaint({ kind: 'linear', from, to, _stops: stops, _geometry: geometry, options: all }, LINEAR_GRADIENT);
}

/** A paint that changes colour outward from a centre. */
export function radialGradient(options: RadialGradientOptions): RadialGradient {
  const who = 'radialGradient';
  const circles = { center: checkPoint, radius: checkPositive, focus: or(checkPoint, null), focusRadius: checkLength };
  validateOptions(who, options, { ...CHECKS, ...circles });
  const stops = parseStops(who, options.stops);
  const center = Object.freeze(copyPoint(options.center ?? { x: 0.5, y: 0.5 }));
  const focus = options.focus ? Object.freeze(copyPoint(options.focus)) : null;
  const { radius = 0.5 } = options;
  const transform = copyTransform(options.transform);
  const all = withDefaults(
    { stops: copyStops(options.stops), center, radius },
    { ...options, transform, focus },
    { ...DEFAULTS, focus: null as Point | null, focusRadius: 0 },
  );

  const origin = focus ?? center;
  const distance = Math.hypot(center.x - origin.x, center.y - origin.y) / radius;
  const [x, y] = distance > 0 ? [(center.x - origin.x) / distance, (center.y - origin.y) / distance] : [radius, 0];
  const frame = matrix(x, y, -y, x, origin.x, origin.y);
  const geometry = new GradientGeometry(true, frame, all.spread, distance, all.focusRadius / radius);
  return sealPaint(
    { kind: 'radial', center, radius, _stops: stops, _geometry: geometry, options: all },
    RADIAL_GRADIENT,
  );
}

/** A frozen copy of a paint's `transform` option. */
export function copyTransform(m: Matrix | null | undefined): Matrix | null {
  return m ? Object.freeze({ a: m.a, b: m.b, c: m.c, d: m.d, e: m.e, f: m.f }) : null;
}
