import type { Rect } from '../../../scene/geometry/primitives.js';
import { checkBoolean, oneOf } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { TextBlock } from './text-block.js';
import { alignmentShare } from './text-options.js';
import { typefaceOf, type Typeface } from './typeface.js';

/** A line through text, named as in CSS's `dominant-baseline`. */
export type TextBaseline =
  'alphabetic' | 'central' | 'middle' | 'mathematical' | 'hanging' | 'text-top' | 'text-bottom';

/**
 * Text that is pinned to a point, as in SVG. `x` and `y` give a place on its baseline, and `textAlign` says whether it
 * starts, is centred or ends there. It stays pinned whatever its font and its words.
 */
export class PointText extends TextBlock {
  /** Which line of the text `y` gives. With several lines it is the first's, but `'central'` is their middle. */
  declare baseline: TextBaseline;
  /** Whether the browser may fit the shapes of letters to pixels, as it does in SVG. The default is true. */
  declare hinted: boolean;

  static {
    declareType(this, 'scenewright.PointText');
    defineProperty(this, 'baseline', {
      default: 'alphabetic',
      validate: oneOf('alphabetic', 'central', 'middle', 'mathematical', 'hanging', 'text-top', 'text-bottom'),
      affects: ['draw', 'transform'],
    });
    defineProperty(this, 'hinted', { default: true, validate: checkBoolean, affects: 'measure' });
  }

  constructor(props?: Props<PointText>) {
    super();
    this.set(props);
  }

  /** @internal Its layout is not snapped to pixels. */
  get _isArtwork(): true {
    return true;
  }

  /** The box of the lines. The pinned point is the origin. */
  override get localBounds(): Rect {
    const { actualWidth: width, actualHeight: height, baseline } = this;
    const { lines } = this.textLayout;
    const pinned = baseline === 'central' ? (lines[0].baseline + lines.at(-1)!.baseline) / 2 : lines[0].baseline;
    const face = typefaceOf(this.fontFamily, this.fontSize, this.fontWeight, this.fontStyle);
    return { x: 0 - width * alignmentShare(this), y: baselineShift(face, baseline) - pinned, width, height };
  }

  protected override get clipsOverflow(): boolean {
    return false;
  }
}

/** How far the alphabetic baseline of a font lies below another of its lines. */
export function baselineShift(face: Typeface, baseline: TextBaseline): number {
  const { ascent, descent, family, weight, style, size } = face;
  if (baseline === 'middle') {
    // Ink is measured in whole pixels, so a large size gives the precise height.
    const large = typefaceOf(family, 1000, weight, style);
    const xHeight = -large.measure('x').ink.top;
    return (size * (xHeight < large.ascent ? xHeight : 500)) / 2000;
  }
  const central = (ascent - descent) / 2;
  return {
    alphabetic: 0,
    central,
    mathematical: ascent / 2,
    hanging: 0.8 * ascent,
    'text-top': ascent,
    'text-bottom': -descent,
  }[baseline];
}
