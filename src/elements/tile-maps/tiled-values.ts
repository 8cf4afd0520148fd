import { checkString, or, wholeFrom, type Check } from '../../../scene/properties/checks.js';
import { defineAttachedProperty } from '../../../scene/properties/define-property.js';
import type { Property } from '../../../scene/properties/property.js';
import { declareAttached } from '../../model/element-type.js';
import { checkObject } from '../../model/records/check-record.js';
import { LIMITS, isPlainObject, type JsonObject } from '../../model/records/format.js';

/**
 * The types of Tiled's custom properties that cannot be told from the value alone: a colour or a file is just a string.
 */
export type TiledPropertyType = 'float' | 'color' | 'file' | 'object';

/** Every `TiledPropertyType`. */
export const PROPERTY_TYPES: readonly unknown[] = ['float', 'color', 'file', 'object'];

function isJson(value: unknown, depth: number): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return true;
  if (depth >= LIMITS.valueDepth || !(Array.isArray(value) || isPlainObject(value))) return false;
  return Object.values(value).every((inner) => isJson(inner, depth + 1));
}

const checkValues: Check = (value) =>
  isPlainObject(value) && isJson(value, 0)
    ? undefined
    : 'must be an object of strings, finite numbers, booleans, and lists and objects of those';

const checkTypes: Check = (value) =>
  isPlainObject(value) && Object.values(value).every((type) => PROPERTY_TYPES.includes(type))
    ? undefined
    : "must be an object whose values are 'float', 'color', 'file' or 'object'";

/** Changing a value in place could not be undone, so it throws. */
function frozenCopy<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, inner]) => [key, frozenCopy(inner)]);
  return Object.freeze(Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries));
}

/** The class that Tiled shows for an object, a layer or a map: `element.setValue(tiledClass, 'Door')`. */
export const tiledClass: Property<string> = declareAttached(
  defineAttachedProperty('scenewright.tiledClass', { default: '', validate: checkString }),
);

/** The custom properties of an object, a layer or a map, by name. Assign a new object to change them. */
export const tiledProperties: Property<JsonObject> = declareAttached(
  defineAttachedProperty<JsonObject>('scenewright.tiledProperties', {
    default: Object.freeze({}),
    validate: checkValues,
    normalize: frozenCopy,
  }),
);

/** The types of those `tiledProperties` whose values do not show them, by name. */
export const tiledPropertyTypes: Property<Readonly<Record<string, TiledPropertyType>>> = declareAttached(
  defineAttachedProperty<Readonly<Record<string, TiledPropertyType>>>('scenewright.tiledPropertyTypes', {
    default: Object.freeze({}),
    validate: checkTypes,
    normalize: frozenCopy,
  }),
);

/** The number that Tiled knows an object or a layer by, as properties of the type `'object'` do. 0 is none yet. */
export const tiledId: Property<number> = declareAttached(
  defineAttachedProperty('scenewright.tiledId', { default: 0, validate: wholeFrom(0) }),
);

/** What a Tiled file said of an element, kept for when it is saved. `src/io/tiled/kept.ts` has its forms. */
export const tiledData: Property<object | null> = declareAttached(
  defineAttachedProperty<object | null>('scenewright.tiledData', { default: null, validate: or(checkObject, null) }),
);
