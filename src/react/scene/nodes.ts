// What React's reconciler holds in place of DOM nodes. They form a tree of their own, because a child in JSX may be
// an element's child, its content, one of its items or a popup, and because other code may add to the elements.
import type { UIElement } from '../../../layout/ui-element.js';
import type { ElementKind } from './element-kind.js';
import type { SceneContainer } from './scene-container.js';

/** Props as the reconciler passes them. */
export type HostProps = Readonly<Record<string, unknown>>;

/** Any node that can be a child. */
export type SceneNode = ElementNode | SlotNode | TextNode;

/** Any node that can have children. */
export type SceneParent = ElementNode | SlotNode | RootNode;

/** Siblings are a doubly linked list, so that a move takes constant time. */
abstract class LinkedNode {
  parent: SceneParent | null = null;
  previous: SceneNode | null = null;
  next: SceneNode | null = null;
  first: SceneNode | null = null;
  last: SceneNode | null = null;
  /** Whether it has been committed. A render that React throws away leaves nodes that never are. */
  isConnected = false;
  /** Whether Suspense or an Activity is hiding it. */
  isHidden = false;
}

/** An element, and what its props have done to it. */
export class ElementNode extends LinkedNode {
  /** What takes each listener off again, by the name of its prop. */
  listeners: Map<string, () => void> | null = null;
  /** What brings back each value that the element had before any prop, by name. */
  originals: Map<string, () => void> | null = null;
  /** The values that its children and slots have given to properties, by name. */
  filled: ReadonlyMap<string, unknown> | null = null;
  /** Whether those have to be worked out again. */
  isStale = false;
  /** For a popup: what parts it from its parent's element. */
  leaveOwner: (() => void) | null = null;

  constructor(
    readonly scene: SceneContainer,
    readonly kind: ElementKind,
    readonly element: UIElement,
    public props: HostProps,
  ) {
    super();
  }
}

/** JSX that was given as a prop, such as `mask`. Its children are the value of that property of its parent. */
export class SlotNode extends LinkedNode {
  constructor(readonly name: string) {
    super();
  }
}

/** A string or a number among the children. */
export class TextNode extends LinkedNode {
  constructor(public text: string) {
    super();
  }
}

/** The top of a tree, which holds one element. */
export class RootNode extends LinkedNode {
  /** `who` names it in errors. */
  constructor(
    readonly scene: SceneContainer,
    readonly who: string,
    readonly show: (element: UIElement | null) => void,
  ) {
    super();
    this.isConnected = true;
  }
}

/** Puts a node that has no parent before another, or last. */
export function link(parent: SceneParent, child: SceneNode, before: SceneNode | null): void {
  const previous = before ? before.previous : parent.last;
  child.parent = parent;
  child.previous = previous;
  child.next = before;
  if (previous) previous.next = child;
  else parent.first = child;
  if (before) before.previous = child;
  else parent.last = child;
}

/** Takes a node out of its parent. */
export function unlink(child: SceneNode): void {
  const { parent, previous, next } = child;
  if (previous) previous.next = next;
  else parent!.first = next;
  if (next) next.previous = previous;
  else parent!.last = previous;
  child.parent = child.previous = child.next = null;
}
