import type { Size } from '../scene/geometry/primitives.js';
import { ANY_MEASURE, LayoutFlag } from './layout-queue.js';
import { measureElement } from './measure.js';
import type { UIElement } from './ui-element.js';

/** A window being resized makes new offers without end, so only the latest are kept. */
const MOST_ANSWERS = 32;

interface Answer extends Size {
  readonly offerWidth: number;
  readonly offerHeight: number;
}

/** An element's answers hold while it has the `probed` flag, which any change in or under it takes away. */
const answers = new WeakMap<UIElement, Answer[]>();

/**
 * What an element would want under an offer. Panels that try several offers on a child would take exponential time
 * when nested, so the answers are remembered. The panel must still measure the child with the offer that it settles on.
 */
export function probe(element: UIElement, offerWidth: number, offerHeight: number): Size {
  const known = (element._layout & LayoutFlag.probed && answers.get(element)) || [];
  let answer = known.find((other) => other.offerWidth === offerWidth && other.offerHeight === offerHeight);
  if (answer) return answer;

  measureElement(element, offerWidth, offerHeight);
  answer = { offerWidth, offerHeight, width: element._desiredWidth, height: element._desiredHeight };
  if (known.unshift(answer) > MOST_ANSWERS) known.pop();
  answers.set(element, known);
  if ((element._layout & ANY_MEASURE) === 0) element._layout |= LayoutFlag.probed;
  return answer;
}
