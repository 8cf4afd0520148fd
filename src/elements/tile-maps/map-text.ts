import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { oneOf } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { TextBlock } from '../text/text-block.js';
import { alignmentShare } from '../text/text-options.js';
import { typefaceOf } from '../text/typeface.js';

/** A browser rounds a font's heights, so they are measured at this size and scaled. */
const MEASURED_SIZE = 2048;

/** The room that Tiled leaves above the first baseline and below the last, and how far apart it puts them. */
interface TiledHeights {
  readonly ascent: number;
  readonly descent: number;
  readonly spacing: number;
}

/** A font's heights, rounded to whole pixels as Tiled rounds them. */
export function tiledHeightsOf({
  fontFamily,
  fontSize,
  fontWeight,
  fontStyle,
}: Pick<TextBlock, 'fontFamily' | 'fontSize' | 'fontWeight' | 'fontStyle'>): TiledHeights {
  const { ascent, descent } = typefaceOf(fontFamily, MEASURED_SIZE, fontWeight, fontStyle);
  const scale = fontSize / MEASURED_SIZE;
  return {
    ascent: Math.ceil(ascent * scale),
    descent: Math.ceil(descent * scale),
    spacing: Math.max(1, Math.round((ascent + descent) * scale)),
  };
}

/** Tiled's text object: text that can sit at the top, the middle or the bottom of its box. */
export class MapText extends TextBlock {
  /** Where the lines sit in the element's box. The default is `'top'`. */
  declare verticalAlign: 'top' | 'center' | 'bottom';

  static {
    declareType(this, 'scenewright.MapText');
    const validate = oneOf('top', 'center', 'bottom');
    defineProperty(this, 'verticalAlign', { default: 'top', validate, affects: 'draw' });
  }

  constructor(props?: Props<MapText>) {
    super();
    this.set(props);
  }

  protected override draw(ctx: DrawingContext): void {
    const { localBounds: box, textLayout: layout, background } = this;
    if (background !== null) ctx.box(box, { fill: background });
    const x = (box.width - layout.width) * alignmentShare(this);
    const { ascent, descent, spacing } = tiledHeightsOf(this);
    const [first] = layout.lines;
    // Lines that are spaced as Tiled spaces them also start and end where its lines do.
    const [shift, extra] = first?.height === spacing ? [ascent - first.baseline, ascent + descent - spacing] : [0, 0];
    // Layout rounds the box to pixels, and rounding twice can move a baseline by one.
    const height = this.height !== 'auto' && Math.abs(this.height - box.height) < 1 ? this.height : box.height;
    const y = shift + (height - layout.height - extra) * { top: 0, center: 0.5, bottom: 1 }[this.verticalAlign];
    ctx.text(layout, { x, y }, { fill: this.foreground });
  }
}
