import { intercept } from '../../../input/dispatch.js';
import type { RoutedEvent } from '../../../input/routed-event.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { animate } from '../../animation/animate.js';
import { orderOf } from '../../stage/floating.js';
import { findResource } from '../../styles/resource.js';
import { scopeProperty } from '../../styles/resource-scope.js';
import { addBackdrop } from './backdrop.js';
import { overlayBoundary } from './boundary.js';
import { isInOrAbove, joinEscapeStack } from './light-dismiss.js';

/** Dims what is beneath an open popup, and keeps the pointer, keys and focus from it. Returns what ends that. */
export function makeModal(popup: UIElement): () => void {
  const root = popup.surface!.root!;
  const scrim = addBackdrop(root, orderOf(popup) - 1, { background: findResource(popup, 'scrim'), cursor: 'default' });
  scrim._boundary = overlayBoundary(() => true);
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
  ];
  return () => undos.forEach((undo) => undo());
}
