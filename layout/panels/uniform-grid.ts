import type { Size } from '../../scene/geometry/primitives.js';
import { checkLength, wholeFrom } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { isCollapsed } from '../measure.js';
import { UIElement } from '../ui-element.js';

/** How many cells there are each way, and how many stay empty before the first child. */
interface Cells {
  readonly columns: number;
  readonly rows: number;
  readonly skipped: number;
}

/** A panel that fills equal cells with its children, row by row. A collapsed child gets no cell. */
export class UniformGrid extends UIElement {
  /** The number of columns. With 0, the default, it follows from `rows`, or the grid is square. */
  declare columns: number;
  /** The number of rows. With 0, the default, there are as many as the children need. */
  declare rows: number;
  /** How many cells of the first row stay empty, as in a calendar. It counts only if it is less than `columns`. */
  declare firstColumn: number;
  /** The gap between columns. */
  declare columnSpacing: number;
  /** The gap between rows. */
  declare rowSpacing: number;

  static {
    for (const name of ['columns', 'rows', 'firstColumn'] as const) {
      defineProperty(this, name, { default: 0, validate: wholeFrom(0), affects: 'measure' });
    }
    for (const name of ['columnSpacing', 'rowSpacing'] as const) {
      defineProperty(this, name, { default: 0, validate: checkLength, affects: 'measure' });
    }
  }

  constructor(props?: Props<UniformGrid>) {
    super();
    this.set(props);
  }

  protected override measureOverride(available: Size): Size {
    const cells = this.#countCells();
    const constraint = this.#cellSize(cells, available);
    let width = 0;
    let height = 0;
    for (const child of this.children._items) {
      child.measure(constraint);
      width = Math.max(width, child._desiredWidth);
      height = Math.max(height, child._desiredHeight);
    }
    return {
      width: width * cells.columns + this.columnSpacing * (cells.columns - 1),
      height: height * cells.rows + this.rowSpacing * (cells.rows - 1),
    };
  }

  protected override arrangeOverride(size: Size): Size {
    const cells = this.#countCells();
    const { width, height } = this.#cellSize(cells, size);
    let index = cells.skipped;
    for (const child of this.children._items) {
      const x = (index % cells.columns) * (width + this.columnSpacing);
      const y = Math.floor(index / cells.columns) * (height + this.rowSpacing);
      child.arrange({ x, y, width, height });
      if (!isCollapsed(child)) index++;
    }
    return size;
  }

  #countCells(): Cells {
    const skipped = this.firstColumn < this.columns ? this.firstColumn : 0;
    const shown = this.children._items.filter((child) => !isCollapsed(child)).length;
    const count = Math.max(1, shown) + skipped;
    const columns = this.columns || Math.ceil(this.rows ? count / this.rows : Math.sqrt(count));
    const rows = this.rows || (this.columns ? Math.ceil(count / columns) : columns);
    return { columns, rows, skipped };
  }

  #cellSize({ columns, rows }: Cells, { width, height }: Size): Size {
    return {
      width: Math.max(0, width - this.columnSpacing * (columns - 1)) / columns,
      height: Math.max(0, height - this.rowSpacing * (rows - 1)) / rows,
    };
  }
}
