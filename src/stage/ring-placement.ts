import type { InputElement } from '../../input/input-element.js';
import type { UIElement } from '../../layout/ui-element.js';
import { Flag } from '../../scene/flags.js';
import { attach } from '../../scene/tree/attachment.js';
import { markChanged } from '../../scene/tree/change-queue.js';

/** Hangs a focus ring on the focused element if it is to show, else takes it off. It is an adorner in no list. */
export function placeFocusRing(ring: UIElement, focused: InputElement | null): void {
  const wearer = focused?.isFocusVisible && focused.showFocusRing ? focused : null;
  if (ring.parent === wearer) return;
  if (ring.parent) attach(ring, null, null);
  ring._flags &= ~Flag.overlay;
  if (!wearer) return;
  ring._flags |= Flag.overlay;
  attach(ring, wearer, wearer._host);
  markChanged(ring, Flag.needsRecord);
}
