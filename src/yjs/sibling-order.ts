import type { UIElement } from '../../layout/ui-element.js';
import { savedChildren } from '../model/saved-tree.js';
import { hashOf } from './document/hash.js';
import { byPlace, type Mirror, type Twin } from './mirror.js';

/** More children than this are placed by going through all their siblings once. */
const MOST_SEARCHED = 32;
/** Orders are kept at least this far apart, in proportion to their size. */
const LEAST_GAP = 2 ** -44;

/** Orders for children that have been put where they are by a local edit, and for any neighbours that must make room. */
export function chooseOrders(parent: Twin, moved: ReadonlySet<UIElement>, mirror: Mirror): Map<UIElement, number> {
  const { children } = parent.element;
  const orders = new Map<UIElement, number>();
  const knownOrder = (child: UIElement): number | undefined => {
    const place = mirror.of(child)?.place;
    return place?.parent === parent.id ? (place.order ?? undefined) : undefined;
  };
  const indexes = Array.from(moved, (child) => children.indexOf(child)).sort((a, b) => a - b);
  let end = 0;
  for (const start of indexes) {
    if (start < end) continue;
    let low = -Infinity;
    for (let i = start - 1; i >= 0 && low === -Infinity; i--) {
      low = orders.get(children.at(i)!) ?? knownOrder(children.at(i)!) ?? low;
    }
    const run: UIElement[] = [];
    let high = Infinity;
    for (end = start; end < children.length; end++) {
      const child = children.at(end)!;
      const order = knownOrder(child);
      if (order !== undefined && !moved.has(child)) {
        const isUnchanged = isInOrder(run, child, parent, start, mirror);
        if (isUnchanged || order - low > Math.max(1, Math.abs(order)) * LEAST_GAP * run.length ** 2 * 16) {
          high = order;
          break;
        }
      } else if (!moved.has(child)) continue;
      run.push(child);
    }
    const isKept = !orders.has(children.at(start - 1)!) && isInOrder(run, children.at(end), parent, start, mirror);
    if (!isKept) spread(run, low, high, orders);
  }
  return orders;
}

/** Whether some children are where their orders already put them, as after a drag that was cancelled. */
function isInOrder(
  run: UIElement[],
  next: UIElement | undefined,
  parent: Twin,
  start: number,
  mirror: Mirror,
): boolean {
  let previous: Twin | undefined;
  for (let i = start - 1; i >= 0 && !previous; i--) previous = mirror.of(parent.element.children.at(i)!);
  for (const child of next ? [...run, next] : run) {
    const twin = mirror.of(child);
    if (twin?.place?.parent !== parent.id || twin.place.order === null) return false;
    if (previous && (previous.place?.parent !== parent.id || byPlace(previous, twin) > 0)) return false;
    previous = twin;
  }
  return true;
}

/**
 * A run takes a small part of the room, chosen by its first id. So runs that two peers put in one gap seldom interleave,
 * and two that seed from the same file choose the same orders.
 */
function spread(run: readonly UIElement[], low: number, high: number, orders: Map<UIElement, number>): void {
  const slot = hashOf(run[0].id) % 1024;
  const count = run.length;
  let [first, step] = [slot * count, 1];
  if (high === Infinity) first += low === -Infinity ? 0 : Math.floor(low) + 1;
  else if (low === -Infinity) first = Math.ceil(high) - count - first;
  else [first, step] = [low + (high - low) * (0.25 + slot / 2048), (high - low) / (32 * count)];
  run.forEach((child, i) => orders.set(child, first + i * step));
}

/** Puts elements among a panel's children where their orders say. `isSettled` tells which of the others to go by. */
export function placeInOrder(parent: UIElement, coming: Twin[], settled: (child: UIElement) => Twin | undefined): void {
  const { children } = parent;
  const moving = new Set(coming.map(({ element }) => element));
  coming.sort(byPlace);
  if (coming.length > MOST_SEARCHED) {
    const merged: UIElement[] = [];
    let next = 0;
    for (const child of savedChildren(parent)) {
      if (moving.has(child)) continue;
      const twin = settled(child);
      while (twin && next < coming.length && byPlace(coming[next], twin) < 0) merged.push(coming[next++].element);
      merged.push(child);
    }
    return children.replace(merged.concat(coming.slice(next).map(({ element }) => element)));
  }
  for (const twin of coming) {
    let [low, high] = [0, children.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      let probe = middle;
      let other: Twin | undefined;
      for (; probe < high && !other; probe++) {
        other = moving.has(children.at(probe)!) ? undefined : settled(children.at(probe)!);
      }
      if (other && byPlace(other, twin) < 0) low = probe;
      else high = middle;
    }
    const present = children.indexOf(twin.element);
    if (present < 0) children.insert(low, twin.element);
    else children.move(present, present < low ? low - 1 : low);
    moving.delete(twin.element);
  }
}
