import { Flag } from '../flags.js';
import type { Visual } from '../visual.js';

/**
 * Notes that a visual must be repainted, and what must be worked out again first. Each parent lists its changed
 * children, so the next frame walks only the paths that lead to a change.
 */
export function markChanged(visual: Visual, needs = 0): void {
  visual._flags |= needs | Flag.changed;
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
