import { UIElement } from '../../layout/ui-element.js';
import { whileLoaded } from '../../layout/while-loaded.js';
import { checkFunction, validate, type Check } from '../../scene/properties/checks.js';
import { DependencyTracker } from '../../scene/tracking/dependency-tracker.js';

const checkTargets: Check = (value) =>
  Array.isArray(value) && value.every((item) => item instanceof UIElement) ? undefined : 'must be an array of elements';

/**
 * Calls back when `follower` comes onto a surface, and then whenever a target changes, or moves as `follower` sees it.
 * What the callback changes is painted in the same frame. Returns a function that stops it.
 */
export function followElements(follower: UIElement, targets: readonly UIElement[], callback: () => void): () => void {
  validate('followElements', 'the follower and its targets', [follower].concat(targets), checkTargets);
  validate('followElements', 'callback', callback, checkFunction);
  let followed: readonly UIElement[] | null = [...targets];
  const job = new DependencyTracker(follower, (follow) => {
    if (!followed) return;
    for (const target of followed) follow(target);
    callback();
  });
  const stop = follower.attach(
    whileLoaded(() => {
      job.invalidate();
      return () => job.release();
    }),
  );
  return () => {
    followed = null;
    stop();
  };
}
