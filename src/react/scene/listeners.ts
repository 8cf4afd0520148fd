import '../../event-names.js';
import type { AnyEventName } from '../../../input/element-events.js';
import { checkEventName } from '../../../input/event-names.js';
import { describe } from '../../../scene/describe.js';
import { checkBoolean, checkFunction, validate, type Check } from '../../../scene/properties/checks.js';
import type { Dialog } from '../../controls/popups/dialog.js';
import { isComposing } from './controlled-values.js';
import { DRAG_HANDLERS, makeDraggable } from './draggable.js';
import type { ElementNode } from './nodes.js';

const checkDraggable: Check = (value) =>
  typeof value === 'object' || !checkBoolean(value) ? undefined : 'must be true, false or { axis, bounds, threshold }';

/** Whether a prop is a handler, as `onClick` is. A class may have a property with such a name. */
export function isHandler({ kind }: ElementNode, name: string): boolean {
  if (!name.startsWith('on')) return false;
  const third = name.charCodeAt(2);
  return third >= 65 && third <= 90 && !kind.has(name);
}

/**
 * Starts, renews or stops the listener that a handler, a field or `draggable` needs. A listener reads its handler from
 * the props at each call, so a new function for an old one needs no change.
 */
export function updateListener(node: ElementNode, name: string): void {
  node.listeners?.get(name)?.();
  node.listeners?.delete(name);
  const stop = listen(node, name, node.props[name]);
  if (stop) (node.listeners ??= new Map()).set(name, stop);
}

function listen(node: ElementNode, name: string, value: unknown): (() => void) | null {
  if (node.kind.fields.includes(name)) return value === undefined ? null : watchField(node, name);
  if (value === undefined || value === null || value === false) return null;
  validate(node.element, name, value, name === 'draggable' ? checkDraggable : checkFunction);
  if (name === 'draggable') return makeDraggable(node);
  if (DRAG_HANDLERS.includes(name)) return null;
  if (name === 'onResult' && node.kind.has('closeOnEscape')) return handleResult(node);

  const type = name.slice('on'.length).toLowerCase();
  if (!checkEventName(type)) return handleEvent(node, name, type, false);
  const tunnelled = name.endsWith('Capture') ? type.slice(0, -'capture'.length) : null;
  if (tunnelled && !checkEventName(tunnelled)) return handleEvent(node, name, tunnelled, true);
  const property = type[0] + name.slice('on'.length + 1, -'Change'.length);
  if (name.endsWith('Change') && node.kind.has(property)) return watchProperty(node, name, property);
  throw new TypeError(`${describe(node.element)} has no prop ${name}. ${adviceFor(node, name)}.`);
}

function adviceFor({ kind }: ElementNode, name: string): string {
  const [field] = kind.fields;
  if (name === 'onChange' && field) return `Use on${field[0].toUpperCase()}${field.slice(1)}Change`;
  if (name === 'onDoubleClick') return 'Use onDblClick';
  return 'A handler is named after an event, as onPointerDown is, or after a property, as onVisibilityChange is';
}

function handleResult(node: ElementNode): () => void {
  const dialog = node.element as Dialog;
  const report = (): unknown => dialog._result !== undefined && node.scene.call(node, 'onResult', dialog._result);
  return dialog.on('closed', report, { handledToo: true });
}

function handleEvent(node: ElementNode, name: string, type: string, tunnel: boolean): () => void {
  return node.element.on(type as AnyEventName, (event) => node.scene.call(node, name, event), { tunnel });
}

function watchProperty(node: ElementNode, name: string, property: string): () => void {
  const { scene } = node;
  return node.element.watch(property as never, (value: unknown) => {
    scene.control(node, property);
    const isFromProps = scene.writer !== null && node.props[property] !== undefined;
    if (!isFromProps) scene.call(node, name, value);
  });
}

function watchField(node: ElementNode, name: string): () => void {
  const { element, kind, scene } = node;
  const stop = element.watch(name as never, () => scene.control(node, name));
  if (!kind.has('isComposing')) return stop;
  const stopComposing = element.watch('isComposing' as never, () => {
    if (!isComposing(node) && scene.controlled.isWaiting(node)) scene.owner.requestSettle();
  });
  return () => {
    stop();
    stopComposing();
  };
}
