import type { UIElement } from '../../layout/ui-element.js';
import { ContentSlot } from './content-slot.js';

/** Whether a click on `target` is for a control among the content that `outer` shows, such as a tab's close button. */
export function isOnInnerControl(outer: UIElement, target: UIElement): boolean {
  let hasMetControl = false;
  for (let step: UIElement | null = target; step && step !== outer; step = step.parent) {
    if (hasMetControl && step instanceof ContentSlot) return true;
    hasMetControl ||= step.focusable;
  }
  return false;
}
