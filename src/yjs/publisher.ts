import type { UIElement } from '../../layout/ui-element.js';
import { classProperties, findProperty } from '../../scene/internals.js';
import type { Property } from '../../scene/properties/property.js';
import { UNSET } from '../../scene/properties/value-store.js';
import { textOfRuns } from '../designer/tools/retype-runs.js';
import type { Journal } from '../history/journal.js';
import { cellKindOf } from '../model/cell-kinds.js';
import type { JsonObject, JsonValue } from '../model/records/format.js';
import { SceneWriter } from '../model/records/scene-writer.js';
import { UnknownElement } from '../model/records/unknown-element.js';
import { unknownFields } from '../model/records/unknown-fields.js';
import { isSaved, ownedElements, savedChildren, savedWith } from '../model/saved-tree.js';
import { savedValue, savedValues } from '../model/saved-value.js';
import { transient } from '../model/transient.js';
import { PLACE, REMOVED, ROOT, fieldOf, fieldsOf, isSameJson, isTextField } from './document/format.js';
import { splitField, splitRowField, type StoredPlace } from './document/format.js';
import { writeRuns } from './document/rows.js';
import { textKeyIn, type StoredScene } from './document/stored-scene.js';
import { LocalEdits } from './local-edits.js';
import { addTo, valuesOf, type Mirror, type Twin } from './mirror.js';
import type { Receiver } from './receiver.js';
import { chooseOrders } from './sibling-order.js';
import { RUNS, RUNS_TEXT, isRuns } from './styled-text.js';

/** Writes local edits to the document: whatever, among the things that were touched, differs from its twin. */
export class Publisher {
  readonly #stored: StoredScene;
  readonly #mirror: Mirror;
  readonly #receiver: Receiver;
  readonly #journal: Journal;
  readonly #writer = new SceneWriter({
    isFlat: true,
    onUnsavable: (error, element, name) => element.reportError(error, name),
  });
  /** The records of new elements, which wait for their places. */
  readonly #created = new Map<Twin, JsonObject>();
  /** Where deleted elements were. */
  readonly #removed = new Map<string, StoredPlace>();
  #hasReturns = false;

  /** It serves for one commit. */
  constructor(stored: StoredScene, mirror: Mirror, receiver: Receiver, journal: Journal) {
    this.#stored = stored;
    this.#mirror = mirror;
    this.#receiver = receiver;
    this.#journal = journal;
  }

  /** Makes the document hold the whole tree, and nothing else. */
  writeAll(): void {
    const { root } = this.#mirror;
    for (const twin of this.#mirror.all()) this.#remove(twin);
    for (const field of this.#stored.edits.fieldsOf(ROOT)) this.#stored.edits.clear(ROOT, field);
    const element = this.#recordOf(root.element) ?? { id: root.element.id };
    const file = root.element.getValue(unknownFields)?.file;
    this.#start(root, JSON.stringify({ element, file: file?.length ? Object.fromEntries(file) : undefined }), element);
    this.#stored.setRoot(root.record);
    const edits = new LocalEdits();
    for (const member of savedWith(root.element)) edits.noteAdded(member);
    edits.moved.delete(root.element);
    this.#writeTree(edits, false);
  }

  write(edits: LocalEdits): void {
    for (const [element, properties] of edits.values) {
      const twin = this.#mirror.of(element);
      if (!twin || !this.#journal.isInside(element)) continue;
      const written = [...properties].filter((property) => this.writeValue(twin, property));
      const isPositioned = written.some(({ name }) => name === 'x' || name === 'y');
      if (isPositioned && this.#receiver.isKeptFromMoving(twin)) this.#keepInParent(twin, edits, written);
    }
    if (edits.moved.size > 0) this.#writeTree(edits, true);
  }

  /** Returns whether it wrote anything. */
  writeValue(twin: Twin, property: Property, isForced = false): boolean {
    const { id, element } = twin;
    if (property === unknownFields || !isSaved(element, property)) return false;
    const field = fieldOf(element, property);
    const kind = field.startsWith('props.') && cellKindOf(property.default);
    if (kind) {
      const grid = element.getValue(property);
      writeRuns(
        this.#stored.edits,
        id,
        property.name,
        kind.diff(twin.grids?.get(property.name) ?? property.default, grid),
      );
      (twin.grids ??= new Map()).set(property.name, grid);
      return true;
    }
    const values = valuesOf(twin);
    const [before, after] = [values.get(field), this.#jsonOf(element, property, field)];
    if (isSameJson(before, after) && !isForced) return false;
    if (isTextField(field) && typeof after === 'string') {
      this.#stored.setText(id, field, typeof before === 'string' ? before : '', after);
      this.#receiver.fieldChanged(id, field);
    } else {
      this.#stored.edits.set(id, field, after);
      this.#receiver.noteLinks(id, field, after);
      if (field === RUNS) this.#writeRunsText(id, before, after);
    }
    if (after === undefined) values.delete(field);
    else values.set(field, after);
    return true;
  }

  #writeRunsText(id: string, before: unknown, after: unknown): void {
    if (!isRuns(before) || !isRuns(after)) return this.#stored.edits.clear(id, RUNS_TEXT);
    const [old, text] = [textOfRuns(before), textOfRuns(after)];
    if (old === text) return;
    this.#stored.setText(id, RUNS_TEXT, old, text);
    this.#receiver.fieldChanged(id, RUNS);
  }

  /** Someone gave the element another parent while it was dragged. Its new position only makes sense in the old one. */
  #keepInParent(twin: Twin, edits: LocalEdits, written: readonly Property[]): void {
    for (const property of ['x', 'y'].map((name) => findProperty(twin.element, name)!)) {
      if (!written.includes(property)) this.writeValue(twin, property, true);
    }
    twin.place = null;
    edits.moved.add(twin.element);
  }

  #jsonOf(element: UIElement, property: Property, field: string): JsonValue | undefined {
    const value = savedValue(element, property);
    const json =
      value === UNSET || value === undefined
        ? element.getValue(unknownFields)?.[splitField(field)![0]]?.find(([name]) => name === property.name)?.[1]
        : this.#writer.value(element, property, value, element.id);
    return json === undefined ? json : this.#stored.extractShared(json);
  }

  #writeTree({ moved, owners }: LocalEdits, mayReturn: boolean): void {
    const mirror = this.#mirror;
    const ownerOf = (element: UIElement): UIElement | undefined => {
      const owner = owners.get(element);
      if (owner && ownedElements(owner).includes(element)) return owner;
      const place = mirror.of(element)?.place;
      const old = place?.order === null ? mirror.get(place.parent)?.element : undefined;
      return old && ownedElements(old).includes(element) ? old : undefined;
    };
    const inside: UIElement[] = [];
    for (const element of moved) {
      const twin = mirror.of(element);
      if (this.#journal.isInside(element)) inside.push(element);
      else if (twin) this.#remove(twin);
    }

    const children = new Map<Twin, Set<UIElement>>();
    const places = new Map<Twin, StoredPlace>();
    const visited = new Set([mirror.root.element]);
    const visit = (element: UIElement): Twin | undefined => {
      if (visited.has(element)) return mirror.of(element);
      visited.add(element);
      const owner = ownerOf(element);
      const above = owner ?? element.parent;
      if (!above || (!owner && above.children.indexOf(element) < 0) || element.getValue(transient)) return undefined;
      const parent = mirror.of(above) ?? visit(above);
      const twin = parent && (mirror.of(element) ?? this.#create(element, mayReturn));
      if (!twin) return undefined;
      if (!owner) addTo(children, parent, element);
      else if (twin.place?.parent !== parent.id || twin.place.order !== null) places.set(twin, [parent.id, null]);
      return twin;
    };
    inside.forEach(visit);
    // Orphans may be about to go back into what has returned, so they must not be given orders here to make room.
    if (this.#hasReturns) {
      for (const twin of this.#receiver.repaired('orphan')) {
        if (twin.place?.order !== null && !moved.has(twin.element)) twin.place = null;
      }
    }
    for (const [parent, placed] of children) {
      for (const [child, order] of chooseOrders(parent, placed, mirror)) {
        places.set(mirror.of(child)!, [parent.id, order]);
      }
    }
    // Or an element at which a cycle was cut would jump back inside as soon as this edit opens the cycle.
    for (const twin of places.size > 0 ? this.#receiver.repaired('cycle') : []) {
      if (!places.has(twin)) places.set(twin, [twin.place!.parent, twin.place!.order]);
    }
    for (const [twin, place] of places) this.#writePlace(twin, place);
    for (const [id, place] of this.#removed) if (!mirror.get(id)) this.#stored.edits.set(id, REMOVED, place);
    this.#receiver.treeChanged();
  }

  #writePlace(twin: Twin, place: StoredPlace): void {
    twin.place = { parent: place[0], order: place[1], innerOrder: 0 };
    const element = this.#created.get(twin);
    if (!element) return this.#stored.edits.set(twin.id, PLACE, place);
    twin.firstPlace = place;
    this.#start(twin, JSON.stringify({ place, element }), element);
    this.#stored.setRecord(twin.id, twin.record);
  }

  #start(twin: Twin, record: string, element: JsonObject): void {
    twin.record = record;
    twin.values = twin.grids = undefined;
    for (const [property, value] of savedValues(twin.element)) {
      if (cellKindOf(value)) (twin.grids ??= new Map()).set(property.name, value);
    }
    if (!record.includes('"$')) return;
    for (const [field, json] of fieldsOf(element)) this.#receiver.noteLinks(twin.id, field, json);
  }

  #create(element: UIElement, mayReturn: boolean): Twin | undefined {
    const record = this.#recordOf(element);
    if (!record) return undefined;
    const { id } = element;
    const { edits } = this.#stored;
    const retired = this.#mirror.retired(id);
    const isBack = mayReturn && retired?.element === element;
    const twin: Twin = isBack ? retired : { id, element, record: '', firstPlace: [ROOT, 0], place: null };
    this.#hasReturns ||= isBack;
    // What others did to an element while it was deleted shows when it comes back.
    for (const field of edits.fieldsOf(id)) {
      if (!isBack || field === REMOVED || field === PLACE) edits.clear(id, field);
      else {
        const property = classProperties(element).find(
          ({ name }) => field === `props.${name}` || field === `text.${name}`,
        );
        if (property) this.writeValue(twin, property);
        this.#receiver.fieldChanged(id, field);
      }
    }
    twin.place = null;
    this.#mirror.add(twin);
    this.#created.set(twin, record);
    this.#receiver.partChanged(id);
    return twin;
  }

  #recordOf(element: UIElement): JsonObject | undefined {
    try {
      const record = { ...this.#writer.element(element, element.id) };
      if (element !== this.#mirror.root.element) delete record.id;
      for (const section of ['props', 'attached']) {
        const values = record[section] as Record<string, JsonValue> | undefined;
        for (const name in values) {
          if (typeof values[name] === 'object') values[name] = this.#stored.extractShared(values[name]);
        }
      }
      return record;
    } catch (error) {
      element.reportError(error);
      return undefined;
    }
  }

  /** The record goes, and a note of the place stays for any children that others are giving it. */
  #remove(twin: Twin): void {
    const { id, element, place } = twin;
    const { edits } = this.#stored;
    for (const field of edits.fieldsOf(id)) {
      // If the deletion is undone, others' typing must find its text, and a placeholder cannot write its cells again.
      const isText = textKeyIn(edits.get(id, field)?.value) !== undefined;
      if (!isText && !(element instanceof UnknownElement && splitRowField(field))) edits.clear(id, field);
    }
    this.#stored.setRecord(id, undefined);
    this.#mirror.retire(twin);
    this.#removed.set(twin.id, place ? [place.parent, place.order] : twin.firstPlace);
    for (const child of savedChildren(element)) this.#receiver.checkPlace(child);
  }
}
