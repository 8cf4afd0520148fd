import { surfaceMatrix } from '../../scene/coordinates.js';
import { Bounds } from '../../scene/geometry/bounds.js';
import { invert } from '../../scene/geometry/matrix.js';
import { clamp, type Rect } from '../../scene/geometry/primitives.js';
import { isRightToLeft } from '../flow.js';
import { layoutParentOf } from '../layout-queue.js';
import { isCollapsed } from '../measure.js';
import { LENGTH, scrollPorts, viewerOf, type Axis } from '../scroll-port.js';
import type { UIElement } from '../ui-element.js';

/** A stretch of a panel, counted from where its first item begins. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * The stretch of a panel that its viewers can show, or `null` while it is collapsed. It is the nearest viewer's, cut
 * down only by a smaller one further out, so a list that is scrolled off the page keeps its rows.
 */
export function viewWindow(panel: UIElement, axis: Axis): Span | null {
  let view: Span = { start: -Infinity, end: Infinity };
  function narrow(frame: Rect, ancestor: UIElement | null): void {
    const inward = invert(surfaceMatrix(panel, ancestor));
    if (!inward) return;
    const box = Bounds.of(frame).transform(inward).toRect();
    const length = box[LENGTH[axis]];
    if (length >= view.end - view.start) return;
    const start = clamp(box[axis], view.start, view.end - length);
    view = { start, end: start + length };
  }

  for (let step: UIElement | null = panel; step; step = layoutParentOf(step)) {
    if (isCollapsed(step)) return null;
    if (scrollPorts.has(step)) narrow(step.localBounds, step);
  }
  const { width, height } = panel.surface!;
  narrow({ x: 0, y: 0, width, height }, null);
  if (!Number.isFinite(view.start)) return null;
  if (axis === 'y' || !isRightToLeft(panel)) return view;
  return { start: panel.actualWidth - view.end, end: panel.actualWidth - view.start };
}

/** Whether a panel is in a viewer that sticks to its end, as a chat is. */
export function isReadFromEnd(panel: UIElement): boolean {
  const viewer = viewerOf(panel);
  return Boolean(viewer && scrollPorts.get(viewer)?.readsFromEnd?.());
}

/** Has the nearest viewer that can do so follow content that has moved within a panel. Returns whether one will. */
export function anchorViewport(panel: UIElement, axis: Axis, distance: number): boolean {
  for (let above = layoutParentOf(panel); above; above = layoutParentOf(above)) {
    const port = scrollPorts.get(above);
    if (!port) continue;
    const { a, d } = surfaceMatrix(panel, above);
    if (port.keepUp(axis, distance * (axis === 'x' ? a : d))) return true;
  }
  return false;
}
