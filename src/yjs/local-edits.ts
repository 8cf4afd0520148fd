import type { UIElement } from '../../layout/ui-element.js';
import type { Property } from '../../scene/properties/property.js';
import type { Delta } from '../history/delta.js';
import { isOwning } from '../history/journal.js';
import { elementsIn, ownedElements } from '../model/saved-tree.js';
import { addTo } from './mirror.js';

/** What has been touched here and is yet to be written to the document. Remote edits of the same things wait for it. */
export class LocalEdits {
  readonly values = new Map<UIElement, Set<Property>>();
  /** Elements that have come, gone or moved. */
  readonly moved = new Set<UIElement>();
  /** Of those that a property has been given, the element that has the property. */
  readonly owners = new Map<UIElement, UIElement>();

  get isEmpty(): boolean {
    return this.values.size + this.moved.size === 0;
  }

  note({ values, lastValues, returns, lists, contents, added, removed }: Delta): void {
    for (const edit of values.concat(lastValues)) {
      addTo(this.values, edit.element, edit.property);
      if (isOwning(edit)) this.#noteOwned(edit.element, elementsIn(edit.after));
    }
    for (const { element, before } of returns) {
      for (const property of before.values.keys()) addTo(this.values, element, property);
    }
    for (const { after } of lists) for (const element of after.elements) this.moved.add(element);
    for (const { children } of contents) for (const child of children) this.moved.add(child);
    for (const element of removed) this.moved.add(element);
    for (const element of added) this.noteAdded(element);
  }

  noteAdded(element: UIElement): void {
    this.moved.add(element);
    this.#noteOwned(element, ownedElements(element));
  }

  /** Whether an element is being dragged, or otherwise given a position in the parent that it has here. */
  isPositioning(element: UIElement): boolean {
    for (const { name } of this.values.get(element) ?? []) if (name === 'x' || name === 'y') return true;
    return false;
  }

  #noteOwned(owner: UIElement, elements: readonly UIElement[]): void {
    for (const element of elements) {
      this.moved.add(element);
      this.owners.set(element, owner);
    }
  }
}
