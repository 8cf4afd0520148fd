import type { LayoutHost } from './layout-host.js';
import type { UIElement } from './ui-element.js';

/** Work that depends on where elements have ended up. It returns true if it moved one without invalidating layout. */
type Follower = () => boolean | void;

const followers = new WeakMap<LayoutHost, Map<Follower, UIElement>>();

/** Runs `follower` after every layout pass of the surface that `owner` is on, before it paints. Returns the undo. */
export function afterArrange(owner: UIElement, follower: Follower): () => void {
  const host = owner._host!;
  const all = followers.get(host) ?? new Map<Follower, UIElement>();
  followers.set(host, all.set(follower, owner));
  return () => void all.delete(follower);
}

/** Returns whether another pass is needed. */
export function runFollowers(host: LayoutHost): boolean {
  let hasMoved = false;
  for (const [follower, owner] of followers.get(host) ?? []) {
    try {
      if (follower()) hasMoved = true;
    } catch (error) {
      owner._report(error);
    }
  }
  return hasMoved;
}
