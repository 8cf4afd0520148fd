import type { Visual } from './visual.js';

/**
 * The points of a frame that code can hook into, in the order that they come. `FramePipeline` in `src/stage/` runs them.
 *
 * - `arranged`: after each layout pass. Positions are known; drawings and extents may be stale.
 * - `refreshed`: drawings, extents and spatial indexes are up to date. What changes now is painted in the same frame.
 * - `painted`: the canvas shows the frame, or had nothing to repaint.
 * - `ended`: the last step, when all that the frame shows is in place.
 *
 * The first two also run between frames, when a hit test or a coordinate conversion needs them.
 */
export type FramePhase = 'arranged' | 'refreshed' | 'painted' | 'ended';

/** Work for a phase. It reports its own errors. In the first two phases, returning true asks for another pass. */
export type PhaseHook = () => boolean | void;

/** State that a feature keeps for each surface. If it has a `destroy` method, destroying the surface calls it. */
export type Service = object & { destroy?(): void };

/** What a tree needs from the surface that shows it. */
export interface SceneHost {
  /** Something has changed: a frame is due. */
  _requestFrame(): void;
  /** Brings layout up to date, unless it is under way. */
  _updateLayout(): void;
  /** Brings drawings up to date too, and what follows from them, such as connectors' routes. */
  _updateDrawings(): void;
  /** An element that is drawn above the tree, not in its parent, has come or gone. */
  _overlayChanged(overlay: Visual, isLoaded: boolean): void;
  /** A branch has been shown, hidden, enabled, disabled or moved: capture, hover and focus must leave unavailable elements. */
  _releaseUnavailable(changed: Visual): void;
  _reportError(error: unknown, element: Visual | null, property?: string): void;
  /** Runs a hook each time a phase comes. It requests no frame. Returns a function that removes the hook. */
  _onPhase(phase: FramePhase, hook: PhaseHook): () => void;
  /** The surface's one instance of a class, made on first use, so that a service nobody uses is not bundled. */
  _service<Instance extends Service>(type: new (host: this) => Instance): Instance;
}

/** Shows an error that nobody listens for, without throwing it. */
export function reportUncaught(error: unknown): void {
  if (typeof globalThis.reportError === 'function') globalThis.reportError(error);
  else console.error(error);
}
