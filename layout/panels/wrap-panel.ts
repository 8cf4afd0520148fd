import type { Size } from '../../scene/geometry/primitives.js';
import { checkLength, or } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { SLACK } from '../alignment.js';
import { isCollapsed } from '../measure.js';
import { UIElement } from '../ui-element.js';
import { checkOrientation, type Orientation } from './orientation.js';

/** Children that share a row, or a column if the panel is vertical. */
interface Line {
  readonly items: { readonly child: UIElement; readonly start: number; readonly length: number }[];
  /** How far the line is from the first. */
  readonly offset: number;
  length: number;
  thickness: number;
}

/**
 * A panel that lines its children up, and starts a new line where the next would not fit.
 *
 * @example
 * ```ts
 * import { Rectangle, Surface, WrapPanel } from 'scenewright';
 *
 * const children = Array.from(
 *   { length: 20 },
 *   () => new Rectangle({ width: 80, height: 40, fill: 'teal' }),
 * );
 * const root = new WrapPanel({ columnSpacing: 8, rowSpacing: 8, children });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class WrapPanel extends UIElement {
  /** The direction of each line. The default is `'horizontal'`. */
  declare orientation: Orientation;
  /** The width of every child's slot, or `'auto'` for what each wants. */
  declare itemWidth: number | 'auto';
  /** The height of every child's slot, or `'auto'` for what each wants. */
  declare itemHeight: number | 'auto';
  /** The gap between children that are side by side. */
  declare columnSpacing: number;
  /** The gap between children that are one above the other. */
  declare rowSpacing: number;

  static {
    defineProperty(this, 'orientation', { default: 'horizontal', validate: checkOrientation, affects: 'measure' });
    for (const name of ['itemWidth', 'itemHeight'] as const) {
      defineProperty(this, name, { default: 'auto', validate: or(checkLength, 'auto'), affects: 'measure' });
    }
    for (const name of ['columnSpacing', 'rowSpacing'] as const) {
      defineProperty(this, name, { default: 0, validate: checkLength, affects: 'measure' });
    }
  }

  constructor(props?: Props<WrapPanel>) {
    super();
    this.set(props);
  }

  protected override measureOverride(available: Size): Size {
    const constraint = this.#itemSize(available.width, available.height);
    for (const child of this.children._items) child.measure(constraint);

    let along = 0;
    let across = 0;
    for (const line of this.#breakLines(available)) {
      along = Math.max(along, line.length);
      across = line.offset + line.thickness;
    }
    return this.orientation === 'horizontal' ? { width: along, height: across } : { width: across, height: along };
  }

  protected override arrangeOverride(size: Size): Size {
    const isRow = this.orientation === 'horizontal';
    for (const { items, offset, thickness } of this.#breakLines(size)) {
      for (const { child, start, length } of items) {
        if (isRow) child.arrange({ x: start, y: offset, width: length, height: thickness });
        else child.arrange({ x: offset, y: start, width: thickness, height: length });
      }
    }
    return size;
  }

  #itemSize(width: number, height: number): Size {
    const { itemWidth, itemHeight } = this;
    return { width: itemWidth === 'auto' ? width : itemWidth, height: itemHeight === 'auto' ? height : itemHeight };
  }

  #breakLines(room: Size): Line[] {
    const isRow = this.orientation === 'horizontal';
    const [along, across] = isRow ? (['width', 'height'] as const) : (['height', 'width'] as const);
    const [itemGap, lineGap] = isRow ? [this.columnSpacing, this.rowSpacing] : [this.rowSpacing, this.columnSpacing];
    let line: Line = { items: [], offset: 0, length: 0, thickness: 0 };
    const lines = [line];
    let isFirst = true;
    for (const child of this.children._items) {
      if (isCollapsed(child)) {
        line.items.push({ child, start: line.length, length: 0 });
        continue;
      }
      const size = this.#itemSize(child._desiredWidth, child._desiredHeight);
      let start = isFirst ? 0 : line.length + itemGap;
      if (!isFirst && start + size[along] > room[along] + SLACK) {
        line = { items: [], offset: line.offset + line.thickness + lineGap, length: 0, thickness: 0 };
        lines.push(line);
        start = 0;
      }
      line.items.push({ child, start, length: size[along] });
      line.length = start + size[along];
      line.thickness = Math.max(line.thickness, size[across]);
      isFirst = false;
    }
    return lines;
  }
}
