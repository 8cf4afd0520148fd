import { Border } from '../../../layout/panels/border.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Point, Size } from '../../../scene/geometry/primitives.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { resource } from '../../styles/resource.js';
import { CROSS, glyph } from '../glyph.js';
import { closeBox, type DropTarget } from './drop-target.js';

/** Lies over a workspace while a pane is dragged: where it would land, its title, and where to drop it to close it. */
export class DockPreview extends UIElement {
  readonly #box = new Border({ name: 'preview', borderWidth: 1.5, cornerRadius: resource('radius') });
  readonly #title: Border;
  readonly #close: Border;
  #target: DropTarget | null = null;
  #pointer: Point = { x: 0, y: 0 };

  constructor(title: string, closable: boolean) {
    super({ hitTestVisible: false, aria: { hidden: true }, fontSize: resource('fontSizeSmall'), fontWeight: 600 });
    const card = { borderWidth: 1, borderColor: resource('borderControl'), shadow: resource('shadowSmall') };
    this.#box.set({ background: resource('selection'), borderColor: resource('accent') });
    this.#title = new Border({ ...card, padding: [5, 10, 5, 10], cornerRadius: resource('radius') });
    this.#title.set({ background: resource('surfaceRaised'), foreground: resource('text') });
    this.#title.child = new TextBlock({ text: title, wrap: false });
    const words = [glyph(CROSS), new TextBlock({ text: 'Close', alignY: 'center' })];
    this.#close = new Border({ ...card, cornerRadius: 20, visibility: closable ? 'visible' : 'collapsed' });
    this.#close.child = new StackPanel({ orientation: 'horizontal', spacing: 4, alignX: 'center', children: words });
    this.children = [this.#box, this.#close, this.#title];
  }

  show(target: DropTarget, pointer: Point): void {
    const closes = target.destination.kind === 'close';
    this.#target = target;
    this.#pointer = pointer;
    this.#box.visibility = closes ? 'hidden' : 'visible';
    this.#close.set({
      background: resource(closes ? 'danger' : 'surfaceRaised'),
      foreground: resource(closes ? 'onAccent' : 'text'),
    });
    this.invalidateArrange();
  }

  protected override arrangeOverride(size: Size): Size {
    const { width, height } = this.#title.desiredSize;
    const x = Math.max(0, Math.min(Math.round(this.#pointer.x) + 12, size.width - width));
    const y = Math.max(0, Math.min(Math.round(this.#pointer.y) + 16, size.height - height));
    this.#box.arrange(this.#target?.preview ?? { x: 0, y: 0, width: 0, height: 0 });
    this.#close.arrange(closeBox(size));
    this.#title.arrange({ x, y, width, height });
    return size;
  }
}
