import type { Point } from '../scene/geometry/primitives.js';
import { layoutParentOf } from './layout-queue.js';
import type { UIElement } from './ui-element.js';

/** A direction of scrolling. */
export type Axis = 'x' | 'y';

/** Both directions. */
export const AXES: readonly Axis[] = ['x', 'y'];

/** The name of a size's length along each axis. */
export const LENGTH = { x: 'width', y: 'height' } as const;

/** What pinned elements and virtual panels need from a viewer round them. */
interface ScrollPort {
  /** How far the content is drawn from its unscrolled place. A viewer that pins nothing has none. */
  readonly offset?: Point;
  /** Whether its content is read from the end, so that what comes in at the start is older content and not new. */
  readsFromEnd?(): boolean;
  /** What is in view has moved by `distance` within the content. Returns whether this viewer will move with it. */
  keepUp(axis: Axis, distance: number): boolean;
}

/** The port of each viewer. */
export const scrollPorts = new WeakMap<UIElement, ScrollPort>();

/** The nearest viewer that has an element in its content. */
export function viewerOf(element: UIElement): UIElement | null {
  let above = layoutParentOf(element);
  while (above && !scrollPorts.has(above)) above = layoutParentOf(above);
  return above;
}
