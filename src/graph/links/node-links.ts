import { batch, signal, type Signal } from '@preact/signals-core';
import type { UIElement } from '../../../layout/ui-element.js';
import { checkString, or, validate } from '../../../scene/properties/checks.js';
import { checkElement } from '../../../scene/visual.js';

/** A connector between two elements, as plain data. */
export interface GraphEdge {
  /** The connector's `id`. */
  readonly id: string;
  /** The `id` of the element that it starts on. */
  readonly from: string;
  /** The port that it starts at, or `null`. */
  readonly fromPort: string | null;
  /** The `id` of the element that it ends on. */
  readonly to: string;
  /** The port that it ends at, or `null`. */
  readonly toPort: string | null;
}

/** An edge, with the two elements that it joins. */
export interface GraphLink {
  /** The link as `graphOf` lists it. */
  readonly edge: GraphEdge;
  /** The element that the link starts on. */
  readonly from: UIElement;
  /** The element that the link ends on. */
  readonly to: UIElement;
}

type End = 'from' | 'to';

/** The links that have one of their ends on one node. */
interface Attached {
  readonly links: Set<GraphLink>;
  /** Made by the first reader, so a graph that is only drawn has no signals. */
  revision?: Signal<number>;
}

const attached = { from: new WeakMap<UIElement, Attached>(), to: new WeakMap<UIElement, Attached>() };

function attachedAt(node: UIElement, end: End): Attached {
  if (!attached[end].has(node)) attached[end].set(node, { links: new Set() });
  return attached[end].get(node)!;
}

/** Changes what `linksTo` and `linksFrom` give all at once, so that no effect sees half of a reconnection. */
export function updateNodeLinks(removed: readonly GraphLink[], added: readonly GraphLink[]): void {
  function update(link: GraphLink, method: 'add' | 'delete'): void {
    for (const end of ['from', 'to'] as const) {
      const { links, revision } = attachedAt(link[end], end);
      links[method](link);
      if (revision) revision.value = revision.peek() + 1;
    }
  }
  try {
    batch(() => {
      for (const link of removed) update(link, 'delete');
      for (const link of added) update(link, 'add');
    });
  } catch (error) {
    (added[0] ?? removed.find(({ to }) => to.surface) ?? removed[0]).to.reportError(error);
  }
}

function linksAt(who: string, end: End, node: UIElement, portName: string | undefined): GraphLink[] {
  validate(who, 'the node', node, checkElement);
  validate(who, "the port's name", portName, or(checkString, undefined));
  const own = attachedAt(node, end);
  void (own.revision ??= signal(0)).value;
  return [...own.links]
    .filter(({ edge }) => portName === undefined || edge[`${end}Port`] === portName)
    .map(({ edge, from, to }) => ({ edge, from, to }));
}

/**
 * The links that end on a node, or on one of its ports. `computed` and `effect` follow them. They change just before
 * `linkadded` and `linkremoved` are raised, so only in a tree that is on a surface.
 */
export function linksTo(node: UIElement, portName?: string): GraphLink[] {
  return linksAt('linksTo', 'to', node, portName);
}

/** The links that start on a node, or on one of its ports. They change, and are followed, as those of `linksTo` are. */
export function linksFrom(node: UIElement, portName?: string): GraphLink[] {
  return linksAt('linksFrom', 'from', node, portName);
}
