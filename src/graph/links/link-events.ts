import { RoutedEvent } from '../../../input/routed-event.js';
import { UIElement } from '../../../layout/ui-element.js';
import { validate } from '../../../scene/properties/checks.js';
import { checkElement } from '../../../scene/visual.js';
import { updateNodeLinks, type GraphEdge, type GraphLink } from './node-links.js';

declare module '../../../input/element-events.js' {
  interface ElementEvents {
    /** A link has been made: the element now contains a connector and both of the elements that it joins. */
    linkadded: LinkEvent;
    /** A link that raised `linkadded` is no longer in the element, or has other ends. */
    linkremoved: LinkEvent;
  }
}

/** What this file needs of a `Connector`, which imports it. */
interface Linking extends UIElement {
  readonly from: unknown;
  readonly to: unknown;
  readonly fromPort: string | null;
  readonly toPort: string | null;
}

/** A connector's ends at one moment. */
export interface Link extends GraphLink {
  /** The elements that hold the connector and both its ends, innermost first. */
  readonly holders: readonly UIElement[];
}

/** What handlers of `linkadded` and `linkremoved` receive. Each element that holds the link gets an event of its own. */
export class LinkEvent extends RoutedEvent {
  /** The link as `graphOf` lists it. For `linkremoved`, as it was. */
  readonly edge: GraphEdge;
  /** The element that the link starts on. */
  readonly from: UIElement;
  /** The element that the link ends on. */
  readonly to: UIElement;

  /** @internal */
  constructor(type: 'linkadded' | 'linkremoved', { edge, from, to }: Link) {
    super(type, { routing: 'direct' });
    this.edge = edge;
    this.from = from;
    this.to = to;
  }
}

/** The link that each connector's holders were last told of. */
const announced = new WeakMap<UIElement, Link>();
/** How many gestures have deferred each connector's events. */
const deferrals = new WeakMap<UIElement, number>();
const pending = new Set<Linking>();

/**
 * Has a connector's link compared with what was announced, once the running code has finished or in the next frame.
 * An edit that takes it out and puts it back, as grouping does, so raises nothing.
 */
export function noteLink(connector: Linking): void {
  const { surface } = connector;
  const old = announced.get(connector);
  if (pending.has(connector) || deferrals.has(connector) || (old ? isCurrent(old, connector) : !surface)) return;
  if (pending.size === 0) {
    queueMicrotask(announce);
    (surface ?? old?.holders.find((holder) => holder.surface)?.surface)?.afterLayout(announce);
  }
  pending.add(connector);
}

/**
 * For a tool that drags a connector's end: holds back its `linkadded` and `linkremoved` events, and has `graphOf` list
 * it as it was. Returns a function to call when the drag is over, which raises the events for the net change.
 */
export function deferLinkEvents(connector: UIElement): () => void {
  validate('deferLinkEvents', 'the connector', connector, checkElement);
  deferrals.set(connector, (deferrals.get(connector) ?? 0) + 1);
  let isOver = false;
  return () => {
    if (isOver) return;
    isOver = true;
    const left = deferrals.get(connector)! - 1;
    if (left > 0) return void deferrals.set(connector, left);
    deferrals.delete(connector);
    noteLink(connector as Linking);
  };
}

/** A connector's link, if it joins two elements of its own tree. In a gesture, it is the link from before that. */
export function linkOf(connector: Linking): Link | undefined {
  if (deferrals.has(connector)) return announced.get(connector);
  const { from, to, fromPort, toPort } = connector;
  if (!(from instanceof UIElement && to instanceof UIElement)) return undefined;
  const holders = holdersOf(connector, from, to);
  if (holders.length === 0) return undefined;
  return { edge: Object.freeze({ id: connector.id, from: from.id, fromPort, to: to.id, toPort }), from, to, holders };
}

function holdersOf(connector: UIElement, from: UIElement, to: UIElement): UIElement[] {
  const holders: UIElement[] = [];
  for (let step = connector.parent; step; step = step.parent) {
    if (holders.length > 0 || (step.contains(from) && step.contains(to))) holders.push(step);
  }
  return holders;
}

function hasEnds({ from, to, edge }: Link, connector: Linking): boolean {
  const isSameIds = edge.id === connector.id && edge.from === from.id && edge.to === to.id;
  const isSamePorts = edge.fromPort === connector.fromPort && edge.toPort === connector.toPort;
  return from === connector.from && to === connector.to && isSameIds && isSamePorts;
}

function isCurrent(link: Link, connector: Linking): boolean {
  if (!hasEnds(link, connector)) return false;
  const holders = holdersOf(connector, link.from, link.to);
  return holders.length === link.holders.length && holders.every((holder, i) => holder === link.holders[i]);
}

/** All removals come first, so that a model never has two wires in an input that has swapped one for another. */
function announce(): void {
  const removed: [Link, readonly UIElement[]][] = [];
  const added: [Link, readonly UIElement[]][] = [];
  for (const connector of pending) {
    const [old, now] = [announced.get(connector), linkOf(connector)];
    if (old === now) continue;
    const kept = old && now && hasEnds(old, connector) ? old.holders.filter((one) => now.holders.includes(one)) : [];
    if (old) removed.push([old, kept]);
    if (now) added.push([now, kept]);
    if (now) announced.set(connector, now);
    else announced.delete(connector);
  }
  pending.clear();
  updateNodeLinks(
    removed.map(([link]) => link),
    added.map(([link]) => link),
  );
  for (const [link, kept] of removed) raise('linkremoved', link, kept);
  for (const [link, kept] of added) raise('linkadded', link, kept);
}

function raise(type: 'linkadded' | 'linkremoved', link: Link, except: readonly UIElement[]): void {
  for (const holder of link.holders) if (!except.includes(holder)) holder.raise(new LinkEvent(type, link));
}
