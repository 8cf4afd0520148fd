import type { UIElement } from '../../../layout/ui-element.js';

/** By surface. Text is veiled while a field over it has the focus, so there is one at most. */
const veiled = new WeakMap<object, UIElement>();

/** Hides an element's text from the eye, but not from files or exports. Returns a function that shows it again. */
export function veilText(element: UIElement): () => void {
  const surface = element.surface ?? element;
  veiled.set(surface, element);
  setVeil(element, true);
  return () => {
    if (veiled.get(surface) === element) veiled.delete(surface);
    setVeil(element, false);
  };
}

/** Runs `read` with a surface's veiled text showing. */
export function unveiled<Result>(surface: object, read: () => Result): Result {
  const element = veiled.get(surface);
  if (!element) return read();
  setVeil(element, false);
  try {
    return read();
  } finally {
    if (veiled.get(surface) === element) setVeil(element, true);
  }
}

/** A derived value is not part of the document. */
function setVeil(element: UIElement, isOn: boolean): void {
  element.setDerived('foreground', isOn ? 'transparent' : undefined, { overrules: true });
}
