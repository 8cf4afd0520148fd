import type { InputElement } from '../../input/input-element.js';
import { UIElement } from '../../layout/ui-element.js';
import type { DrawingContext } from '../../scene/drawing/drawing-context.js';
import { Flag } from '../../scene/flags.js';
import { setFlag } from '../../scene/internals.js';
import { checkPaint, type Paint } from '../../scene/paint/paint.js';
import { checkFinite, checkLength, isFiniteNumber, or } from '../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { attach } from '../../scene/tree/attachment.js';
import { markChanged } from '../../scene/tree/change-queue.js';

/** The light theme's `focus`, repeated here to keep the design tokens out of bundles that have no controls. */
const CONTROL_FOCUS = '#5b5bf0';

/** The outline round the element that has the keyboard focus. To restyle it, assign one to `surface.focusRing`. */
export class FocusRing extends UIElement {
  /** Until it is set, the theme's `focus` colour applies where there is a theme, and round any control. */
  declare stroke: Paint;
  /** The default is 2. */
  declare strokeWidth: number;
  /** The gap between the element and the ring. A negative one puts the ring inside. */
  declare offset: number;
  /** The radius of the corners that it goes round. `'auto'` takes the element's own `cornerRadius`. */
  declare cornerRadius: number | 'auto';

  static {
    overrideDefaults(this, { hitTestVisible: false });
    defineProperty(this, 'stroke', { default: '#3b82f6', validate: checkPaint, affects: 'draw' });
    defineProperty(this, 'strokeWidth', { default: 2, validate: checkLength, affects: 'draw' });
    defineProperty(this, 'offset', { default: 2, validate: checkFinite, affects: 'draw' });
    defineProperty(this, 'cornerRadius', { default: 'auto', validate: or(checkLength, 'auto'), affects: 'draw' });
  }

  constructor(props?: Props<FocusRing>) {
    super();
    // A change of theme changes this too.
    this.watch('foreground', () => this.invalidateDrawing());
    this.set(props);
  }

  protected override draw(ctx: DrawingContext): void {
    const { strokeWidth, actualWidth, actualHeight, surface } = this;
    const stroke = (this.hasValue('stroke') ? null : this.#themeColor()) ?? this.stroke;
    // Round something that fills the surface, a ring on the outside would not be seen.
    const fillsSurface = actualWidth === surface?.width && actualHeight === surface.height;
    const out = fillsSurface ? 0 : this.offset + strokeWidth;
    const [width, height] = [Math.max(0, actualWidth + 2 * out), Math.max(0, actualHeight + 2 * out)];
    const cornerRadius = Math.max(0, this.#innerRadius() + out);
    ctx.box({ x: -out, y: -out, width, height }, { stroke, strokeWidth, cornerRadius });
  }

  /** Looks the colour up by hand, since calling `resource` would put it in every bundle. */
  #themeColor(): string | undefined {
    const colors = [...this.ancestors()].map((ancestor): unknown => ancestor.resources?.get('focus'));
    // Without a theme, controls take the light theme's tokens.
    const fallback = this.parent && 'applyTemplate' in this.parent ? CONTROL_FOCUS : undefined;
    return colors.find((color) => typeof color === 'string') ?? fallback;
  }

  #innerRadius(): number {
    const { cornerRadius, parent } = this;
    if (cornerRadius !== 'auto') return cornerRadius;
    if (!parent?.actualWidth || !('cornerRadius' in parent) || !isFiniteNumber(parent.cornerRadius)) return 0;
    return (parent.cornerRadius * this.actualWidth) / parent.actualWidth;
  }
}

/** Attaches a ring to the focused element if it is to show, or else detaches it. It is an adorner, but not in `adorners`. */
export function placeFocusRing(ring: UIElement, focused: InputElement | null): void {
  const target = focused?.isFocusVisible && focused.showFocusRing ? focused : null;
  if (ring.parent === target) return;
  if (ring.parent) attach(ring, null, null);
  setFlag(ring, Flag.overlay, false);
  if (!target) return;
  setFlag(ring, Flag.overlay, true);
  attach(ring, target, target.surface);
  markChanged(ring, Flag.needsRecord);
}
