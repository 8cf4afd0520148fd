import type { UIElement } from '../../../layout/ui-element.js';
import type { Connector } from '../../graph/connector/connector.js';
import { port } from '../../graph/ports/port.js';
import { isLocked } from '../model/element-lists.js';
import type { ProposedLink, ToolContext } from '../tools/tool.js';
import { targetOfPin, type LinkTarget } from './link-targets.js';
import { pinsOf, wiresAt, type End } from './pins.js';

/** A link that may be made. */
export interface LinkPlan {
  readonly link: ProposedLink;
  /** The wire that it takes the place of, in an input that has room for one. */
  readonly displaced?: Connector;
}

/** Plans a link if the ports' directions, types and limits allow it, and then `canConnect` does. */
export function planLink(
  context: ToolContext,
  connector: Connector,
  from: LinkTarget,
  to: LinkTarget,
): LinkPlan | null {
  // Every drag starts over its own element, so a link to the same element needs two different ports.
  if (from.element === to.element && (!from.port || !to.port || from.port === to.port)) return null;
  if ([from, to].some((end) => end.port === null && pinsOf(end.element).length > 0)) return null;

  const [output, input] = [from.pin?.getValue(port), to.pin?.getValue(port)];
  if (output?.direction === 'in' || input?.direction === 'out') return null;
  if (output?.type !== undefined && (!input || (input.type ?? output.type) !== output.type)) return null;
  if (input?.type !== undefined && !output) return null;

  const [leaving, arriving] = [othersAt(from, connector), othersAt(to, connector)];
  if (leaving.some((wire) => arriving.includes(wire))) return null;
  if (leaving.length >= (output?.max ?? Infinity)) return null;
  const isFull = arriving.length >= (input?.max ?? Infinity);
  if (isFull && (input?.direction !== 'in' || arriving.length > 1 || isLocked(arriving[0]))) return null;

  const link = { from: from.element, to: to.element, fromPort: from.port, toPort: to.port, connector };
  return (context.canConnect?.(link) ?? true) ? { link, displaced: isFull ? arriving[0] : undefined } : null;
}

/** Plans a new link between two targets, which runs backwards if the first is an input or the second an output. */
export function planEitherWay(
  context: ToolContext,
  connector: Connector,
  a: LinkTarget,
  b: LinkTarget,
): LinkPlan | null {
  const isBackward = directionOf(a) === 'in' || directionOf(b) === 'out';
  return isBackward ? planLink(context, connector, b, a) : planLink(context, connector, a, b);
}

/** The first link that can be made from one of some targets to one of others. One that displaces nothing is preferred. */
export function firstPlan(
  context: ToolContext,
  connector: Connector,
  sources: readonly LinkTarget[],
  targets: readonly LinkTarget[],
): LinkPlan | null {
  const plans = sources.flatMap((a) => targets.flatMap((b) => planEitherWay(context, connector, a, b) ?? []));
  const forward = plans.filter(({ link }) => link.from === sources[0].element);
  const choices = forward.length > 0 ? forward : plans;
  return choices.find(({ displaced }) => !displaced) ?? choices[0] ?? null;
}

/** Whether a target takes an end of a connector whose other end is free. */
export function fitsAlone(target: LinkTarget, end: End, connector: Connector): boolean {
  const hasRoom = othersAt(target, connector).length < (target.pin?.getValue(port)?.max ?? Infinity);
  return hasRoom && directionOf(target) !== (end === 'to' ? 'out' : 'in');
}

/** Where a node takes links: at its ports that are elements, or if it has none, as a whole. */
export function targetsOn(node: UIElement): LinkTarget[] {
  const pins = pinsOf(node);
  return pins.length > 0 ? pins.map(targetOfPin) : [{ element: node, port: null }];
}

/** Which way wires go at a target. */
export function directionOf({ pin }: LinkTarget): 'in' | 'out' | 'both' {
  return pin?.getValue(port)?.direction ?? 'both';
}

/** Whether a target has all the wires that it may, and cannot swap one. */
export function isExhausted(target: LinkTarget): boolean {
  const max = target.pin?.getValue(port)?.max ?? Infinity;
  return othersAt(target, null).length >= max && !(max === 1 && directionOf(target) === 'in');
}

/** Carries out a plan for a connector that is not yet in the canvas. */
export function makeLink({ link, displaced }: LinkPlan, canvas: UIElement): void {
  const { connector, from, to, fromPort, toPort } = link;
  displaced?.remove();
  canvas.children.add(connector.set({ from, to, fromPort: fromPort ?? undefined, toPort: toPort ?? undefined }));
}

function othersAt({ pin }: LinkTarget, except: Connector | null): Connector[] {
  return pin ? wiresAt(pin).flatMap(({ connector }) => (connector === except ? [] : [connector])) : [];
}
