import type { UIElement } from '../../layout/ui-element.js';
import { quote } from '../../scene/describe.js';
import { isSameValue } from '../history/delta.js';
import { CATALOGUE } from '../io/files/catalogue.js';
import { cellKindOf } from '../model/cell-kinds.js';
import { limitExpansion } from '../model/records/expansion.js';
import type { JsonObject, JsonValue } from '../model/records/format.js';
import { at } from '../model/records/scene-file-error.js';
import { SceneReader, propertyNamed, type LoadOptions } from '../model/records/scene-reader.js';
import { SHARED, replaceIn } from '../model/records/shared-values.js';
import { unknownFields, type Fields } from '../model/records/unknown-fields.js';
import { rulesOf } from '../model/saved-tree.js';
import { savedValue } from '../model/saved-value.js';
import { ROOT, fieldsOf, isSameJson, isTextField, splitField, splitRowField } from './document/format.js';
import type { StoredRecord } from './document/format.js';
import { readRow } from './document/rows.js';
import { textKeyIn, type StoredScene } from './document/stored-scene.js';
import type { LocalEdits } from './local-edits.js';
import { addTo, valuesOf, type Mirror, type Twin } from './mirror.js';
import { RUNS, RUNS_TEXT, isRuns, withText, withTyping } from './styled-text.js';
import { mergeText } from '../model/text-diff.js';

/** The fields of a file and of an element that have a meaning. Kept as unknown, they would be saved twice. */
const FILE_FIELDS = ['format', 'version', 'root', SHARED];
const ELEMENT_FIELDS = ['type', 'id', 'props', 'attached', 'children'];

/** What a `ValueReader` works with. */
export interface ReadingContext extends LoadOptions {
  readonly stored: StoredScene;
  readonly mirror: Mirror;
  readonly local: LocalEdits;
  /** The ids that the root has had on the peers that seeded. */
  readonly rootIds: ReadonlySet<unknown>;
  report(error: unknown): void;
  /** Has a field read again when an element, a text or a shared value comes or changes. */
  dependOn(key: string, id: string, field: string): void;
  /** Has a field read again when the local edits have been written. */
  postpone(id: string, field: string): void;
}

/** Where an element is in the document, for errors. */
export function pathOf(id: string): string {
  return id === ROOT ? 'root' : `elements[${quote(id)}]`;
}

/** Gives elements the values that the document has for them, with the checks that a file gets. */
export class ValueReader {
  readonly #context: ReadingContext;
  readonly #reserve = limitExpansion();
  #reader: SceneReader;
  /** The element whose owning property is being read. It may take only what the document places in it. */
  #owner: Twin | undefined;

  /** It serves for one batch of remote edits, which share a limit on memory. */
  constructor(context: ReadingContext) {
    this.#context = context;
    this.#reader = this.#newReader();
  }

  /** Makes an element with no values, or empties the one on offer. It throws if the record is bad. */
  make(id: string, record: JsonObject, offered: UIElement | undefined): UIElement {
    const reader = this.#newReader(offered);
    const bare = { ...record, id, props: undefined, attached: undefined, children: undefined };
    const kept = Object.fromEntries(Object.entries(bare).filter(([, value]) => value !== undefined));
    const viewState = kept.viewState as JsonValue | undefined;
    const element = reader.read(kept, pathOf(id));
    if (viewState !== undefined && rulesOf(element).viewState) delete kept.viewState;
    reader.finish();
    return element;
  }

  /** Fills an element that has just been made. */
  fill(twin: Twin, record: JsonObject): void {
    const { stored } = this.#context;
    const edited = stored.edits.fieldsOf(twin.id);
    for (const [field, json] of fieldsOf(record)) {
      if (edited.includes(field)) continue;
      this.#assign(twin, field, json);
      if (typeof json === 'object') this.#noteGrid(twin, field);
    }
    if (edited.length > 0) this.read(twin, edited, true);
    const { viewState } = rulesOf(twin.element);
    if (!viewState || record.viewState === undefined) return;
    this.#attempt(() => at(`${pathOf(twin.id)}.viewState`, () => viewState.load(twin.element, record.viewState)));
  }

  /** Keeps, for saving, the unknown fields of the seeders' roots and of their files. */
  keepRootFields(records: readonly StoredRecord[]): void {
    const root = this.#context.mirror.root.element;
    const keep = (part: 'file' | 'element', known: readonly string[]): Fields => {
      const fields = new Map(records.flatMap((record) => Object.entries(record[part] ?? {})));
      const kept: Fields[number][] = [];
      for (const [name, json] of fields) {
        this.#attempt(() => kept.push(...this.#reader.keepOthers({ [name]: json }, new Set(known), `root.${part}`)));
      }
      return kept;
    };
    const file = keep('file', FILE_FIELDS);
    const element = keep('element', rulesOf(root).viewState ? [...ELEMENT_FIELDS, 'viewState'] : ELEMENT_FIELDS);
    const before = root.getValue(unknownFields);
    if (before || file.length + element.length > 0) root.setValue(unknownFields, { ...before, file, element });
  }

  /** Brings some fields up to date. */
  read(twin: Twin, fields: Iterable<string>, isNew = false): void {
    const rows = new Map<string, Set<number>>();
    let recorded: Map<string, JsonValue> | undefined;
    const inRecord = (field: string): JsonValue | undefined =>
      (recorded ??= fieldsOf((JSON.parse(twin.record) as StoredRecord).element)).get(field);
    for (const field of fields) {
      const row = splitRowField(field);
      if (row) addTo(rows, row[1], row[0]);
      else if (field === RUNS_TEXT) this.#readField(twin, RUNS, inRecord, isNew, rows);
      else if (splitField(field)) this.#readField(twin, field, inRecord, isNew, rows);
    }
    for (const [name, changed] of rows) this.#readRows(twin, name, changed);
  }

  #readField(
    twin: Twin,
    field: string,
    inRecord: (field: string) => JsonValue | undefined,
    isNew: boolean,
    rows: Map<string, Set<number>>,
  ): void {
    const { stored, local } = this.#context;
    const { id, element } = twin;
    const edit = stored.edits.get(id, field);
    let json = edit ? edit.value : inRecord(field);
    const pointer = field === RUNS ? stored.edits.get(id, RUNS_TEXT)?.value : isTextField(field) ? json : undefined;
    const key = textKeyIn(pointer);
    if (key !== undefined) {
      this.#context.dependOn(key, id, field);
      const text = stored.textOf(key);
      if (field !== RUNS) json = text ?? inRecord(field);
      else if (text !== undefined && isRuns(json)) json = withText(json, text) as JsonValue;
    }
    const values = valuesOf(twin);
    const before = values.get(field);
    const hasLinks = typeof json === 'object' && /"\$(ref|shared)"/.test(JSON.stringify(json));
    if (!isNew && !hasLinks && isSameJson(before, json)) return;

    const property = propertyNamed(element, ...splitField(field)!);
    let shown = json;
    if (property && !isNew && local.values.get(element)?.has(property)) {
      const mine = savedValue(element, property);
      if (isTextField(field) && typeof json === 'string' && typeof mine === 'string') {
        shown = mergeText(typeof before === 'string' ? before : '', mine, json);
      } else if (field === RUNS && isRuns(json) && isRuns(before) && isRuns(mine)) {
        if (!isSameValue(mine, before)) {
          values.set(field, json);
          return this.#attempt(() => element.setValue(property, withTyping(mine, before, json as typeof before)));
        }
      } else return this.#context.postpone(id, field);
    }
    // Going back to the record, and not to the last good value, gives the same scene to those who join later.
    if (!this.#assign(twin, field, shown)) {
      json = edit && inRecord(field);
      if (!this.#assign(twin, field, json)) this.#assign(twin, field, (json = undefined));
    }
    if (json === undefined) values.delete(field);
    else values.set(field, json);
    if (!this.#noteGrid(twin, field)) return;
    for (const row of stored.edits.fieldsOf(id).map(splitRowField)) if (row) addTo(rows, row[1], row[0]);
  }

  /** Returns whether the field is a grid, which then has the record's cells. */
  #noteGrid(twin: Twin, field: string): boolean {
    const property = propertyNamed(twin.element, ...splitField(field)!);
    if (!property || !cellKindOf(property.default)) return false;
    (twin.grids ??= new Map()).set(property.name, twin.element.getValue(property));
    return true;
  }

  /** Cells that have been painted here, and not yet written, stay on top. */
  #readRows(twin: Twin, name: string, rows: Iterable<number>): void {
    const { id, element } = twin;
    const property = propertyNamed(element, 'props', name);
    const kind = cellKindOf(property?.default);
    if (!property || !kind) return;
    const before = twin.grids?.get(name) ?? property.default;
    const runs = [...rows].flatMap((row) => readRow(this.#context.stored.edits, id, name, row));
    const path = `${pathOf(id)}.cells.${name}`;
    let grid = before;
    try {
      grid = kind.patch(before, runs, limitExpansion());
    } catch {
      for (const run of runs) this.#attempt(() => (grid = at(path, () => kind.patch(grid, [run], limitExpansion()))));
    }
    this.#attempt(() => {
      at(path, () => this.#reserve(kind.sizeOf(grid)));
      const mine = kind.diff(before, element.getValue(property));
      element.setValue(property, mine.length > 0 ? kind.patch(grid, mine, () => {}) : grid);
      (twin.grids ??= new Map()).set(name, grid);
    });
  }

  /** Returns false, having reported why, if the value is bad. */
  #assign(twin: Twin, field: string, json: JsonValue | undefined): boolean {
    const [section, name] = splitField(field)!;
    const path = `${pathOf(twin.id)}.${field}`;
    try {
      const whole = typeof json === 'object' ? at(path, () => this.#withShared(twin.id, field, json)) : json;
      this.#owner = typeof json === 'object' && rulesOf(twin.element).owns.includes(name) ? twin : undefined;
      this.#reader.reassign(twin.element, section, name, whole, path);
      return true;
    } catch (error) {
      this.#context.report(error);
      this.#reader = this.#newReader();
      return false;
    }
  }

  #withShared(id: string, field: string, json: JsonValue): JsonValue {
    return replaceIn(json, (inner) => {
      const key = linkIn(inner);
      if (key === undefined) return undefined;
      this.#context.dependOn(key, id, field);
      return SHARED in inner ? this.#context.stored.sharedValue(key) : inner;
    });
  }

  #newReader(offered?: UIElement): SceneReader {
    return new SceneReader({
      allowUrl: this.#context.allowUrl,
      catalogue: CATALOGUE,
      reserve: this.#reserve,
      dropsLostLinks: true,
      resolve: (id) => this.#resolve(id),
      reuse: () => offered,
    });
  }

  #resolve(id: string): UIElement | undefined {
    const { mirror, rootIds } = this.#context;
    const twin = mirror.get(id);
    if (this.#owner) {
      return twin?.place?.order === null && twin.place.parent === this.#owner.id ? twin.element : undefined;
    }
    return (twin ?? (rootIds.has(id) || id === mirror.root.element.id ? mirror.root : mirror.retired(id)))?.element;
  }

  #attempt(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      this.#context.report(error);
    }
  }
}

/** The id of the element, or the key of the shared value, that an object of JSON stands for. */
export function linkIn(json: JsonObject): string | undefined {
  const key = json.$ref ?? json[SHARED];
  return typeof key === 'string' && Object.keys(json).length === 1 ? key : undefined;
}
