import { Flag } from '../flags.js';
import type { SceneHost } from '../scene-host.js';
import type { Visual } from '../visual.js';

/** Observes one visual. It is called in the middle of a tree walk, so it may only queue work with `afterRefresh`. */
export interface Observer {
  /** The visual, or something inside it, has changed since the last refresh. */
  refreshed(): void;
  /** It has been given another parent, or none. */
  reattached(): void;
  /** A child's extent has changed. */
  childMoved(child: Visual): void;
}

/** A visual that is listed here has `Flag.observed`, so that all the others cost a test of one bit. */
export const observers = new WeakMap<Visual, Observer>();

/** The observer of a visual, if it has one. */
export function observerOf(visual: Visual): Observer | undefined {
  return visual._flags & Flag.observed ? observers.get(visual) : undefined;
}

/** Work that reads drawings, extents and spatial indexes. It reports its own errors. */
export interface RefreshJob {
  run(): void;
}

/** The service that holds the jobs due in a surface's next `refreshed` phase. */
class RefreshQueue {
  readonly #host: SceneHost;
  #due = new Set<RefreshJob>();

  constructor(host: SceneHost) {
    this.#host = host;
    host._onPhase('refreshed', () => this.#run());
  }

  add(job: RefreshJob): void {
    if (this.#due.size === 0) this.#host._requestFrame();
    this.#due.add(job);
  }

  /** Returns whether there were any jobs. One that they add waits for the next pass. */
  #run(): boolean {
    const due = this.#due;
    if (due.size === 0) return false;
    this.#due = new Set();
    for (const job of due) job.run();
    return true;
  }
}

/** Runs a job once, between the next refresh and the painting. What it changes is painted in the same frame. */
export function afterRefresh(host: SceneHost, job: RefreshJob): void {
  host._service(RefreshQueue).add(job);
}
