import { RoutedEvent } from '../input/routed-event.js';
import { transformBetween } from '../scene/coordinates.js';
import { Bounds } from '../scene/geometry/bounds.js';
import { clamp, type Point, type Rect } from '../scene/geometry/primitives.js';
import { checkRect, oneOf } from '../scene/properties/checks.js';
import { validateOptions } from '../scene/properties/validate-options.js';
import { afterArrange } from './after-arrange.js';
import { layoutParentOf, needsLayout } from './layout-queue.js';
import { isCollapsed } from './measure.js';
import { LENGTH, type Axis } from './scroll-port.js';
import type { UIElement } from './ui-element.js';
import { whileLoaded } from './while-loaded.js';

/** Where in a viewer something is brought to. `'nearest'` moves no further than it must. */
export type ViewAlignment = 'nearest' | 'start' | 'center' | 'end';

/** Accepts a `ViewAlignment`. */
export const checkViewAlignment = oneOf('nearest', 'start', 'center', 'end');

/** What `bringIntoView` shows, and where. */
export interface BringIntoViewOptions {
  /** In the element's coordinates. The default is its `localBounds`. */
  readonly rect?: Rect;
  /** Where it goes across the nearest viewer. The default is `'nearest'`, which viewers further out always use. */
  readonly alignX?: ViewAlignment;
  /** Where it goes down the nearest viewer. */
  readonly alignY?: ViewAlignment;
}

/** Asks the viewers round its target to show a rectangle of it. Handle it to keep those further out still. */
export class BringIntoViewEvent extends RoutedEvent {
  /** What to show, in the target's coordinates. */
  readonly rect: Rect;
  /** @internal */
  readonly _request: ViewRequest;

  /** @internal */
  constructor(target: UIElement, options: BringIntoViewOptions) {
    super('bringintoview');
    this.rect = options.rect ?? target.localBounds;
    this._request = new ViewRequest(target, this.rect, options);
  }

  /** @internal */
  get _hasMoved(): boolean {
    return this._request.hasMoved;
  }
}

/** The state that the viewers on an event's route share. */
export function viewRequestOf(event: BringIntoViewEvent): ViewRequest {
  return event._request;
}

/** What is still to be shown as a `bringintoview` event bubbles. Each viewer reads it, scrolls, and calls `passOn`. */
class ViewRequest {
  /** Whether any viewer has scrolled. */
  hasMoved = false;

  // What is left to show, once the viewers so far have moved, in the coordinates of the last of them.
  #rest: Rect;
  #space: UIElement;
  #align: Partial<Record<Axis, ViewAlignment>>;

  constructor(target: UIElement, rect: Rect, { alignX, alignY }: BringIntoViewOptions) {
    this.#rest = rect;
    this.#space = target;
    this.#align = { x: alignX, y: alignY };
  }

  /** What a viewer is to show, in its coordinates; `null` if that is no part of its content. */
  rectIn(viewer: UIElement): Rect | null {
    let step: UIElement | null = layoutParentOf(this.#space);
    while (step && step !== viewer) step = layoutParentOf(step);
    return step && Bounds.of(this.#rest).transform(transformBetween(this.#space, viewer)).toRect();
  }

  /** How far a viewer must scroll for `rect` to lie between two of its coordinates. */
  distance(rect: Rect, axis: Axis, from: number, to: number): number {
    const toStart = rect[axis] - from;
    const toEnd = rect[axis] + rect[LENGTH[axis]] - to;
    const align = this.#align[axis] ?? 'nearest';
    if (align === 'nearest') return clamp(0, Math.min(toStart, toEnd), Math.max(toStart, toEnd));
    return { start: toStart, center: (toStart + toEnd) / 2, end: toEnd }[align];
  }

  /** A viewer that was to show `rect` has scrolled by `moved`. */
  passOn(viewer: UIElement, rect: Rect, moved: Point): void {
    const now = { ...rect, x: rect.x - moved.x, y: rect.y - moved.y };
    const shown = Bounds.of(now).intersect(Bounds.of(viewer.localBounds));
    this.#rest = shown.isEmpty ? viewer.localBounds : shown.toRect();
    this.#space = viewer;
    this.#align = {};
    this.hasMoved ||= moved.x !== 0 || moved.y !== 0;
  }
}

declare module '../input/element-events.js' {
  interface ElementEvents {
    /** `bringIntoView` has been called, or the focus has moved. Each viewer that it bubbles through scrolls. */
    bringintoview: BringIntoViewEvent;
  }
}

/** Raises the event as soon as the element has a settled place on a surface, which may be at once. */
export function requestBringIntoView(element: UIElement, options: BringIntoViewOptions = {}): void {
  validateOptions(element, options, { rect: checkRect, alignX: checkViewAlignment, alignY: checkViewAlignment });

  const finish = element.attach(
    whileLoaded(() =>
      afterArrange(element, () => {
        if (!isSettled(element)) return;
        finish();
        const isShown = ![element, ...element.ancestors()].some(isCollapsed);
        if (isShown) element.raise(new BringIntoViewEvent(element, options));
      }),
    ),
  );
  element.invalidateArrange();
  element._host?._requestFrame();
  element._host?._updateLayout();
}

/** Whether no layout is waiting in the element's tree, and its surface has a size. */
export function isSettled(element: UIElement): boolean {
  let root = element;
  for (let above = layoutParentOf(root); above; above = layoutParentOf(root)) root = above;
  return !needsLayout(root) && Boolean(element.surface?.width && element.surface.height);
}
