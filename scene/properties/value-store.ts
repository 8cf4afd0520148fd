import { Effects, PRESENCE_BITS, type Property } from './property.js';
import type { PropertyHolder } from './property-holder.js';

// A holder keeps the values in force as one flat array, [property, value, property, value, …]. Nearly always such a
// value is simply the local one. Only a property that is coerced, styled or animated also has a row in `_sources`,
// with what each source asks for.

/**
 * Where a value comes from, strongest first. A style settles between its own values and triggers. `ambient` is what a
 * theme gives the element that it is set on. `overrule` and `derived` are the two strengths of `setDerived`.
 * Inherited values and defaults are weaker than all of these.
 */
export const Source = {
  overrule: 0,
  animation: 1,
  local: 2,
  style: 3,
  derived: 4,
  defaultStyle: 5,
  ambient: 6,
} as const;
export type Source = (typeof Source)[keyof typeof Source];

/** Stands for no value, since `undefined` and `null` are values. */
export const UNSET: unique symbol = Symbol('unset');

const HOLDS_INHERITED = 1 << PRESENCE_BITS;

function slotOf(holder: PropertyHolder, property: Property): number {
  if ((holder._present & property._bit) === 0) return -1;
  const values = holder._values;
  for (let slot = 0; slot < values.length; slot += 2) {
    if (values[slot] === property) return slot;
  }
  return -1;
}

/** The value in force. */
export function readValue<Value>(holder: PropertyHolder, property: Property<Value>): Value {
  const slot = slotOf(holder, property);
  return (slot < 0 ? fallbackValue(holder, property) : holder._values[slot + 1]) as Value;
}

function fallbackValue(holder: PropertyHolder, property: Property): unknown {
  if (property.inherits) {
    for (let ancestor = holder.parent; ancestor; ancestor = ancestor.parent) {
      const slot = slotOf(ancestor, property);
      if (slot >= 0) return ancestor._values[slot + 1];
    }
  }
  if (property._overridden && holder._defaults?.has(property)) return holder._defaults.get(property);
  return property.default;
}

/** What one source asks for, before coercion, or `UNSET`. */
export function readSource(holder: PropertyHolder, property: Property, source: Source): unknown {
  const row = holder._sources?.get(property);
  if (row) return row[source];
  const slot = source === Source.local ? slotOf(holder, property) : -1;
  return slot < 0 ? UNSET : holder._values[slot + 1];
}

/** Whether any source gives the holder a value, so that neither an inherited one nor the default applies. */
export function hasOwnValue(holder: PropertyHolder, property: Property): boolean {
  if (slotOf(holder, property) < 0) return false;
  return holder._sources?.get(property)?.some((value) => value !== UNSET) ?? true;
}

/** The properties that have a local value, with those values. */
export function localValues(holder: PropertyHolder): [Property, unknown][] {
  const properties = holder._values.filter((_, slot) => slot % 2 === 0) as Property[];
  const entries = properties.map((property): [Property, unknown] => [
    property,
    readSource(holder, property, Source.local),
  ]);
  return entries.filter(([, value]) => value !== UNSET);
}

/** Sets, or with `UNSET` withdraws, what one source asks for. The value has been validated. */
export function writeSource(holder: PropertyHolder, property: Property, source: Source, given: unknown): void {
  const value = given !== UNSET && property._normalize ? property._normalize(given) : given;
  if (holder._observer && source === Source.local) holder._observer.valueChanging(holder, property, value);
  const slot = slotOf(holder, property);
  const old = slot < 0 ? fallbackValue(holder, property) : holder._values[slot + 1];
  const isPlain = source === Source.local && !property._coerce && !property._merges && !holder._sources?.has(property);
  const hadValue = isPlain ? slot >= 0 : hasOwnValue(holder, property);
  // A panel may care that a child's place is set at all, even to its default: `x: 0` overrules `right`.
  const togglesPlace = property._effects & Effects.parentArrange && hadValue === (value === UNSET);
  if (isPlain) {
    store(holder, property, slot, value);
  } else {
    const row = rowOf(holder, property);
    row[source] = value;
    resolve(holder, property, row);
  }
  const inForce = isPlain && value !== UNSET ? value : readValue(holder, property);
  if (togglesPlace && Object.is(inForce, old)) holder._invalidate(Effects.parentArrange);
  announce(holder, property, inForce, old);
}

/** Works the value out again, because what it inherits or what coerces it has changed. */
export function reevaluate(holder: PropertyHolder, property: Property, old: unknown): void {
  if (property._coerce) resolve(holder, property, rowOf(holder, property));
  announce(holder, property, readValue(holder, property), old);
}

/** Adds to `found` the inherited properties that a holder or its ancestors hand down. Most hand down none. */
export function gatherInherited(from: PropertyHolder | null, found: Property[] | null): Property[] | null {
  for (let holder = from; holder; holder = holder.parent) {
    if ((holder._present & HOLDS_INHERITED) === 0) continue;
    for (let slot = 0; slot < holder._values.length; slot += 2) {
      const property = holder._values[slot] as Property;
      if (property.inherits && !found?.includes(property)) (found ??= []).push(property);
    }
  }
  return found;
}

/** All the effects of the properties that a holder or its ancestors hand down, or -1 if any has a callback to run. */
export function inheritedEffects(from: PropertyHolder | null): number {
  let effects = 0;
  for (let holder = from; holder; holder = holder.parent) {
    if ((holder._present & HOLDS_INHERITED) === 0) continue;
    for (let slot = 0; slot < holder._values.length; slot += 2) {
      const property = holder._values[slot] as Property;
      if (property.inherits) effects |= property._changed || property._coerce ? -1 : property._effects;
    }
  }
  return effects;
}

/** A copy, so that a `coerce` that throws changes nothing. */
function rowOf(holder: PropertyHolder, property: Property): unknown[] {
  const row = holder._sources?.get(property);
  return row ? row.slice() : [UNSET, UNSET, readSource(holder, property, Source.local), UNSET, UNSET, UNSET, UNSET];
}

function resolve(holder: PropertyHolder, property: Property, row: unknown[]): void {
  const strongest = row.findIndex((value) => value !== UNSET);
  const asked = strongest < 0 ? fallbackValue(holder, property) : row[strongest];
  const whole =
    property._merges && strongest >= 0 ? mergeRow([...row, holder._defaults?.get(property) ?? UNSET]) : asked;
  const value = property._coerce ? property._coerce(holder, whole) : whole;
  const isPlain = Object.is(value, asked) && row.every((entry, source) => entry === UNSET || source === Source.local);
  if (isPlain) holder._sources?.delete(property);
  else (holder._sources ??= new Map()).set(property, row);
  store(holder, property, slotOf(holder, property), isPlain && strongest < 0 ? UNSET : value);
}

/** Each entry comes from the strongest source that has it. The class's default is the last. */
function mergeRow(row: unknown[]): unknown {
  return row.filter((value) => value !== UNSET).reduce((strong, weak) => Object.freeze(patch(weak, strong)));
}

/** An object with some entries changed. `undefined` removes one. */
function patch(base: unknown, changes: unknown): object {
  const entries = Object.entries({ ...(base as object), ...(changes as object) });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Sets a derived value, or with `undefined` withdraws it. An object that merges keeps the entries that are not named. */
export function writeDerived(holder: PropertyHolder, property: Property, source: Source, value: unknown): void {
  const written = readSource(holder, property, source);
  const old = written === UNSET ? undefined : written;
  const isPatch = property._merges && value !== undefined;
  const isNews = isPatch
    ? Object.entries(value as object).some(([name, entry]) => (old as Record<string, unknown>)?.[name] !== entry)
    : !Object.is(old, value);
  if (isNews) writeSource(holder, property, source, isPatch ? patch(old, value) : value === undefined ? UNSET : value);
}

function store(holder: PropertyHolder, property: Property, slot: number, value: unknown): void {
  if (value === UNSET) {
    if (slot >= 0) holder._values.splice(slot, 2);
  } else if (slot >= 0) {
    holder._values[slot + 1] = value;
  } else {
    holder._values.push(property, value);
    holder._present |= property._claimBit() | (property.inherits ? HOLDS_INHERITED : 0);
  }
}

function announce(holder: PropertyHolder, property: Property, value: unknown, old: unknown): void {
  if (Object.is(value, old)) return;
  if (property._effects !== 0) holder._invalidate(property._effects);
  if (property._changed || holder._watchers) callBack(holder, property, value, old);
  if (!property.inherits) return;
  for (const child of holder._inheritingChildren()) {
    if (hasOwnValue(child, property)) continue;
    reevaluate(child, property, slotOf(child, property) < 0 ? old : readValue(child, property));
  }
}

function callBack(holder: PropertyHolder, property: Property, value: unknown, old: unknown): void {
  try {
    property._changed?.(holder, value, old);
  } catch (error) {
    holder._report(error, property.name);
  }
  if (!holder._watchers) return;
  for (const watcher of holder._watchers) {
    if (watcher.property !== property) continue;
    // An earlier callback has changed it again, and the rest have heard that. They must not end on this stale value.
    if (!Object.is(readValue(holder, property), value)) return;
    try {
      watcher.callback?.(value, old);
    } catch (error) {
      holder._report(error, property.name);
    }
  }
}
