import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { CollectionView, ObservableList } from 'scenewright';

const FILTERS = [null, (item) => item.rank % 2 === 0];
const SORTS = [null, (a, b) => a.rank - b.rank, (a, b) => b.rank - a.rank];

const EDITS = [
  (list, _, a, b) => list.insert(a % (list.length + 1), { rank: b % 5 }, { rank: a % 5 }),
  (list, _, a, b) => list.splice(a % (list.length + 1), b % 3, { rank: b % 5 }),
  (list, _, a, b) => list.length && list.move(a % list.length, b % list.length),
  (list, _, a) => a % 4 === 0 && list.push(...Array.from({ length: 70 }, (_, i) => ({ rank: i % 5 }))),
  (list, _, a, b) => list.length && list.set(a % list.length, Object.assign(list.at(a % list.length), { rank: b % 5 })),
  (list, view, a, b) => list.length && view.refresh(Object.assign(list.at(a % list.length), { rank: b % 5 })),
  (_, view, a) => (view.filter = FILTERS[a % 2]),
  (_, view, a) => (view.sort = SORTS[a % 3]),
];

test('a view, and a copy kept from its changes, equal filtering and sorting afresh', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(99), fc.nat(99)), { maxLength: 40, size: 'max' });
  const property = fc.property(steps, (edits) => {
    const list = new ObservableList();
    const view = new CollectionView(list);
    const copy = [];
    view.on('change', (change) => {
      if (change.type === 'move') copy.splice(change.to, 0, ...copy.splice(change.from, 1));
      else copy.splice(change.index, change.removedCount, ...[...view].splice(change.index, change.addedCount));
    });
    const same = (a, b) => a.length === b.length && a.every((item, i) => item === b[i]);
    return edits.every(([edit, a, b]) => {
      edit(list, view, a, b);
      const expected = [...list].filter(view.filter ?? (() => true)).sort(view.sort ?? (() => 0));
      return same([...view], expected) && same(copy, expected);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('one new item is one small change, and a changed item moves', () => {
  const items = [1, 3, 5].map((rank) => ({ rank }));
  const list = new ObservableList(items);
  const view = new CollectionView(list, { sort: SORTS[1] });
  const changes = [];
  view.on('change', (change) => changes.push(change));
  list.push({ rank: 2 });
  items[0].rank = 9;
  view.refresh(items[0]);
  expect(changes).toMatchObject([
    { type: 'splice', index: 1, removedCount: 0, addedCount: 1 },
    { type: 'move', from: 0, to: 3 },
  ]);
});

test('views of a long list, and of a view, stay right through runs of edits at the front and all over', () => {
  const list = new ObservableList(Array.from({ length: 2000 }, (_, i) => ({ rank: i % 7 })));
  const plain = [...list];
  const even = new CollectionView(list, { filter: FILTERS[1] });
  const sorted = new CollectionView(even, { sort: SORTS[1] });
  for (let i = 0; i < 3000; i++) {
    const [index, to, item] = [i < 1500 ? 0 : (i * 97) % list.length, (i * 31) % (list.length - 1), { rank: i % 5 }];
    if (i % 4 === 3) {
      list.move(index, to);
      plain.splice(to, 0, ...plain.splice(index, 1));
    } else {
      const edit: [number, number, ...(typeof item)[]] = i % 4 === 2 ? [index, 1] : [index, 0, item];
      expect(list.splice(...edit)).toEqual(plain.splice(...edit));
    }
  }
  const wanted = plain.filter(FILTERS[1]).sort(SORTS[1]);
  expect(plain.every((item, i) => list.at(i) === item && list.indexOf(item) === i)).toBe(true);
  expect(wanted.every((item, i) => sorted.at(i) === item && sorted.indexOf(item) === i)).toBe(true);
  expect([list.length, sorted.length, sorted.at(-1)]).toEqual([plain.length, wanted.length, wanted.at(-1)]);
});

test('a move reads no other item of the list', () => {
  const list = new ObservableList(Array.from({ length: 1000 }, (_, rank) => ({ rank })));
  const view = new CollectionView(list, { filter: FILTERS[1] });
  const reads = vi.spyOn(list, 'at');
  list.move(0, 999);
  expect([view.at(-1).rank, reads.mock.calls.length]).toEqual([0, 0]);
});
