import type { UIElement } from '../../../../layout/ui-element.js';
import type { Property } from '../../../../scene/properties/property.js';
import type { ValueDescription, ValueKind } from '../../../../scene/properties/value-description.js';
import { Connector } from '../../../graph/connector/connector.js';
import { propertyInfoOf } from '../../../model/properties-of.js';
import { inWords } from '../names.js';
import { appliesTo, infosOf } from './default-fields.js';
import { fieldOf, type FieldSource, type PropertyField } from './property-field.js';

/** A field with all that is known of it, and the elements that have it. */
export interface BoundField {
  readonly options: PropertyField & ValueDescription & { readonly label: string };
  readonly holders: readonly UIElement[];
  /** The property that holds the value, if one does. */
  propertyOf(holder: UIElement): Property | undefined;
  read(holder: UIElement): unknown;
  write(holder: UIElement, value: unknown): void;
}

/** A line of the grid. */
export interface FieldLine {
  readonly label: string;
  /** The fields that Reset resets. */
  readonly fields: readonly BoundField[];
  /** The fields that have a control: `fields`, with a point or a shadow taken apart. */
  readonly parts: readonly BoundField[];
}

type Members = Readonly<Record<string, readonly [label: string, initial: number | string]>>;

/** The members of the kinds of value that are edited a member at a time. */
const MEMBERS: Partial<Record<ValueKind, Members>> = {
  point: { x: ['X', 0], y: ['Y', 0] },
  rect: { x: ['X', 0], y: ['Y', 0], width: ['Width', 0], height: ['Height', 0] },
  matrix: { a: ['A', 1], b: ['B', 0], c: ['C', 0], d: ['D', 1], e: ['E', 0], f: ['F', 0] },
  shadow: { color: ['Colour', '#0000004d'], blur: ['Blur', 8], offsetX: ['X', 0], offsetY: ['Y', 0] },
};

/** What the parts of a line are called, where a letter is known to stand for them. */
const LETTERS: Readonly<Record<string, string | undefined>> = { Width: 'W', Height: 'H', Blur: 'B' };

/** What is shown beside a part of a line, if its label is short enough. */
export function letterOf({ options: { label } }: BoundField): string {
  return label.length <= 2 ? label : (LETTERS[label] ?? '');
}

/** The line for a field, or `null` if none of the targets has it. */
export function lineFor(
  source: FieldSource,
  targets: readonly UIElement[],
  hasEditor: (kind: ValueKind) => boolean,
): FieldLine | null {
  const field = fieldOf(source);
  const fields = bindAll(field, targets);
  if (fields.length === 0) return null;
  const parts = fields.flatMap((one) => (one.options.editor || hasEditor(one.options.kind) ? one : membersOf(one)));
  return { label: field.label ?? fields[0].options.label, fields, parts };
}

function bindAll(field: PropertyField, targets: readonly UIElement[]): BoundField[] {
  const wanted = field.when ? targets.filter((target) => field.when!(target)) : targets;
  const holders = field.of ? wanted.flatMap((target) => field.of!(target) ?? []) : wanted;
  if (field.parts) return field.parts.flatMap((part) => bindAll(fieldOf(part), holders));
  return bind(field, holders);
}

function bind(field: PropertyField, candidates: readonly UIElement[]): BoundField[] {
  const { property } = field;
  const name = typeof property === 'string' ? property : (property?.name ?? '');
  const propertyOf = (holder: UIElement): Property | undefined =>
    typeof property === 'string' ? infosOf(holder).get(property)?.property : property;
  const read = (holder: UIElement): unknown => (field.get ? field.get(holder) : holder.getValue(propertyOf(holder)!));
  const holders = candidates.filter((holder) => {
    if (property !== undefined && !propertyOf(holder)) return false;
    if (typeof property === 'string' && !field.when && !appliesTo(property, holder)) return false;
    return !field.get || read(holder) !== undefined;
  });
  if (holders.length === 0) return [];

  const [first] = holders;
  const own = propertyOf(first);
  const described = own && !field.get ? describeProperty(own, first) : undefined;
  const value = read(first);
  const choices = field.choices ?? routesFor(name, first);
  const stated = field.kind ?? (choices ? 'choice' : described?.kind);
  const options = {
    ...described,
    multiline: name === 'text',
    readOnly: own ? own.readOnly && !field.set : !field.set,
    ...Object.fromEntries(Object.entries({ ...field, choices }).filter(([, option]) => option !== undefined)),
    label: field.label ?? inWords(name),
    kind: stated && stated !== 'other' ? stated : kindOf(value, stated),
  };
  const write = (holder: UIElement, next: unknown): void =>
    field.set ? field.set(holder, next) : void holder.setValue(propertyOf(holder)!, next);
  return [{ options, holders, propertyOf, read, write }];
}

function describeProperty(property: Property, holder: UIElement): ValueDescription {
  const known = infosOf(holder).get(property.name);
  const info = known?.property === property ? known : propertyInfoOf(property);
  const { kind, min, max, excludesMin, isInteger, choices, specialValues } = info;
  return { kind, min, max, excludesMin, isInteger, choices, specialValues };
}

/** A connector takes the name of any registered router, so its property lists none. */
function routesFor(name: string, holder: UIElement): readonly string[] | undefined {
  return name === 'route' && holder instanceof Connector ? ['straight', 'curved', 'orthogonal'] : undefined;
}

/** A property of no stated kind that holds nothing, such as a button's `content`, takes text. */
function kindOf(value: unknown, stated: ValueKind | undefined): ValueKind {
  const type = typeof value;
  if (type === 'boolean' || type === 'number' || type === 'string') return type;
  if (value === null || value === undefined) return 'string';
  return Array.isArray(value) ? 'list' : (stated ?? 'other');
}

function membersOf(whole: BoundField): BoundField[] {
  const members = MEMBERS[whole.options.kind];
  if (!members) return [whole];
  const initial = Object.fromEntries(Object.entries(members).map(([key, [, value]]) => [key, value]));
  const { readOnly, step, decimals, swatches, specialValues } = whole.options;
  return Object.entries(members).map(([key, [label, value]]): BoundField => {
    const isColor = typeof value === 'string';
    const kind = isColor ? ({ kind: 'color', specialValues } as const) : ({ kind: 'number' } as const);
    return {
      options: { label, readOnly, step, decimals, swatches, ...kind },
      holders: whole.holders,
      propertyOf: whole.propertyOf,
      read(holder) {
        const record = whole.read(holder) as Record<string, unknown> | null;
        return record ? (record[key] ?? value) : null;
      },
      write(holder, next) {
        const record = whole.read(holder) as object | null;
        whole.write(holder, next === null ? null : { ...(record ?? initial), [key]: next });
      },
    };
  });
}
