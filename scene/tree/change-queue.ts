import { Flag } from '../flags.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Visual } from '../visual.js';

/**
 * Notes that a visual must be repainted, and what must be worked out again first. Each parent lists its changed
 * children, so the next frame walks only the paths that lead to a change.
 */
export function markChanged(visual: Visual, needs = 0): void {
  visual._flags |= needs | Flag.changed;
  enqueue(visual);
}

/** Gives a visual another placement, which moves its picture and changes nothing in it. */
export function setPlacement(visual: Visual, to: Matrix | null): void {
  visual._placement = to;
  visual._flags |= Flag.placed | Flag.needsMatrix;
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
    if (node._flags & Flag.mask) parent._flags |= Flag.changed;
    else parent.children._changed?.push(node);
    node = parent;
  }
}

/** Whether a visual's drawing, or anything inside it, has changed since the last refresh. */
export function hasChangedContent({ _flags: flags, _children: children }: Visual): boolean {
  if (flags & Flag.needsRecord) return true;
  return children !== null && (children._changed?.length !== 0 || children._vacated !== null);
}
