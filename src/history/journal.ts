import type { UIElement } from '../../layout/ui-element.js';
import { addEditObserver, editObserversOf, removeEditObserver, type EditObserver } from '../../scene/edit-observer.js';
import { freshId } from '../../scene/element-id.js';
import { assignUnchecked, forceId } from '../../scene/internals.js';
import { bindingOf, type Binding } from '../../scene/properties/binding/binding.js';
import type { Property } from '../../scene/properties/property.js';
import { Source, UNSET, readSource } from '../../scene/properties/value-store.js';
import { interactive } from '../model/interactive.js';
import { elementsIn, isSaved, ownedElements, rulesOf, savedChildren } from '../model/saved-tree.js';
import { savedValue } from '../model/saved-value.js';
import { isSameValue, type Delta, type Side, type State, type ValueEdit } from './delta.js';
import { compareLists, placeChildren } from './list-edit.js';
import { ListLog } from './list-log.js';

/** A list of fewer children is simply copied. */
const SHORTEST_LOGGED = 64;

/** Follows a journal's work as it goes, open transactions included. */
export interface JournalListener {
  /** A recorded value is about to change. */
  valueChanging(element: UIElement, property: Property): void;
  /** A child is about to come, go or move. */
  childChanging(child: UIElement): void;
  /** A delta has been taken, and the tree is at its `after` side. */
  deltaTaken(delta: Delta): void;
}

/**
 * Watches a tree, says how it differs from when it was last asked, and takes it to either side of such a difference.
 *
 * At the first edit of a value or a list it takes a snapshot of what was there, and `takeDelta` compares. For a long
 * list, a `ListLog` stands in for the snapshot.
 *
 * An element that has left the tree is still watched, and its snapshot is kept for as long as it
 * is detached: so whatever is done to it meanwhile, undo can bring it back as it was.
 */
export class Journal implements EditObserver {
  readonly root: UIElement;
  /** The elements that were in the tree at the last `takeDelta`, by id. */
  readonly members = new Map<string, UIElement>();
  isClosed = false;
  listener: JournalListener | undefined;

  readonly #snapshots = new WeakMap<UIElement, State>();
  /** A control's content has no parent until it is shown. */
  readonly #owners = new WeakMap<UIElement, UIElement>();
  readonly #touched = new Set<UIElement>();
  readonly #logs = new Map<UIElement, ListLog>();
  readonly #onEdit: () => void;
  readonly #isDeliberate: () => boolean;

  /** `onEdit` is called just before each edit of the tree. `isDeliberate` says whether a transaction or an undo runs. */
  constructor(root: UIElement, onEdit: () => void, isDeliberate: () => boolean) {
    this.#isDeliberate = isDeliberate;
    this.root = root;
    this.#onEdit = onEdit;
    this.#addMembers([root], emptyDelta());
  }

  valueChanging(element: UIElement, property: Property, value: unknown): void {
    if (this.isClosed || !isRecorded(element, property)) return;
    const old = readSource(element, property, Source.local);
    if (Object.is(old, value)) return;
    const binding = bindingOf(element, property);
    if (binding && (old === UNSET || value === UNSET || !this.#isEditOf(binding))) return;
    if (isOwning({ element, property })) for (const owned of elementsIn(value)) this.#owners.set(owned, element);
    const { values } = this.#touch(element);
    if (!values.has(property)) values.set(property, old);
    this.listener?.valueChanging(element, property);
  }

  resourceChanging(element: UIElement, property: Property): void {
    if (this.isClosed || !isRecorded(element, property)) return;
    const { values } = this.#touch(element);
    if (!values.has(property)) values.set(property, savedValue(element, property));
  }

  childrenChanging(element: UIElement, child?: UIElement): void {
    if (this.isClosed || !rulesOf(element).children) return;
    const snapshot = this.#touch(element);
    if (child) this.listener?.childChanging(child);
    if (snapshot.children) return;
    let log = this.#logs.get(element);
    if (!log && element.children.length >= SHORTEST_LOGGED && this.#touched.has(element)) {
      this.#logs.set(element, (log = new ListLog(element)));
    }
    if (child && log?.note(child)) return;
    snapshot.children = log?.firstList() ?? savedChildren(element);
    this.#logs.delete(element);
  }

  /** Whether an element is in the tree now. */
  isInside(element: UIElement): boolean {
    let top = element;
    while (top !== this.root && top.parent) top = top.parent;
    if (top === this.root) return true;
    const owner = this.#owners.get(top);
    return owner !== undefined && ownedElements(owner).includes(top) && this.isInside(owner);
  }

  /** What has changed since the last call. */
  takeDelta(): Delta {
    const delta = emptyDelta();
    for (const element of this.#touched) {
      if (this.isInside(element)) this.#compare(element, delta);
      else if (this.#logs.has(element)) this.#snapshotOf(element).children = this.#logs.get(element)!.firstList();
    }
    this.#logs.clear();
    this.#touched.clear();
    this.#removeMembers(elementsOn(delta, 'before'), delta);
    this.#addMembers(elementsOn(delta, 'after'), delta);
    this.listener?.deltaTaken(delta);
    return delta;
  }

  /** Takes the tree, which has no untaken edits, from one side of a delta to the other, and returns what that changed. */
  restore(delta: Delta, side: Side): Delta {
    for (const returned of delta.returns) {
      const snapshot = this.#snapshotOf(returned.element);
      returned[side].values.forEach((value, property) => snapshot.values.set(property, value));
      snapshot.children = returned[side].children ?? snapshot.children;
    }
    // Everything leaves before anything arrives, or two panels that swap places would be inside each other.
    const owning = delta.values.filter(isOwning);
    for (const { element, property } of owning) element.clearValue(property);
    for (const list of delta.lists) {
      const coming = new Set(list[side].elements);
      for (const element of list[side === 'before' ? 'after' : 'before'].elements.toReversed()) {
        if (!coming.has(element)) list.parent.children.remove(element);
      }
    }
    for (const list of delta.lists) {
      for (const element of list[side].elements) this.#reattach(element, list.parent);
      placeChildren(list.parent, list[side]);
    }
    for (const owned of owning.flatMap((edit) => elementsIn(edit[side]))) this.#reattach(owned, null);
    for (const edit of delta.values) write(edit.element, edit.property, edit[side]);
    return this.takeDelta();
  }

  /** Gives the root another id. */
  renameRoot(id: string): void {
    if (this.members.has(id)) return;
    this.members.delete(this.root.id);
    forceId(this.root, id);
    this.members.set(id, this.root);
  }

  /** Stops watching. */
  close(): void {
    this.isClosed = true;
    for (const element of this.members.values()) removeEditObserver(element, this);
    this.members.clear();
    this.#logs.clear();
    this.#touched.clear();
  }

  /** A bound value belongs to its source, and a change of theme is no edit. What a gesture assigns is one. */
  #isEditOf({ options, isReceiving }: Binding): boolean {
    return this.#isDeliberate() && (options.twoWay === true || !isReceiving);
  }

  #isMember(element: UIElement): boolean {
    return this.members.get(element.id) === element;
  }

  #touch(element: UIElement): State {
    if (!this.#touched.has(element) && this.#isMember(element)) {
      this.#onEdit();
      this.#touched.add(element);
    }
    return this.#snapshotOf(element);
  }

  #snapshotOf(element: UIElement): State {
    let snapshot = this.#snapshots.get(element);
    if (!snapshot) this.#snapshots.set(element, (snapshot = { values: new Map(), children: null }));
    return snapshot;
  }

  #compare(element: UIElement, delta: Delta): void {
    const { values, children } = this.#snapshotOf(element);
    this.#snapshots.delete(element);
    for (const [property, before] of values) {
      const after = savedValue(element, property);
      if (!isSameValue(before, after)) delta.values.push({ element, property, before, after });
    }
    const edit = children ? compareLists(children, savedChildren(element)) : this.#logs.get(element)?.toEdit();
    if (edit && edit.before.elements.length + edit.after.elements.length > 0) {
      delta.lists.push({ parent: element, ...edit });
    }
  }

  /** The list is a queue, and grows. */
  #removeMembers(elements: UIElement[], delta: Delta): void {
    for (const element of elements) {
      if (!this.#isMember(element) || this.isInside(element)) continue;
      this.members.delete(element.id);
      delta.removed.push(element);
      const present = savedChildren(element);
      for (const child of present) elements.push(child);
      elements.push(...ownedElements(element));
      const snapshot = this.#snapshots.get(element);
      for (const child of snapshot?.children ?? []) elements.push(child);
      const children = snapshot?.children ?? present;
      if (children.length > 0) delta.contents.push({ parent: element, side: 'before', children });
      for (const [property, before] of snapshot?.values ?? []) {
        if (isOwning({ element, property })) elements.push(...elementsIn(before));
        delta.lastValues.push({ element, property, before, after: savedValue(element, property) });
      }
    }
  }

  /** Likewise. */
  #addMembers(elements: UIElement[], delta: Delta): void {
    for (const element of elements) {
      const other = journalOf(element);
      // An element belongs to one document, so the history that it has come from lets go of it.
      if (other && other !== this) removeEditObserver(element, other);
      addEditObserver(element, this);
      if (this.#isMember(element)) continue;
      if (this.members.has(element.id)) forceId(element, freshId());
      this.members.set(element.id, element);
      delta.added.push(element);
      const children = savedChildren(element);
      for (const child of children) elements.push(child);
      if (children.length > 0) delta.contents.push({ parent: element, side: 'after', children });
      for (const owned of ownedElements(element)) {
        this.#owners.set(owned, element);
        elements.push(owned);
      }

      const before = this.#snapshots.get(element);
      if (!before) continue;
      this.#snapshots.delete(element);
      delta.returns.push({ element, before, after: presentState(element, before) });
    }
  }

  /** Frees an element for a parent and, if it has been away, makes it what it was when it left. */
  #reattach(element: UIElement, parent: UIElement | null): void {
    if (parent && element.parent !== parent) element.remove();
    if (this.#isMember(element)) return;
    const snapshot = this.#snapshots.get(element);
    const children = snapshot?.children ?? savedChildren(element);
    for (const child of children) this.#reattach(child, element);
    if (snapshot?.children) element.children.replace(children);
    snapshot?.values.forEach((value, property) => write(element, property, value));
    for (const owned of ownedElements(element)) this.#reattach(owned, null);
  }
}

/** The journal that observes an element, if any does. */
export function journalOf(element: UIElement): Journal | undefined {
  return editObserversOf(element).find((observer) => observer instanceof Journal);
}

function isRecorded(element: UIElement, property: Property): boolean {
  if (!isSaved(element, property)) return false;
  return !rulesOf(element).view.includes(property.name) || isChoice(element, property);
}

/** A list's selection is usually only how it is looked at. In an `interactive` list it is what a person edits. */
function isChoice(element: UIElement, { name }: Property): boolean {
  return name === 'selectedIndex' && [element, ...element.ancestors()].some((step) => step.getValue(interactive));
}

/** Whether an edit is of a property whose elements are saved in place. */
export function isOwning({ element, property }: Pick<ValueEdit, 'element' | 'property'>): boolean {
  return rulesOf(element).owns.includes(property.name);
}

/** The elements that a delta's lists and owning properties have on one side only. */
function elementsOn(delta: Delta, side: Side): UIElement[] {
  const owned = delta.values.filter(isOwning).flatMap((edit) => elementsIn(edit[side]));
  return delta.lists.flatMap((list) => list[side].elements).concat(owned);
}

function presentState(element: UIElement, like: State): State {
  const values = new Map<Property, unknown>();
  for (const property of like.values.keys()) values.set(property, savedValue(element, property));
  return { values, children: like.children && savedChildren(element) };
}

/** Gives a property a local value that it has had before, which may be `UNSET`. */
export function write(element: UIElement, property: Property, value: unknown): void {
  if (value === UNSET) element.clearValue(property);
  else assignUnchecked(element, property, value);
}

function emptyDelta(): Delta {
  return { values: [], lists: [], returns: [], added: [], removed: [], contents: [], lastValues: [] };
}
