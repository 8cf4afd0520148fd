import type { ChunkedList } from '../../scene/tree/chunked-list.js';

/** What `Array.prototype.at` gives, for a chunked list. */
export function itemAt<Item>(list: ChunkedList<Item>, index: number): Item | undefined {
  const whole = Math.trunc(index) || 0;
  const place = whole < 0 ? whole + list.length : whole;
  return place >= 0 && place < list.length ? list.get(place) : undefined;
}
