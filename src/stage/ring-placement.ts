import type { InputElement } from '../../input/input-element.js';
import type { UIElement } from '../../layout/ui-element.js';
import { Flag } from '../../scene/flags.js';
import { setFlag } from '../../scene/internals.js';
import { attach } from '../../scene/tree/attachment.js';
import { markChanged } from '../../scene/tree/change-queue.js';

/** Hangs a focus ring on the focused element if it is to show, else takes it off. It is an adorner in no list. */
export function placeFocusRing(ring: UIElement, focused: InputElement | null): void {
  const target = focused?.isFocusVisible && focused.showFocusRing ? focused : null;
  if (ring.parent === target) return;
  if (ring.parent) attach(ring, null, null);
  setFlag(ring, Flag.overlay, false);
  if (!target) return;
  setFlag(ring, Flag.overlay, true);
  attach(ring, target, target.surface);
  markChanged(ring, Flag.needsRecord);
}
