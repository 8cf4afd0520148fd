import type { UIElement } from '../../layout/ui-element.js';

/** Some elements of a list, in rising order of their indexes. */
export interface Places {
  readonly elements: UIElement[];
  readonly indexes: number[];
}

/** What turns one list into another: take out `before`, then put in `after`. An element that moved is in both. */
export interface ListEdit {
  readonly before: Places;
  readonly after: Places;
}

/** The smallest edit between two lists, so that a step's size does not grow with the panel's. */
export function compareLists(before: readonly UIElement[], after: readonly UIElement[]): ListEdit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  let tail = 0;
  while (start < shorter && before[start] === after[start]) start++;
  while (start + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;

  const from = before.slice(start, before.length - tail);
  const to = after.slice(start, after.length - tail);
  const still = from.length > 0 && to.length > 0 ? longestCommonRun(from, to) : new Set();
  const placesIn = (list: UIElement[]): Places => {
    const places: Places = { elements: [], indexes: [] };
    list.forEach((element, i) => {
      if (still.has(element)) return;
      places.elements.push(element);
      places.indexes.push(start + i);
    });
    return places;
  };
  return { before: placesIn(from), after: placesIn(to) };
}

/** A list with elements put in so that they have the given indexes, or are last if it is too short for that. */
export function withInserted(list: readonly UIElement[], { elements, indexes }: Places): UIElement[] {
  const result: UIElement[] = [];
  let next = 0;
  elements.forEach((element, i) => {
    while (result.length < indexes[i] && next < list.length) result.push(list[next++]);
    result.push(element);
  });
  return result.concat(list.slice(next));
}

/** Does to a panel what `withInserted` does to a list. An element that is its child already is moved. */
export function placeChildren(parent: UIElement, { elements, indexes }: Places): void {
  const { children } = parent;
  // Those that move wait at the end, where they are in the way of no index.
  const moving = elements.filter((element) => element.parent === parent);
  for (const element of moving) children.move(element, children.length - 1);
  let waiting = moving.length;
  elements.forEach((element, i) => {
    const index = Math.max(0, Math.min(indexes[i], children.length - waiting));
    if (element.parent === parent) {
      children.move(element, Math.min(index, children.length - 1));
      waiting = Math.max(0, waiting - 1);
    } else if (!element.parent) {
      // One that has a parent was given it by a `loaded` handler of an earlier one.
      children.insert(index, element);
    }
  });
}

/** The most elements that are in the same order in both lists, found by patience sorting. */
function longestCommonRun(from: readonly UIElement[], to: readonly UIElement[]): Set<UIElement> {
  const oldIndexes = new Map(from.map((element, i) => [element, i]));
  const ends: number[] = [];
  const previous = new Int32Array(from.length);
  for (const element of to) {
    const index = oldIndexes.get(element);
    if (index === undefined) continue;
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ends[middle] < index) low = middle + 1;
      else high = middle;
    }
    previous[index] = low > 0 ? ends[low - 1] : -1;
    ends[low] = index;
  }
  const run = new Set<UIElement>();
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]) run.add(from[index]);
  return run;
}
