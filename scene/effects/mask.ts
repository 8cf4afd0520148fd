import { describe } from '../describe.js';
import { Flag } from '../flags.js';
import { accepting, type Check } from '../properties/checks.js';
import { PropertyHolder } from '../properties/property-holder.js';
import { Source, readSource } from '../properties/value-store.js';
import { attach, checkFits, checkFree } from '../tree/attachment.js';
import { markChanged } from '../tree/change-queue.js';
import type { Visual } from '../visual.js';
import { effectProperties } from './effect-properties.js';

// A mask has its owner as its parent, so it inherits values and loads with it, but it is in no list of children.

/** How a `mask` is read: by its opacity alone (`'alpha'`), or by its brightness as well (`'luminance'`). */
export type MaskMode = 'alpha' | 'luminance';

/** Accepts `null`, or an element that is free to be the owner's mask. */
export const checkMask: Check = /* @__PURE__ */ accepting(
  { kind: 'element', specialValues: [null] },
  (value, owner) => {
    if (value === null) return undefined;
    if (!(value instanceof PropertyHolder)) return 'must be an element, or null';
    const mask = value as Visual;
    if (!(owner instanceof PropertyHolder) || (owner as Visual)._mask === mask) return undefined;
    if (mask.contains(owner as Visual)) return 'cannot be the element itself, or one that holds it';
    if (!mask.parent && !mask._host) return undefined;
    const place = mask.parent ? `in ${describe(mask.parent)}` : 'the root of a surface';
    return `must have no other place, and this one is ${place}. Remove it from there, or use clone()`;
  },
);

/** Puts the element in an owner's `mask` property into the tree, in place of the last. */
export function attachMask(owner: Visual, mask: Visual | null): void {
  if (owner._mask) release(owner._mask);
  if (!mask) return;
  // An undo writes values and children in any order, so it may give a mask before it has freed it.
  if (readSource(owner, effectProperties.mask, Source.local) === mask) {
    if (mask._flags & Flag.mask) release(mask);
    else mask.remove();
  }
  checkFree(owner, mask);
  checkFits(owner, mask);
  owner._mask = mask;
  markChanged(owner, Flag.needsAppearance);
  mask._flags = (mask._flags & ~Flag.queued) | Flag.mask;
  attach(mask, owner, owner._host);
  markChanged(mask);
  mask._collapsedChanged();
}

function release(mask: Visual): void {
  const owner: Visual = mask.parent!;
  owner._mask = null;
  markChanged(owner, Flag.needsAppearance);
  mask._flags = (mask._flags & ~Flag.mask) | Flag.removed;
  mask._minX = mask._minY = Infinity;
  mask._maxX = mask._maxY = -Infinity;
  attach(mask, null, null);
}
