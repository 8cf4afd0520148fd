import { Grid } from '../../../../layout/grid/grid.js';
import { DockPanel } from '../../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../../layout/ui-element.js';
import type { ValueKind } from '../../../../scene/properties/value-description.js';
import { Connector } from '../../../graph/connector/connector.js';
import { propertiesOf, type PropertyInfo } from '../../../model/properties-of.js';
import { placesFreely } from '../../model/placement.js';
import { typeNameOf } from '../names.js';
import type { FieldSource, PropertyFields } from './property-field.js';

/** The categories of the properties that every element has. Those in none, such as `aria`, are for code. */
const CATEGORIES = {
  General: 'name visibility opacity background',
  Layout:
    'x y width height row column rowSpan columnSpan dock margin alignX alignY minWidth minHeight maxWidth maxHeight ' +
    'right bottom zIndex flowDirection',
  Transform: 'rotation scaleX scaleY transformOrigin keepScreenSize anchor transform layoutTransform',
  Font: 'foreground fontFamily fontSize fontWeight fontStyle lineHeight',
  Effects: 'shadow filter blendMode isolate clipToBounds maskMode',
  Input: 'label enabled hitTestVisible cursor focusable tabIndex tabNavigation focusScope showFocusRing allowDrop',
};

/** The categories that start collapsed. */
export const RARE_CATEGORIES: readonly string[] = ['Transform', 'Font', 'Effects', 'Input'];

const infosByClass = new WeakMap<object, ReadonlyMap<string, PropertyInfo>>();

/** What `propertiesOf` says of an element, by name. */
export function infosOf(element: UIElement): ReadonlyMap<string, PropertyInfo> {
  let infos = infosByClass.get(element.constructor);
  if (!infos) {
    infos = new Map(propertiesOf(element).map((info) => [info.name, info]));
    infosByClass.set(element.constructor, infos);
  }
  return infos;
}

/** Whether a property means anything where an element is: `row` does only in a grid, for one. */
export function appliesTo(name: string, element: UIElement): boolean {
  const { parent } = element;
  switch (name) {
    case 'x':
    case 'y':
    case 'right':
    case 'bottom':
      return !(element instanceof Connector) && (!parent || placesFreely(parent));
    case 'width':
    case 'height':
      return !(element instanceof Connector);
    case 'row':
    case 'column':
    case 'rowSpan':
    case 'columnSpan':
      return parent instanceof Grid;
    case 'dock':
      return parent instanceof DockPanel;
    default:
      return true;
  }
}

/** Whether a value can be shown as text, and typed. */
export function isPlain(value: unknown): boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

/** The properties that all of some elements have and that a person can edit. Their classes' own come first. */
export function defaultFields(targets: readonly UIElement[], hasEditor: (kind: ValueKind) => boolean): PropertyFields {
  const samples = [...new Map(targets.map((target) => [target.constructor, target])).values()];
  const [first] = samples;
  const common = new Set(propertiesOf(UIElement).map(({ name }) => name));
  function isEditable({ name, kind, readOnly, property }: PropertyInfo): boolean {
    if (readOnly || common.has(name) || !samples.every((sample) => infosOf(sample).has(name))) return false;
    if (hasEditor(kind)) return true;
    const value = first.getValue(property);
    if (kind === 'list') return !Array.isArray(value) || value.every(isPlain);
    return kind === 'other' ? isPlain(value) : kind !== 'function' && kind !== 'element';
  }
  const own = [...infosOf(first).values()].filter(isEditable).map(({ name }) => name);
  const fields: Record<string, FieldSource[]> = { [samples.length === 1 ? typeNameOf(first) : 'Shared']: own };
  for (const [category, names] of Object.entries(CATEGORIES)) (fields[category] ??= []).push(...names.split(' '));
  return fields;
}
