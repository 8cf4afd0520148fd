import { Flag } from './flags.js';
import type { Bounds } from './geometry/bounds.js';
import type { Matrix } from './geometry/matrix.js';
import type { Visual } from './visual.js';

/** Hears what changes in a visual's content, in view or not. A new placement is no change. */
export interface ContentWatcher {
  /**
   * Something has changed in a box of surface pixels. A margin of `screenOverflow` does not scale with the content.
   * `toSurface` is the watched visual's matrix.
   */
  changed(box: Bounds, screenOverflow: number, toSurface: Matrix): void;
  /** Anything may have changed. */
  changedAll(): void;
}

const watchers = new WeakMap<Visual, ContentWatcher>();

/** Gives a visual its one watcher. Returns a function that takes it away. */
export function watchContentChanges(visual: Visual, watcher: ContentWatcher): () => void {
  watchers.set(visual, watcher);
  visual._flags |= Flag.watched;
  return () => {
    // The visual may have gone to another surface, and have a new watcher.
    if (watchers.get(visual) !== watcher) return;
    watchers.delete(visual);
    visual._flags &= ~Flag.watched;
  };
}

/** A visual's watcher, if it has one. */
export function watcherOf(visual: Visual): ContentWatcher | undefined {
  return visual._flags & Flag.watched ? watchers.get(visual) : undefined;
}
