import { isPinned, pinnedElementsWith } from '../../../layout/pinned.js';
import { LENGTH, scrollPorts, viewerOf, type Axis } from '../../../layout/scroll-port.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { clamp, type Rect } from '../../../scene/geometry/primitives.js';

/** A pinned element that spans more of the view than this is a backdrop or a marker, not a header. */
const LARGEST_HEADER = 0.8;

/** Whether an element is pinned along an axis of a viewer, itself or through an ancestor. */
export function isPinnedWithin(element: UIElement, viewer: UIElement, axis: Axis): boolean {
  let isStill = false;
  for (let step: UIElement | null = element; step && step !== viewer; step = step.parent) {
    isStill = isPinned(step, axis) || (isStill && !scrollPorts.has(step));
  }
  return isStill;
}

/** The range of a viewer, along an axis, in which `rect` would be under none of its pinned headers and footers. */
export function unobscuredRange(viewer: UIElement, axis: Axis, rect: Rect): [from: number, to: number] {
  const cross = axis === 'x' ? 'y' : 'x';
  const view = viewer.localBounds;
  const length = view[LENGTH[axis]];
  const breadth = rect[LENGTH[cross]];
  const side = clamp(rect[cross], 0, view[LENGTH[cross]] - breadth);
  let [from, to] = [0, length];

  for (const element of pinnedElementsWith(viewer)) {
    if (!isPinned(element, axis) || !element.isVisible || viewerOf(element) !== viewer) continue;
    const box = Bounds.of(element.localBounds).transform(surfaceMatrix(element, viewer)).toRect();
    const [start, end] = [box[axis], box[axis] + box[LENGTH[axis]]];
    const isBeside = box[cross] > side + breadth || box[cross] + box[LENGTH[cross]] <= side;
    if (isBeside || end - start > LARGEST_HEADER * length) continue;
    if (start + end < length) from = Math.max(from, end);
    else to = Math.min(to, start);
  }
  return from < to ? [from, to] : [0, length];
}
