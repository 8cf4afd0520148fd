import type { Property } from './property.js';
import type { PropertyHolder } from './property-holder.js';

/** Whatever listens to a holder. Bindings share the list with callbacks, so an element has no field just for them. */
export interface Watcher {
  /** The property whose changes go to `callback`. It is `null` once stopped, so that a round under way skips it. */
  property?: Property | null;
  callback?(value: unknown, old: unknown): void;
  /** The holder has come onto a surface, left one, or been given another parent. */
  placed?(): void;
}

/** The list is never changed in place, so a round of calls under way is not disturbed. */
export function addWatcher<Added extends Watcher>(holder: PropertyHolder, watcher: Added): Added {
  holder._watchers = [...(holder._watchers ?? []), watcher];
  return watcher;
}

/** Takes a watcher off the list, likewise without changing it in place. */
export function removeWatcher(holder: PropertyHolder, watcher: Watcher): void {
  const rest = holder._watchers?.filter((other) => other !== watcher);
  holder._watchers = rest?.length ? rest : null;
}

/** Tells a holder's bindings that its place has changed. */
export function announcePlace(holder: PropertyHolder): void {
  if (holder._watchers) for (const watcher of holder._watchers) watcher.placed?.();
}
