import { computed, type ReadonlySignal } from '@preact/signals-core';
import { Border } from '../../../../layout/panels/border.js';
import { UIElement } from '../../../../layout/ui-element.js';
import { TextBlock } from '../../../elements/text/text-block.js';
import { resource } from '../../../styles/resource.js';
import { Style } from '../../../styles/style.js';
import { mergeAria } from '../../aria-states.js';
import { runTemplate } from '../../run-template.js';
import { ListItem } from '../list-item.js';
import { CellStrip } from './cell-strip.js';
import { isEditable, textOf, type DataGridColumn } from './column.js';

/** The room between a cell's edges and what it shows. */
export const CELL_INSET = 12;

/** One cell. A grid has hundreds in view, so it is a plain element and its column's `template` gives it a look. */
class DataGridCell<Item = unknown> extends UIElement {
  readonly #column: DataGridColumn<Item>;
  readonly #content: UIElement;
  #ring: UIElement | null = null;

  constructor(column: DataGridColumn<Item>, index: number) {
    super({ role: 'gridcell', aria: { colIndex: index + 1 } });
    const { template, align = 'start' } = column;
    this.#column = column;
    this.#content = template
      ? new UIElement({ alignX: align === 'start' ? 'stretch' : align })
      : new TextBlock({ wrap: false, ellipsis: true, textAlign: align });
    this.children.add(this.#content.set({ margin: [4, CELL_INSET, 4, CELL_INSET], alignY: 'center' }));
  }

  clear(): void {
    this.#content.child = null;
  }

  /** With `keepsElements`, what the column's template has made stays, and learns of the item as its `dataContext`. */
  show(item: Item, grid: UIElement, keepsElements = false): void {
    const [column, content] = [this.#column, this.#content];
    // The old text is cleared first, so that a `format` that throws leaves none of another item's.
    if (content instanceof TextBlock) {
      content.set({ text: '' }).set({ text: computed(() => textOf(column, item)) });
    } else if (!keepsElements || !content.child || content.child.hasValue('dataContext')) {
      content.child = runTemplate(grid, 'columns', () => column.template!(item));
    }
    mergeAria(this, { readOnly: !isEditable(column, item) });
  }

  /** Whether it is marked as the cell that keys act on. */
  mark(isMarked: boolean): void {
    if (isMarked === (this.#ring !== null)) return;
    this.#ring?.remove();
    this.#ring = isMarked ? cellRing() : null;
    if (this.#ring) this.children.insert(1, this.#ring);
  }
}

/** The outline of the cell or the header that keys act on. */
export function cellRing(): Border {
  const look = { borderWidth: 1.5, borderColor: resource('focus'), cornerRadius: resource('radiusSmall') };
  return new Border({ ...look, hitTestVisible: false });
}

/** A row of a grid, with a cell for each column in view. */
export class DataGridRow<Item = unknown> extends ListItem {
  static override readonly defaultStyle: Style = new Style({
    target: ListItem,
    basedOn: ListItem.defaultStyle,
    values: {
      borderWidth: [0, 0, 1, 0],
      borderColor: resource('border'),
      cornerRadius: 0,
      padding: 0,
      minHeight: 33,
      contentAlignY: 'stretch',
    },
    triggers: [{ when: { isCurrent: true }, values: { borderColor: resource('border') } }],
  });

  readonly strip: CellStrip<DataGridCell<Item>>;

  /** Shows the row's item in a cell, while it has an item. */
  #fillCell: ((cell: DataGridCell<Item>) => void) | null = null;

  constructor(
    readonly columns: readonly DataGridColumn<Item>[],
    edges: ReadonlySignal<readonly number[]>,
  ) {
    super({ role: 'row' });
    this.content = this.strip = new CellStrip(edges, (index) => {
      const cell = new DataGridCell(columns[index], index);
      this.#fillCell?.(cell);
      return cell;
    });
  }

  /** Shows an item in the cells that there are, and in those to come. */
  fill(item: Item, grid: UIElement): void {
    this.#fillCell = (cell) => cell.show(item, grid);
    this.strip.cells.forEach(this.#fillCell);
  }

  /** The same for an item with the key of the last, which keeps the elements of templates. */
  renew(item: Item, grid: UIElement): void {
    this.#fillCell = (cell) => cell.show(item, grid);
    this.strip.cells.forEach((cell) => cell.show(item, grid, true));
  }

  clear(): void {
    this.#fillCell = null;
    for (const cell of this.strip.cells.values()) cell.clear();
  }
}
