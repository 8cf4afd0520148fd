import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OrderedList } from '../../../scene/tree/ordered-list.js';

class CountingList extends OrderedList<{ order: number }> {
  writes = 0;

  protected orderOf(item: { order: number }) {
    return item.order;
  }

  protected setOrder(item: { order: number }, order: number) {
    this.writes++;
    item.order = order;
  }
}

test('a list holds what an array does through runs of edits anywhere, and finds each item', () => {
  const run = fc.tuple(fc.boolean(), fc.nat(3000), fc.nat(900), fc.constantFrom(0, 1, -1, 97), fc.boolean());
  const property = fc.property(fc.array(run, { maxLength: 10, size: 'max' }), (runs) => {
    const plain = Array.from({ length: 1200 }, (_, order) => ({ order }));
    const list = new CountingList([...plain]);
    return runs.every(([adds, start, count, stride, joins]) => {
      for (let i = 0; i < count && (adds || plain.length > 0); i++) {
        const index = Math.abs(start + i * stride) % (plain.length + Number(adds));
        if (adds) {
          plain.splice(index, 0, { order: NaN });
          list.insert(index, plain[index]);
        } else if (list.removeAt(index) !== plain.splice(index, 1)[0]) return false;
      }
      const isFound = (item, i) => list.get(i) === item && list.placeOf(item) === i;
      const last = plain.length - 1;
      if (list.length !== plain.length || !plain.every(isFound) || list.indexOf(plain[last]) !== last) return false;
      return !joins || list.toArray().every((item, i) => item === plain[i]);
    });
  });
  fc.assert(property, { seed: 14, numRuns: 40 });
});

test.each([
  ['at the front', () => 0],
  ['at one place', () => 1],
  ['each after the last', (length) => length - 1],
  ['in the middle', (length) => length >> 1],
])('inserting %s numbers few items again', (_, indexFor) => {
  const list = new CountingList([{ order: 0 }, { order: 1 }]);
  for (let i = 0; i < 30_000; i++) list.insert(indexFor(list.length), { order: NaN });
  expect(list.writes / 30_000).toBeLessThan(30);
});

test('removing from first to last moves a bounded number of items each time', () => {
  const list = new CountingList(Array.from({ length: 50_000 }, (_, order) => ({ order })));
  const { splice } = Array.prototype;
  let moved = 0;
  Array.prototype.splice = function (this: unknown[], ...given: [number, number]) {
    moved += this.length - given[0];
    return splice.apply(this, given);
  };
  try {
    while (list.length > 0) list.removeAt(0);
  } finally {
    Array.prototype.splice = splice;
  }
  expect(moved / 50_000).toBeLessThan(256);
});
