import { signal } from '@preact/signals-core';
import { EventEmitter } from 'eventemitter3';
import { UIElement } from '../../../layout/ui-element.js';
import { describe, quote } from '../../../scene/describe.js';
import { checkFunction, validate, oneOf, type Check } from '../../../scene/properties/checks.js';
import { checkElement } from '../../../scene/visual.js';
import { followElements } from '../../graph/follow-elements.js';

const checkList: Check = (value) =>
  typeof value === 'object' && value !== null && Symbol.iterator in value ? undefined : 'must be a list of elements';

/** Which of the elements inside a root are selected. It never changes them, and one that is removed drops out. */
export class ElementSelection {
  /** What the selected elements are inside. */
  readonly root: UIElement;

  readonly #items = signal<readonly UIElement[]>(Object.freeze([]));
  readonly #events = new EventEmitter<{ change: [] }>();
  #members = new Set<UIElement>();

  /** Makes an empty selection of the elements inside `root`. */
  constructor(root: UIElement) {
    validate('ElementSelection', 'the root', root, checkElement);
    this.root = root;
    followElements(root, [root], () => this.#dropRemoved());
  }

  /** The selected elements, in the order in which they were selected. `effect` and `computed` follow it. */
  get items(): readonly UIElement[] {
    const items = this.#items.value;
    for (const member of this.#members) {
      if (!this.#isInside(member)) return Object.freeze(items.filter((item) => this.#isInside(item)));
    }
    return items;
  }

  /** Whether an element is selected. `effect` and `computed` follow it. */
  has(element: UIElement): boolean {
    void this.#items.value;
    return this.#members.has(element) && this.#isInside(element);
  }

  /** Selects just these elements. */
  set(elements: Iterable<UIElement>): void {
    validate('ElementSelection', 'what is given to set', elements, checkList);
    const members = new Set(elements);
    for (const element of members) {
      if (element instanceof UIElement && this.#isInside(element)) continue;
      const problem = `cannot select ${quote(element)}, which is not inside ${describe(this.root)}`;
      throw new Error(`ElementSelection: ${problem}. Add it there first.`);
    }
    const items = Object.freeze([...members]);
    const old = this.#items.peek();
    if (items.length === old.length && items.every((item, i) => item === old[i])) return;
    this.#members = members;
    this.#items.value = items;
    this.#events.emit('change');
  }

  /** Adds an element to the selection, or takes it out if it is there. */
  toggle(element: UIElement): void {
    const { items } = this;
    this.set(this.has(element) ? items.filter((item) => item !== element) : [...items, element]);
  }

  /** Selects nothing. */
  clear(): void {
    this.set([]);
  }

  /** Calls back after each change. Returns a function that stops it. */
  on(name: 'change', listener: () => void): () => void {
    validate('ElementSelection', 'the event', name, oneOf('change'));
    validate('ElementSelection', 'the listener', listener, checkFunction);
    const guarded = (): void => {
      try {
        listener();
      } catch (error) {
        this.root.reportError(error);
      }
    };
    this.#events.on(name, guarded);
    return () => void this.#events.off(name, guarded);
  }

  /** `items` never lists what has been removed. This tells the listeners too, before the next frame. */
  #dropRemoved(): void {
    const { items } = this;
    if (items !== this.#items.peek()) this.set(items);
  }

  #isInside({ parent }: UIElement): boolean {
    return parent === this.root || this.root.contains(parent);
  }
}
