import * as Y from 'yjs';
import { quote } from '../../../scene/describe.js';
import type { JsonValue } from '../../model/records/format.js';
import { MAPS } from './format.js';

/** One value of one field of one element. `client` and `clock` are the id that Yjs gave it. */
export interface Edit {
  readonly id: string;
  readonly field: string;
  /** `undefined` if the field was cleared. */
  readonly value: JsonValue | undefined;
  readonly client: number;
  readonly clock: number;
}

const NONE: readonly Edit[] = [];

/**
 * The edits that are in force, indexed by element and field.
 *
 * Each client appends to an array of its own, and deletes the edits that it overwrites. A Y.Map would be simpler, but
 * it keeps a tombstone for each write as soon as two keys take turns, as `x` and `y` do. Neighbouring tombstones in an
 * array become one. Edits are addressed by their Yjs ids, since finding an index takes time in proportion to the array.
 */
export class EditLog {
  readonly #doc: Y.Doc;
  readonly #arrays: Y.Map<unknown>;
  readonly #report: (problem: string) => void;
  readonly #byElement = new Map<string, Map<string, Edit[]>>();
  readonly #byClient = new Map<number, Map<number, Edit>>();
  #toAdd: Pick<Edit, 'id' | 'field' | 'value'>[] = [];
  #toDelete: Edit[] = [];

  constructor(doc: Y.Doc, report: (problem: string) => void) {
    this.#doc = doc;
    this.#arrays = doc.getMap(MAPS.edits);
    this.#report = report;
  }

  /** Whether `flush` has anything to write. */
  get hasWrites(): boolean {
    return this.#toAdd.length + this.#toDelete.length > 0;
  }

  /** Indexes all that the document holds. */
  readAll(): void {
    for (const client of this.#doc.store.clients.keys()) this.#readFrom(client, 0, () => {});
  }

  /** Indexes what a transaction did, and tells of each edit that came or went. */
  read({ beforeState, afterState, deleteSet }: Y.Transaction, changed: (edit: Edit) => void): void {
    for (const [client, ranges] of deleteSet.clients) {
      const edits = this.#byClient.get(client);
      if (!edits) continue;
      for (const { clock, len } of ranges) {
        const clocks = len > edits.size ? [...edits.keys()] : Array.from({ length: len }, (_, i) => clock + i);
        for (const one of clocks) {
          const edit = one >= clock && one < clock + len && edits.get(one);
          if (!edit) continue;
          this.#forget(edit);
          changed(edit);
        }
      }
    }
    for (const [client, end] of afterState) {
      const start = beforeState.get(client) ?? 0;
      if (start < end) this.#readFrom(client, start, changed);
    }
  }

  /** The fields of an element that have edits. */
  fieldsOf(id: string): string[] {
    return [...(this.#byElement.get(id)?.keys() ?? [])];
  }

  /** The edits of a field. If there are several, none of their authors had seen the others. The last one counts. */
  all(id: string, field: string): readonly Edit[] {
    return this.#byElement.get(id)?.get(field) ?? NONE;
  }

  /** The edit of a field that counts. */
  get(id: string, field: string): Edit | undefined {
    return this.all(id, field).at(-1);
  }

  /** Overwrites a field, at the next `flush`. */
  set(id: string, field: string, value: JsonValue | undefined): void {
    this.clear(id, field);
    this.add(id, field, value);
  }

  /** Adds an edit beside those that a field has, at the next `flush`. */
  add(id: string, field: string, value: JsonValue | undefined): void {
    this.#toAdd.push({ id, field, value });
  }

  /** Deletes the edits of a field. */
  clear(id: string, field: string): void {
    for (const edit of this.all(id, field)) this.delete(edit);
  }

  /** Deletes one edit. */
  delete(edit: Edit): void {
    this.#forget(edit);
    this.#toDelete.push(edit);
  }

  /** Writes to the document. */
  flush(transaction: Y.Transaction): void {
    const [added, deleted] = [this.#toAdd, this.#toDelete];
    [this.#toAdd, this.#toDelete] = [[], []];
    deleteEdits(transaction, deleted);
    if (added.length === 0) return;
    const client = this.#doc.clientID;
    const known = this.#arrays.get(String(client));
    const array = known instanceof Y.Array ? known : this.#arrays.set(String(client), new Y.Array<string>());
    const start = Y.getState(this.#doc.store, client);
    array.push(
      added.map(({ id, field, value }) => JSON.stringify(value === undefined ? [id, field] : [id, field, value])),
    );
    added.forEach((edit, i) => this.#index({ ...edit, client, clock: start + i }));
  }

  #readFrom(client: number, start: number, changed: (edit: Edit) => void): void {
    const structs = this.#doc.store.clients.get(client)!;
    for (let i = Y.findIndexSS(structs, start); i < structs.length; i++) {
      const item = structs[i];
      if (!(item instanceof Y.Item) || item.deleted) continue;
      if (!(item.parent instanceof Y.Array) || item.parent.parent !== this.#arrays) continue;
      const contents: unknown[] = item.content.getContent();
      for (let clock = Math.max(start, item.id.clock); clock < item.id.clock + item.length; clock++) {
        if (this.#byClient.get(client)?.has(clock)) continue;
        const text = contents[clock - item.id.clock];
        const edit = parseEdit(text, client, clock);
        if (edit) changed(this.#index(edit));
        else this.#report(`an edit must be the JSON text of [id, field, value]; got ${quote(text)}.`);
      }
    }
  }

  #index(edit: Edit): Edit {
    const { id, field, client, clock } = edit;
    const fields = this.#byElement.get(id) ?? new Map<string, Edit[]>();
    const edits = [...this.all(id, field), edit].sort(byAuthor);
    this.#byElement.set(id, fields.set(field, edits));
    this.#byClient.set(client, (this.#byClient.get(client) ?? new Map<number, Edit>()).set(clock, edit));
    return edit;
  }

  #forget(edit: Edit): void {
    const { id, field, client, clock } = edit;
    this.#byClient.get(client)?.delete(clock);
    const fields = this.#byElement.get(id);
    const others = this.all(id, field).filter((other) => other !== edit);
    if (others.length > 0) fields?.set(field, others);
    else if (fields?.delete(field) && fields.size === 0) this.#byElement.delete(id);
  }
}

function byAuthor(one: Edit, other: Edit): number {
  return one.client - other.client || one.clock - other.clock;
}

function parseEdit(text: unknown, client: number, clock: number): Edit | undefined {
  try {
    const [id, field, value] = JSON.parse(text as string) as JsonValue[];
    const isGood = (text as string)[0] === '[' && typeof id === 'string' && typeof field === 'string';
    return isGood ? { id, field, value, client, clock } : undefined;
  } catch {
    return undefined;
  }
}

/** Splitting an item copies its content, so each is cut in halves, and not once for every edit from one end. */
function deleteEdits(transaction: Y.Transaction, edits: Edit[]): void {
  const { store } = transaction.doc;
  const ranges: { client: number; start: number; end: number }[] = [];
  for (const { client, clock } of edits.sort(byAuthor)) {
    const last = ranges.at(-1);
    if (last?.client === client && last.end >= clock) last.end = clock + 1;
    else ranges.push({ client, start: clock, end: clock + 1 });
  }
  function deleteRanges(from: number, to: number): void {
    if (from >= to) return;
    const middle = (from + to) >>> 1;
    const { client, start, end } = ranges[middle];
    Y.getItemCleanEnd(transaction, store, Y.createID(client, end - 1));
    for (let clock = start; clock < end;) {
      const item = Y.getItemCleanStart(transaction, Y.createID(client, clock));
      if (!item.deleted) item.delete(transaction);
      clock = item.id.clock + item.length;
    }
    deleteRanges(from, middle);
    deleteRanges(middle + 1, to);
  }
  deleteRanges(0, ranges.length);
}
