import { Flag } from '../flags.js';
import type { Visual } from '../visual.js';
import { Subscribers, type Interest, type Subscriber } from './subscribers.js';
import { afterRefresh, type RefreshJob } from './observer.js';

/**
 * Runs an update, before painting, whenever a visual that the last update read changes or moves relative to the owner.
 * It subscribes to each such visual, and to the ancestors below the one that it shares with the owner, so a transform
 * above both of them triggers nothing.
 */
export class DependencyTracker implements Subscriber, RefreshJob {
  readonly #owner: Visual;
  readonly #update: (track: (target: Visual) => boolean) => void;
  #subscriptions: Subscribers[] = [];

  /** `update` calls `track` with each visual that it reads, and learns whether that is shown in the owner's tree. */
  constructor(owner: Visual, update: (track: (target: Visual) => boolean) => void) {
    this.#owner = owner;
    this.#update = update;
  }

  /** Has the update run before the next painting, if the owner is on a surface. */
  invalidate(): void {
    if (this.#owner._host) afterRefresh(this.#owner._host, this);
  }

  run(): void {
    this.release();
    if (!this.#owner._host) return;
    try {
      this.#update((target) => this.#track(target));
    } catch (error) {
      this.#owner._report(error);
    }
  }

  /** Unsubscribes, so that nothing keeps the owner alive. */
  release(): void {
    for (const subscribers of this.#subscriptions) subscribers.delete(this);
    this.#subscriptions = [];
  }

  #track(target: Visual): boolean {
    this.#subscribe(target, 'content');
    const theirs = pathToRoot(target);
    const ours = pathToRoot(this.#owner);
    const shared: Visual[] = [];
    while (theirs.length > 0 && theirs.at(-1) === ours.at(-1)) {
      shared.push(theirs.pop()!);
      ours.pop();
    }
    const between = [...theirs, ...ours];
    // What is sized in screen pixels changes, as the other sees it, with every zoom above it.
    const needsSurface = between.some((visual) => visual._flags & (Flag.overlay | Flag.keepsScreenSize));
    for (const visual of needsSurface ? [...between, ...shared] : between) {
      if (visual !== target) this.#subscribe(visual, 'place');
    }
    return shared.length > 0 && !theirs.some((visual) => visual._flags & Flag.hidden);
  }

  #subscribe(visual: Visual, interest: Interest): void {
    const subscribers = Subscribers.of(visual);
    subscribers.add(this, interest);
    this.#subscriptions.push(subscribers);
  }
}

/** A visual, its parent, and so on to the root. */
function pathToRoot(visual: Visual): Visual[] {
  const line = [visual];
  for (let ancestor = visual.parent; ancestor; ancestor = ancestor.parent) line.push(ancestor);
  return line;
}
