import { signal } from '@preact/signals-core';
import type { Orientation } from '../../../layout/panels/orientation.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { Separator } from '../menus/separator.js';

const SPACING = 2;
/** The room on each side of a separator. */
const SEPARATOR_GAP = 3;

/** Holds one item of a tool bar, so that hiding it leaves the item's own `visibility` alone. */
export class ToolCell extends UIElement {
  #lastSize: Size = { width: 0, height: 0 };

  constructor(readonly item: UIElement) {
    super();
    item.remove();
    this.child = item;
  }

  /** Whether it goes at the far end, where it never overflows. */
  get isPinned(): boolean {
    return this.item.dock === 'right' || this.item.dock === 'bottom';
  }

  /** An item that is lent to the overflow menu keeps its room. */
  protected override measureOverride(available: Size): Size {
    if (this.child) this.#lastSize = super.measureOverride(available);
    return this.#lastSize;
  }
}

/** Lines up a tool bar's items, and shows a button in place of those that do not fit. */
export class OverflowPanel extends UIElement {
  /** The cells that did not fit at the last layout. */
  readonly overflow = signal<readonly ToolCell[]>([]);
  readonly #more: ToolCell;
  #cells: ToolCell[] = [];
  #isRow = true;

  constructor(more: UIElement) {
    super();
    this.#more = new ToolCell(more);
  }

  /** The items and the button, in the order in which they show. */
  get stops(): UIElement[] {
    return ([...this.children] as ToolCell[]).map(({ item }) => item);
  }

  show(items: readonly UIElement[], orientation: Orientation): void {
    const old = new Map(this.#cells.map((cell) => [cell.item, cell]));
    for (const cell of old.values()) if (!items.includes(cell.item)) cell.child = null;
    const cells = (this.#cells = items.map((item) => (old.get(item)?.child ? old.get(item)! : new ToolCell(item))));
    this.#isRow = orientation === 'horizontal';
    this.children = [...cells.filter((cell) => !cell.isPinned), this.#more, ...cells.filter((cell) => cell.isPinned)];
    for (const cell of this.children as Iterable<ToolCell>) {
      const isLine = cell.item instanceof Separator;
      const [along, across] = [SEPARATOR_GAP, this.#isRow ? 2 : 6];
      cell.margin = !isLine ? 0 : this.#isRow ? [across, along, across, along] : [0, across, 0, across];
      cell.alignY = this.#isRow && !isLine ? 'center' : 'stretch';
    }
    this.invalidateMeasure();
  }

  protected override measureOverride(available: Size): Size {
    const [along, across] = this.#isRow ? (['width', 'height'] as const) : (['height', 'width'] as const);
    for (const cell of this.children) cell.measure({ ...available, [along]: Infinity });
    const { shown } = this.#fit(available[along]);
    const thickness = Math.max(0, ...[...this.children].map(({ desiredSize }) => desiredSize[across]));
    return { ...available, [along]: Math.min(this.#lengthOf(shown), available[along]), [across]: thickness };
  }

  protected override arrangeOverride(size: Size): Size {
    const [axis, along] = this.#isRow ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const { shown, overflow } = this.#fit(size[along]);
    const firstPinned = shown.find((cell) => cell.isPinned);
    let start = 0;
    for (const cell of this.children as Iterable<ToolCell>) {
      const isShown = shown.includes(cell);
      const length = cell.desiredSize[along];
      if (cell === firstPinned) start += Math.max(0, size[along] - this.#lengthOf(shown));
      cell.visibility = isShown ? 'visible' : 'hidden';
      cell.arrange({ x: 0, y: 0, ...size, [axis]: isShown ? start : 0, [along]: length });
      if (isShown && length > 0) start += length + SPACING;
    }
    const old = this.overflow.peek();
    if (old.length !== overflow.length || old.some((cell, at) => cell !== overflow[at])) this.overflow.value = overflow;
    return size;
  }

  #lengthOf(cells: readonly ToolCell[]): number {
    const lengths = cells.map(({ desiredSize }) => (this.#isRow ? desiredSize.width : desiredSize.height));
    return Math.max(
      0,
      lengths.reduce((sum, length) => (length > 0 ? sum + length + SPACING : sum), -SPACING),
    );
  }

  #fit(room: number): { shown: ToolCell[]; overflow: ToolCell[] } {
    const cells = this.#cells.filter(({ item }) => item.visibility !== 'collapsed');
    const fits = (some: readonly ToolCell[]): boolean => this.#lengthOf(some) <= room + 0.01;
    const pinned = cells.filter((cell) => cell.isPinned);
    const kept = cells.filter((cell) => !cell.isPinned);
    if (fits(cells) || kept.length === 0) return { shown: [...kept, ...pinned], overflow: [] };
    const overflow: ToolCell[] = [];
    while (kept.length > 0 && (!fits([...kept, this.#more, ...pinned]) || kept.at(-1)!.item instanceof Separator)) {
      overflow.unshift(kept.pop()!);
    }
    return { shown: [...kept, this.#more, ...pinned], overflow };
  }
}
