import { RoutedEvent } from '../input/routed-event.js';
import type { Rect } from '../scene/geometry/primitives.js';
import { checkRect, demand, or } from '../scene/properties/checks.js';
import type { UIElement } from './ui-element.js';

/** What `bringIntoView` shows. */
export interface BringIntoViewOptions {
  /** In the element's coordinates. The default is its `localBounds`. */
  readonly rect?: Rect;
}

/** Asks the viewers round its target to show a rectangle of it. Handle it to keep those further out still. */
export class BringIntoViewEvent extends RoutedEvent {
  readonly rect: Rect;

  /** @internal */
  constructor(rect: Rect) {
    super('bringintoview');
    this.rect = rect;
  }
}

declare module '../input/element-events.js' {
  interface ElementEvents {
    bringintoview: BringIntoViewEvent;
  }
}

export function requestBringIntoView(element: UIElement, { rect }: BringIntoViewOptions = {}): void {
  demand(element, 'the rectangle to bring into view', rect, or(checkRect, undefined));
  element._host?._updateLayout();
  element.raise(new BringIntoViewEvent(rect ?? element.localBounds));
}
