import type { InputHost } from '../../../input/input-host.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { checkBoolean, or } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { checkNode } from '../../browser/check-node.js';
import { HostedHtml } from '../../browser/html/hosted-html.js';
import { declareType } from '../../model/element-type.js';

/**
 * Places a real DOM element in the layout. It lies over the canvas, and follows the host's transform, clips, opacity,
 * visibility and place in the tab order.
 *
 * @example
 * ```ts
 * import { HtmlHost, StackPanel, Surface, TextBlock } from 'scenewright';
 *
 * const element = Object.assign(document.createElement('input'), { type: 'date' });
 * const children = [new TextBlock({ text: 'Due' }), new HtmlHost({ element, sizeToContent: true })];
 * const root = new StackPanel({ margin: 20, spacing: 4, children });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class HtmlHost extends UIElement {
  /** The DOM element, which is in the page while the host is on a surface. It is stretched over the host's box. */
  declare element: HTMLElement | null;
  /** Whether the host asks for the room that the element needs, and follows it as it changes. The default is false. */
  declare sizeToContent: boolean;

  static {
    declareType(this, 'HtmlHost', { omit: ['element'] });
    defineProperty(this, 'element', {
      default: null,
      validate: or(checkNode, null),
      changed: (host) => HostedHtml.of(host.surface)?.add(host),
      affects: 'measure',
    });
    defineProperty(this, 'sizeToContent', { default: false, validate: checkBoolean, affects: 'measure' });
    // The browser shows the focus on whatever has it inside.
    overrideDefaults(this, { showFocusRing: false });
  }

  constructor(props?: Props<HtmlHost>) {
    super();
    this.set(props);
  }

  protected override measureOverride(available: Size): Size {
    const hosted = this.sizeToContent ? HostedHtml.of(this.surface) : undefined;
    return hosted?.add(this).measure(available) ?? { width: 0, height: 0 };
  }

  protected override draw(ctx: DrawingContext): void {
    ctx.box(this.localBounds, { fill: this.background ?? 'transparent' });
  }

  /** @internal A DOM element can be in only one place, so a copy gets a copy. */
  override _cloneInto(copy: this): void {
    super._cloneInto(copy);
    if (this.element) copy.element = this.element.cloneNode(true) as HTMLElement;
  }

  /** @internal */
  override _loadedChanged(isLoaded: boolean, host: InputHost): void {
    if (isLoaded) HostedHtml.of(this.surface)?.add(this);
    super._loadedChanged(isLoaded, host);
  }
}
