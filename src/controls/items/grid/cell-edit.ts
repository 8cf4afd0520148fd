import { computed, signal } from '@preact/signals-core';
import type { UIElement } from '../../../../layout/ui-element.js';
import type { ItemSource } from '../../../../layout/virtual/item-source.js';
import { resource } from '../../../styles/resource.js';
import { Popup } from '../../popups/popup.js';
import { TextBox } from '../../text/text-box.js';
import { draftOf, isEditable, parseDraft, writeValue, type DataGridColumn } from './column.js';
import { CELL_INSET } from './data-grid-row.js';

/** A search for the next editable cell gives up after this many rows, or this many cells. */
const MOST_ROWS_SEARCHED = 100_000;
const MOST_CELLS_SEARCHED = 20_000_000;

/** A cell, by its row among those shown and its column. */
export interface CellPlace {
  readonly row: number;
  readonly column: number;
}

/** An edit under way: a text box over a cell, and beneath it what is wrong with the text. */
export class CellEdit<Item> {
  readonly box: TextBox;
  /** Makes sure that what was typed is not looked at again. */
  readonly abandon: () => void;

  /** Holds the value that the text stands for, once the text has been changed and accepted. */
  readonly #accepted = signal<{ readonly value: unknown } | null>(null);

  constructor(
    readonly cell: UIElement,
    readonly column: DataGridColumn<Item>,
    /** What the value is stored in. An item with the same key may take its place. */
    public item: Item,
  ) {
    const draft = draftOf(column, item);
    const box = (this.box = new TextBox({
      label: column.header,
      textAlign: column.align,
      selectAllOnFocus: true,
      minHeight: 0,
      cornerRadius: resource('radiusSmall'),
      padding: [0, CELL_INSET - 1, 0, CELL_INSET - 1],
    }));
    this.abandon = box.bind('text', this.#accepted, {
      twoWay: true,
      updateOn: 'blur',
      convert: () => draft,
      convertBack: (text) => (text === draft ? null : { value: parseDraft(column, item, text) }),
    });
    const message = computed(() => box.signal('errors').value[0]?.message ?? '');
    const note = new Popup({ owner: box, content: message, lightDismiss: false, role: 'alert', gap: 6 });
    note.set({ padding: [5, 9, 5, 9], cornerRadius: resource('radius'), hitTestVisible: false });
    note.set({ label: message, foreground: resource('dangerText'), fontSize: resource('fontSizeSmall') });
    box.watch('errors', (errors) => (note.isOpen = errors.length > 0));
    cell.children.add(box);
  }

  /** Stores what was typed. Returns false, and shows why, if the text is refused. */
  store(): boolean {
    this.box.commitEdits();
    if (this.box.errors.length > 0) return false;
    const accepted = this.#accepted.peek();
    if (accepted) writeValue(this.column, this.item, accepted.value);
    return true;
  }
}

/** The next editable cell along the rows, or with `isVertical` along the column. It goes round at the ends. */
export function nextEditable<Item>(
  items: ItemSource<Item>,
  columns: readonly DataGridColumn<Item>[],
  from: CellPlace,
  way: 1 | -1,
  isVertical: boolean,
): CellPlace | null {
  const total = items.length * columns.length;
  const stride = isVertical ? columns.length : 1;
  const most = Math.min(total, MOST_ROWS_SEARCHED * columns.length, MOST_CELLS_SEARCHED * stride);
  for (let distance = stride; distance < most; distance += stride) {
    const place = (from.row * columns.length + from.column + way * distance + total) % total;
    const [row, column] = [Math.floor(place / columns.length), place % columns.length];
    if (isEditable(columns[column], items.at(row) as Item)) return { row, column };
  }
  return null;
}
