import type { SceneElement } from '../scene/scene-types.js';

/** `'routed'` events tunnel from the root to the target and bubble back. `'direct'` ones reach only the target. */
export type Routing = 'routed' | 'direct';

declare const eventType: unique symbol;

/** The name of an event of your own, which carries the type of its event object. Make one with `defineEvent`. */
export type EventName<Event extends RoutedEvent> = string & { readonly [eventType]: Event };

/** An event that travels through the tree. Subclass it to carry data, and send it with `element.raise(event)`. */
export class RoutedEvent {
  /** The name that handlers are added under. */
  readonly type: string;
  /** Whether it travels through the tree, or reaches only its target. */
  readonly routing: Routing;
  /** The element that the event was raised on. */
  readonly target!: SceneElement;
  /** The element whose handler is running. */
  readonly currentTarget!: SceneElement;
  /** Which way the event is travelling. */
  readonly phase: 'tunnel' | 'bubble' = 'tunnel';
  /** Set it to skip the later handlers, except those added with `handledToo`. */
  handled = false;

  constructor(type: string, options?: { routing?: Routing }) {
    this.type = type;
    this.routing = options?.routing ?? 'routed';
  }
}
