import { matrix } from '../../scene/geometry/matrix.js';
import type { Point, Size } from '../../scene/geometry/primitives.js';
import { oneOf } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { UNLIMITED } from '../overrides.js';
import type { Stretch } from '../stretch.js';
import { UIElement } from '../ui-element.js';

/** An element that lays its child out at the size that the child wants, and then scales it to the room there is. */
export class Viewbox extends UIElement {
  /**
   * `'uniform'`, the default, shows all of the child in proportion. `'uniformToFill'` covers the room in proportion and
   * cuts off the rest, `'fill'` scales each axis on its own, and `'none'` does not scale.
   */
  declare stretch: Stretch;

  static {
    const validate = oneOf('none', 'fill', 'uniform', 'uniformToFill');
    defineProperty(this, 'stretch', { default: 'uniform', validate, affects: 'measure' });
  }

  #content: Size = { width: 0, height: 0 };

  constructor(props?: Props<Viewbox>) {
    super();
    this.set(props);
  }

  protected override measureOverride(available: Size): Size {
    this.#content = super.measureOverride(UNLIMITED);
    return this.#scaled(this.#scaleFor(available));
  }

  protected override arrangeOverride(size: Size): Size {
    const scale = this.#scaleFor(size);
    const slot = { x: 0, y: 0, ...this.#content };
    for (const child of this.children._items) child.arrange(slot, matrix(scale.x, 0, 0, scale.y));
    return this.#scaled(scale);
  }

  #scaled(scale: Point): Size {
    return { width: this.#content.width * scale.x, height: this.#content.height * scale.y };
  }

  /** An axis that is unlimited, or along which the content has no length, follows the other. */
  #scaleFor(room: Size): Point {
    const { stretch } = this;
    const x = room.width / this.#content.width;
    const y = room.height / this.#content.height;
    const limits = [x, y].filter(Number.isFinite);
    if (stretch === 'none' || limits.length === 0) return { x: 1, y: 1 };
    if (stretch === 'fill' && limits.length === 2) return { x, y };
    const scale = stretch === 'uniform' ? Math.min(...limits) : Math.max(...limits);
    return { x: scale, y: scale };
  }
}
