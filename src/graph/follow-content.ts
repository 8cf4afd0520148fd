import { afterArrange } from '../../layout/after-arrange.js';
import type { UIElement } from '../../layout/ui-element.js';
import { whileLoaded } from '../../layout/while-loaded.js';
import { checkFunction, validate } from '../../scene/properties/checks.js';
import { checkElement } from '../../scene/visual.js';
import { hasChangedInside } from '../elements/viewers/viewer-content.js';

/**
 * While `owner` is on a surface, calls back between layout and painting if a target's drawing or anything inside it has
 * changed. Unlike `followElements` it ignores the target's own moves, as in a pan. Returns a function that stops it.
 */
export function followContent(owner: UIElement, target: UIElement, callback: () => void): () => void {
  validate('followContent', 'the owner', owner, checkElement);
  validate('followContent', 'the target', target, checkElement);
  validate('followContent', 'callback', callback, checkFunction);
  const check = (): void => {
    if (hasChangedInside(target)) callback();
  };
  return owner.attach(whileLoaded(() => afterArrange(owner, check)));
}
