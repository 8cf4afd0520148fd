import { Flag } from '../flags.js';
import type { Visual } from '../visual.js';
import { Audience, type Interest, type Listener } from './audience.js';
import { afterRefresh, type RefreshJob } from './observer.js';

/**
 * Runs an update, before painting, whenever the visuals that it named last time change as its owner sees them. It
 * listens to them and to the ancestors on the way from each to the owner, so what moves both alike costs nothing.
 */
export class Follower implements Listener, RefreshJob {
  readonly #owner: Visual;
  readonly #update: (follow: (target: Visual) => boolean) => void;
  #audiences: Audience[] = [];

  /** `update` calls `follow` with each visual that it reads, and learns whether that is shown in the owner's tree. */
  constructor(owner: Visual, update: (follow: (target: Visual) => boolean) => void) {
    this.#owner = owner;
    this.#update = update;
  }

  /** Has the update run before the next painting, if the owner is on a surface. */
  wake(): void {
    if (this.#owner._host) afterRefresh(this.#owner._host, this);
  }

  run(): void {
    this.release();
    if (!this.#owner._host) return;
    try {
      this.#update((target) => this.#follow(target));
    } catch (error) {
      this.#owner._report(error);
    }
  }

  /** Stops listening, so that nothing keeps the owner alive. */
  release(): void {
    for (const audience of this.#audiences) audience.leave(this);
    this.#audiences = [];
  }

  #follow(target: Visual): boolean {
    this.#join(target, 'content');
    const theirs = lineOf(target);
    const ours = lineOf(this.#owner);
    const shared: Visual[] = [];
    while (theirs.length > 0 && theirs.at(-1) === ours.at(-1)) {
      shared.push(theirs.pop()!);
      ours.pop();
    }
    const between = [...theirs, ...ours];
    // What is sized in screen pixels changes, as the other sees it, with every zoom above it.
    const needsSurface = between.some((visual) => visual._flags & (Flag.overlay | Flag.keepsScreenSize));
    for (const visual of needsSurface ? [...between, ...shared] : between) {
      if (visual !== target) this.#join(visual, 'place');
    }
    return shared.length > 0 && !theirs.some((visual) => visual._flags & Flag.hidden);
  }

  #join(visual: Visual, interest: Interest): void {
    const audience = Audience.of(visual);
    audience.join(this, interest);
    this.#audiences.push(audience);
  }
}

/** A visual, its parent, and so on to the root. */
function lineOf(visual: Visual): Visual[] {
  const line = [visual];
  for (let ancestor = visual.parent; ancestor; ancestor = ancestor.parent) line.push(ancestor);
  return line;
}
