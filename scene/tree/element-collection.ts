import { describe, quote } from '../describe.js';
import { Flag } from '../flags.js';
import { Bounds } from '../geometry/bounds.js';
import type { SceneElement } from '../scene-types.js';
import type { Visual } from '../visual.js';
import { attach, checkFits, checkFree } from './attachment.js';
import { enqueue, markChanged } from './change-queue.js';
import { ChildIndex } from './child-index.js';
import { OrderedList } from './ordered-list.js';

class SiblingList extends OrderedList<SceneElement> {
  protected orderOf(element: SceneElement): number {
    return element._order;
  }

  protected setOrder(element: SceneElement, order: number): void {
    element._order = order;
  }
}

/** The children, or the adorners, of an element. A call that throws changes nothing. */
export class ElementCollection implements Iterable<SceneElement> {
  readonly #siblings = new SiblingList();
  /** @internal */
  readonly _index = new ChildIndex(this.#siblings);
  /** @internal The children that the next refresh must visit; `null` for all of them. */
  _changed: Visual[] | null = null;
  /** @internal What the next refresh must repaint: what removed children covered, and changed parts of the drawing. */
  _vacated: Bounds[] | null = null;

  readonly #owner: Visual;
  readonly #holdsOverlays: boolean;
  #partCount = 0;

  /** @internal */
  constructor(owner: Visual, holdsOverlays: boolean) {
    this.#owner = owner;
    this.#holdsOverlays = holdsOverlays;
  }

  /** @internal The elements, followed by the owner's parts. Read it again after an edit. */
  get _items(): readonly SceneElement[] {
    return this.#siblings.toArray();
  }

  /** How many elements there are. */
  get length(): number {
    return this.#siblings.length - this.#partCount;
  }

  /** The element at an index; a negative one counts from the end. */
  at(index: number): SceneElement | undefined {
    const place = index < 0 ? index + this.length : index;
    return place >= 0 && place < this.length ? this.#siblings.get(place) : undefined;
  }

  /** Where an element is in the list, or -1. */
  indexOf(element: SceneElement): number {
    const place = this.#placeOf(element);
    return place < this.length ? place : -1;
  }

  /** Goes through the elements that are there when it starts, so the loop may add and remove. */
  [Symbol.iterator](): IterableIterator<SceneElement> {
    return this._items.slice(0, this.length).values();
  }

  /** Adds elements at the end, on top of the others. */
  add(...elements: SceneElement[]): void {
    this.#checkAll(elements, false);
    for (const element of elements) this.#adopt(element, this.length);
  }

  /** Adds an element so that it has the given index. */
  insert(index: number, element: SceneElement): void {
    this.#checkIndex(index, this.length);
    this.#checkAll([element], false);
    this.#adopt(element, index);
  }

  /** Takes an element out. Returns whether it was there. */
  remove(element: SceneElement): boolean {
    return this.indexOf(element) >= 0 && this._remove(element);
  }

  /** Moves an element, given as itself or as its index, so that it has the index `to`. It stays loaded. */
  move(from: SceneElement | number, to: number): void {
    const place = typeof from === 'number' ? from : this.indexOf(from);
    if (place < 0 && typeof from !== 'number') {
      throw new Error(`${describe(this.#owner)}: cannot move ${quote(from)}, which is not its child. Add it first.`);
    }
    this.#checkIndex(place, this.length - 1);
    this.#checkIndex(to, this.length - 1);
    if (place === to) return;
    const element = this.#siblings.get(place);
    this.#willChange(element);
    this.#siblings.insert(to, this.#siblings.removeAt(place));
    this._index.reorder(element);
    markChanged(element);
    if (this.#holdsOverlays) this.#restackOverlays();
    else this.#owner._childrenChanged(element);
  }

  /** Takes all the elements out. */
  clear(): void {
    this.replace([]);
  }

  /** Makes the list hold just these elements. Those already in it stay loaded. */
  replace(elements: Iterable<SceneElement>): void {
    const wanted = this._checkReplacement(elements);
    let before: SceneElement[] = [];
    // Elements leave from the end and arrive at the end, so the time is linear wherever they are in the list.
    if (this.length > 0) {
      const kept = wanted.filter((element) => this.#holds(element));
      if (kept.length > 0) before = [...this];
      this.#restack(kept);
      this.#putFirst(kept);
      for (const element of this._items.slice(kept.length, this.length).reverse()) this._remove(element);
    }
    for (const element of wanted) this.#adopt(element, this.length);
    this.#putFirst(wanted);
    // The focus of a removed element goes to a neighbour by `_order`, which must tell where among the rest it was.
    let place = -Infinity;
    for (const element of before) {
      if (this.#holds(element)) place = element._order + 0.5;
      else if (!element.parent) element._order = place;
    }
  }

  /** @internal */
  _checkReplacement(elements: Iterable<SceneElement>): SceneElement[] {
    if (typeof elements !== 'object' || elements === null || !(Symbol.iterator in elements)) {
      throw new TypeError(`${describe(this.#owner)}: expected a list of elements; got ${quote(elements)}.`);
    }
    const list = [...elements];
    this.#checkAll(list, true);
    return list;
  }

  /** @internal */
  _addPart(part: SceneElement): void {
    this.#checkAll([part], false);
    part._flags |= Flag.part;
    this.#partCount++;
    this.#adopt(part, this.#siblings.length);
  }

  /** @internal Takes an element over from its present parent, without unloading it on the way. */
  _takeOver(element: SceneElement, index: number): void {
    const previous = element.parent?._children;
    if (!previous || previous.indexOf(element) < 0) return this.insert(index, element);
    checkFits(this.#owner, element);
    this.#checkIndex(index, this.length);
    previous.#unlist(element);
    this.#list(element, index);
  }

  /** @internal Removes an element or a part. */
  _remove(element: Visual): boolean {
    if (!this.#holds(element)) return false;
    this.#unlist(element as SceneElement);
    attach(element, null, null);
    return true;
  }

  #adopt(element: SceneElement, index: number): void {
    // A `loaded` handler of an earlier element in the same call may have placed this one.
    if (!element.parent) this.#list(element, index);
  }

  #list(element: SceneElement, index: number): void {
    const owner = this.#owner;
    if ((element._flags & Flag.part) === 0) this.#willChange(element);
    this.#siblings.insert(index, element);
    element._flags = (element._flags & ~Flag.queued) | Flag.changed;
    if (this.#holdsOverlays) {
      element._flags |= Flag.overlay;
    } else {
      this._index.add(element);
      owner._childrenChanged(element);
    }
    attach(element, owner, owner._host);
    enqueue(element);
    if (this.#holdsOverlays && index < this.length - 1) this.#restackOverlays();
  }

  #unlist(element: SceneElement): void {
    const owner = this.#owner;
    if ((element._flags & Flag.part) === 0) this.#willChange(element);
    this.#siblings.removeAt(this.#placeOf(element));
    if (element._flags & Flag.part) this.#partCount--;

    if (this.#holdsOverlays) {
      owner._host?._overlayChanged(element, false);
    } else {
      this._index.remove(element);
      (this._vacated ??= [new Bounds()])[0].add(element._minX, element._minY, element._maxX, element._maxY);
      enqueue(owner);
      owner._childrenChanged(element);
    }
    element._flags = (element._flags & ~(Flag.overlay | Flag.part)) | Flag.removed;
    element._frame = null;
    element._minX = element._minY = Infinity;
    element._maxX = element._maxY = -Infinity;
  }

  #willChange(child?: SceneElement): void {
    if (!this.#holdsOverlays) this.#owner._observer?.childrenChanging(this.#owner, child);
  }

  /** Has one repainted of each two elements that are about to swap their order. */
  #restack(wanted: readonly SceneElement[]): void {
    let highest = -Infinity;
    let lowest = Infinity;
    const raised = wanted.filter(({ _order }) => _order < (highest = Math.max(highest, _order)));
    const lowered = wanted.toReversed().filter(({ _order }) => _order > (lowest = Math.min(lowest, _order)));
    for (const element of raised.length < lowered.length ? raised : lowered) markChanged(element);
  }

  /** Brings those of `wanted` that are here to the start of the list, in that order. */
  #putFirst(wanted: readonly SceneElement[]): void {
    const items = this.#siblings.toArray();
    if (wanted.every((element, i) => element === items[i])) return;
    this.#willChange();
    const first = wanted.filter((element) => this.#holds(element));
    const moved = first.filter((element, i) => element !== items[i]);
    for (const element of first) element._order = NaN;
    first.concat(items.filter((element) => !Number.isNaN(element._order))).forEach((element, i) => {
      items[i] = element;
      element._order = i;
    });
    if (this.#holdsOverlays) return this.#restackOverlays();
    for (const element of moved) {
      this._index.reorder(element);
      this.#owner._childrenChanged(element);
    }
  }

  #restackOverlays(): void {
    for (const overlay of this._items) this.#owner._host?._overlayChanged(overlay, true);
  }

  #holds(element: Visual | null | undefined): boolean {
    const kind = this.#holdsOverlays ? Flag.overlay : 0;
    return element?.parent === this.#owner && (element._flags & (Flag.overlay | Flag.mask)) === kind;
  }

  #placeOf(element: Visual): number {
    return this.#holds(element) ? this.#siblings.placeOf(element as SceneElement) : -1;
  }

  #checkAll(elements: readonly SceneElement[], mayBeHere: boolean): void {
    for (const element of elements) {
      if (mayBeHere && this.indexOf(element) >= 0) continue;
      checkFree(this.#owner, element);
      checkFits(this.#owner, element);
    }
    if (elements.length > 1 && new Set(elements).size < elements.length) {
      throw new Error(`${describe(this.#owner)}: an element is listed twice, and can have one place. Use clone().`);
    }
  }

  #checkIndex(index: number, last: number): void {
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    throw new RangeError(`${describe(this.#owner)}: the index must be from 0 to ${last}; got ${quote(index)}.`);
  }
}
