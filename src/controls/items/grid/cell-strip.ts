import type { ReadonlySignal } from '@preact/signals-core';
import { UIElement } from '../../../../layout/ui-element.js';
import type { Size } from '../../../../scene/geometry/primitives.js';
import { defineProperty } from '../../../../scene/properties/define-property.js';

/** The inside of a row, or of the header. It is as wide as all the columns, and has cells for some of them. */
export class CellStrip<Cell extends UIElement = UIElement> extends UIElement {
  /** Where each column starts, and then where the last one ends. */
  declare edges: readonly number[];

  static {
    defineProperty(this as new () => CellStrip, 'edges', { default: [0], affects: 'measure' });
  }

  /** The cells that there are, by the index of their column. */
  readonly cells = new Map<number, Cell>();

  readonly #create: ((column: number) => Cell) | undefined;
  #columns: readonly number[] = [];

  constructor(edges?: ReadonlySignal<readonly number[]>, create?: (column: number) => Cell) {
    super();
    this.#create = create;
    (this as CellStrip).set({ edges });
  }

  /** Has cells for these columns, which are in order, and for no others but one that holds the focus. */
  show(columns: readonly number[]): void {
    if (columns === this.#columns || !this.#create) return;
    this.#columns = columns;
    for (const [column, cell] of this.cells) {
      if (columns.includes(column) || cell.isFocusWithin) continue;
      this.cells.delete(column);
      cell.remove();
    }
    for (const column of columns.filter((one) => !this.cells.has(one))) {
      const place = [...this.cells.keys()].filter((other) => other < column).length;
      const cell = this.#create(column);
      this.cells.set(column, cell);
      this.children.insert(place, cell);
    }
  }

  protected override measureOverride(): Size {
    const { edges } = this;
    let height = 0;
    for (const [column, cell] of this.cells) {
      cell.measure({ width: edges[column + 1] - edges[column], height: Infinity });
      height = Math.max(height, cell.desiredSize.height);
    }
    return { width: edges.at(-1)!, height };
  }

  protected override arrangeOverride(size: Size): Size {
    const { edges } = this;
    for (const [column, cell] of this.cells) {
      cell.arrange({ x: edges[column], y: 0, width: edges[column + 1] - edges[column], height: size.height });
    }
    return size;
  }
}
