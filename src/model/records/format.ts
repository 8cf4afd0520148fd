import { MAX_DEPTH } from '../../../scene/tree/attachment.js';

/** What every scene file gives as its `format`. */
export const FORMAT = 'scenewright';

/** The version that is written, and the newest that is read. */
export const VERSION = 1;

/** Nothing past these is loaded, and so nothing past them is saved. */
export const LIMITS = {
  size: 256_000_000,
  elements: 1_000_000,
  depth: MAX_DEPTH,
  valueDepth: 64,
  cellBytes: 2 ** 29,
} as const;

/** Data that `JSON.stringify` and `JSON.parse` carry unchanged. */
export type JsonValue = null | boolean | number | string | readonly JsonValue[] | JsonObject;

/** An object of JSON values. */
export interface JsonObject {
  readonly [key: string]: JsonValue;
}

/** Whether a value is an object of no class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Makes an object with its keys in order. A key called `__proto__` becomes a field like any other. */
export function sortedObject(entries: [string, JsonValue][]): JsonObject {
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}
