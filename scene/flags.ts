import type { Visual } from './visual.js';

/** The bits of a visual's `_flags`. */
export const Flag = {
  /** `draw` must run again. */
  needsRecord: 1,
  /** The matrix must be worked out again. */
  needsMatrix: 2,
  /** Opacity, clips, shadow and effects must be gathered again. */
  needsAppearance: 4,
  /** All that the subtree covered, and all that it now covers, must be repainted. */
  changed: 8,
  /** It or a descendant has changed, and its parent knows. */
  queued: 16,
  hidden: 32,
  /** Drawn in a layer above the tree, not in its parent. */
  overlay: 64,
  /** Belongs to its parent's own make-up, and is not among `children`. */
  part: 128,
  keepsScreenSize: 256,
  /** Has been told that it is loaded, and not yet that it is unloaded. */
  announced: 512,
  /** Its placement has changed, as in a pan, a zoom or a scroll. */
  placed: 1 << 13,
  /** Has an entry in `observers`. */
  observed: 1 << 14,
  /** Its geometry comes from other elements, as a connector's does. Nothing may depend on its box, not even its pivot. */
  derived: 1 << 15,
  /** Has a `ContentWatcher`. */
  watched: 1 << 16,
  /** Has been taken out of a parent at some time. */
  removed: 1 << 17,
  /** Is its parent's `mask`, and is not among `children`. */
  mask: 1 << 18,
  /** Has a `blendMode` other than `'normal'`. */
  blends: 1 << 19,
  /** One of its children, or something in one, blends with what is behind that child. */
  holdsBlending: 1 << 20,
} as const;

/** Whether any of some `Flag` bits is set. */
export function hasFlag(visual: Visual, flags: number): boolean {
  return (visual._flags & flags) !== 0;
}

/** Sets or clears `Flag` bits. It invalidates nothing. */
export function setFlag(visual: Visual, flags: number, isOn: boolean): void {
  visual._flags = isOn ? visual._flags | flags : visual._flags & ~flags;
}
