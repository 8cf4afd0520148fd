import { UIElement } from '../../../../layout/ui-element.js';
import { acceptAny, checkBoolean, checkFinite, checkFunction } from '../../../../scene/properties/checks.js';
import { checkPositive, checkString, wholeFrom, type Check } from '../../../../scene/properties/checks.js';
import type { Property } from '../../../../scene/properties/property.js';
import type { ValueDescription } from '../../../../scene/properties/value-description.js';
import type { FieldEdit } from './field-edit.js';

/** Makes the control for a field. */
export type FieldEditor<Value = unknown> = {
  // A method's parameter is compared both ways, which lets one list hold editors of several types.
  make(edit: FieldEdit<Value>): UIElement;
}['make'];

/** One line of a `PropertyGrid`. It has a `property`, or `get` and `set`, or `parts`. */
export interface PropertyField<Value = unknown> extends Partial<ValueDescription> {
  /** The name of a property, or an attached property. What `propertiesOf` says of it fills in the rest. */
  readonly property?: string | Property<Value>;
  /** Its caption. The default is the property's name in words. */
  readonly label?: string;
  /** Several fields that share the line, such as `['x', 'y']`. Labels of one or two letters show beside them. */
  readonly parts?: readonly FieldSource[];
  /** Whether a target has this field. */
  when?(target: UIElement): boolean;
  /** The element that holds the value in place of the target, such as its label. With none, it lacks the field. */
  of?(target: UIElement): UIElement | null | undefined;
  /** Reads a value that is no property. `undefined` means that the target lacks the field. */
  get?(target: UIElement): Value | undefined;
  /** Writes a value. If it throws, nothing changes and the message is shown. With only `get`, the field is read-only. */
  set?(target: UIElement, value: Value): void;
  /** What Reset gives to `set`. A property is cleared instead. */
  readonly default?: Value;
  /** Whether it is only shown. */
  readonly readOnly?: boolean;
  /** What an arrow key, or a pixel of a drag on the caption, adds to a number. */
  readonly step?: number;
  /** How many decimal places of a number are shown. The default is 2. */
  readonly decimals?: number;
  /** Whether a number with a `min` and a `max` gets a slider. By default, those from 0 to 1 or to 100 do. */
  readonly slider?: boolean;
  /** Whether Enter starts a new line of a string. By default it does in a property named `text`. */
  readonly multiline?: boolean;
  /** The colours on offer in the picker of a colour or a paint. */
  readonly swatches?: readonly string[];
  /** The words for one of `choices`. */
  choiceText?(choice: Value): string;
  /** Makes its control, in place of the one for its kind. */
  readonly editor?: FieldEditor<Value>;
}

/** A `PropertyField`, or as shorthand just its `property`. */
export type FieldSource = string | Property | PropertyField;

/** The fields of a `PropertyGrid`: a list, or a list for each category. */
export type PropertyFields = readonly FieldSource[] | { readonly [category: string]: readonly FieldSource[] };

/** The long form of a field. */
export function fieldOf(source: FieldSource): PropertyField {
  return typeof source === 'string' || isProperty(source) ? { property: source } : source;
}

function isProperty(value: unknown): value is Property {
  return typeof value === 'object' && value !== null && 'inherits' in value && 'name' in value;
}

const checkArray: Check = (value) => (Array.isArray(value) ? undefined : 'must be a list');

const CHECKS: Readonly<Record<keyof PropertyField, Check>> = {
  property: (value) => (typeof value === 'string' || isProperty(value) ? undefined : 'must be a name or a property'),
  label: checkString,
  parts: (value) => checkList(value),
  when: checkFunction,
  of: checkFunction,
  get: checkFunction,
  set: checkFunction,
  default: acceptAny,
  readOnly: checkBoolean,
  step: checkPositive,
  decimals: /* @__PURE__ */ wholeFrom(0),
  slider: checkBoolean,
  multiline: checkBoolean,
  swatches: checkArray,
  choiceText: checkFunction,
  editor: checkFunction,
  kind: checkString,
  min: checkFinite,
  max: checkFinite,
  excludesMin: checkBoolean,
  isInteger: checkBoolean,
  choices: checkArray,
  specialValues: checkArray,
};

function checkField(source: unknown): string | undefined {
  if (typeof source === 'string' || isProperty(source)) return undefined;
  if (typeof source !== 'object' || source === null || Array.isArray(source) || source instanceof UIElement) {
    return 'must be a name, a property or a field';
  }
  for (const [name, value] of Object.entries(source)) {
    if (!Object.hasOwn(CHECKS, name)) return `has ${name}, but may have only ${Object.keys(CHECKS).join(', ')}`;
    const rule = value === undefined ? undefined : CHECKS[name as keyof PropertyField](value);
    if (rule) return `has a ${name} that ${rule}`;
  }
  const { property, label, get, parts } = source as PropertyField;
  return property !== undefined || (label !== undefined && (get || parts))
    ? undefined
    : 'must have a property, or a label with get or parts';
}

function checkList(value: unknown): string | undefined {
  if (!Array.isArray(value)) return 'must be a list of fields, or an object of such lists';
  const rules = value.map(checkField);
  const index = rules.findIndex(Boolean);
  return index < 0 ? undefined : `has field ${index}, which ${rules[index]}`;
}

/** Accepts `PropertyFields`. */
export const checkFields: Check = (value) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.values(value).map(checkList).find(Boolean)
    : checkList(value);
