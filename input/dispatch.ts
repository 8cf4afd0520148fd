import { reportUncaught, type SceneHost } from '../scene/scene-host.js';
import { classHandlersFor, removeHandler, type Handler } from './handlers.js';
import type { InputElement } from './input-element.js';
import type { RoutedEvent } from './routed-event.js';

/** An event as the router, which alone may move it along, sees it. */
interface Travelling {
  target: InputElement;
  currentTarget: InputElement;
  phase: RoutedEvent['phase'];
}

/** An element and its ancestors, innermost first. */
export function lineageOf(element: InputElement | null): InputElement[] {
  const lineage: InputElement[] = [];
  for (let step = element; step; step = step.parent) lineage.push(step);
  return lineage;
}

/** Sends an event along a route that is fixed before any handler runs. A handler's exception goes to `host`. */
export function dispatch<Event extends RoutedEvent>(target: InputElement, event: Event, host: SceneHost | null): Event {
  const route = event.routing === 'direct' ? [target] : lineageOf(target);
  const ofClasses = classHandlersFor(event.type);
  const travelling: Travelling = event;

  function stopAt(element: InputElement): void {
    travelling.currentTarget = element;
    if (ofClasses) runHandlers(ofClasses.of(element), element, event, host);
    if (element._handlers) runHandlers(element._handlers, element, event, host);
  }

  travelling.target = target;
  travelling.phase = 'tunnel';
  for (let i = route.length - 1; i >= 0; i--) stopAt(route[i]);
  travelling.phase = 'bubble';
  for (const element of route) stopAt(element);
  return event;
}

function runHandlers(
  handlers: readonly Handler[],
  element: InputElement,
  event: RoutedEvent,
  host: SceneHost | null,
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
