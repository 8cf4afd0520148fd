import { computed, signal } from '@preact/signals-core';
import { Canvas } from '../../../layout/canvas.js';
import { Border } from '../../../layout/panels/border.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { resource } from '../../styles/resource.js';
import { mergeAria } from '../aria-states.js';
import { shownIf } from '../template-parts.js';

/** How far a guide can be grabbed from, on each side of its line, and on each side of the tab at its start. */
const REACH = 3;
const TAB_REACH = 12;

/** A guide as it is shown. */
export interface ShownGuide {
  /** Where it crosses the viewer, in pixels. */
  readonly offset: number;
  /** Its position in the ruler's units. */
  readonly value: number;
  readonly isDragged: boolean;
}

/** One guide: a line that can be dragged or focused, and that then shows its position. */
export class GuideLine extends UIElement {
  readonly #guide = signal<ShownGuide>({ offset: 0, value: 0, isDragged: false });

  constructor(axis: 'x' | 'y') {
    super({ role: 'slider', focusable: true, tabIndex: -1, showFocusRing: false, background: 'transparent' });
    const self: UIElement = this;
    const isUpright = axis === 'x';
    const isActive = computed(() => this.#guide.value.isDragged || self.signal('isFocused').value);
    const paint = computed(() => resource(isActive.value || self.signal('isPointerOver').value ? 'accent' : 'danger'));
    const line = new UIElement({ background: paint, opacity: 0.8 });
    line.set(isUpright ? { width: 1, alignX: 'center' } : { height: 1, alignY: 'center' });

    // A finger needs more than the line to take hold of.
    const mark = new Border({
      background: paint,
      width: 7,
      height: 7,
      cornerRadius: 4,
      alignX: 'center',
      alignY: 'center',
    });
    const tab = new UIElement({
      background: 'transparent',
      child: mark,
      width: 2 * TAB_REACH + 1,
      height: 2 * TAB_REACH + 1,
    });
    const text = new TextBlock({ text: computed(() => String(this.#guide.value.value)), wrap: false, fontSize: 11 });
    const badge = new Border({ child: text, padding: [1, 5, 1, 5], cornerRadius: 4, hitTestVisible: false });
    badge.set({
      background: resource('accent'),
      foreground: resource('onAccent'),
      visibility: shownIf(() => isActive.value),
    });
    tab.set({ x: isUpright ? REACH - TAB_REACH : -4, y: isUpright ? -4 : REACH - TAB_REACH });
    badge.set(isUpright ? { x: REACH + 7, y: 4 } : { x: 18, y: REACH + 5 });
    self.set({
      label: isUpright ? 'Vertical guide' : 'Horizontal guide',
      cursor: isUpright ? 'col-resize' : 'row-resize',
    });
    self.children = [line, new Canvas({ children: [tab, badge] })];
    mergeAria(this, { orientation: isUpright ? 'horizontal' : 'vertical' });
  }

  get guide(): ShownGuide {
    return this.#guide.peek();
  }

  set guide(guide: ShownGuide) {
    this.#guide.value = guide;
    mergeAria(this, { valueNow: guide.value, valueText: String(guide.value) });
  }
}

/** Lies over a viewer, and shows the guides of one ruler. */
export class GuideLines extends UIElement {
  constructor(readonly axis: 'x' | 'y') {
    super({ clipToBounds: true, flowDirection: 'ltr' });
  }

  get lines(): GuideLine[] {
    return [...this.children] as GuideLine[];
  }

  show(guides: readonly ShownGuide[]): void {
    for (const spare of this.lines.slice(guides.length)) spare.remove();
    while (this.children.length < guides.length) this.children.add(new GuideLine(this.axis));
    this.lines.forEach((line, index) => (line.guide = guides[index]));
    this.invalidateArrange();
  }

  protected override arrangeOverride(size: Size): Size {
    const extent = this.axis === 'x' ? 'width' : 'height';
    for (const line of this.lines) {
      line.arrange({
        x: 0,
        y: 0,
        ...size,
        [this.axis]: Math.round(line.guide.offset) - REACH,
        [extent]: 2 * REACH + 1,
      });
    }
    return size;
  }
}
