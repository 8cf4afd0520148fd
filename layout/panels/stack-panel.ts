import type { Size } from '../../scene/geometry/primitives.js';
import { checkLength } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { isCollapsed } from '../measure.js';
import { UIElement } from '../ui-element.js';
import { checkOrientation, type Orientation } from './orientation.js';

/**
 * A panel that puts its children in one line, each as long as it wants to be.
 *
 * @example
 * ```ts
 * import { Rectangle, StackPanel, Surface } from 'scenewright';
 *
 * const children = ['gold', 'tomato', 'teal'].map(
 *   (fill) => new Rectangle({ width: 60, height: 60, fill }),
 * );
 * const root = new StackPanel({ orientation: 'horizontal', spacing: 8, margin: 20, children });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class StackPanel extends UIElement {
  /** The default is `'vertical'`. */
  declare orientation: Orientation;
  /** The gap between neighbours. A collapsed child gets none. */
  declare spacing: number;

  static {
    defineProperty(this, 'orientation', { default: 'vertical', validate: checkOrientation, affects: 'measure' });
    defineProperty(this, 'spacing', { default: 0, validate: checkLength, affects: 'measure' });
  }

  constructor(props?: Props<StackPanel>) {
    super();
    this.set(props);
  }

  protected override measureOverride({ width, height }: Size): Size {
    const isRow = this.orientation === 'horizontal';
    const constraint = isRow ? { width: Infinity, height } : { width, height: Infinity };
    let along = 0;
    let across = 0;
    let shown = 0;
    for (const child of this.children._items) {
      child.measure(constraint);
      along += isRow ? child._desiredWidth : child._desiredHeight;
      across = Math.max(across, isRow ? child._desiredHeight : child._desiredWidth);
      if (!isCollapsed(child)) shown++;
    }
    along += this.spacing * Math.max(0, shown - 1);
    return isRow ? { width: along, height: across } : { width: across, height: along };
  }

  protected override arrangeOverride(size: Size): Size {
    const isRow = this.orientation === 'horizontal';
    const { spacing } = this;
    let start = 0;
    for (const child of this.children._items) {
      const length = isRow ? child._desiredWidth : child._desiredHeight;
      if (isRow) child.arrange({ x: start, y: 0, width: length, height: size.height });
      else child.arrange({ x: 0, y: start, width: size.width, height: length });
      if (!isCollapsed(child)) start += length + spacing;
    }
    return size;
  }
}
