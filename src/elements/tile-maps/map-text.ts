import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { oneOf } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { TextBlock } from '../text/text-block.js';
import { alignmentShare } from '../text/text-options.js';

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
    const y = (box.height - layout.height) * { top: 0, center: 0.5, bottom: 1 }[this.verticalAlign];
    ctx.text(layout, { x, y }, { fill: this.foreground });
  }
}
