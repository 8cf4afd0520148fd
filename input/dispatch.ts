import { validate, type Check } from '../scene/properties/checks.js';
import { reportUncaught, type SceneHost } from '../scene/scene-host.js';
import type { AnyEventName, EventOf } from './element-events.js';
import { classHandlersFor, createHandler, removeHandler, type Handler } from './handlers.js';
import type { InputElement } from './input-element.js';
import type { RoutedEvent } from './routed-event.js';

/** The fields of an event that are read-only to all but `dispatch`. */
interface MutableEvent {
  target: InputElement;
  currentTarget: InputElement;
  phase: RoutedEvent['phase'];
}

/** The edge of an overlay, such as a popup, whose input is not that of its parent. */
export interface RouteBoundary {
  /** Whether an event from inside starts and ends its route here. The pointer's hover and clicks always do. */
  confines(event: RoutedEvent): boolean;
  /** Called as an event that nothing inside has handled bubbles past the boundary. */
  leaving(event: RoutedEvent): void;
}

/** Makes an element the edge of the routes that start inside it. */
export function setRouteBoundary(overlay: InputElement, boundary: RouteBoundary): void {
  overlay._boundary = boundary;
}

/** Where the exceptions of handlers go. */
export type ErrorSink = Pick<SceneHost, '_reportError'>;

const interceptors = new WeakMap<InputElement, readonly Handler[]>();

const checkRoot: Check = (root) =>
  (root as InputElement | null)?.parent === null
    ? undefined
    : 'must be an element with no parent, such as surface.root';

/**
 * Sees a routed event anywhere under a root, in popups too, before it is routed. Handling it keeps it from every
 * handler. Returns a function that stops it.
 */
export function intercept<Name extends AnyEventName>(
  root: InputElement,
  name: Name,
  callback: (event: EventOf<Name>) => void,
): () => void {
  validate('intercept', 'the root', root, checkRoot);
  const handler = { ...createHandler(root, name, callback, { tunnel: true }), button: undefined };
  interceptors.set(root, [...(interceptors.get(root) ?? []), handler]);
  return () => {
    handler.callback = null;
    interceptors.set(
      root,
      interceptors.get(root)!.filter((other) => other !== handler),
    );
  };
}

/** An element and its ancestors, innermost first. */
export function pathToRoot(element: InputElement | null): InputElement[] {
  const path: InputElement[] = [];
  for (let step = element; step; step = step.parent) path.push(step);
  return path;
}

/** What a pointer on an element is over: that and its ancestors, as far as the edge of a popup. */
export function pointerPathOf(element: InputElement | null): InputElement[] {
  const path: InputElement[] = [];
  for (let step = element; step; step = step._boundary ? null : step.parent) path.push(step);
  return path;
}

/** Sends an event along a route that is fixed before any handler runs. A handler's exception goes to `host`. */
export function dispatch<Event extends RoutedEvent>(target: InputElement, event: Event, host: ErrorSink | null): Event {
  const route = event.routing === 'direct' ? [target] : pathToRoot(target);
  const ofClasses = classHandlersFor(event.type);
  const mutable: MutableEvent = event;

  function invokeHandlers(element: InputElement): void {
    mutable.currentTarget = element;
    if (ofClasses) runHandlers(ofClasses.of(element), element, event, host);
    if (element._handlers) runHandlers(element._handlers, element, event, host);
  }

  mutable.target = target;
  mutable.phase = 'tunnel';
  const root = route.at(-1)!;
  const first = event.routing === 'routed' && !event.handled && interceptors.get(root);
  if (first) {
    mutable.currentTarget = root;
    runHandlers(first, root, event, host);
    if (event.handled) return event;
  }

  const edge = route.findIndex((element) => element._boundary?.confines(event));
  if (edge >= 0) route.length = edge + 1;
  for (let i = route.length - 1; i >= 0; i--) invokeHandlers(route[i]);
  mutable.phase = 'bubble';
  for (const element of route) {
    invokeHandlers(element);
    if (!event.handled) element._boundary?.leaving(event);
  }
  return event;
}

function runHandlers(
  handlers: readonly Handler[],
  element: InputElement,
  event: RoutedEvent,
  host: ErrorSink | null,
): void {
  for (const handler of handlers) {
    const { callback } = handler;
    if (!callback || !wants(handler, event)) continue;
    if (handler.once) removeHandler(element, handler);
    const report = (error: unknown): void => (host ? host._reportError(error, element) : reportUncaught(error));
    try {
      const result: unknown = callback(event);
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      report(error);
    }
  }
}

function wants(handler: Handler, event: RoutedEvent): boolean {
  return (
    handler.type === event.type &&
    handler.tunnel === (event.phase === 'tunnel') &&
    (handler.handledToo || !event.handled) &&
    (handler.button === undefined || !('button' in event) || handler.button === event.button)
  );
}
