import type { UIElement } from '../../layout/ui-element.js';
import { quote } from '../../scene/describe.js';
import { checkId } from '../../scene/element-id.js';
import { checkFits } from '../../scene/tree/attachment.js';
import { removeAll } from '../designer/model/transfer.js';
import type { Journal } from '../history/journal.js';
import { LIMITS, isPlainObject, type JsonObject, type JsonValue } from '../model/records/format.js';
import { SceneFileError, at } from '../model/records/scene-file-error.js';
import { propertyNamed, type LoadOptions } from '../model/records/scene-reader.js';
import { replaceIn } from '../model/records/shared-values.js';
import { elementsIn, ownedElements, rulesOf, savedChildren } from '../model/saved-tree.js';
import { transient } from '../model/transient.js';
import { PLACE, REMOVED, ROOT, fieldsOf, isPlace, type StoredRecord } from './document/format.js';
import { parseRecord, type DocumentListener, type StoredScene } from './document/stored-scene.js';
import type { LocalEdits } from './local-edits.js';
import { addTo, valuesOf, type Mirror, type Place, type Twin } from './mirror.js';
import { placeInOrder } from './sibling-order.js';
import { TreeRepair } from './tree-repair.js';
import { ValueReader, linkIn, pathOf } from './value-reader.js';

/** The things of which the tree may have an older version than the document. */
class Stale {
  readonly records = new Set<string>();
  readonly places = new Set<string>();
  readonly fields = new Map<string, Set<string>>();
  isTreeChanged = false;

  get isEmpty(): boolean {
    return this.records.size + this.places.size + this.fields.size === 0 && !this.isTreeChanged;
  }
}

/** What one `update` works with. */
interface Batch {
  readonly stale: Stale;
  readonly local: LocalEdits;
  readonly journal: Journal;
  readonly values: ValueReader;
  readonly made: Map<Twin, JsonObject>;
  readonly deleted: Twin[];
}

/** Notes what changes in the document, and brings the tree up to date with it. It never writes. */
export class Receiver implements DocumentListener {
  readonly #stored: StoredScene;
  readonly #mirror: Mirror;
  readonly #allowUrl: LoadOptions['allowUrl'];
  readonly #report: (error: unknown) => void;
  /** The fields that refer to each element, text and shared value, by element. */
  readonly #dependents = new Map<string, Map<string, Set<string>>>();
  /** The elements that are not where the document says. Any change of the tree may end that. */
  readonly #repaired = new Map<Twin, 'orphan' | 'cycle' | 'depth'>();
  /** Those that stay in their parent for now, because they are being dragged in it. */
  readonly #keptFromMoving = new Set<Twin>();
  readonly #rootIds = new Set<unknown>();
  #stale = new Stale();
  #postponed = new Stale();

  constructor(
    stored: StoredScene,
    mirror: Mirror,
    allowUrl: LoadOptions['allowUrl'],
    report: (error: unknown) => void,
  ) {
    this.#stored = stored;
    this.#mirror = mirror;
    this.#allowUrl = allowUrl;
    this.#report = report;
  }

  /** Whether `update` has anything to do. */
  get isBehind(): boolean {
    return !this.#stale.isEmpty;
  }

  recordChanged(id: string): void {
    this.#stale.records.add(id);
  }

  fieldChanged(id: string, field: string): void {
    if (field === REMOVED) this.#stale.records.add(id);
    else if (field === PLACE) this.#stale.places.add(id);
    else addTo(this.#stale.fields, id, field);
  }

  partChanged(key: string): void {
    this.#markDependents(key, this.#stale);
  }

  /** The tree has been edited here, which may have made some repairs needless. */
  treeChanged(): void {
    this.#stale.isTreeChanged ||= this.#repaired.size > 0;
  }

  /** Has an element's place looked up again. */
  checkPlace(element: UIElement): void {
    const twin = this.#mirror.of(element);
    if (twin) this.#stale.places.add(twin.id);
  }

  /** Notes what a value that was written here refers to. */
  noteLinks(id: string, field: string, json: JsonValue | undefined): void {
    if (typeof json !== 'object') return;
    replaceIn(json, (inner) => {
      const key = linkIn(inner);
      if (key !== undefined) this.#dependOn(key, id, field);
      return undefined;
    });
  }

  isKeptFromMoving(twin: Twin): boolean {
    return this.#keptFromMoving.has(twin);
  }

  /** The orphans, or the elements at which cycles are cut. */
  repaired(kind: 'orphan' | 'cycle'): Twin[] {
    return [...this.#repaired].flatMap(([twin, why]) => (why === kind && this.#isLive(twin) ? [twin] : []));
  }

  /** The local edits have been written, so what waited for them can go on. */
  resume(): void {
    const { places, fields } = this.#postponed;
    this.#postponed = new Stale();
    this.#keptFromMoving.clear();
    for (const id of places) this.#stale.places.add(id);
    for (const [id, names] of fields) for (const field of names) this.fieldChanged(id, field);
  }

  /** Changes the tree. What `local` holds is left as it is, unless its element has been deleted. */
  update(journal: Journal, local: LocalEdits): void {
    const stale = this.#stale;
    this.#stale = new Stale();
    const values = new ValueReader({
      stored: this.#stored,
      mirror: this.#mirror,
      local,
      rootIds: this.#rootIds,
      allowUrl: this.#allowUrl,
      report: this.#report,
      dependOn: (key, id, field) => this.#dependOn(key, id, field),
      postpone: (id, field) => addTo(this.#postponed.fields, id, field),
    });
    const batch: Batch = { stale, local, journal, values, made: new Map(), deleted: [] };
    for (const id of stale.records) {
      if (id === ROOT) this.#readRoot(batch);
      else this.#readRecord(id, batch);
    }
    const isTreeChanged = stale.isTreeChanged || stale.records.size + stale.places.size > 0;
    // Everything leaves before anything arrives, or two panels that swap places would be inside each other.
    const arrivals = isTreeChanged ? this.#takeOut(batch) : [];
    for (const [twin, record] of batch.made) values.fill(twin, record);
    for (const [id, fields] of stale.fields) {
      const twin = this.#mirror.get(id);
      if (!twin || batch.made.has(twin)) continue;
      for (const field of this.#keptFromMoving.has(twin) ? ['props.x', 'props.y'] : []) {
        if (fields.delete(field)) addTo(this.#postponed.fields, id, field);
      }
      values.read(twin, fields);
    }
    for (const [parent, twins] of arrivals) this.#putIn(parent, twins, batch);
  }

  /** The root is the sum of the records of all who seeded. */
  #readRoot(batch: Batch): void {
    const records = this.#stored.roots();
    const roots = records.map(({ element }) => element);
    batch.values.keepRootFields(records);
    const merged = (section: string): JsonObject =>
      Object.fromEntries(roots.flatMap((root) => Object.entries(isPlainObject(root[section]) ? root[section] : {})));
    const element = { props: merged('props'), attached: merged('attached') };
    this.#replaceRecord(this.#mirror.root, JSON.stringify({ element }), element, batch);
    for (const { id } of roots) {
      if (checkId(id) !== undefined) continue;
      this.#rootIds.add(id);
      this.#markDependents(id as string, batch.stale);
      if (!this.#stored.recordOf(id as string)) batch.journal.renameRoot(id as string);
    }
  }

  #readRecord(id: string, batch: Batch): void {
    const mirror = this.#mirror;
    const text = this.#stored.edits.get(id, REMOVED) ? undefined : this.#stored.recordOf(id);
    const twin = mirror.get(id);
    // The same record, written anew, takes away the rows that had been laid over its grids.
    if (twin && twin.record === text && !twin.grids) return;
    try {
      const record = text === undefined ? undefined : parseRecord(text, pathOf(id));
      const type = twin && (JSON.parse(twin.record) as StoredRecord).element.type;
      if (twin && record && type === record.element.type) {
        this.#replaceRecord(twin, text as string, record.element, batch);
        twin.firstPlace = record.place ?? [ROOT, 0];
        batch.stale.places.add(id);
        return;
      }
      if (twin) this.#delete(twin, batch);
      if (record) this.#make(id, text as string, record, batch);
    } catch (error) {
      this.#report(error);
      if (twin && this.#isLive(twin)) this.#delete(twin, batch);
    }
  }

  #replaceRecord(twin: Twin, text: string, element: JsonObject, { stale }: Batch): void {
    for (const field of [...valuesOf(twin).keys(), ...fieldsOf(element).keys()]) addTo(stale.fields, twin.id, field);
    // The cells in a record are not what was last shown, if rows have been laid over them.
    for (const name of twin.grids?.keys() ?? []) {
      valuesOf(twin).set(`props.${name}`, null);
      addTo(stale.fields, twin.id, `props.${name}`);
    }
    twin.record = text;
  }

  #make(id: string, text: string, record: StoredRecord, { stale, journal, values, made }: Batch): void {
    if (this.#mirror.size >= LIMITS.elements) {
      throw new SceneFileError(`there are more than ${LIMITS.elements} elements, which is the limit.`, {
        path: pathOf(id),
      });
    }
    const old = this.#mirror.retired(id)?.element;
    const offered = old && !journal.isInside(old) ? old : undefined;
    for (const child of offered ? savedChildren(offered) : []) {
      const twin = this.#mirror.of(child);
      if (twin) stale.places.add(twin.id);
    }
    const element = values.make(id, record.element, offered);
    const twin: Twin = { id, element, record: text, firstPlace: record.place ?? [ROOT, 0], place: null };
    this.#mirror.add(twin);
    made.set(twin, record.element);
    stale.places.add(id);
    this.#markDependents(id, stale);
  }

  #delete(twin: Twin, { stale, deleted }: Batch): void {
    this.#mirror.retire(twin);
    deleted.push(twin);
    const { element } = twin;
    for (const inner of savedChildren(element).concat(ownedElements(element))) {
      const id = this.#mirror.of(inner)?.id;
      if (id !== undefined) stale.places.add(id);
    }
  }

  /** Takes out what is deleted or changes parent. Returns what each parent is to get, from the root down. */
  #takeOut(batch: Batch): [Twin, Twin[]][] {
    const { stale, local, deleted } = batch;
    const mirror = this.#mirror;
    const repair = new TreeRepair(mirror, this.#stored.edits);
    const twins = new Set(this.#repaired.keys());
    this.#repaired.clear();
    for (const id of stale.places) {
      const twin = mirror.get(id);
      if (twin && twin !== mirror.root) twins.add(twin);
      const stated = this.#stored.edits.get(id, PLACE);
      if (!stated || isPlace(stated.value)) continue;
      const problem = `it must be [parent, order]; got ${quote(stated.value)}.`;
      this.#report(new SceneFileError(problem, { path: `${pathOf(id)}.place` }));
    }
    const arrivals = new Map<Twin, Twin[]>();
    const leaving: UIElement[] = [];
    for (const twin of twins) {
      if (!this.#isLive(twin)) continue;
      const place = repair.placeOf(twin);
      for (const cut of repair.cuts.splice(0)) twins.add(cut);
      if (place.repair) this.#repaired.set(twin, place.repair);
      const parent = mirror.get(place.parent)!;
      const isThere = place.order === null || twin.element.parent === parent.element;
      if (isThere && twin.place && isSamePlace(twin.place, place)) continue;
      if (this.#mustWait(twin, parent, batch)) {
        this.#postponed.places.add(twin.id);
        continue;
      }
      const wasOwned = this.#disown(twin, stale);
      if (!wasOwned && (place.order === null || !isThere) && twin.element.parent) leaving.push(twin.element);
      twin.place = place;
      if (place.order === null) this.#markDependents(twin.id, stale);
      else if (arrivals.has(parent)) arrivals.get(parent)!.push(twin);
      else arrivals.set(parent, [twin]);
    }
    for (const twin of deleted) {
      if (!this.#disown(twin, stale) && twin.element.parent) leaving.push(twin.element);
    }
    if (!local.isEmpty) this.#rescueLocal(batch);
    removeAll(leaving);
    return [...arrivals].sort(([one], [other]) => repair.depthOf(one) - repair.depthOf(other));
  }

  #mustWait(twin: Twin, parent: Twin, { local, journal, made }: Batch): boolean {
    if (local.isEmpty) return false;
    if (local.moved.has(parent.element) && !made.has(parent) && !journal.isInside(parent.element)) return true;
    if (made.has(twin)) return false;
    const present = twin.element.parent && this.#mirror.of(twin.element.parent);
    const isDragged = present && present !== parent && local.isPositioning(twin.element);
    if (isDragged) this.#keptFromMoving.add(twin);
    return isDragged || local.moved.has(twin.element);
  }

  /** What a step in the making has put in a deleted panel moves out of it. */
  #rescueLocal({ local, deleted }: Batch): void {
    const gone = new Set(deleted.map(({ element }) => element));
    for (const element of gone) {
      const survivor = [...element.ancestors()].find((above) => !gone.has(above) && this.#mirror.of(above));
      for (const child of savedChildren(element)) {
        if (!survivor || gone.has(child) || !local.moved.has(child) || child.getValue(transient)) continue;
        child.remove();
        (rulesOf(survivor).children ? survivor : this.#mirror.root.element).children.add(child);
      }
    }
  }

  /** Takes an element out of the property that holds it, if one does. */
  #disown({ element, place }: Twin, stale: Stale): boolean {
    if (place?.order !== null) return false;
    const owner = this.#mirror.get(place.parent) ?? this.#mirror.retired(place.parent);
    for (const name of owner ? rulesOf(owner.element).owns : []) {
      const property = propertyNamed(owner!.element, 'props', name);
      if (!property || !elementsIn(owner!.element.getValue(property)).includes(element)) continue;
      owner!.element.clearValue(property);
      addTo(stale.fields, owner!.id, `props.${name}`);
    }
    return true;
  }

  #putIn(parent: Twin, twins: Twin[], batch: Batch): void {
    const { root } = this.#mirror;
    const settled = (child: UIElement): Twin | undefined => {
      const twin = this.#mirror.of(child);
      return twin?.place?.parent === parent.id && !batch.local.moved.has(child) ? twin : undefined;
    };
    const misfits: Twin[] = [];
    const fitting = twins.filter((twin) => {
      try {
        at(pathOf(twin.id), () => checkFits(parent.element, twin.element));
        return true;
      } catch (error) {
        // With a local move it may make a cycle, which is repaired once that move is in the document.
        if (batch.local.moved.size > 0) this.#postponed.places.add(twin.id);
        else this.#report(error);
        misfits.push(twin);
        return false;
      }
    });
    try {
      placeInOrder(parent.element, fitting, settled);
    } catch (error) {
      this.#report(error);
    }
    if (parent === root || misfits.length === 0) return;
    for (const twin of misfits) {
      twin.place = { ...twin.place!, parent: ROOT };
      this.#repaired.set(twin, 'depth');
    }
    this.#putIn(root, misfits, batch);
  }

  #dependOn(key: string, id: string, field: string): void {
    const dependents = this.#dependents.get(key) ?? new Map<string, Set<string>>();
    this.#dependents.set(key, dependents);
    addTo(dependents, id, field);
  }

  #markDependents(key: string, stale: Stale): void {
    for (const [id, fields] of this.#dependents.get(key) ?? []) {
      for (const field of fields) addTo(stale.fields, id, field);
    }
  }

  #isLive(twin: Twin): boolean {
    return this.#mirror.get(twin.id) === twin;
  }
}

function isSamePlace(one: Place, other: Place): boolean {
  return one.parent === other.parent && one.order === other.order && one.innerOrder === other.innerOrder;
}
