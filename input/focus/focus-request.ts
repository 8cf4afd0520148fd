import { checkBoolean } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import type { InputElement } from '../input-element.js';

/** How `focus()` goes about it. */
export interface FocusRequestOptions {
  /** Leave the viewers round the element where they are. The page is never scrolled. */
  readonly preventScroll?: boolean;
  /** Whether to show the ring. By default it shows if the person last used the keyboard. */
  readonly focusVisible?: boolean;
}

/** A call of `focus()`. Of several that wait for their elements to load, the one with the highest serial wins. */
export interface FocusRequest extends FocusRequestOptions {
  readonly element: InputElement;
  readonly serial: number;
}

const waiting = new WeakMap<InputElement, FocusRequest>();
let serial = 0;

export function requestFocus(element: InputElement, options: FocusRequestOptions): boolean {
  validateOptions(element, options, { preventScroll: checkBoolean, focusVisible: checkBoolean });
  const request = { ...options, element, serial: ++serial };
  if (element._host) return element._host._focus.grant(request);
  waiting.set(element, request);
  return false;
}

/** Takes away the request that was made while an element was on no surface. */
export function takeFocusRequest(element: InputElement): FocusRequest | undefined {
  const request = serial > 0 ? waiting.get(element) : undefined;
  if (request) waiting.delete(element);
  return request;
}
