import type { UIElement } from '../../layout/ui-element.js';
import { describe, quote } from '../../scene/describe.js';
import { checkString, oneOf, type Check } from '../../scene/properties/checks.js';
import { Ellipse, Line, Path, Polygon, Polyline, Rectangle } from '../elements/shapes/index.js';
import { cellKindOf } from '../model/cell-kinds.js';
import { checkList, checkObject, expectAt } from '../model/records/check-record.js';
import { limitExpansion } from '../model/records/expansion.js';
import { at } from '../model/records/scene-file-error.js';
import { SceneReader, propertyNamed, type LoadOptions } from '../model/records/scene-reader.js';
import { UnknownElement } from '../model/records/unknown-element.js';
import { rulesOf } from '../model/saved-tree.js';
import type { Journal } from './journal.js';

type Fields = Record<string, unknown>;

/** Carries out changes that came from elsewhere, trusting nothing in them. The caller rolls back if it throws. */
export class ChangeApplier {
  readonly #journal: Journal;
  readonly #options: LoadOptions;
  readonly #removed: ReadonlyMap<string, WeakRef<UIElement>>;
  readonly #created = new Map<string, UIElement>();
  readonly #reported = new Set<string>();
  readonly #reserve = limitExpansion();

  /** An element in `removed` is used again if its id comes back, so that what referred to it still does. */
  constructor(journal: Journal, removed: ReadonlyMap<string, WeakRef<UIElement>>, options: LoadOptions) {
    this.#journal = journal;
    this.#removed = removed;
    this.#options = options;
  }

  applyAll(changes: unknown): void {
    expectAt('changes', changes, checkList);
    for (const [i, change] of (changes as Fields[]).entries()) {
      const path = `changes[${i}]`;
      expectAt(path, change, checkObject);
      expectAt(`${path}.op`, change.op, oneOf('create', 'remove', 'insert', 'set', 'cells'));
      at(path, () => {
        if (change.op === 'create') this.#create(change, path);
        else if (change.op === 'remove') this.#remove(change, path);
        else if (change.op === 'insert') this.#insert(change, path);
        else if (change.op === 'cells') this.#setCells(change, path);
        else this.#set(change, path);
      });
    }
  }

  #create({ elements }: Fields, path: string): void {
    const reader = this.#newReader();
    for (const element of reader.readAll(elements, `${path}.elements`)) {
      if (this.#isInside(this.#lookUp(element.id))) {
        throw new Error(`an element already has the id ${quote(element.id)}.`);
      }
      this.#created.set(element.id, element);
    }
    reader.finish();
  }

  #remove(change: Fields, path: string): void {
    const parent = this.#findParent(change.parent);
    const going = new Set(this.#findAll(change.ids, `${path}.ids`));
    for (const element of going) {
      if (element.parent !== parent) throw new Error(`${quote(element.id)} is not a child of ${describe(parent)}.`);
    }
    for (const element of [...going].reverse()) parent.children.remove(element);
  }

  #insert(change: Fields, path: string): void {
    const parent = this.#findParent(change.parent);
    const elements = this.#findAll(change.ids, `${path}.ids`);
    expectAt(`${path}.indexes`, change.indexes, checkIndexes(elements.length, parent.children.length));
    for (const element of elements) {
      if (element === this.#journal.root) throw new Error('the root cannot be moved.');
      // It may still be inside something that was removed.
      if (!this.#isInside(element)) element.remove();
    }
    elements.forEach((element, i) => parent.children.insert((change.indexes as number[])[i], element));
  }

  #set(change: Fields, path: string): void {
    const element = this.#find(change.id);
    expectAt(`${path}.name`, change.name, checkString);
    const name = change.name as string;
    const section = change.attached ? 'attached' : 'props';
    this.#newReader().reassign(element, section, name, change.value, `${path}.value`);
  }

  #setCells(change: Fields, path: string): void {
    const element = this.#find(change.id);
    expectAt(`${path}.name`, change.name, checkString);
    expectAt(`${path}.runs`, change.runs, checkList);
    const property = propertyNamed(element, 'props', change.name as string);
    const kind = cellKindOf(property?.default);
    if (!property || !kind) {
      const fix = element instanceof UnknownElement ? ' Use its class, or loadScene, anywhere in the program.' : '';
      throw new Error(`${describe(element)} has no cells called ${quote(change.name)}.${fix}`);
    }
    element.setValue(property, kind.patch(element.getValue(property), change.runs as unknown[], this.#reserve));
  }

  #newReader(): SceneReader {
    const removed = (id: string): UIElement | undefined => this.#removed.get(id)?.deref();
    return new SceneReader({
      allowUrl: this.#options.allowUrl,
      catalogue: [Ellipse, Line, Path, Polygon, Polyline, Rectangle],
      reserve: this.#reserve,
      onNotBundled: (name) => this.#reportNotBundled(name),
      resolve: (id) => this.#lookUp(id) ?? removed(id),
      reuse: (id) => [this.#lookUp(id) ?? removed(id)].find((element) => element && !this.#isInside(element)),
    });
  }

  #reportNotBundled(name: string): void {
    if (this.#reported.has(name)) return;
    this.#reported.add(name);
    const fix = `Use ${name} or loadScene anywhere in the program.`;
    const problem = `the changes name ${name}, which the bundler has left out, so it is kept but not shown.`;
    this.#journal.root.reportError(new Error(`UndoHistory: ${problem} ${fix}`));
  }

  #isInside(element: UIElement | undefined): boolean {
    return element !== undefined && this.#journal.isInside(element);
  }

  #lookUp(id: string): UIElement | undefined {
    return this.#created.get(id) ?? this.#journal.members.get(id);
  }

  #find(id: unknown): UIElement {
    const element = id === null ? this.#journal.root : this.#lookUp(id as string);
    if (!element) throw new Error(`no element has the id ${quote(id)}.`);
    return element;
  }

  #findParent(id: unknown): UIElement {
    const parent = this.#find(id);
    if (!rulesOf(parent).children) throw new Error(`${describe(parent)} makes its own children.`);
    return parent;
  }

  #findAll(ids: unknown, path: string): UIElement[] {
    expectAt(path, ids, checkList);
    return Array.from(ids as unknown[], (id) => this.#find(id));
  }
}

function checkIndexes(count: number, present: number): Check {
  const fits = (index: number, i: number, all: number[]): boolean =>
    Number.isInteger(index) && index > (all[i - 1] ?? -1) && index < present + count;
  return (value) =>
    Array.isArray(value) && value.length === count && [...value].every(fits)
      ? undefined
      : `must be ${count} rising whole numbers below ${present + count}`;
}
