import { intercept } from '../../../input/dispatch.js';
import type { RoutedEvent } from '../../../input/routed-event.js';
import { orderOf } from '../../../layout/floating.js';
import { validate, type Check } from '../../../scene/properties/checks.js';
import { animate } from '../../animation/animate.js';
import { findResource } from '../../styles/resource.js';
import { scopeProperty } from '../../styles/resource-scope.js';
import { isInOrAbove, joinEscapeStack } from './light-dismiss.js';
import { addBackdrop, confineInput, modalOverlays } from './overlay.js';
import { Popup } from './popup.js';

const checkShowing: Check = (popup) =>
  popup instanceof Popup && popup.isOpen && popup.surface
    ? undefined
    : 'must be a Popup that is showing. Call makeModal in its shown(), or on its opened event';

/**
 * Dims what is beneath a popup that is showing, and keeps the pointer, keys and focus from it. Returns a function that
 * ends that, for `shown()` to return.
 */
export function makeModal(popup: Popup): () => void {
  validate('makeModal', 'the popup', popup, checkShowing);
  const root = popup.surface!.root!;
  const scrim = addBackdrop(root, orderOf(popup) - 1, { background: findResource(popup, 'scrim'), cursor: 'default' });
  confineInput(scrim);
  modalOverlays.add(popup);
  animate(scrim, { from: { opacity: 0 }, duration: 120, keep: false });

  const isBeneath = ({ target }: RoutedEvent): boolean => !isInOrAbove(popup, target);
  const block = (event: RoutedEvent): void => void (event.handled ||= isBeneath(event));
  const undos = [
    joinEscapeStack(root, popup),
    popup.watch(scopeProperty, () => (scrim.background = findResource(popup, 'scrim'))),
    intercept(root, 'beforefocusin', (event) => void (isBeneath(event) && event.cancel())),
    // A screen reader can click what the scrim covers.
    intercept(root, 'click', block),
    intercept(root, 'textinput', block),
    intercept(root, 'keyup', (event) => void (isBeneath(event) && event.leaveToBrowser())),
    intercept(root, 'keydown', (event) => {
      if (!isBeneath(event)) return;
      event.leaveToBrowser();
      popup.focus();
    }),
    () => scrim.remove(),
    () => modalOverlays.delete(popup),
  ];
  return () => undos.forEach((undo) => undo());
}
