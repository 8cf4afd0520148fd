import type { InputHost } from '../input/input-host.js';
import { RoutedEvent } from '../input/routed-event.js';
import type { Size } from '../scene/geometry/primitives.js';
import type { UIElement } from './ui-element.js';

/** What layout needs from the surface. */
export interface LayoutHost extends InputHost {
  readonly stats: { measured: number; arranged: number };
  /** An element that listens for `sizechanged` is about to leave this size. */
  _noteResize(element: UIElement, previous: Size): void;
}

/** Raised on an element, and nowhere else, after a layout pass that changed its size. */
export class SizeChangedEvent extends RoutedEvent {
  /** Its size now. */
  readonly size: Size;
  /** Its size before the pass. */
  readonly oldSize: Size;

  /** @internal */
  constructor(size: Size, oldSize: Size) {
    super('sizechanged', { routing: 'direct' });
    this.size = size;
    this.oldSize = oldSize;
  }
}

declare module '../input/element-events.js' {
  interface ElementEvents {
    /** Direct: a layout pass has changed the element's size. */
    sizechanged: SizeChangedEvent;
  }
}
