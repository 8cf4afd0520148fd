import { Flag } from '../flags.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Visual } from '../visual.js';

/** For each visual with `Flag.slid`, the placement that it had at the last refresh. */
export const slidFrom = new WeakMap<Visual, Matrix>();

/**
 * Notes that a visual must be repainted, and what must be worked out again first. Each parent lists its changed
 * children, so the next frame walks only the paths that lead to a change.
 */
export function markChanged(visual: Visual, needs = 0): void {
  visual._flags |= needs | Flag.changed;
  enqueue(visual);
}

/** Gives a visual another placement. A mere shift is noted as a slide, whose pixels may be moved and not redrawn. */
export function setPlacement(visual: Visual, to: Matrix | null): void {
  const from = visual._placement;
  visual._placement = to;
  const isShift = from && to && from.a === to.a && from.b === to.b && from.c === to.c && from.d === to.d;
  if (!isShift) return markChanged(visual, Flag.needsMatrix);
  if ((visual._flags & Flag.slid) === 0) slidFrom.set(visual, from);
  visual._flags |= Flag.slid | Flag.needsMatrix;
  enqueue(visual);
}

/** Has the next frame visit a visual, without repainting all of it. */
export function enqueue(visual: Visual): void {
  const host = visual._host;
  if (!host) return;
  let node = visual;
  while ((node._flags & Flag.queued) === 0) {
    node._flags |= Flag.queued;
    const parent = node.parent;
    if (!parent || node._flags & Flag.overlay) return host._requestFrame();
    parent.children._changed?.push(node);
    node = parent;
  }
}
