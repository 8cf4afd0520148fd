import type { PhaseHook } from '../scene/scene-host.js';
import type { UIElement } from './ui-element.js';

/**
 * Calls back after every layout pass of the surface that `owner` is on, and reports errors as the owner's. The callback
 * returns true if it moved an element without invalidating layout. Returns a function that stops it.
 */
export function afterArrange(owner: UIElement, callback: PhaseHook): () => void {
  return owner._host!._onPhase('arranged', () => {
    try {
      return callback();
    } catch (error) {
      owner._report(error);
    }
  });
}
