import { UIElement } from '../../../layout/ui-element.js';
import { Border } from '../../../layout/panels/border.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { parseColor } from '../../../scene/paint/color.js';
import { checkPaint, type Paint } from '../../../scene/paint/paint.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { Control } from '../control.js';
import { templateBorder } from '../template-parts.js';

const SQUARE = 4;

/** What shows through a paint: squares, or a stroke across where there is no paint. */
class Backdrop extends UIElement {
  declare paint: Paint;

  static {
    defineProperty(this, 'paint', { default: null, affects: 'draw' });
  }

  protected override draw(ctx: DrawingContext): void {
    const { paint, actualWidth: width, actualHeight: height } = this;
    if (typeof paint === 'string' && parseColor(paint)!.a === 1) return;
    ctx.box(this.localBounds, { fill: 'white' });
    if (paint === null) return ctx.path(`M0 ${height}L${width} 0`, { stroke: '#d93843', strokeWidth: 1.5 });
    // A large swatch gets larger squares, and not thousands of them.
    const side = Math.max(SQUARE, Math.round(Math.sqrt(width * height) / 24));
    for (let y = 0, row = 0; y < height; y += side, row++) {
      for (let x = (row % 2) * side; x < width; x += 2 * side) {
        ctx.box({ x, y, width: side, height: side }, { fill: '#d3d4dc' });
      }
    }
  }
}

function swatchTemplate(swatch: ColorSwatch): UIElement {
  const [paint, cornerRadius] = [swatch.signal('value'), swatch.signal('cornerRadius')];
  const backdrop = new Border({ cornerRadius, clipToBounds: true, margin: 0.5, child: new Backdrop().set({ paint }) });
  const face = new Border({ cornerRadius, background: paint });
  return new UIElement({ children: [backdrop, face, templateBorder(swatch)] });
}

/** Shows a colour or a gradient, over a chequerboard where it is not opaque. */
export class ColorSwatch extends Control {
  /** What it shows. `null` shows as a stroke across it. */
  declare value: Paint;

  static {
    declareType(this, 'scenewright.ColorSwatch');
    defineProperty(this, 'value', { default: null, validate: checkPaint });
  }

  static override readonly defaultStyle: Style = new Style({
    target: ColorSwatch,
    values: {
      template: swatchTemplate,
      minWidth: 12,
      minHeight: 12,
      cornerRadius: resource('radiusSmall'),
      borderWidth: 1,
      borderColor: resource('pressed'),
    },
  });

  constructor(props?: Props<ColorSwatch>) {
    super();
    this.set(props);
  }
}
