import type { Size } from '../../scene/geometry/primitives.js';
import { checkLength } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { probe } from '../probe.js';
import { UIElement } from '../ui-element.js';
import { GridAxis, type Span } from './grid-axis.js';
import { checkTracks, copyTracks, type Track } from './track.js';

/** How often cells whose sizes depend on one another are tried before the last answer stands. */
const MOST_ROUNDS = 5;

/** A child, its tracks, and the size that it last asked for. */
interface Cell {
  readonly child: UIElement;
  readonly across: Span;
  readonly down: Span;
  width: number;
  height: number;
}

/** The cells, by what must be known before each can be measured. */
interface CellGroups {
  /** In no star track. */
  readonly free: Cell[];
  /** In a star row and an auto column: they wait for the rows, and the star columns wait for them. */
  readonly setWidths: Cell[];
  /** In a star column and no star row: they wait for the columns, and in an auto row the star rows wait for them. */
  readonly setHeights: Cell[];
  readonly rest: Cell[];
}

/** A panel of rows and columns. Each child names its cell with `row`, `column`, `rowSpan` and `columnSpan`. */
export class Grid extends UIElement {
  /** Such as `[120, 'auto', '2*', { size: '*', min: 80, max: 400 }]`. With none, there is one that fills the grid. */
  declare columns: readonly Track[];
  /** Written as `columns` are. */
  declare rows: readonly Track[];
  /** The gap between columns. */
  declare columnSpacing: number;
  /** The gap between rows. */
  declare rowSpacing: number;

  static {
    const none = copyTracks([]);
    for (const name of ['columns', 'rows'] as const) {
      defineProperty(this, name, { default: none, validate: checkTracks, normalize: copyTracks, affects: 'measure' });
    }
    for (const name of ['columnSpacing', 'rowSpacing'] as const) {
      defineProperty(this, name, { default: 0, validate: checkLength, affects: 'measure' });
    }
  }

  #across = new GridAxis([]);
  #down = new GridAxis([]);
  #cells: Cell[] = [];

  constructor(props?: Props<Grid>) {
    super();
    this.set<Grid>(props);
  }

  /** The width that the last layout gave each column. */
  get columnWidths(): readonly number[] {
    return this.#across.lengths;
  }

  /** The height that the last layout gave each row. */
  get rowHeights(): readonly number[] {
    return this.#down.lengths;
  }

  protected override measureOverride(available: Size): Size {
    const { free, setWidths, setHeights, rest } = this.#begin(available);
    this.#measure(free);
    if (!setHeights.some((cell) => cell.down.hasAuto)) {
      this.#down.shareStars();
      this.#measure(setWidths);
      this.#across.shareStars();
      this.#measure(setHeights);
    } else if (setWidths.length === 0) {
      this.#across.shareStars();
      this.#measure(setHeights);
      this.#down.shareStars();
    } else {
      this.#measureCycle(setWidths, setHeights);
    }
    this.#measure(rest);
    return { width: this.#across.desiredLength, height: this.#down.desiredLength };
  }

  protected override arrangeOverride(size: Size): Size {
    this.#across.arrange(size.width);
    this.#down.arrange(size.height);
    for (const { child, across, down } of this.#cells) {
      if (child.parent !== this) continue;
      child.arrange({
        x: this.#across.startOf(across),
        y: this.#down.startOf(down),
        width: this.#across.lengthOf(across),
        height: this.#down.lengthOf(down),
      });
    }
    return size;
  }

  #begin(available: Size): CellGroups {
    if (this.#across.tracks !== this.columns) this.#across = new GridAxis(this.columns);
    if (this.#down.tracks !== this.rows) this.#down = new GridAxis(this.rows);
    this.#across.reset(available.width, this.columnSpacing);
    this.#down.reset(available.height, this.rowSpacing);

    const groups: CellGroups = { free: [], setWidths: [], setHeights: [], rest: [] };
    this.#cells = this.children._items.map((child) => {
      const across = this.#across.spanOf(child.column, child.columnSpan);
      const down = this.#down.spanOf(child.row, child.rowSpan);
      const cell = { child, across, down, width: 0, height: 0 };
      if (!down.hasStar) groups[across.hasStar ? 'setHeights' : 'free'].push(cell);
      else groups[across.hasAuto && !across.hasStar ? 'setWidths' : 'rest'].push(cell);
      return cell;
    });
    return groups;
  }

  #measure(cells: readonly Cell[]): void {
    for (const cell of cells) {
      cell.child.measure({ width: this.#across.offerFor(cell.across), height: this.#down.offerFor(cell.down) });
      cell.width = cell.child._desiredWidth;
      cell.height = cell.child._desiredHeight;
    }
    this.#accommodate(cells);
  }

  /** The star columns wait for cells that wait for the star rows, and the other way round: guess, and try again. */
  #measureCycle(setWidths: readonly Cell[], setHeights: readonly Cell[]): void {
    const widths = this.#across.needs.slice();
    const heights = this.#down.needs.slice();
    this.#probe(setWidths, Infinity);
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      this.#across.needs = widths.slice();
      this.#down.needs = heights.slice();
      this.#across.accommodate(setWidths.map((cell) => ({ span: cell.across, length: cell.width })));
      this.#across.shareStars();
      this.#probe(setHeights);
      this.#accommodate(setHeights);
      this.#down.shareStars();
      if (!this.#probe(setWidths)) break;
    }
    this.#measure(setHeights);
    this.#measure(setWidths);
  }

  /** Asks cells what they would want. Returns whether any changed its width. */
  #probe(cells: readonly Cell[], height?: number): boolean {
    let hasChanged = false;
    for (const cell of cells) {
      const size = probe(cell.child, this.#across.offerFor(cell.across), height ?? this.#down.offerFor(cell.down));
      hasChanged ||= size.width !== cell.width;
      cell.width = size.width;
      cell.height = size.height;
    }
    return hasChanged;
  }

  #accommodate(cells: readonly Cell[]): void {
    if (cells.length === 0) return;
    this.#across.accommodate(cells.map((cell) => ({ span: cell.across, length: cell.width })));
    this.#down.accommodate(cells.map((cell) => ({ span: cell.down, length: cell.height })));
  }
}
