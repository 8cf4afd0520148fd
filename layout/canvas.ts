import type { Size } from '../scene/geometry/primitives.js';
import type { Props } from '../scene/properties/props.js';
import { moveSlot } from './arrange.js';
import { ANY_MEASURE } from './layout-queue.js';
import { NO_SIZE, UNLIMITED } from './overrides.js';
import { UIElement } from './ui-element.js';

/**
 * A panel that puts each child at its own `x` and `y`, at the size that it wants. It wants no room, and never clips.
 *
 * @example
 * ```ts
 * import { Canvas, Ellipse, Rectangle, Surface } from 'scenewright';
 *
 * const box = new Rectangle({ x: 20, y: 20, width: 120, height: 80, fill: 'gold' });
 * const dot = new Ellipse({ right: 20, bottom: 20, width: 40, height: 40, fill: 'teal' });
 * const root = new Canvas({ children: [box, dot] });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class Canvas extends UIElement {
  /** The children to lay out next time, so that moving one of a million costs the same as moving one of ten. */
  #pending: UIElement[] | 'all' = 'all';
  #followsFarEdges = false;

  constructor(props?: Props<Canvas>) {
    super();
    this.set(props);
  }

  override invalidateMeasure(): void {
    this.#pending = 'all';
    super.invalidateMeasure();
  }

  override get placesByPosition(): boolean {
    return true;
  }

  protected override childLayoutChanged(child: UIElement): void {
    const pending = this.#pending;
    if (pending !== 'all' && pending.at(-1) !== child && pending.push(child) > this.children.length + 16) {
      this.#pending = 'all';
    }
    // No child can change what a canvas wants, so it measures only to reach one that has yet to be measured.
    if (child._layout & ANY_MEASURE) super.invalidateMeasure();
    else this.invalidateArrange();
  }

  protected override measureOverride(): Size {
    for (const child of this.#pending === 'all' ? this.children._items : this.#pending) {
      if (child.parent === this) child.measure(UNLIMITED);
    }
    return NO_SIZE;
  }

  protected override arrangeOverride(size: Size): Size {
    const isResized = size.width !== this.actualWidth || size.height !== this.actualHeight;
    const pending =
      this.#pending === 'all' || (isResized && this.#followsFarEdges) ? this.children._items : this.#pending;
    this.#pending = [];
    for (const child of pending) {
      if (child.parent === this) this.#place(child, size);
    }
    return size;
  }

  #place(child: UIElement, size: Size): void {
    child.measure(UNLIMITED);
    const { _desiredWidth: width, _desiredHeight: height, right, bottom } = child;
    this.#followsFarEdges ||= right !== null || bottom !== null;
    const x = right === null || child.hasValue('x') ? child.x : size.width - right - width;
    const y = bottom === null || child.hasValue('y') ? child.y : size.height - bottom - height;
    const isMoved = child.arrange === UIElement.prototype.arrange && moveSlot(child, x, y);
    if (!isMoved) child.arrange({ x, y, width, height });
  }
}
