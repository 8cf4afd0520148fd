import { UIElement } from '../../../layout/ui-element.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';

/** Lays its children over a part of its length. That may be none, which puts a thumb on a point. */
export class SpanPanel extends UIElement {
  /** In fractions of the length: from the left, or if vertical from the bottom. */
  declare start: number;
  declare end: number;
  declare isVertical: boolean;

  static {
    defineProperty(this, 'start', { default: 0, affects: 'arrange' });
    defineProperty(this, 'end', { default: 0, affects: 'arrange' });
    defineProperty(this, 'isVertical', { default: false, affects: 'arrange' });
  }

  constructor(props?: Props<SpanPanel>) {
    super();
    this.set(props);
  }

  protected override arrangeOverride(size: Size): Size {
    const { width, height } = size;
    const length = this.isVertical ? height : width;
    const from = Math.round(this.start * length);
    const to = Math.max(from, Math.round(this.end * length));
    const slot = this.isVertical
      ? { x: 0, y: height - to, width, height: to - from }
      : { x: from, y: 0, width: to - from, height };
    for (const child of this.children) child.arrange(slot);
    return size;
  }
}
