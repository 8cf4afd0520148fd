// A panel's children are edited one by one as React asks. Content, items and text are whole values, so their parent is
// marked stale and filled once, when all its children are in place.
import type { UIElement } from '../../../layout/ui-element.js';
import { describe, quote } from '../../../scene/describe.js';
import { findProperty } from '../../../scene/internals.js';
import type { ElementCollection } from '../../../scene/tree/element-collection.js';
import type { Popup } from '../../controls/popups/popup.js';
import { assignValues, resetProp } from './apply-props.js';
import { asDesigner } from './element-kind.js';
import { ElementNode, link, RootNode, SlotNode, TextNode, unlink } from './nodes.js';
import type { SceneNode, SceneParent } from './nodes.js';
import { isSameValue } from './same-value.js';
import type { SceneContainer } from './scene-container.js';

/** Adds a child, or moves one that is already there, before another or last. */
export function insertChild(parent: SceneParent, child: SceneNode, before: SceneNode | null): void {
  const isMove = child.parent === parent;
  if (isMove) unlink(child);
  link(parent, child, before);
  if (!isMove && parent.isConnected) connect(child);
  checkChild(parent, child);

  if (!(parent instanceof ElementNode && child instanceof ElementNode)) return markStale(parent);
  const { popupBehavior } = child.kind;
  if (popupBehavior) child.leaveOwner ??= parent.element.attach(popupBehavior(child.element as never));
  else if (parent.kind.elementsProperty) markStale(parent);
  else placeInPanel(childrenOf(parent), child, isMove);
}

/** Takes a child out for good. */
export function removeChild(parent: SceneParent, child: SceneNode): void {
  unlink(child);
  sceneOf(parent).removed.push(child);
  if (isInPanel(parent, child)) child.element.remove();
  else markStale(parent);
}

/** Hides or shows a node for Suspense or an Activity. Hidden content makes way for the fallback. */
export function setHidden(node: SceneNode, isHidden: boolean): void {
  if (node.isHidden === isHidden) return;
  node.isHidden = isHidden;
  if (node instanceof ElementNode) {
    node.element.setDerived('visibility', isHidden ? 'collapsed' : undefined, { overrules: true });
    suspendPopups(node, hasHiddenAncestor(node));
  }
  if (node.parent && !isInPanel(node.parent, node)) markStale(node.parent);
}

/** Has a parent filled again before the commit ends. */
export function markStale(parent: SceneParent | null): void {
  if (parent instanceof SlotNode) return markStale(parent.parent);
  if (parent instanceof ElementNode) parent.isStale = true;
  if (parent?.isConnected) parent.scene.stale.add(parent);
}

/** Gives an element the values that its children and slots amount to, if they have changed. */
export function fill(node: ElementNode): void {
  if (!node.isStale) return;
  node.isStale = false;
  const old = node.filled;
  const values = (node.filled = valuesOf(node));
  for (const name of old?.keys() ?? []) if (!values.has(name)) resetProp(node, name);
  for (const [name, value] of values) {
    if (!isSameValue(name, old?.get(name), value)) assignValues(node, { [name]: value });
  }
}

/** Does what waited for the end of a commit. React cannot take an error from here, so each goes to the scene's owner. */
export function finishCommit(scene: SceneContainer): void {
  function attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      scene.owner.onError(error);
    }
  }
  for (const parent of scene.stale) {
    attempt(() => {
      if (parent instanceof RootNode) parent.show(single(parent.who, shownIn(parent)) as UIElement | null);
      else fill(parent);
    });
  }
  scene.stale.clear();
  for (const node of scene.removed.splice(0)) attempt(() => disconnect(node));
  scene.links.resolve(attempt);
}

function hasHiddenAncestor({ parent }: SceneParent): boolean {
  return parent !== null && (parent.isHidden || hasHiddenAncestor(parent));
}

/** A dialog or a notice stays open when its owner is hidden, and a modal one would go on blocking the scene. */
function suspendPopups(node: SceneNode, isInHidden: boolean): void {
  const isHidden = isInHidden || node.isHidden;
  const popup = node instanceof ElementNode && node.kind.popupBehavior ? (node.element as Popup) : null;
  if (popup && (popup.placement === 'surface' || !isHidden)) {
    popup.setDerived('isOpen', isHidden ? false : undefined, { overrules: true });
  }
  for (let child = node.first; child; child = child.next) suspendPopups(child, isHidden);
}

function sceneOf(parent: SceneParent): SceneContainer {
  return parent instanceof SlotNode ? sceneOf(parent.parent!) : parent.scene;
}

function connect(node: SceneNode): void {
  node.isConnected = true;
  if (node instanceof ElementNode) node.scene.links.add(node);
  for (let child = node.first; child; child = child.next) connect(child);
}

function disconnect(node: SceneNode): void {
  if (node instanceof ElementNode) {
    node.scene.links.remove(node);
    node.leaveOwner?.();
    // A popup hangs on its owner, which may be staying.
    if (node.kind.popupBehavior) node.element.clearValue('owner' as never);
  }
  node.isConnected = false;
  for (let child = node.first; child; child = child.next) disconnect(child);
}

function checkChild(parent: SceneParent, child: SceneNode): void {
  if (parent instanceof SlotNode) return;
  const kind = parent instanceof ElementNode ? parent.kind : null;
  if (child instanceof TextNode && !kind?.textProperty) {
    const who = parent instanceof ElementNode ? describe(parent.element) : parent.who;
    const fix = kind?.has('text') ? 'Give it as the text prop' : 'Put it in a <TextBlock>';
    throw new TypeError(`${who} takes no text as a child; got ${quote(child.text)}. ${fix}.`);
  }
  if (kind?.textProperty === 'text' && isInPanel(parent, child)) {
    const who = describe((parent as ElementNode).element);
    throw new TypeError(`${who} takes only text as its children; got ${describe(child.element)}.`);
  }
}

function isInPanel(parent: SceneParent, child: SceneNode): child is ElementNode {
  const isPanel = parent instanceof ElementNode && !parent.kind.elementsProperty;
  return isPanel && child instanceof ElementNode && !child.kind.popupBehavior;
}

function childrenOf({ element }: ElementNode): ElementCollection {
  return (asDesigner(element)?.canvas ?? element).children;
}

/** Other code, such as a designer, may have added elements to the panel or taken some of React's away. */
function placeInPanel(children: ElementCollection, { element, next }: ElementNode, isMove: boolean): void {
  let index = -1;
  for (let sibling = next; sibling && index < 0; sibling = sibling.next) {
    if (sibling instanceof ElementNode) index = children.indexOf(sibling.element);
  }
  if (index < 0) index = children.length;
  if (!isMove) return children.insert(index, element);
  const from = children.indexOf(element);
  if (from >= 0) children.move(from, from < index ? index - 1 : index);
}

/** The elements and text among the children, without popups that belong to the parent. Adjacent text is joined. */
function shownIn(parent: SceneParent): (UIElement | string)[] {
  const shown: (UIElement | string)[] = [];
  for (let child = parent.first; child; child = child.next) {
    if (child.isHidden || child instanceof SlotNode) continue;
    if (child instanceof TextNode) shown.push(typeof shown.at(-1) === 'string' ? shown.pop() + child.text : child.text);
    else if (!child.leaveOwner) shown.push(child.element);
  }
  return shown;
}

function single(who: string, shown: readonly (UIElement | string)[]): UIElement | string | null {
  if (shown.length <= 1) return shown[0] ?? null;
  throw new TypeError(`${who} takes one child; got ${quote(shown)}. Put them in a panel, such as a <StackPanel>.`);
}

function valuesOf(node: ElementNode): Map<string, unknown> {
  const { element, kind, props } = node;
  const values = new Map<string, unknown>();
  const shown = kind.textProperty || kind.elementsProperty ? shownIn(node) : [];
  const items = kind.elementsProperty === 'items' ? shown.filter((one) => typeof one !== 'string') : [];
  const content = items.length > 0 ? shown.filter((one) => typeof one === 'string') : shown;
  if (items.length > 0) values.set('items', items);
  if (content.length > 0) values.set(kind.textProperty!, single(describe(element), content));
  for (const name of values.keys()) {
    if (props[name] === undefined) continue;
    throw new TypeError(`${describe(element)} has both children and the prop ${name}. Give it only one of them.`);
  }

  for (let slot = node.first; slot; slot = slot.next) {
    if (!(slot instanceof SlotNode)) continue;
    const { name } = slot;
    const isList = name === 'adorners' || Array.isArray(findProperty(element, name)?.default);
    const value = isList ? shownIn(slot) : single(`${describe(element)}: ${name}`, shownIn(slot));
    if (value !== null) values.set(name, value);
  }
  return values;
}
