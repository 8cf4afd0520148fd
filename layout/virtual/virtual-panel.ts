import { untracked } from '@preact/signals-core';
import type { Rect, Size } from '../../scene/geometry/primitives.js';
import { yieldName } from '../../scene/internals.js';
import type { Bindable } from '../../scene/properties/binding/bindable.js';
import { checkFunction, checkLength, validate, or, type Check } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import type { Property } from '../../scene/properties/property.js';
import type { Props } from '../../scene/properties/props.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { afterArrange } from '../after-arrange.js';
import { BringIntoViewEvent, checkViewAlignment, isSettled, type ViewAlignment } from '../bring-into-view.js';
import { LayoutFlag } from '../layout-queue.js';
import { LENGTH, type Axis } from '../scroll-port.js';
import { UIElement } from '../ui-element.js';
import { whileLoaded } from '../while-loaded.js';
import { checkItemSource, type ItemChange, type ItemSource } from './item-source.js';
import { Recycler, type Keying } from './recycler.js';
import { isReadFromEnd, anchorViewport, viewWindow, type Span } from './view-window.js';

/** No more items than this have elements, however small they are. */
const MOST_ALIVE = 20_000;
/** Each attempt to reach an item measures its neighbours, which can move it. A few are always enough. */
const MOST_ATTEMPTS = 6;
const SLACK = 1e-4;
const OPTIONAL_FUNCTION = { default: null, validate: /* @__PURE__ */ or(checkFunction, null) };

/** What the constructor of a virtual panel takes. The types of the items and their elements are inferred from it. */
export type VirtualPanelProps<Panel, Item, Row extends UIElement> = Omit<
  Props<Panel>,
  'items' | 'itemTemplate' | 'recycle' | 'children' | 'child'
> & {
  items?: ItemSource<Item> | Bindable<ItemSource<Item>>;
  itemTemplate?: ((item: Item, index: number) => Row) | null;
  recycle?: ((element: Row, item: Item, index: number) => void) | null;
  itemKey?: ((item: Item) => unknown) | null;
  updateItem?: ((element: Row, item: Item, index: number) => unknown) | null;
};

/** Where `scrollToIndex` puts the item. */
export interface ScrollToIndexOptions {
  /** Along the direction of scrolling. The default is `'nearest'`. */
  readonly align?: ViewAlignment;
}

/** An item, or with the list's length its end, and the offset that it had when the view was last looked at. */
interface Anchor {
  readonly index: number;
  readonly offset: number;
}

/**
 * What `VirtualStackPanel` and `VirtualWrapPanel` share: elements exist only for the items in view. It is there for
 * types and `instanceof`, and is not for subclassing.
 *
 * Items lie in lines, one after another along the direction of scrolling. Each measure fills the view outwards from an
 * anchor, and has the viewer follow if the anchor has moved, so that what a person is looking at stays still.
 */
export abstract class VirtualPanel<Item = unknown, Row extends UIElement = UIElement> extends UIElement {
  /** What to show. An array is not watched: assign another, or use an `ObservableList`. */
  declare items: ItemSource<Item>;
  /** Makes the element for an item. */
  declare itemTemplate: ((item: Item, index: number) => Row) | null;
  /** Makes an element from `itemTemplate` show another item. Without it, each item gets a new element. */
  declare recycle: ((element: Row, item: Item, index: number) => void) | null;
  /** An item's identity. One that replaces another with the same key keeps its element: see `updateItem`. */
  declare itemKey: ((item: never) => unknown) | null;
  /**
   * Gives a kept element the item that has replaced its own, in a panel with `itemKey` and without `recycle`. It returns
   * `false` to have a new element made instead.
   */
  declare updateItem: ((element: never, item: never, index: number) => unknown) | null;
  /** The gap between items. */
  declare spacing: number;

  // A subclass may have these names for something else, so they are read through their properties.
  static readonly #itemKey: Property<VirtualPanel['itemKey']> = yieldName(
    defineProperty(this as abstract new () => VirtualPanel, 'itemKey', OPTIONAL_FUNCTION),
  );
  static readonly #updateItem: Property<VirtualPanel['updateItem']> = yieldName(
    defineProperty(this as abstract new () => VirtualPanel, 'updateItem', OPTIONAL_FUNCTION),
  );

  static {
    const type = this as abstract new () => VirtualPanel;
    defineProperty(type, 'items', {
      default: Object.freeze([]),
      validate: checkItemSource,
      changed: (panel) => untracked(() => panel.#readAfresh()),
    });
    const callback = { ...OPTIONAL_FUNCTION, affects: 'measure' } as const;
    defineProperty(type, 'itemTemplate', { ...callback, changed: (panel) => panel.#recycler.reset() });
    defineProperty(type, 'recycle', callback);
    defineProperty(type, 'spacing', { default: 0, validate: checkLength, affects: 'measure' });
  }

  readonly #recycler = new Recycler(this.#untyped());
  #stopListening: (() => void) | undefined;
  /** The number of items, as far as the panel has been told. */
  #count = 0;
  #view: Span | null = null;
  /** `null` holds on to the start. */
  #anchor: Anchor | null = null;
  /** The lines that have elements: from the first up to, and without, the last. */
  #lines: Span = { start: 0, end: 0 };
  #sought: { index: number; readonly align?: ViewAlignment; attempts: number } | null = null;

  constructor() {
    super();
    this.attach(whileLoaded(() => this.#start()));
    this.on('focusin', () => this.#onFocusIn(), { tunnel: true, handledToo: true });
  }

  /** The element that shows an item, or `null` while it has none. */
  elementAt(index: number): Row | null {
    this._host?._updateLayout();
    return this.#recycler.elementAt(index) as Row | null;
  }

  /** The index of the item whose element is, or holds, the given one; or -1. */
  indexOf(element: UIElement): number {
    return this.#recycler.indexes.find((index) => this.#recycler.elementAt(index)!.contains(element)) ?? -1;
  }

  /** Has the viewers round the panel show an item. Before the panel is on a surface, the request waits. */
  scrollToIndex(index: number, options: ScrollToIndexOptions = {}): void {
    const length = untracked(() => this.items.length);
    const checkIndex: Check = () =>
      Number.isInteger(index) && index >= 0 && index < length
        ? undefined
        : `must be that of one of its ${length} items`;
    validate(this, 'the index to scroll to', index, checkIndex);
    validateOptions(this, options, { align: checkViewAlignment });
    this.#sought = { index, align: options.align, attempts: 0 };
    this.invalidateMeasure();
    this._host?._updateLayout();
  }

  /** A copy with the same properties. It makes its own children. */
  override clone(): this {
    const copy = super.clone();
    copy.children.clear();
    return copy;
  }

  /** An effect that happens to force a layout does not come to depend on the items. */
  protected override measureOverride(available: Size): Size {
    return untracked(() => this.#measure(available));
  }

  #measure(available: Size): Size {
    this.#count = this.items.length;
    this._prepare(available);
    const offered = available[LENGTH[this.scrollAxis]];
    const view = this.#view ?? { start: 0, end: offered < Infinity ? offered : 0 };
    const { index, offset } = this.#anchor ?? { index: 0, offset: 0 };
    const line = this.#lineOf(index);

    this.#fill(line, view.start - offset, view.end - offset);
    const drift = this._offsetOf(line) - offset;
    if (this.#anchor) this.#anchor = { index, offset: offset + drift };
    if (Math.abs(drift) > SLACK && anchorViewport(this, this.scrollAxis, drift)) {
      this.#view = { start: view.start + drift, end: view.end + drift };
    }

    const breadth = this._breadth(this.children._items);
    const length = this.#length;
    return this.scrollAxis === 'y' ? { width: breadth, height: length } : { width: length, height: breadth };
  }

  protected override arrangeOverride(size: Size): Size {
    for (const index of this.#recycler.indexes) {
      const element = this.#recycler.elementAt(index)!;
      element.arrange(this._slotOf(index, element, size));
    }
    return size;
  }

  /** @internal */
  get _keying(): Keying {
    return {
      itemKey: this.getValue(VirtualPanel.#itemKey),
      updateItem: this.getValue(VirtualPanel.#updateItem),
    } as Keying;
  }

  /** The direction in which lines follow one another. */
  abstract get scrollAxis(): Axis;
  /** The number of items in a line. */
  abstract get itemsPerLine(): number;
  /** @internal A measure begins. */
  abstract _prepare(available: Size): void;
  /** @internal Measures an item's element, and returns the length of its line. */
  abstract _measureItem(index: number, element: UIElement): number;
  /** @internal Where a line begins. */
  abstract _offsetOf(line: number): number;
  /** @internal The size that the panel wants across its axis. */
  abstract _breadth(elements: readonly UIElement[]): number;
  /** @internal */
  abstract _slotOf(index: number, element: UIElement, size: Size): Rect;
  /** @internal */
  _itemsChanged?(change: ItemChange): void;

  /** The recycler hands items and elements back only to the functions that they came from. */
  #untyped(): VirtualPanel {
    return this as unknown as VirtualPanel;
  }

  get #lineCount(): number {
    return this.itemTemplate ? Math.ceil(this.#count / this.itemsPerLine) : 0;
  }

  get #length(): number {
    return Math.max(0, this._offsetOf(this.#lineCount) - this.spacing);
  }

  #lineOf(index: number): number {
    return index >= this.#count ? this.#lineCount : Math.min(Math.floor(index / this.itemsPerLine), this.#lineCount);
  }

  /** The last line that begins at or before an offset. */
  #lineAt(offset: number): number {
    let low = 0;
    let high = this.#lineCount - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this._offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Gives elements to the lines between two distances from the start of line `origin`, and to no others. */
  #fill(origin: number, from: number, to: number): void {
    const count = this.#lineCount;
    const most = MOST_ALIVE / this.itemsPerLine;
    const base = this._offsetOf(origin);
    const nearFocus = this.#itemsNearFocus();
    // Freeing first, by the lengths known so far, lets the lines that come take the elements of those that go.
    this.#keepOnly(this.#lineAt(base + from + SLACK), this.#lineAt(base + to - SLACK) + 1, nearFocus);

    let [start, end] = [origin, origin];
    for (let edge = 0; edge < to - SLACK && end < count && end - origin < most;) {
      edge += this.#measureLine(end++);
      // After a jump, a line may turn out shorter than its estimate, and end before the view begins.
      if (from > 0 && edge <= from + SLACK) start = end;
    }
    for (let edge = 0; edge > from + SLACK && start > 0 && end - start < most;) edge -= this.#measureLine(--start);
    // Out of view one line stays, to estimate the others by.
    if (start === end && count > 0) this.#measureLine(end < count ? end++ : --start);

    this.#lines = { start, end };
    this.#keepOnly(start, end, nearFocus);
    for (const index of nearFocus) this.#recycler.realize(index);
    const extras = this.#recycler.indexes.filter((index) => this.#lineOf(index) < start || this.#lineOf(index) >= end);
    for (const index of this.#sought ? [...extras, this.#sought.index] : extras) {
      if (index < this.#count && count > 0) this._measureItem(index, this.#recycler.realize(index));
    }
    this.#recycler.commit();
  }

  /** The items in the focused line and those on either side: keys can move the focus only to elements that exist. */
  #itemsNearFocus(): Set<number> {
    const items = new Set<number>();
    const focused = this.#recycler.indexes.find((index) => this.#recycler.elementAt(index)!.isFocusWithin);
    if (focused === undefined) return items;
    const line = this.#lineOf(focused);
    const end = Math.min((line + 2) * this.itemsPerLine, this.#count);
    for (let index = Math.max(0, line - 1) * this.itemsPerLine; index < end; index++) items.add(index);
    return items;
  }

  #onFocusIn(): void {
    if ([...this.#itemsNearFocus()].some((index) => !this.#recycler.elementAt(index))) this.invalidateMeasure();
  }

  #keepOnly(start: number, end: number, others: ReadonlySet<number>): void {
    const [first, last] = [start * this.itemsPerLine, Math.min(end * this.itemsPerLine, this.#count)];
    this.#recycler.release(
      (index) => (index >= first && index < last) || others.has(index) || index === this.#sought?.index,
    );
  }

  #measureLine(line: number): number {
    const end = Math.min((line + 1) * this.itemsPerLine, this.#count);
    let length = 0;
    for (let index = line * this.itemsPerLine; index < end; index++) {
      length = this._measureItem(index, this.#recycler.realize(index));
    }
    return length + this.spacing;
  }

  #start(): () => void {
    untracked(() => this.#readAfresh());
    const stopFollowing = afterArrange(this, () => this.#follow());
    return () => {
      stopFollowing();
      this.#stopListening?.();
      this.#stopListening = undefined;
    };
  }

  /** The panel listens only while it is on a surface, so that a list does not keep a dead view alive. */
  #readAfresh(): void {
    this.#stopListening?.();
    this.#stopListening = this._host ? this.items.on?.('change', (change) => this.#onChange(change)) : undefined;
    const sought = this.#sought;
    this.#onChange({ type: 'splice', index: 0, removedCount: this.#count, addedCount: this.items.length });
    this.#sought = sought && sought.index < this.#count ? sought : null;
  }

  #onChange(change: ItemChange): void {
    if (change.type === 'splice') this.#count += change.addedCount - change.removedCount;
    const placeOf = this.#recycler.apply(change);
    this._itemsChanged?.(change);
    if (this.#anchor) this.#anchor = this.#anchorAfter(change, this.#anchor, placeOf(this.#anchor.index));
    if (this.#sought) this.#sought.index = placeOf(this.#sought.index);
    if (this.#sought?.index === -1) this.#sought = null;
    this.invalidateMeasure();
  }

  /** The view does not chase an item that is moved or sorted away: it stays with whatever takes its place. */
  #anchorAfter(change: ItemChange, { index, offset }: Anchor, place: number): Anchor {
    if (this.#count === 0) return { index: 0, offset: this.#view?.start ?? 0 };
    if (change.type === 'move') {
      const successor = change.to < index ? index + 1 : index;
      return { index: change.from === index ? successor : place, offset };
    }
    const isSorted = change.addedCount === change.removedCount;
    if (place >= 0) return { index: isSorted ? index : place, offset };
    return { index: Math.min(index, change.index + change.addedCount), offset };
  }

  /** After each layout pass: has the panel measured again if the view has moved on to other lines. */
  #follow(): void {
    const isLaidOut = (this._layout & (LayoutFlag.hasSlot | LayoutFlag.needsMeasure)) === LayoutFlag.hasSlot;
    const view = isLaidOut ? viewWindow(this, this.scrollAxis) : null;
    if (!view) return;
    const old = this.#view;
    const hasMoved = !old || Math.abs(view.start - old.start) > SLACK || Math.abs(view.end - old.end) > SLACK;
    const lines = { start: this.#lineAt(view.start + SLACK), end: this.#lineAt(view.end - SLACK) + 1 };
    const isDue = hasMoved && (lines.start !== this.#lines.start || lines.end !== this.#lines.end);
    this.#view = view;
    this.#anchor = this.#chooseAnchor(view, lines, isDue);
    if (isDue) this.invalidateMeasure();
    else this.#seek();
  }

  #chooseAnchor(view: Span, lines: Span, isDue: boolean): Anchor | null {
    const length = this.#length;
    if (length === 0) return null;
    if (view.start <= SLACK) return isReadFromEnd(this) ? { index: 0, offset: 0 } : null;
    const anchorAt = (line: number): Anchor => ({
      index: Math.min(line * this.itemsPerLine, this.#count),
      offset: this._offsetOf(line),
    });
    // A view that has gone to the end stays there, whatever the last lines turn out to measure.
    if (view.start >= length || (isDue && view.end >= length - 1)) return anchorAt(this.#lineCount);
    const isInView = (line: number): boolean => line >= lines.start && line < lines.end;
    const sought = this.#sought ? this.#lineOf(this.#sought.index) : -1;
    if (isInView(sought)) return anchorAt(sought);
    // Scrolling back, the lines that come into view have yet to be measured. One that was there before holds still.
    return anchorAt(isInView(this.#lines.start) ? this.#lines.start : lines.start);
  }

  #seek(): void {
    const sought = this.#sought;
    const element = sought && this.#recycler.elementAt(sought.index);
    if (!sought || !element || !isSettled(this)) return;
    const options = this.scrollAxis === 'y' ? { alignY: sought.align } : { alignX: sought.align };
    const { _hasMoved: hasMoved } = element.raise(new BringIntoViewEvent(element, options));
    if (!hasMoved || ++sought.attempts >= MOST_ATTEMPTS) this.#sought = null;
  }
}
