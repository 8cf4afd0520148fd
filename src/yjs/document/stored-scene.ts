import * as Y from 'yjs';
import { quote } from '../../../scene/describe.js';
import { checkObject, expectAt } from '../../model/records/check-record.js';
import { LIMITS, isPlainObject, type JsonObject, type JsonValue } from '../../model/records/format.js';
import { SceneFileError, at } from '../../model/records/scene-file-error.js';
import { SHARED, isSharedJson, markShared, replaceIn } from '../../model/records/shared-values.js';
import { keepValue } from '../../model/records/values.js';
import { diffText } from '../../model/text-diff.js';
import { EditLog } from './edit-log.js';
import { MAPS, ROOT, VERSION, isPlace, type StoredRecord } from './format.js';
import { hashOf } from './hash.js';

/** Hears what a transaction changed. */
export interface DocumentListener {
  recordChanged(id: string): void;
  fieldChanged(id: string, field: string): void;
  /** A text or a shared value has come or changed. */
  partChanged(key: string): void;
}

const TEXT = '$text';

/** A scene as a Y.Doc holds it. Writes wait for `commit`, so that a step is one update. */
export class StoredScene {
  readonly edits: EditLog;
  readonly #doc: Y.Doc;
  readonly #maps: Record<keyof typeof MAPS, Y.Map<unknown>>;
  readonly #report: (error: unknown) => void;
  readonly #sharedKeys = new WeakMap<object, string>();
  readonly #sharedValues = new Map<string, JsonValue>();
  #writes: (() => void)[] = [];

  constructor(doc: Y.Doc, report: (error: unknown) => void) {
    this.#doc = doc;
    this.#report = report;
    const maps = Object.entries(MAPS).map(([key, name]) => [key, doc.getMap(name)]);
    this.#maps = Object.fromEntries(maps) as Record<keyof typeof MAPS, Y.Map<unknown>>;
    this.edits = new EditLog(doc, (problem) => report(new SceneFileError(problem, { path: 'edits' })));
  }

  /** Whether nobody has put a scene in the document. */
  get isEmpty(): boolean {
    return !this.#maps.meta.has('version') && this.#maps.elements.size === 0;
  }

  /** Throws if the document has a layout that this version does not know. */
  checkVersion(): void {
    const version = this.#maps.meta.get('version') ?? VERSION;
    if (version === VERSION) return;
    const problem = `the shared document is of version ${quote(version)}, and this program reads version ${VERSION}.`;
    throw new SceneFileError(`${problem} Update the program.`, { path: 'version' });
  }

  /** Catches up with a transaction that someone else made. */
  read(transaction: Y.Transaction, listener: DocumentListener): void {
    const { roots, elements, texts, shared } = this.#maps;
    this.edits.read(transaction, ({ id, field }) => listener.fieldChanged(id, field));
    for (const [changed, keys] of transaction.changed) {
      const type: unknown = changed;
      if (type === roots) listener.recordChanged(ROOT);
      else if (changed.parent === texts) listener.partChanged(changed._item!.parentSub!);
      for (const key of keys) {
        if (key === null) continue;
        if (type === elements && key !== ROOT) listener.recordChanged(key);
        if (type === shared) this.#sharedValues.delete(key);
        if (type === texts || type === shared) listener.partChanged(key);
      }
    }
  }

  /** The ids of the elements that have records. */
  ids(): string[] {
    return [...this.#maps.elements.keys()].filter((id) => id !== ROOT);
  }

  /** An element's record, for `parseRecord`. */
  recordOf(id: string): unknown {
    return this.#maps.elements.get(id);
  }

  /** The root as each peer that seeded had it. Later ones count for more. */
  roots(): StoredRecord[] {
    return [...this.#maps.roots.keys()].sort().flatMap((key) => {
      try {
        return [parseRecord(this.#maps.roots.get(key), `roots[${quote(key)}]`)];
      } catch (error) {
        this.#report(error);
        return [];
      }
    });
  }

  /** Writes the root's record in place of all that are there. */
  setRoot(record: string): void {
    const { meta, roots } = this.#maps;
    this.#writes.push(() => {
      if (!meta.has('version')) meta.set('version', VERSION);
      roots.clear();
      roots.set(String(this.#doc.clientID), record);
    });
  }

  /** Writes an element's record, or deletes it. */
  setRecord(id: string, record: string | undefined): void {
    const { elements } = this.#maps;
    this.#writes.push(() => (record === undefined ? elements.delete(id) : elements.set(id, record)));
  }

  /** The characters of a text, or `undefined` if it has not arrived. */
  textOf(key: string): string | undefined {
    const text = this.#maps.texts.get(key);
    return text instanceof Y.Text ? text.toJSON() : undefined;
  }

  /** Changes a field from one string to another, by the characters that differ. */
  setText(id: string, field: string, before: string, after: string): void {
    let key = textKeyIn(this.edits.get(id, field)?.value);
    if (key === undefined || this.textOf(key) === undefined) {
      key = this.#startText(id, field, before);
      this.edits.set(id, field, { [TEXT]: key });
    }
    const text = this.#maps.texts.get(key) as Y.Text;
    this.#writes.push(() => {
      for (const { start, end, inserted } of diffText(text.toJSON(), after).reverse()) {
        text.insert(end, inserted);
        text.delete(start, end - start);
      }
    });
  }

  /** Stores the shared values in some JSON, and puts references in their place. */
  extractShared(json: JsonValue): JsonValue {
    return replaceIn(json, (inner) => (isSharedJson(inner) ? { [SHARED]: this.#storeShared(inner) } : undefined));
  }

  /** The shared value that has a key. It throws if there is none. */
  sharedValue(key: string): JsonValue {
    let json = this.#sharedValues.get(key);
    if (json === undefined) {
      const text = this.#maps.shared.get(key);
      if (typeof text !== 'string') throw new Error(`it refers to the shared value ${quote(key)}, which is missing.`);
      this.#sharedValues.set(key, (json = markShared(keepValue(JSON.parse(text), () => undefined))));
    }
    return json;
  }

  /** Makes the writes that are waiting, in a transaction whose origin is this object. */
  commit(): void {
    if (this.#writes.length === 0 && !this.edits.hasWrites) return;
    const writes = this.#writes;
    this.#writes = [];
    this.#doc.transact((transaction) => {
      for (const write of writes) write();
      this.edits.flush(transaction);
    }, this);
  }

  #storeShared(json: JsonObject): string {
    let key = this.#sharedKeys.get(json);
    if (key === undefined) {
      const text = JSON.stringify(json);
      const made = (key = `s${hashOf(text).toString(36)}`);
      this.#sharedKeys.set(json, key);
      this.#writes.push(() => this.#maps.shared.has(made) || this.#maps.shared.set(made, text));
    }
    return key;
  }

  /**
   * A string becomes a Y.Text when it is first edited. Two peers may do that at once, and must end up in the same one.
   * So it is written by a client whose id is a hash of the string and its place: both make the very same update.
   */
  #startText(id: string, field: string, characters: string): string {
    for (let attempt = 0; ; attempt++) {
      const client = 2 ** 52 + hashOf(JSON.stringify([id, field, characters, attempt]));
      const key = `t${client.toString(36)}`;
      if (Y.getState(this.#doc.store, client) === 0) {
        const scratch = new Y.Doc();
        scratch.clientID = client;
        scratch.getMap(MAPS.texts).set(key, new Y.Text(characters));
        Y.applyUpdate(this.#doc, Y.encodeStateAsUpdate(scratch), this);
        scratch.destroy();
        if (this.textOf(key) !== undefined) return key;
      } else if (this.textOf(key) === characters) return key;
    }
  }
}

/** The key of the Y.Text that an edit's value stands for, if it stands for one. */
export function textKeyIn(value: JsonValue | undefined): string | undefined {
  return isPlainObject(value) && typeof value[TEXT] === 'string' ? value[TEXT] : undefined;
}

/** Reads a record, and throws if it has not the shape of one. */
export function parseRecord(text: unknown, path: string): StoredRecord {
  const isText = typeof text === 'string' && text.length <= LIMITS.size;
  expectAt(path, text, () => (isText ? undefined : `must be JSON text of at most ${LIMITS.size} characters`));
  const record = at(path, () => JSON.parse(text as string) as StoredRecord);
  expectAt(path, record, checkObject);
  const { element, place, file } = record;
  expectAt(`${path}.element`, element, checkObject);
  if (element.props !== undefined) expectAt(`${path}.props`, element.props, checkObject);
  if (element.attached !== undefined) expectAt(`${path}.attached`, element.attached, checkObject);
  if (file !== undefined) expectAt(`${path}.file`, file, checkObject);
  if (place !== undefined && !isPlace(place)) expectAt(`${path}.place`, place, () => 'must be [parent, order]');
  return record;
}
