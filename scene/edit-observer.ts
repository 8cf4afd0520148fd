import type { Property } from './properties/property.js';
import type { PropertyHolder } from './properties/property-holder.js';

/** Hears of each edit of an element just before it is made. It must change nothing. */
export interface EditObserver {
  /** A local value is about to become `value`, which may be `UNSET`. */
  valueChanging(element: PropertyHolder, property: Property, value: unknown): void;
  /** A property is about to be given `resource(key)` as its local value, or to lose that. */
  resourceChanging(element: PropertyHolder, property: Property): void;
  /** The list of children is about to change: by one child that comes, goes or moves, or with none given in any way. */
  childrenChanging(element: PropertyHolder, child?: PropertyHolder): void;
}

/** An element has one field for its observers. With more than one, it holds this. */
class ObserverList implements EditObserver {
  constructor(readonly all: readonly EditObserver[]) {}

  valueChanging(element: PropertyHolder, property: Property, value: unknown): void {
    for (const observer of this.all) observer.valueChanging(element, property, value);
  }

  resourceChanging(element: PropertyHolder, property: Property): void {
    for (const observer of this.all) observer.resourceChanging(element, property);
  }

  childrenChanging(element: PropertyHolder, child?: PropertyHolder): void {
    for (const observer of this.all) observer.childrenChanging(element, child);
  }
}

/** Who observes an element's edits, in the order in which they are told. */
export function editObserversOf({ _observer: observer }: PropertyHolder): readonly EditObserver[] {
  if (observer instanceof ObserverList) return observer.all;
  return observer ? [observer] : [];
}

/** Has an observer told of the edits of one element, not of its descendants. Adding it twice is adding it once. */
export function addEditObserver(element: PropertyHolder, observer: EditObserver): void {
  if (element._observer === null) element._observer = observer;
  else if (!editObserversOf(element).includes(observer)) setObservers(element, [...editObserversOf(element), observer]);
}

/** Stops that, and leaves the element's other observers. */
export function removeEditObserver(element: PropertyHolder, observer: EditObserver): void {
  const others = editObserversOf(element).filter((other) => other !== observer);
  setObservers(element, others);
}

function setObservers(element: PropertyHolder, all: readonly EditObserver[]): void {
  element._observer = all.length > 1 ? new ObserverList(all) : (all[0] ?? null);
}
