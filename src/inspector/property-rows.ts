import { isMirroredInSlot } from '../../layout/flow.js';
import { sidesOf, type Sides } from '../../layout/thickness.js';
import type { UIElement } from '../../layout/ui-element.js';
import { quote } from '../../scene/describe.js';
import { classProperties, storedProperties } from '../../scene/internals.js';
import { bindingOf } from '../../scene/properties/binding/binding.js';
import { Property } from '../../scene/properties/property.js';
import { Source, UNSET, readSource } from '../../scene/properties/value-store.js';

/** Where the value in force comes from. */
export type Origin = 'animation' | 'derived' | 'binding' | 'local' | 'style' | 'inherited' | 'default';

/** A property of an element, ready to show. */
export interface PropertyRow {
  readonly name: string;
  readonly value: unknown;
  readonly text: string;
  readonly origin: Origin;
}

/** A number to two decimal places at most. */
export function formatNumber(value: number): string {
  return String(Number(value.toFixed(2)));
}

/** The name of an element's class. */
export function typeNameOf(element: UIElement): string {
  let type = element.constructor;
  while (!type.name) type = Object.getPrototypeOf(type);
  return type.name;
}

/** The margin as it lies on the screen: from right to left, its sides are exchanged. */
export function marginOf(element: UIElement): Sides {
  const [top, right, bottom, left] = sidesOf(element.margin);
  return isMirroredInSlot(element) ? [top, left, bottom, right] : [top, right, bottom, left];
}

/** Every property of an element, attached ones included: those with a value first, and each group by name. */
export function propertyRowsOf(element: UIElement): PropertyRow[] {
  const properties = new Set([...storedProperties(element), ...classProperties(element)]);

  const readings = [...(properties as Set<Property>)].map((property): PropertyRow => {
    const value = element.getValue(property);
    return { name: property.name, value, text: formatValue(value), origin: originOf(element, property, value) };
  });
  const rank = ({ origin }: PropertyRow): number => Number(origin === 'default');
  return readings.sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
}

function originOf(element: UIElement, property: Property, value: unknown): Origin {
  const has = (source: Source): boolean => readSource(element, property, source) !== UNSET;
  if (has(Source.overrule)) return 'derived';
  if (has(Source.animation)) return 'animation';
  if (bindingOf(element, property)) return 'binding';
  if (has(Source.local)) return 'local';
  if (has(Source.style)) return 'style';
  if (has(Source.derived)) return 'derived';
  if (has(Source.defaultStyle) || has(Source.ambient)) return 'style';
  return property.inherits && !Object.is(value, property.default) ? 'inherited' : 'default';
}

function formatValue(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value);
  try {
    return quote(value);
  } catch {
    // A tag or a data context is anything of the user's, getters that throw included.
    return '(cannot be read)';
  }
}
