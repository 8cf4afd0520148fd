import type { UIElement } from '../../../layout/ui-element.js';
import { describe } from '../../../scene/describe.js';
import { findProperty, mayHaveValues } from '../../../scene/internals.js';
import { isBindable } from '../../../scene/properties/binding/bindable.js';
import { bindLocally, localBindings } from '../../../scene/properties/binding/binding.js';
import { validate, type Check } from '../../../scene/properties/checks.js';
import type { Property } from '../../../scene/properties/property.js';
import { localValues } from '../../../scene/properties/value-store.js';
import { isComposing } from './controlled-values.js';
import type { ElementKind } from './element-kind.js';
import { isLink } from './element-links.js';
import { isHandler, updateListener } from './listeners.js';
import { ElementNode, type HostProps } from './nodes.js';
import { isSameValue } from './same-value.js';
import type { SceneContainer } from './scene-container.js';

type AttachedValues = readonly (readonly [Property, unknown])[];

/** A list takes these only by assignment, and only once it has its items. */
const SELECTION = ['selectedItem', 'selectedIndex', 'selectedItems'];

const checkAttached: Check = (value) =>
  Array.isArray(value) && value.every(Array.isArray) ? undefined : 'must be a list of [property, value] pairs';

const isReactsOwn = (name: string): boolean => name === 'children' || name === 'ref' || name === 'initial';

/** Makes an element with its first props. */
export function createNode(scene: SceneContainer, kind: ElementKind, props: HostProps): ElementNode {
  const node = new ElementNode(scene, kind, new kind.type(props.initial as never), props);
  if (mayHaveValues(node.element)) rememberOriginals(node);
  if (areAllPlain(kind, props)) node.element.set(props);
  else assignProps(node, Object.keys(props));
  return node;
}

/** Gives an element its next props. `between` runs once those that have gone are cleared, before others are set. */
export function updateNode(node: ElementNode, props: HostProps, between: (node: ElementNode) => void): void {
  const old = node.props;
  const changed = changedNames(node, old, props);
  const isRelinked = old.name !== props.name || old.ref !== props.ref || hasChangedLink(node, props);
  if (isRelinked) node.scene.links.remove(node);
  node.props = props;
  if (isRelinked) node.scene.links.add(node);

  for (const name of changed) {
    if (name === 'attached') clearAttached(node, old.attached as AttachedValues | undefined);
    else if (old[name] === undefined || name === 'draggable' || isHandler(node, name)) continue;
    // A binding would outlive an assignment.
    else if (props[name] === undefined || isBindable(old[name])) resetProp(node, name);
  }
  between(node);
  if (changed.length > 0) assignProps(node, changed, old);
}

/** Gives a property what it had before any prop: as a rule no local value, so that a style or the default applies. */
export function resetProp({ element, originals, props }: ElementNode, name: string): void {
  const property = findProperty(element, name);
  if (property && SELECTION.includes(name)) return void element.set({ [name]: property.default });
  if (property) element.clearValue(property);
  if (props[name] === undefined) originals?.get(name)?.();
}

/** Assigns values to properties and to plain members. */
export function assignValues(node: ElementNode, values: Record<string, unknown>): void {
  for (const name in values) if (!findProperty(node.element, name)) rememberMember(node, name);
  node.element.set(values);
}

function areAllPlain({ plain }: ElementKind, props: HostProps): boolean {
  for (const name in props) if (!plain.has(name)) return false;
  return true;
}

/** Two refs may hold the same for now, so they are compared by identity. */
function hasChangedLink({ kind, props: old }: ElementNode, props: HostProps): boolean {
  return kind.links.length > 0 && kind.links.some((name) => old[name] !== props[name]);
}

function changedNames(node: ElementNode, old: HostProps, props: HostProps): string[] {
  const changed: string[] = [];
  for (const name in props) {
    const before = old[name];
    const value = props[name];
    if (before === value || isReactsOwn(name)) continue;
    if (typeof before === 'function' && typeof value === 'function' && isHandler(node, name)) continue;
    if (!isSameValue(name, before, value)) changed.push(name);
  }
  for (const name in old) if (!(name in props) && old[name] !== undefined && !isReactsOwn(name)) changed.push(name);
  return changed;
}

function assignProps(node: ElementNode, names: readonly string[], old?: HostProps): void {
  const { props, kind } = node;
  const values: Record<string, unknown> = {};
  let selection: Record<string, unknown> | undefined;
  for (const name of names) {
    const value = props[name];
    if (kind.plain.has(name)) values[name] = value;
    else if (isReactsOwn(name)) continue;
    else if (name === 'attached') assignAttached(node, old?.attached as AttachedValues | undefined);
    else if (name === 'draggable' || isHandler(node, name)) updateListener(node, name);
    else if (kind.fields.includes(name)) {
      if (value === undefined || old?.[name] === undefined) updateListener(node, name);
      if (isComposing(node)) node.scene.control(node, name);
      else if (SELECTION.includes(name)) (selection ??= {})[name] = value;
      else values[name] = value;
    } else if (value !== undefined && !isLink(node, name, value)) values[name] = value;
  }
  assignValues(node, values);
  if (selection) node.element.set(selection);
}

function assignAttached({ element, props }: ElementNode, old: AttachedValues = []): void {
  if (props.attached === undefined) return;
  validate(element, 'attached', props.attached, checkAttached);
  for (const [property, value] of props.attached as AttachedValues) {
    const before = old.find(([other]) => other === property)?.[1];
    if (isSameValue('attached', before, value)) continue;
    if (value === undefined || isBindable(before)) element.clearValue(property);
    if (value !== undefined) element.setValue(property, value);
  }
}

function clearAttached({ element, props }: ElementNode, old: AttachedValues = []): void {
  const kept = Array.isArray(props.attached) ? (props.attached as AttachedValues) : [];
  for (const [property] of old) if (!kept.some(([other]) => other === property)) element.clearValue(property);
}

/** A constructor may set local values, which a prop then replaces. */
function rememberOriginals(node: ElementNode): void {
  const { element } = node;
  const originals = (node.originals = new Map<string, () => void>());
  for (const [property, value] of localValues(element)) {
    originals.set(property.name, () => element.setValue(property, value));
  }
  for (const { target, source, options } of localBindings(element)) {
    originals.set(target.name, () => bindLocally(element, target, source, options));
  }
}

function rememberMember(node: ElementNode, name: string): void {
  const { element } = node;
  if (name === 'child') throw new TypeError(`${describe(element)} has no prop child. Put it between the tags.`);
  if (name === 'id' || node.originals?.has(name)) return;
  const value: unknown = name === 'adorners' ? [...element.adorners] : element[name as keyof UIElement];
  (node.originals ??= new Map()).set(name, () => Object.assign(element, { [name]: value }));
}
