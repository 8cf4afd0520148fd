import type { LayoutHost } from './layout-host.js';
import type { UIElement } from './ui-element.js';

/** Work that depends on where elements have ended up. It returns true if it moved one without invalidating layout. */
export type Follower = () => boolean | void;

const followers = new WeakMap<LayoutHost, Map<Follower, UIElement>>();

/** Runs `follower` after every layout pass of a surface, and before it paints. Returns a function that stops it. */
export function afterArrange(host: LayoutHost, owner: UIElement, follower: Follower): () => void {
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

/** Runs `start` whenever the element is on a surface, and what that returns when it leaves. Returns the undo. */
export function whileLoaded(element: UIElement, start: (host: LayoutHost) => (() => void) | undefined): () => void {
  let stop: (() => void) | null | undefined;
  function update(): void {
    stop?.();
    stop = element._host && start(element._host);
  }
  const removers = [element.on('loaded', update), element.on('unloaded', update)];
  update();
  return () => {
    for (const remove of removers) remove();
    stop?.();
    stop = null;
  };
}
