import { quote } from '../../../scene/describe.js';
import type { JsonObject, JsonValue } from './format.js';

// A shared value is encoded in place, like any other, so that a change can be read by itself. Only a file moves it to a
// list, and leaves `{ "$shared": index }` where it was. Its JSON is one frozen object wherever it stands.

/** The field of a file that lists its shared values, and the tag of a reference to one. */
export const SHARED = '$shared';

const jsonByValue = new WeakMap<object, JsonObject>();
/** With `null` for JSON that has not been decoded. */
const valueByJson = new WeakMap<object, object | null>();
/** Lets the elements of separate changes or files share one value. */
const valueByText = new Map<string, WeakRef<object>>();
let collected: FinalizationRegistry<string> | undefined;

/** Whether some JSON is that of a shared value, and so need never be copied. */
export function isSharedJson(json: object): boolean {
  return valueByJson.has(json);
}

/** Freezes JSON, and marks it as a shared value's. */
export function markShared<Json extends JsonValue>(json: Json): Json {
  if (typeof json === 'object' && json !== null) valueByJson.set(freeze(json), null);
  return json;
}

/** The JSON of a shared value. It is encoded once. */
export function encodeShared(value: object, encode: () => JsonObject): JsonObject {
  let json = jsonByValue.get(value);
  if (!json) {
    jsonByValue.set(value, (json = markShared(encode())));
    valueByJson.set(json, value);
  }
  return json;
}

/** The shared value that some JSON stands for. Equal JSON gives the same value, for as long as that is in use. */
export function decodeShared(json: object, decode: () => object): object {
  const known = valueByJson.get(json);
  if (known) return known;
  const text = JSON.stringify(json);
  let value = valueByText.get(text)?.deref();
  if (!value) {
    valueByText.set(text, new WeakRef((value = decode())));
    collected ??= new FinalizationRegistry((key) => valueByText.get(key)?.deref() ?? valueByText.delete(key));
    collected.register(value, text);
  }
  if (isSharedJson(json)) valueByJson.set(json, value);
  return value;
}

/** The shared values of a file that is being written. Equal ones are listed once. */
export class SharedList {
  readonly items: JsonValue[] = [];
  readonly #indexes = new Map<object | string, number>();

  /** Puts references in place of the shared values in some JSON. */
  extract(json: JsonValue): JsonValue {
    return replaceIn(json, (inner) => (isSharedJson(inner) ? { [SHARED]: this.#indexOf(inner) } : undefined));
  }

  #indexOf(json: JsonObject): number {
    let index = this.#indexes.get(json);
    if (index === undefined) {
      const text = JSON.stringify(json);
      index = this.#indexes.get(text) ?? this.items.push(json) - 1;
      this.#indexes.set(text, index).set(json, index);
    }
    return index;
  }
}

/** Puts the items of a file's list in place of the references in some JSON. */
export function restoreShared(json: unknown, items: readonly JsonValue[]): unknown {
  return replaceIn(json as JsonValue, (inner) => {
    if (!(SHARED in inner) || Object.keys(inner).length > 1) return undefined;
    const index = inner[SHARED];
    if (typeof index === 'number' && index in items) return items[index];
    throw new RangeError(`it refers to the shared value ${quote(index)}, and the file lists ${items.length}.`);
  });
}

/** JSON that is nested deeper than this is refused when it is decoded. */
const DEEPEST = 256;

/** Copies only what holds a replacement. A user's own object with the tag's name is left as it is. */
export function replaceIn(
  json: JsonValue,
  replace: (object: JsonObject) => JsonValue | undefined,
  depth = 0,
): JsonValue {
  if (typeof json !== 'object' || json === null || depth > DEEPEST) return json;
  const isList = Array.isArray(json);
  const replaced = isList ? undefined : replace(json as JsonObject);
  if (replaced !== undefined) return replaced;
  let copy: Record<string, JsonValue> | undefined;
  for (const key in json) {
    const field = (json as JsonObject)[key];
    // An owned element's values are replaced when its own record is written or read.
    if (typeof field !== 'object' || key === '$element') continue;
    const isEscaped = key === '$object' && field !== null && SHARED in field;
    const next = isEscaped ? field : replaceIn(field, replace, depth + 1);
    if (next !== field) (copy ??= (isList ? [...json] : { ...json }) as Record<string, JsonValue>)[key] = next;
  }
  return copy ?? json;
}

function freeze<Json extends object>(json: Json): Json {
  for (const field of Object.values(json)) if (typeof field === 'object' && field !== null) freeze(field);
  return Object.freeze(json);
}
