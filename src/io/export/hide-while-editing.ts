import type { UIElement } from '../../../layout/ui-element.js';
import { validate } from '../../../scene/properties/checks.js';
import { checkElement } from '../../../scene/visual.js';

/** By surface. Text is hidden while a field over it has the focus, so there is one at most. */
const beingEdited = new WeakMap<object, UIElement>();

/**
 * Hides an element's text on screen while a field lies over it. Files and exports still have the text. Use it for one
 * element of a surface at a time. Returns a function that shows the text again.
 */
export function hideTextWhileEditing(element: UIElement): () => void {
  validate('hideTextWhileEditing', 'the element', element, checkElement);
  const surface = element.surface ?? element;
  beingEdited.set(surface, element);
  setHidden(element, true);
  return () => {
    if (beingEdited.get(surface) === element) beingEdited.delete(surface);
    setHidden(element, false);
  };
}

/** Runs `read` with the text that is being edited on a surface showing. */
export function withEditedTextShown<Result>(surface: object, read: () => Result): Result {
  const element = beingEdited.get(surface);
  if (!element) return read();
  setHidden(element, false);
  try {
    return read();
  } finally {
    if (beingEdited.get(surface) === element) setHidden(element, true);
  }
}

/** A derived value is not part of the document. */
function setHidden(element: UIElement, isHidden: boolean): void {
  element.setDerived('foreground', isHidden ? 'transparent' : undefined, { overrules: true });
}
