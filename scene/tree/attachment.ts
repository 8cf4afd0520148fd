import { describe, quote } from '../describe.js';
import { Flag } from '../flags.js';
import { observerOf } from '../tracking/observer.js';
import { checkFields } from '../properties/accessors.js';
import type { Property } from '../properties/property.js';
import { PropertyHolder } from '../properties/property-holder.js';
import { gatherInherited, hasOwnValue, inheritedEffects, readValue, reevaluate } from '../properties/value-store.js';
import { announcePlace } from '../properties/watchers.js';
import type { SceneHost } from '../scene-host.js';
import type { Visual } from '../visual.js';

/** The deepest tree allowed. Layout and painting recurse, and this leaves them room on any engine's stack. */
export const MAX_DEPTH = 512;

/** Throws unless `child` is a sound element with no place yet. */
export function checkFree(owner: object, child: Visual): void {
  if (!(child instanceof PropertyHolder)) {
    throw new TypeError(`${describe(owner)}: expected an element; got ${quote(child)}.`);
  }
  checkFields(child);
  const problem = child.parent
    ? `already has a parent, ${describe(child.parent)}. Call remove() on it first, or use reparent()`
    : child._host && `is the root of a surface. Set that surface's root to null first`;
  if (problem) throw new Error(`${describe(owner)}: ${describe(child)} ${problem}.`);
}

/** Throws if putting `child` in `parent` would make a cycle, or too deep a tree. */
export function checkFits(parent: Visual, child: Visual): void {
  let depth = 0;
  for (let ancestor: Visual | null = parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor === child) {
      throw new Error(`${describe(parent)}: adding ${describe(child)} would put it inside itself, making a cycle.`);
    }
    depth++;
  }
  if (depth + child._levels > MAX_DEPTH && depth + recountLevels(child) > MAX_DEPTH) {
    throw new RangeError(
      `${describe(parent)}: adding ${describe(child)} would make the tree ${depth + child._levels} levels deep; ` +
        `the depth limit is ${MAX_DEPTH}. Nest fewer elements.`,
    );
  }
}

/** `_levels` only grows as elements come and go, so it is counted properly before anything is refused. */
function recountLevels(visual: Visual): number {
  visual._levels = 1 + visual._inheritingChildren().reduce((most, inner) => Math.max(most, recountLevels(inner)), 0);
  return visual._levels;
}

/**
 * Gives a visual, which is already in or out of the lists concerned, its new parent and host. Users' code runs only
 * once the whole subtree is consistent.
 */
export function attach(visual: Visual, parent: Visual | null, host: SceneHost | null): void {
  const effects = isFreshLeaf(visual) ? inheritedEffects(parent) : -1;
  const inherited = effects < 0 ? gatherInherited(visual.parent, gatherInherited(parent, null)) : null;
  const before = inherited && valuesOf(visual, inherited);
  const oldHost = visual._host;

  (visual as { parent: Visual | null }).parent = parent;
  for (let node = visual; node.parent && node.parent._levels <= node._levels; node = node.parent) {
    node.parent._levels = node._levels + 1;
  }
  const descendants = host === oldHost ? null : setHost(visual, host, null);
  observerOf(visual)?.reattached();

  if (inherited && before) reinherit(visual, inherited, before);
  else if (effects > 0) visual._invalidate(effects);
  oldHost?._releaseUnavailable(visual);
  if (host === oldHost) return announcePlace(visual);
  if (oldHost) {
    if (descendants) for (const inner of descendants.toReversed()) announce(inner, false, oldHost);
    announce(visual, false, oldHost);
  }
  if (host) {
    announce(visual, true, host);
    if (descendants) for (const inner of descendants) announce(inner, true, host);
  }
}

/** Nothing hears what such a visual inherits and it has yet to be drawn, so there is no need to ask what has changed. */
function isFreshLeaf(visual: Visual): boolean {
  const isNew = !visual.parent && (visual._flags & Flag.needsRecord) !== 0;
  return isNew && !(visual._children || visual._adorners || visual._mask || visual._watchers);
}

function valuesOf(visual: Visual, properties: readonly Property[]): unknown[] {
  return properties.map((property) => readValue(visual, property));
}

function reinherit(visual: Visual, properties: readonly Property[], before: readonly unknown[]): void {
  properties.forEach((property, i) => {
    if (!hasOwnValue(visual, property)) reevaluate(visual, property, before[i]);
  });
}

/** Adds the visual's descendants to `moved`, each parent before its children. Most visuals have none, and need no list. */
function setHost(visual: Visual, host: SceneHost | null, moved: Visual[] | null): Visual[] | null {
  if (visual._flags & Flag.overlay) {
    visual._host?._overlayChanged(visual, false);
    host?._overlayChanged(visual, true);
  }
  visual._host = host;
  visual._flags &= ~Flag.queued;
  if (visual._children) visual._children._changed = null;
  if (!visual._children && !visual._adorners && !visual._mask) return moved;
  for (const inner of visual._inheritingChildren()) {
    (moved ??= []).push(inner);
    setHost(inner, host, moved);
  }
  return moved;
}

/** A handler may move elements that have yet to be told, so each is told only if its state still differs from what it last heard. */
function announce(visual: Visual, isLoaded: boolean, host: SceneHost): void {
  const wasLoaded = (visual._flags & Flag.announced) !== 0;
  if (isLoaded === wasLoaded || isLoaded !== (visual._host === host)) return;
  visual._flags ^= Flag.announced;
  announcePlace(visual);
  visual._loadedChanged(isLoaded, host);
}
