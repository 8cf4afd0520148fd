import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { frames } from './routing-root.js';

/** How far a route keeps from a frame's outline. It is less on the inside, so a route on the outline moves in if it can. */
const GAP_INSIDE = 6;
const GAP_OUTSIDE = 8;

/** A strip around one side of a frame, with any title bar there. A route may cross it, but should not run along in it. */
export interface FrameEdge {
  readonly isLevel: boolean;
  readonly box: Bounds;
}

/** Where a frame's title bar is, or `null` for any other element. */
export function titleBarOf(element: UIElement): Rect | null {
  return frames.get(element)?.layoutSlot ?? null;
}

/** The four edges of a frame under a matrix. One that is turned has none, since no orthogonal route runs along it. */
export function edgesOf(frame: UIElement, toOuter: Matrix): FrameEdge[] {
  if (toOuter.b !== 0 || toOuter.c !== 0) return [];
  const { width, height } = frame.localBounds;
  const bar = titleBarOf(frame)!;
  const [left, top] = bar.width < width ? [bar.width, 0] : [0, bar.height];
  const edge = (isLevel: boolean, box: Bounds): FrameEdge => ({ isLevel, box: box.transform(toOuter) });
  return [
    edge(true, new Bounds().set(0, -GAP_OUTSIDE, width, top + GAP_INSIDE)),
    edge(true, new Bounds().set(0, height - GAP_INSIDE, width, height + GAP_OUTSIDE)),
    edge(false, new Bounds().set(-GAP_OUTSIDE, 0, left + GAP_INSIDE, height)),
    edge(false, new Bounds().set(width - GAP_INSIDE, 0, width + GAP_OUTSIDE, height)),
  ];
}
