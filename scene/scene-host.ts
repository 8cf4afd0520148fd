import type { Visual } from './visual.js';

/** What a tree needs from the surface that shows it. */
export interface SceneHost {
  /** Something has changed: a frame is due. */
  _requestFrame(): void;
  /** Brings layout up to date, unless it is under way. */
  _updateLayout(): void;
  /** An element that is drawn above the tree, not in its parent, has come or gone. */
  _overlayChanged(overlay: Visual, isLoaded: boolean): void;
  /** A branch has been shown, hidden, enabled, disabled or moved: whatever holds on to a lost element must let go. */
  _releaseUnavailable(changed: Visual): void;
  _reportError(error: unknown, element: Visual | null, property?: string): void;
}

/** Shows an error that nobody listens for, without throwing it. */
export function reportUncaught(error: unknown): void {
  if (typeof globalThis.reportError === 'function') globalThis.reportError(error);
  else console.error(error);
}
