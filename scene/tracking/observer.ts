import { Flag } from '../flags.js';
import type { SceneHost } from '../scene-host.js';
import type { Visual } from '../visual.js';

/** Hears what happens to one visual. It is called in the middle of a walk, so it may only note work with `afterRefresh`. */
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

const jobs = new WeakMap<SceneHost, Set<RefreshJob>>();

/** Runs a job once, between the next refresh and the painting. What it changes is painted in the same frame. */
export function afterRefresh(host: SceneHost, job: RefreshJob): void {
  const due = jobs.get(host);
  if (due) return void due.add(job);
  jobs.set(host, new Set([job]));
  host._requestFrame();
}

/** Runs the jobs that are due, and returns whether there were any. */
export function runRefreshJobs(host: SceneHost): boolean {
  const due = jobs.get(host) ?? [];
  const hadJobs = jobs.delete(host);
  for (const job of due) job.run();
  return hadJobs;
}
