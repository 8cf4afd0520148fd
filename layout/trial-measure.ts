import type { Size } from '../scene/geometry/primitives.js';
import { ANY_MEASURE, LayoutFlag } from './layout-queue.js';
import { measureElement } from './measure.js';
import type { UIElement } from './ui-element.js';

/** A window being resized makes new constraints without end, so only the latest are kept. */
const MOST_ANSWERS = 32;

interface Trial extends Size {
  readonly availableWidth: number;
  readonly availableHeight: number;
}

/** An element's trials hold while it has the `hasTrials` flag, which any change in or under it takes away. */
const trials = new WeakMap<UIElement, Trial[]>();

/**
 * What an element would want under a constraint. Panels that try several constraints on a child would take exponential time
 * when nested, so the results are cached. The panel must still measure the child with the constraint that it settles on.
 */
export function trialMeasure(element: UIElement, availableWidth: number, availableHeight: number): Size {
  const known = (element._layout & LayoutFlag.hasTrials && trials.get(element)) || [];
  let trial = known.find(
    (other) => other.availableWidth === availableWidth && other.availableHeight === availableHeight,
  );
  if (trial) return trial;

  measureElement(element, availableWidth, availableHeight);
  trial = { availableWidth, availableHeight, width: element._desiredWidth, height: element._desiredHeight };
  if (known.unshift(trial) > MOST_ANSWERS) known.pop();
  trials.set(element, known);
  if ((element._layout & ANY_MEASURE) === 0) element._layout |= LayoutFlag.hasTrials;
  return trial;
}
