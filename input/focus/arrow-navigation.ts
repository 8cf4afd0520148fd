import { descend, surfaceMatrix } from '../../scene/coordinates.js';
import { Bounds } from '../../scene/geometry/bounds.js';
import { matrix, multiply, type Matrix } from '../../scene/geometry/matrix.js';
import { checkBoolean } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import type { Behavior, InputElement } from '../input-element.js';
import { walkAvailable } from './tab-order.js';

/** How arrow keys move the focus. */
export interface ArrowNavigationOptions {
  /** At an edge, come in again at the other end of the row or column. The default is false. */
  readonly wrap?: boolean;
}

/** For each key, the matrix that maps its direction on screen to +x. */
const KEY_TRANSFORMS = new Map<string, Matrix>([
  ['ArrowRight', { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 }],
  ['ArrowLeft', { a: -1, b: 0, c: 0, d: 1, e: 0, f: 0 }],
  ['ArrowDown', { a: 0, b: 1, c: 1, d: 0, e: 0, f: 0 }],
  ['ArrowUp', { a: 0, b: 1, c: -1, d: 0, e: 0, f: 0 }],
]);

/** How much more a step to the side counts than a step ahead. */
const SIDEWAYS_WEIGHT = 2;
/** Neighbours that merely touch must not count as overlapping through rounding. */
const EPSILON = 1e-6;

/** Inside an element, makes the arrow keys move the focus to the nearest focusable element that way on screen. */
export function arrowNavigation(options: ArrowNavigationOptions = {}): Behavior {
  validateOptions('arrowNavigation', options, { wrap: checkBoolean });
  const { wrap = false } = options;
  return (container) =>
    container.on('keydown', (event) => {
      const toKeyAxis = KEY_TRANSFORMS.get(event.key);
      const host = container._host;
      if (!toKeyAxis || !host || event.shiftKey || event.ctrlKey || event.altKey || event.metaKey) return;
      host._updateLayout();
      const next =
        event.target === container ? firstInside(container) : neighbour(container, event.target, toKeyAxis, wrap);
      if (next) host._focus.moveTo(next, 'keyboard');
      // Also at an edge, where the page would otherwise start to scroll.
      event.handled = next !== null || event.target !== container;
    });
}

function firstInside(container: InputElement): InputElement | null {
  let first: InputElement | null = null;
  walkAvailable(container, (element) => {
    if (element.focusable) first ??= element;
    return !first;
  });
  return first;
}

/** The best is the nearest in line ahead; then, with `wrap`, the furthest in line behind; then the nearest ahead. */
function neighbour(container: InputElement, from: InputElement, toKeyAxis: Matrix, wrap: boolean): InputElement | null {
  const origin = Bounds.of(from.localBounds).transform(multiply(toKeyAxis, surfaceMatrix(from)));
  let best: InputElement | null = null;
  let [bestRank, bestCost] = [Infinity, Infinity];

  forEachBox(container, from, toKeyAxis, (element, box) => {
    const aside = Math.max(box.minY - origin.maxY, origin.minY - box.maxY);
    const isInLine = aside < -EPSILON;
    const isAhead = box.minX > origin.minX + EPSILON && box.maxX > origin.maxX + EPSILON;
    if (isInLine ? !isAhead && !wrap : box.minX + box.maxX < 2 * origin.maxX) return;

    const rank = isInLine ? (isAhead ? 0 : 1) : 2;
    const offCentre = Math.abs(box.minY + box.maxY - origin.minY - origin.maxY);
    const cost = box.minX + (isInLine ? offCentre / 1000 : aside * SIDEWAYS_WEIGHT);
    if (rank < bestRank || (rank === bestRank && cost < bestCost)) [best, bestRank, bestCost] = [element, rank, cost];
  });
  return best;
}

/** Visits each place that the focus could go to with its box after `toKeyAxis`. The box is reused. */
function forEachBox(
  container: InputElement,
  from: InputElement,
  toKeyAxis: Matrix,
  visit: (element: InputElement, box: Bounds) => void,
): void {
  const around = new Set<InputElement>([from, ...from.ancestors()]);
  const [box, toSurface] = [new Bounds(), matrix()];
  let parent = container;
  let parentMatrix = surfaceMatrix(container);

  walkAvailable(container, (element) => {
    if (!element.focusable || around.has(element)) return element !== from;
    if (element.parent !== parent) parentMatrix = surfaceMatrix((parent = element.parent!));
    const { x, y, width, height } = element.localBounds;
    descend(element._frame ?? parentMatrix, element, 1, toSurface);
    box.set(x, y, x + width, y + height).transform(toSurface);
    visit(element, box.transform(toKeyAxis));
    return true;
  });
}
