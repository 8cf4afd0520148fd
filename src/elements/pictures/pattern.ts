import type { Sampling } from '../../../scene/drawing/operations.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import { copyRect, type Rect } from '../../../scene/geometry/primitives.js';
import { checkPaintTransform, copyTransform } from '../../../scene/paint/gradient.js';
import { sealPaint, withDefaults, type PaintKind } from '../../../scene/paint/paint-kind.js';
import type { Pattern } from '../../../scene/paint/paint.js';
import { between, checkRect, oneOf, or, validate, type Check } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { declarePaint } from '../../model/paint-kinds.js';
import { Bitmap, checkSource, type PictureSource } from './bitmap.js';
import { patternBrushType } from './pattern-brush-type.js';
import type { PatternBrush } from './pattern-brush.js';

declare module '../../../scene/paint/paint.js' {
  interface Pattern {
    /** Plain data from which `pattern` makes an equal pattern. */
    readonly options: Required<PatternOptions>;
  }
}

/** Along which of its own axes a pattern repeats. */
export type PatternRepeat = 'both' | 'x' | 'y' | 'none';

/** Describes a pattern, in the coordinates of the element that it paints. */
export interface PatternOptions {
  /** Anything that a `Picture` shows. An SVG file stays sharp at any zoom. */
  readonly source: PictureSource;
  /** The rectangle that one copy is stretched over. The default, `null`, is the picture's own size at the origin. */
  readonly tile?: Rect | null;
  /** Applied to the tiles all together, as SVG's `patternTransform` is. */
  readonly transform?: Matrix | null;
  /** The default is `'both'`. */
  readonly repeat?: PatternRepeat;
  /** `'nearest'` enlarges pixels as hard squares. The default is `'smooth'`. */
  readonly sampling?: Sampling;
  /** From 0 to 1. The default is 1. */
  readonly opacity?: number;
}

const DEFAULTS: Required<Omit<PatternOptions, 'source'>> = {
  tile: null,
  transform: null,
  repeat: 'both',
  sampling: 'smooth',
  opacity: 1,
};

const KIND: PaintKind<PatternOptions> = {
  name: 'pattern',
  create: pattern,
  urlOf: ({ source }) => (typeof source === 'string' ? source : undefined),
};

const checkTile: Check = (value) =>
  checkRect(value) ??
  ((value as Rect).width > 0 && (value as Rect).height > 0 ? undefined : 'must have a width and a height above 0');

class PatternPaint implements Pattern {
  readonly kind = 'pattern';
  readonly options: Required<PatternOptions>;
  readonly _brush: PatternBrush;

  static {
    declarePaint(KIND);
  }

  constructor(options: PatternOptions) {
    validateOptions(KIND.name, options, {
      source: checkSource,
      tile: or(checkTile, null),
      transform: checkPaintTransform,
      repeat: oneOf('both', 'x', 'y', 'none'),
      sampling: oneOf('smooth', 'nearest'),
      opacity: between(0, 1),
    });
    const { source } = options;
    validate(KIND.name, 'source', source, checkSource);
    const tile = options.tile && Object.freeze(copyRect(options.tile));
    const all = withDefaults({ source }, { ...options, tile, transform: copyTransform(options.transform) }, DEFAULTS);
    this.options = all;
    this._brush = {
      kind: 'custom',
      type: patternBrushType,
      bitmap: Bitmap.from(source),
      tile: all.tile,
      transform: all.transform,
      repeatsX: all.repeat === 'both' || all.repeat === 'x',
      repeatsY: all.repeat === 'both' || all.repeat === 'y',
      sampling: all.sampling,
      opacity: all.opacity,
    };
  }
}

/** A paint that repeats a picture. The picture loads when something on a surface is painted with it. */
export function pattern(options: PatternOptions): Pattern {
  return sealPaint(new PatternPaint(options), KIND);
}
