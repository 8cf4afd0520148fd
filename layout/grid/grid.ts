import type { Size } from '../../scene/geometry/primitives.js';
import { checkLength } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { trialMeasure } from '../trial-measure.js';
import { UIElement } from '../ui-element.js';
import { GridAxis, type Span } from './grid-axis.js';
import { checkTracks, copyTracks, type Track } from './track.js';

/** How often cells whose sizes depend on one another are tried before the last answer stands. */
const MOST_ROUNDS = 5;

const NO_TRACKS: readonly Track[] = Object.freeze([]);

/**
 * What must be known before a cell can be measured.
 *
 * - `'free'`: it is in no star track.
 * - `'setsWidth'`: in a star row and an auto column, it waits for the rows, and the star columns wait for it.
 * - `'setsHeight'`: in a star column and no star row, it waits for the columns. In an auto row, the star rows wait for it.
 * - `'last'`: it waits for both, or nothing waits for it.
 */
type Turn = 'free' | 'setsWidth' | 'setsHeight' | 'last';

interface Cell {
  readonly child: UIElement;
  readonly across: Span;
  readonly down: Span;
  readonly turn: Turn;
}

function turnOf(across: Span, down: Span): Turn {
  if (!down.hasStar) return across.hasStar ? 'setsHeight' : 'free';
  return across.hasAuto && !across.hasStar ? 'setsWidth' : 'last';
}

/**
 * A panel of rows and columns. Each child names its cell with `row`, `column`, `rowSpan` and `columnSpan`.
 *
 * @example
 * ```ts
 * import { Grid, Rectangle, Surface, TextBlock } from 'scenewright';
 *
 * const root = new Grid({
 *   columns: [120, '*'],
 *   rows: ['auto', '*'],
 *   children: [
 *     new TextBlock({ text: 'Inbox', columnSpan: 2, margin: 12 }),
 *     new Rectangle({ row: 1, fill: 'teal' }),
 *     new Rectangle({ row: 1, column: 1, fill: 'gold' }),
 *   ],
 * });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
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
    for (const name of ['columns', 'rows'] as const) {
      defineProperty(this, name, {
        default: NO_TRACKS,
        validate: checkTracks,
        normalize: copyTracks,
        affects: 'measure',
      });
    }
    for (const name of ['columnSpacing', 'rowSpacing'] as const) {
      defineProperty(this, name, { default: 0, validate: checkLength, affects: 'measure' });
    }
  }

  #across = new GridAxis(NO_TRACKS);
  #down = new GridAxis(NO_TRACKS);
  #cells: Cell[] = [];
  #haveChildrenChanged = true;

  constructor(props?: Props<Grid>) {
    super();
    this.set(props);
  }

  /** The width that the last layout gave each column. */
  get columnWidths(): readonly number[] {
    return this.#across.lengths;
  }

  /** The height that the last layout gave each row. */
  get rowHeights(): readonly number[] {
    return this.#down.lengths;
  }

  protected override childLayoutChanged(child: UIElement, phase: 'measure' | 'arrange'): void {
    this.#haveChildrenChanged = true;
    super.childLayoutChanged(child, phase);
  }

  protected override measureOverride(available: Size): Size {
    this.#begin(available);
    this.#measure('free');
    if (!this.#cells.some((cell) => cell.turn === 'setsHeight' && cell.down.hasAuto)) {
      this.#down.shareStars();
      this.#measure('setsWidth');
      this.#across.shareStars();
      this.#measure('setsHeight');
    } else if (!this.#cells.some((cell) => cell.turn === 'setsWidth')) {
      this.#across.shareStars();
      this.#measure('setsHeight');
      this.#down.shareStars();
    } else {
      this.#resolveCycle();
      this.#measure('setsHeight');
      this.#measure('setsWidth');
    }
    this.#measure('last');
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

  /** @internal */
  override _childrenChanged(child: UIElement): void {
    this.#haveChildrenChanged = true;
    super._childrenChanged(child);
  }

  #begin(available: Size): void {
    const { columns, rows } = this;
    const isSameGrid = this.#across.isFor(columns, available.width) && this.#down.isFor(rows, available.height);
    if (this.#across.source !== columns) this.#across = new GridAxis(columns);
    if (this.#down.source !== rows) this.#down = new GridAxis(rows);
    this.#across.reset(available.width, this.columnSpacing);
    this.#down.reset(available.height, this.rowSpacing);
    if (isSameGrid && !this.#haveChildrenChanged) return;

    this.#haveChildrenChanged = false;
    this.#cells = this.children._items.map((child) => {
      const across = this.#across.spanOf(child.column, child.columnSpan);
      const down = this.#down.spanOf(child.row, child.rowSpan);
      return { child, across, down, turn: turnOf(across, down) };
    });
  }

  #measure(turn: Turn): void {
    let hasCells = false;
    for (const cell of this.#cells) {
      if (cell.turn !== turn) continue;
      cell.child.measure({
        width: this.#across.constraintFor(cell.across),
        height: this.#down.constraintFor(cell.down),
      });
      cell.across.wanted = cell.child._desiredWidth;
      cell.down.wanted = cell.child._desiredHeight;
      hasCells = true;
    }
    if (!hasCells) return;
    this.#accommodate(turn, 'across');
    this.#accommodate(turn, 'down');
  }

  /** The star columns wait for cells that wait for the star rows, and the other way round: guess, and try again. */
  #resolveCycle(): void {
    const widths = this.#across.needs;
    const heights = this.#down.needs;
    this.#trialMeasure('setsWidth', Infinity);
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      this.#across.needs = widths;
      this.#down.needs = heights;
      this.#accommodate('setsWidth', 'across');
      this.#across.shareStars();
      this.#trialMeasure('setsHeight');
      this.#accommodate('setsHeight', 'down');
      this.#down.shareStars();
      if (!this.#trialMeasure('setsWidth')) return;
    }
  }

  /** Asks cells what they would want. Returns whether any changed its width. */
  #trialMeasure(turn: Turn, height?: number): boolean {
    let hasChanged = false;
    for (const cell of this.#cells) {
      if (cell.turn !== turn) continue;
      const size = trialMeasure(
        cell.child,
        this.#across.constraintFor(cell.across),
        height ?? this.#down.constraintFor(cell.down),
      );
      hasChanged ||= size.width !== cell.across.wanted;
      cell.across.wanted = size.width;
      cell.down.wanted = size.height;
    }
    return hasChanged;
  }

  #accommodate(turn: Turn, direction: 'across' | 'down'): void {
    const isAcross = direction === 'across';
    const axis = isAcross ? this.#across : this.#down;
    for (const cell of this.#cells) {
      if (cell.turn === turn) axis.accommodate(isAcross ? cell.across : cell.down);
    }
    axis.accommodateSpans();
  }
}
