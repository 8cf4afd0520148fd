import type { UIElement } from '../../layout/ui-element.js';
import { Flag } from '../../scene/flags.js';
import { findProperty, hasFlag } from '../../scene/internals.js';
import { add, fitRows, setText } from './nodes.js';
import { Outline, type OutlineRow } from './outline.js';
import { typeNameOf } from './property-rows.js';

const INDENT = 12;
const LONGEST_NOTE = 60;

/** What the tree tells its owner. */
interface TreeListener {
  select(element: UIElement): void;
  hover(element: UIElement | null): void;
}

interface Line {
  readonly node: HTMLElement;
  readonly type: HTMLElement;
  readonly note: HTMLElement;
  readonly count: HTMLElement;
}

type Place = Pick<OutlineRow, 'element' | 'range'>;

const isAt = (row: Place, place: Place | null): boolean =>
  row.element === place?.element && String(row.range) === String(place.range);

/** The tree of elements, worked by pointer or by the arrow keys. */
export class TreeView {
  readonly #node: HTMLElement;
  readonly #listener: TreeListener;
  readonly #outline = new Outline();
  readonly #lines: Line[] = [];
  #rows: OutlineRow[] = [];
  #root: UIElement | null = null;
  #current: Place | null = null;

  constructor(parent: HTMLElement, listener: TreeListener) {
    this.#listener = listener;
    this.#node = Object.assign(add(parent, 'div', 'tree'), { role: 'tree', ariaLabel: 'Elements', tabIndex: 0 });
    this.#node.addEventListener('keydown', (event) => this.#onKey(event));
    this.#node.addEventListener('pointerleave', () => listener.hover(null));
  }

  show(root: UIElement | null): void {
    if (root && root !== this.#root) this.#outline.setOpen({ element: root, range: null }, true);
    this.#root = root;
    this.#rows = this.#outline.rows(root);
    fitRows(this.#lines, this.#rows.length, () => this.#makeLine(this.#lines.length));
    this.#rows.forEach((row, index) => this.#fill(this.#lines[index], row));
    this.#node.setAttribute('aria-activedescendant', this.#lines[this.#currentIndex]?.node.id ?? '');
  }

  /** Opens the way to an element, marks its row and scrolls to it. */
  reveal(element: UIElement): void {
    this.#outline.reveal(element);
    this.#mark({ element, range: null });
  }

  get #currentIndex(): number {
    return this.#rows.findIndex((row) => isAt(row, this.#current));
  }

  #mark(place: Place): void {
    this.#current = place;
    this.show(this.#root);
    const line = this.#lines[this.#currentIndex]?.node;
    if (!line) return;
    // `scrollIntoView` would scroll the page too.
    const tree = this.#node;
    const lowest = line.offsetTop + line.offsetHeight - tree.clientHeight;
    tree.scrollTop = Math.min(Math.max(tree.scrollTop, lowest), line.offsetTop);
  }

  #choose(row: OutlineRow | undefined): void {
    if (!row) return;
    if (row.range) this.#mark(row);
    else this.#listener.select(row.element);
  }

  #setOpen(row: OutlineRow, isOpen: boolean): void {
    this.#outline.setOpen(row, isOpen);
    if (row.range) this.#mark(row);
    else this.show(this.#root);
  }

  #onKey(event: KeyboardEvent): void {
    const rows = this.#rows;
    const index = this.#currentIndex;
    const row = rows[index] as OutlineRow | undefined;
    switch (event.key) {
      case 'ArrowDown':
        this.#choose(rows[index + 1]);
        break;
      case 'ArrowUp':
        this.#choose(rows[index - 1]);
        break;
      case 'Home':
        this.#choose(rows[0]);
        break;
      case 'End':
        this.#choose(rows.at(-1));
        break;
      case 'ArrowRight':
        if (row?.isOpen) this.#choose(rows[index + 1]);
        else if (row) this.#setOpen(row, true);
        break;
      case 'ArrowLeft':
        if (row?.isOpen) this.#setOpen(row, false);
        else if (row) this.#choose(rows.findLast((above, at) => at < index && above.depth < row.depth));
        break;
      default:
        return;
    }
    event.preventDefault();
  }

  #makeLine(index: number): Line {
    const node = Object.assign(add(this.#node, 'div', 'row'), { id: `row-${index}`, role: 'treeitem' });
    const twisty = add(node, 'span', 'twisty');
    node.addEventListener('click', ({ target, detail }) => {
      const row = this.#rows[index];
      if (row.range || target === twisty || detail === 2) this.#setOpen(row, !row.isOpen);
      else this.#choose(row);
    });
    node.addEventListener('pointerenter', () => {
      const { element, range } = this.#rows[index];
      this.#listener.hover(range ? null : element);
    });
    return {
      node,
      type: add(node, 'span', 'type'),
      note: add(node, 'span', 'note'),
      count: add(node, 'span', 'count'),
    };
  }

  #fill({ node, type, note, count }: Line, row: OutlineRow): void {
    const { element, range } = row;
    node.style.paddingLeft = `min(${4 + row.depth * INDENT}px, 55%)`;
    node.ariaLevel = String(row.depth + 1);
    node.ariaExpanded = row.count > 0 ? String(row.isOpen) : null;
    node.ariaSelected = String(isAt(row, this.#current));
    node.classList.toggle('faint', range !== null || element.visibility !== 'visible');
    setText(type, range ? range.map((index) => index.toLocaleString('en')).join(' … ') : typeNameOf(element));
    setText(note, range ? '' : summaryOf(element));
    setText(count, !range && row.count > 1 ? row.count.toLocaleString('en') : '');
  }
}

/** A short text that tells an element from its siblings. */
function summaryOf(element: UIElement): string {
  if (element.name) return `#${element.name.slice(0, LONGEST_NOTE)}`;
  const property = findProperty(element, 'text');
  const text = property && element.getValue(property);
  if (typeof text === 'string' && text) return `“${text.slice(0, LONGEST_NOTE)}”`;
  return hasFlag(element, Flag.overlay) ? 'adorner' : '';
}
