import type { Clip } from '../../scene/drawing/clip.js';
import { checkCornerRadius } from '../../scene/drawing/corner-radius.js';
import type { DrawingContext } from '../../scene/drawing/drawing-context.js';
import type { CornerRadius } from '../../scene/drawing/operations.js';
import type { Size } from '../../scene/geometry/primitives.js';
import { checkPaint, type Paint } from '../../scene/paint/paint.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import { Effects } from '../../scene/properties/property.js';
import type { Props } from '../../scene/properties/props.js';
import { isRightToLeft } from '../flow.js';
import { checkThickness, copyThickness, heightOf, leftOf, topOf, widthOf, type Thickness } from '../thickness.js';
import { UIElement } from '../ui-element.js';
import { drawFrame, type FrameStyle } from './draw-frame.js';

/** The outline of a border that clips, painted after the child, which would otherwise cover it at the corners. */
class OutlineOverlay extends UIElement {
  readonly #styleOf: () => FrameStyle;

  constructor(styleOf: () => FrameStyle) {
    super({ hitTestVisible: false });
    this.#styleOf = styleOf;
  }

  protected override draw(ctx: DrawingContext): void {
    drawFrame(ctx, this.localBounds, this.#styleOf());
  }
}

/**
 * A background, an outline and padding round a child. With `clipToBounds` it cuts the child to its rounded shape.
 *
 * @example
 * ```ts
 * import { Border, Surface, TextBlock } from 'scenewright';
 *
 * const child = new TextBlock({ text: 'A card' });
 * const root = new Border({
 *   margin: 20,
 *   padding: 12,
 *   borderWidth: 1,
 *   borderColor: 'gray',
 *   cornerRadius: 8,
 *   child,
 * });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class Border extends UIElement {
  /** Room kept clear between the outline and the child. */
  declare padding: Thickness;
  /** The width of the outline, which lies inside the element's box. The default is 0. */
  declare borderWidth: Thickness;
  /** The paint of the outline. */
  declare borderColor: Paint;
  /** One radius, or `[topLeft, topRight, bottomRight, bottomLeft]`, for the outer edge. */
  declare cornerRadius: CornerRadius;

  static {
    const thickness = { default: 0, validate: checkThickness, normalize: copyThickness };
    defineProperty(this, 'padding', { ...thickness, affects: 'measure' });
    defineProperty(this, 'borderWidth', { ...thickness, affects: ['measure', 'draw'] });
    defineProperty(this, 'borderColor', { default: null, validate: checkPaint, affects: 'draw' });
    defineProperty(this, 'cornerRadius', {
      default: 0,
      validate: checkCornerRadius,
      normalize: copyThickness,
      affects: ['draw', 'appearance'],
    });
  }

  #outlineOverlay: OutlineOverlay | null = null;

  constructor(props?: Props<Border>) {
    super();
    this.set(props);
  }

  protected override measureOverride(available: Size): Size {
    const { padding, borderWidth } = this;
    if (this.#needsOutlineOverlay) {
      this.#outlineOverlay = this.addPart(new OutlineOverlay(() => ({ ...this.#style, background: null })));
    }
    const content = super.measureOverride(this.#inside(available));
    return {
      width: content.width + widthOf(padding) + widthOf(borderWidth),
      height: content.height + heightOf(padding) + heightOf(borderWidth),
    };
  }

  protected override arrangeOverride(size: Size): Size {
    const { padding, borderWidth } = this;
    const { width, height } = this.#inside(size);
    const slot = { x: leftOf(padding) + leftOf(borderWidth), y: topOf(padding) + topOf(borderWidth), width, height };
    for (const child of this.children._items) {
      child.arrange(child === this.#outlineOverlay ? { x: 0, y: 0, ...size } : slot);
    }
    return size;
  }

  protected override draw(ctx: DrawingContext): void {
    const style = this.#style;
    // Where the overlay paints the outline, it is still the border that the pointer hits.
    drawFrame(ctx, this.localBounds, this.#outlineOverlay && style.color ? { ...style, color: 'transparent' } : style);
  }

  /** @internal */
  override _invalidate(effects: number): void {
    super._invalidate(effects);
    if (effects & Effects.draw) this.#outlineOverlay?.invalidateDrawing();
    if (effects & Effects.appearance && this.#needsOutlineOverlay) this.invalidateMeasure();
  }

  /** @internal */
  override _boundsClip(): Clip {
    return { ...this.localBounds, cornerRadius: this.#corners };
  }

  get #needsOutlineOverlay(): boolean {
    return !this.#outlineOverlay && this.clipToBounds && this.borderWidth !== 0;
  }

  get #style(): FrameStyle {
    const { background, borderColor: color, borderWidth: sides } = this;
    const isMirrored = typeof sides !== 'number' && isRightToLeft(this);
    const thickness: Thickness = isMirrored ? [sides[0], sides[3], sides[2], sides[1]] : sides;
    return { background, color, thickness, cornerRadius: this.#corners };
  }

  get #corners(): CornerRadius {
    const radius = this.cornerRadius;
    return typeof radius !== 'number' && isRightToLeft(this) ? [radius[1], radius[0], radius[3], radius[2]] : radius;
  }

  #inside({ width, height }: Size): Size {
    const { padding, borderWidth } = this;
    return {
      width: Math.max(0, width - widthOf(padding) - widthOf(borderWidth)),
      height: Math.max(0, height - heightOf(padding) - heightOf(borderWidth)),
    };
  }
}
