import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CollectionView, DataGrid, ListBox, ObservableList, ScrollViewer, TextBlock, TreeView } from 'scenewright';
import { VirtualStackPanel, batch, computed, effect, signal, type UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

type List = ObservableList<number>;
type Readable = List | CollectionView<number>;

const READS: Record<string, (list: Readable | number[]) => unknown> = {
  length: (list) => list.length,
  at: (list) => list.at(-1),
  indexOf: (list) => list.indexOf(3),
  iteration: (list) => [...list].join(),
};

/** Each works on any list, the empty one included. */
const EDITS: Record<string, (list: List, n: number) => unknown> = {
  push: (list, n) => list.push(n, n + 1),
  insert: (list, n) => list.insert(0, n),
  set: (list, n) => list.length > 0 && list.set(n % list.length, n),
  removeAt: (list, n) => list.length > 0 && list.removeAt(n % list.length),
  remove: (list, n) => list.remove(n),
  splice: (list, n) => list.splice(0, 2, n, 3, n),
  move: (list, n) => list.length > 0 && list.move(0, n % list.length),
  replace: (list, n) => list.replace([3, n]),
  clear: (list) => list.clear(),
  batch: (list, n) => list.batch(() => [list.push(n), list.insert(0, n + 1)]),
};

/** Returns what an effect has seen, run by run. */
function record<Value>(read: () => Value): Value[] {
  const seen: Value[] = [];
  effect(() => void seen.push(read()));
  return seen;
}

describe.each(Object.entries(READS))('%s', (_, read) => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.values(EDITS)), fc.nat(6)), { maxLength: 12 });

  test.each([true, false])('of a list and of a view is followed through any edits (by an effect: %s)', (isWatched) => {
    const property = fc.property(steps, (edits) => {
      const list = new ObservableList([1, 2, 3]);
      const view = new CollectionView(list, { filter: (n) => n !== 2, sort: (a, b) => b - a });
      const both = computed(() => [read(list), read(view)]);
      const ofView = computed(() => read(view));
      const seen = isWatched ? record(() => both.value) : [];
      for (const [edit, n] of edits) {
        const runs = seen.length;
        edit(list, n);
        const expected = [read([...list]), read([...list].filter((n) => n !== 2).sort((a, b) => b - a))];
        expect(isWatched ? seen.at(-1) : both.value).toEqual(expected);
        expect(ofView.value).toEqual(expected[1]);
        expect(seen.length - runs).toBeLessThanOrEqual(1);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

test("a computed follows a view's filter and sort", () => {
  const view = new CollectionView([2, 1, 3]);
  const text = computed(() => [...view].join(''));
  expect(text.value).toBe('213');
  view.sort = (a, b) => a - b;
  expect(text.value).toBe('123');
  view.filter = (n) => n > 1;
  expect(text.value).toBe('23');
});

test('a bound property follows a list, and catches up after being off its surface', () => {
  const list = new ObservableList(['a']);
  const label = new TextBlock({ text: computed(() => `${list.length} items`) });
  const ui = createTestSurface({ root: label });
  list.push('b');
  expect(label.text).toBe('2 items');
  ui.root = null;
  list.clear();
  ui.root = label;
  expect(label.text).toBe('0 items');
});

test('a computed is up to date inside a batch and inside a listener, and effects run once, afterwards', () => {
  const list = new ObservableList<number>();
  const count = computed(() => list.length);
  const order: string[] = [];
  effect(() => void order.push(`effect ${count.value}`));
  list.on('change', () => order.push(`listener ${count.value}`));
  list.batch(() => {
    list.push(1);
    order.push(`batch ${count.value}`);
    list.push(2);
  });
  batch(() => [list.push(3), list.push(4)]);
  expect(order).toEqual(['effect 0', 'batch 1', 'listener 2', 'effect 2', 'listener 3', 'listener 4', 'effect 4']);
});

test('an effect finds a control up to date with the list', () => {
  const items = new ObservableList(['a']);
  const box = new ListBox({ items });
  createTestSurface({ root: box });
  effect(() => void (box.selectedIndex = items.length - 1));
  items.insert(0, 'b');
  items.push('c');
  expect([box.selectedIndex, box.selectedItem]).toEqual([2, 'c']);
});

test('an effect that only edits a list depends neither on it nor on what its listeners read', () => {
  const [list, other] = [new ObservableList([1, 2, 3]), signal(0)];
  list.on('change', () => list.length + other.value);
  const seen = record(() => {
    list.push(4);
    list.insert(0, 5);
    list.set(0, 6);
    list.move(0, 1);
    list.removeAt(0);
    list.remove(3);
    list.splice(1);
    list.batch(() => list.replace([7]));
  });
  list.clear();
  other.value++;
  expect(seen).toHaveLength(1);
});

test("an effect that refreshes a view follows the filter's signals, and not the lists", () => {
  const least = signal(0);
  const list = new ObservableList([1, 2, 3]);
  const view = new CollectionView(list, { filter: (n) => n >= least.value });
  const [refreshes, lengths] = [record(() => view.refresh()), record(() => view.length)];
  list.push(4);
  least.value = 3;
  expect([refreshes.length, lengths]).toEqual([2, [3, 4, 2]]);
});

type Entry = { name: string; children?: ObservableList<Entry> };

test.each<[string, (items: ObservableList<Entry>, first: Entry) => UIElement]>([
  ['ListBox', (items, selectedItem) => new ListBox({ items, selectedItem })],
  ['DataGrid', (items) => new DataGrid({ items, sort: { column: 0, direction: 'ascending' } })],
  ['empty DataGrid', (items) => new DataGrid({ items: new CollectionView(items, { filter: () => false }) })],
  [
    'TreeView',
    (items, first) => {
      const tree = new TreeView({ items });
      void tree.expand(first);
      return tree;
    },
  ],
  [
    'VirtualStackPanel',
    (items) => new ScrollViewer({ child: new VirtualStackPanel({ items, itemTemplate: () => new TextBlock() }) }),
  ],
])('an effect that makes and shows a %s does not depend on its items', (_, make) => {
  const first = { name: 'a', children: new ObservableList<Entry>([{ name: 'b' }]) };
  const items = new ObservableList<Entry>([first]);
  const ui = createTestSurface();
  const seen = record(() => {
    ui.root = make(items, first);
    ui.flush();
  });
  items.push({ name: 'c' });
  first.children.push({ name: 'd' });
  ui.flush();
  expect(seen).toHaveLength(1);
});
