import { copyPoint, type Point } from '../../../scene/geometry/primitives.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import { copyStops, parseStops, type GradientStop } from '../../../scene/paint/gradient-stops.js';
import { checkPaintTransform, checkUnits, copyTransform, type GradientUnits } from '../../../scene/paint/gradient.js';
import { sealPaint, withDefaults, type PaintKind } from '../../../scene/paint/paint-kind.js';
import type { ConicGradient } from '../../../scene/paint/paint.js';
import { acceptAny, checkBoolean, checkFinite, checkPoint } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { declarePaint } from '../../model/paint-kinds.js';
import { conicBrushType, type ConicBrush } from './conic-brush-type.js';

declare module '../../../scene/paint/paint.js' {
  interface ConicGradient {
    /** Plain data from which `conicGradient` makes an equal gradient. */
    readonly options: Required<ConicGradientOptions>;
  }
}

/** Describes a conic gradient. Its angles are not stretched with the painted box, as in CSS. */
export interface ConicGradientOptions {
  /** The colours in order, clockwise through one turn. */
  readonly stops: readonly GradientStop[];
  /** The default is `{ x: 0.5, y: 0.5 }`, the middle of the painted box. */
  readonly center?: Point;
  /** Where offset 0 lies, in degrees clockwise from the top. The default is 0. */
  readonly angle?: number;
  /** The default is `'box'`. */
  readonly units?: GradientUnits;
  /** Applied to the gradient within its units. */
  readonly transform?: Matrix | null;
  /** Whether colours are weighted by their opacity as they mix, as in CSS. The default is true. */
  readonly premultiplied?: boolean;
}

const KIND: PaintKind<ConicGradientOptions> = { name: 'conicGradient', create: conicGradient };

class ConicGradientPaint implements ConicGradient {
  readonly kind = 'conic';
  readonly options: Required<ConicGradientOptions>;
  readonly _brush: ConicBrush;

  static {
    declarePaint(KIND);
  }

  constructor(options: ConicGradientOptions) {
    validateOptions(KIND.name, options, {
      stops: acceptAny,
      center: checkPoint,
      angle: checkFinite,
      units: checkUnits,
      transform: checkPaintTransform,
      premultiplied: checkBoolean,
    });
    const stops = parseStops(KIND.name, options.stops);
    const center = Object.freeze(copyPoint(options.center ?? { x: 0.5, y: 0.5 }));
    this.options = withDefaults(
      { stops: copyStops(options.stops), center, angle: options.angle ?? 0 },
      { ...options, transform: copyTransform(options.transform) },
      { units: 'box' as GradientUnits, transform: null as Matrix | null, premultiplied: true as boolean },
    );
    this._brush = { kind: 'custom', type: conicBrushType, _stops: stops, options: this.options };
  }
}

/** A paint that changes colour round a centre, as a colour wheel or a pie chart does. */
export function conicGradient(options: ConicGradientOptions): ConicGradient {
  return sealPaint(new ConicGradientPaint(options), KIND);
}
