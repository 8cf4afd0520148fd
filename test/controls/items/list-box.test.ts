import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Canvas,
  CollectionView,
  ItemsControl,
  ListBox,
  ListItem,
  ObservableList,
  Rectangle,
  StackPanel,
  TextBlock,
  VirtualWrapPanel,
  bound,
  fromContext,
  signal,
} from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { centreOf } from '../../support/centre.js';
import { rowsOf, textsOf } from './rows.js';

const FRUIT = ['Apple', 'Apricot', 'Banana', 'Blood orange', 'Éclair', 'Fig'];

function show<Item>(list: ListBox<Item>) {
  const ui = createTestSurface({ width: 300, height: 290, root: list });
  const click = (index: number, options = {}) =>
    ui.advance(600).click(...centreOf(rowsOf(list).find((row) => row.index === index)!), options);
  return { ui, click };
}

const marked = (list: ListBox<never> | ListBox<string>) =>
  rowsOf(list)
    .filter((row) => row.isSelected)
    .map((row) => row.index);

describe('ItemsControl', () => {
  test('puts items on a Canvas at bound positions, and keeps the elements of those that stay', () => {
    const dots = new ObservableList([{ x: signal(10) }, { x: signal(50) }]);
    const itemTemplate = () => new Rectangle({ x: fromContext((dot: { x: unknown }) => dot.x as number), width: 5 });
    const control = new ItemsControl({ items: dots, itemsPanel: () => new Canvas(), itemTemplate });
    const ui = createTestSurface({ root: control });
    const shapes = () => Array.from(control.findPart('items')!.child!.children);
    const [first, second] = shapes();

    dots.at(0)!.x.value = 30;
    dots.insert(1, { x: signal(70) });
    dots.move(0, 2);
    ui.flush();
    expect(shapes().map((shape) => shape.bounds.x)).toEqual([70, 50, 30]);
    expect([shapes()[1] === second, shapes()[2] === first]).toEqual([true, true]);
  });

  test('a template that throws for one item is reported, and the others show', () => {
    const itemTemplate = (text: string) => new TextBlock({ text: text === 'b' ? (null as never) : text });
    const control = new ItemsControl({ items: ['a', 'b', 'c'], itemTemplate });
    const ui = createTestSurface();
    const failures: unknown[] = [];
    ui.on('error', (_, source) => failures.push(source.property));
    ui.root = control;
    ui.flush();
    expect([textsOf(control), failures]).toEqual([['a', 'c'], ['itemTemplate']]);
  });
});

describe('ListBox', () => {
  test('shows objects by their names with no set-up, and follows a name that is a signal', () => {
    const name = signal('Ada');
    const list = new ListBox({ items: [{ name }, { id: 7, city: 'Oslo' }] });
    const { ui } = show(list);
    name.value = 'Grace';
    ui.flush();
    expect(textsOf(list)).toEqual(['Grace', '7, Oslo']);
  });

  test('equal items are selected one at a time', () => {
    const list = new ListBox({ items: ['a', 'b', 'a'] });
    const { ui, click } = show(list);
    click(2);
    expect([list.selectedItem, list.selectedIndex, marked(list)]).toEqual(['a', 2, [2]]);
    ui.press('ArrowUp');
    expect(list.selectedItem).toBe('b');
  });

  test('Shift selects a range, Ctrl adds and removes, and Ctrl with arrows only moves', () => {
    const list = new ListBox({ items: FRUIT, selectionMode: 'multiple' });
    const { ui, click } = show(list);
    click(1);
    click(3, { shiftKey: true });
    click(2, { ctrlKey: true });
    expect(marked(list)).toEqual([1, 3]);
    ui.press('Mod+ArrowDown').press('Mod+ArrowDown').press('Space');
    expect(list.selectedItems).toEqual(['Apricot', 'Blood orange', 'Éclair']);
    ui.press('Shift+ArrowUp').press('Shift+ArrowUp');
    expect(marked(list)).toEqual([2, 3, 4]);
    click(3);
    expect(marked(list)).toEqual([3]);
  });

  test('typing goes to an item, through spaces and accents, and a repeated letter cycles', () => {
    const list = new ListBox({ items: FRUIT });
    const { ui } = show(list);
    ui.press('Tab').type('blood o');
    expect(list.selectedItem).toBe('Blood orange');
    ui.advance(1500).type('e');
    expect(list.selectedItem).toBe('Éclair');
    ui.advance(1500).type('aa');
    expect(list.selectedItem).toBe('Apricot');
  });

  test('a double click and Enter activate an item', () => {
    const list = new ListBox({ items: FRUIT });
    const { ui } = show(list);
    const opened: unknown[] = [];
    list.on('itemactivated', (e) => opened.push(e.item));
    ui.dblclick(...centreOf(rowsOf(list)[2]));
    ui.press('End').press('Enter');
    expect(opened).toEqual(['Banana', 'Fig']);
  });

  test('a tap selects, and a swipe does not', () => {
    const list = new ListBox({ items: Array.from({ length: 100 }, (_, i) => i) });
    const { ui } = show(list);
    const finger = { pointerType: 'touch', pointerId: 5 } as const;
    ui.pointerDown(50, 200, finger).pointerMove(50, 150, finger).pointerMove(50, 100, finger);
    ui.pointerUp(50, 100, finger).advance(5000);
    expect(list.selectedItem).toBe(null);
    ui.click(50, 100, finger);
    expect(list.selectedItem).not.toBe(null);
  });

  test('a million rows: few elements, the right data and positions, and select-all', () => {
    const items = Array.from({ length: 1_000_000 }, (_, id) => ({ id }));
    const itemTemplate = ({ id }: { id: number }) => new TextBlock({ text: `Row ${id}` });
    const list = new ListBox({ items, itemTemplate, selectionMode: 'multiple' });
    const { ui } = show(list);
    list.scrollIntoView(items[500_000]);
    ui.flush();
    expect(textsOf(list)).toContain('Row 500000');

    ui.press('Tab').press('End').press('Mod+A');
    const rows = rowsOf(list);
    expect(rows.length).toBeLessThan(14);
    expect(textsOf(list)).toEqual(rows.map((row) => `Row ${row.index}`));
    expect(rows.every((row) => row.dataContext === items[row.index] && row.isSelected)).toBe(true);
    expect(rows.at(-1)!.aria).toMatchObject({ posInSet: 1_000_000, setSize: 1_000_000, selected: true });
    expect(list.aria.activeDescendant === rows.at(-1)).toBe(true);
    expect(list.selectedItems.length).toBe(1_000_000);
  });

  test('arrows move by lines in a wrapped list', () => {
    const itemsPanel = () => new VirtualWrapPanel({ itemWidth: 90, itemHeight: 40 });
    const list = new ListBox({ items: FRUIT, itemsPanel, selectedIndex: 0 });
    show(list).ui.press('Tab').press('ArrowDown').press('ArrowRight');
    expect(list.selectedIndex).toBe(4);
  });

  test('the selection follows its item through a sort, and keys go on from where a removed one was', () => {
    const items = new ObservableList(FRUIT);
    const view = new CollectionView(items);
    const list = new ListBox({ items: view });
    const { ui, click } = show(list);
    click(1);
    const changes: unknown[] = [];
    list.on('selectionchanged', (e) => changes.push([e.oldItem, e.newItem]));
    view.sort = (a, b) => b.localeCompare(a);
    ui.flush();
    expect([list.selectedItem, marked(list), changes]).toEqual(['Apricot', [4], []]);
    items.remove('Apricot');
    expect(changes).toEqual([['Apricot', null]]);
    ui.press('ArrowUp');
    expect(list.selectedItem).toBe('Banana');
  });

  test('a selection that is given before its items waits for them', () => {
    const [byItem, byIndex] = [new ListBox<string>({ selectedItem: 'Fig' }), new ListBox<string>({ selectedIndex: 2 })];
    byItem.items = byIndex.items = FRUIT;
    expect([byItem.selectedIndex, byIndex.selectedItem]).toEqual([5, 'Banana']);
    expect(() => (byIndex.selectedIndex = 6)).toThrow(/selectedIndex must be -1 or that of one of its 6 items/);
  });

  test('a list that is filled and selected before it is shown keeps that selection', () => {
    const items = new ObservableList<string>();
    const list = new ListBox({ items });
    items.push(...FRUIT);
    list.selectedItem = 'Banana';
    show(list);
    expect([list.selectedIndex, marked(list)]).toEqual([2, [2]]);
  });

  test.each([ItemsControl, ListBox])('an item that is set again is shown afresh: %#', (type) => {
    const item = { name: 'old' };
    const items = new ObservableList([item]);
    const control = new type({ items });
    const ui = createTestSurface({ root: control });
    items.set(0, Object.assign(item, { name: 'new' }));
    ui.flush();
    expect(textsOf(control)).toEqual(['new']);
  });

  test('after any edits, in any panel, rows show their items and just the chosen ones are selected', () => {
    const edits = fc.array(fc.tuple(fc.nat(4), fc.nat(20), fc.nat(20)), { maxLength: 12 });
    const check = (steps: [number, number, number][], isVirtual: boolean) => {
      const items = new ObservableList(['0', '1', '2', '3', '4', '5']);
      const chosen = ['1', '2', '4'];
      const itemsPanel = isVirtual ? null : () => new StackPanel();
      const list = new ListBox({ items, itemsPanel, selectedItems: chosen, selectionMode: 'multiple' });
      const ui = createTestSurface({ height: 900, root: list });
      steps.forEach(([kind, a, b], step) => {
        const { length } = items;
        if (kind === 0 || length === 0) items.insert(a % (length + 1), `new ${step}`);
        else if (kind === 1) items.removeAt(a % length);
        else if (kind === 2) items.move(a % length, b % length);
        else if (kind === 3) items.replace([...items].reverse());
        else ui.flush();
      });
      ui.flush();
      const expected = [...items].filter((item) => chosen.includes(item));
      expect(textsOf(list)).toEqual([...items]);
      expect(list.selectedItems).toEqual(expected);
      expect(marked(list).map((index) => items.at(index))).toEqual(expected);
    };
    fc.assert(fc.property(edits, fc.boolean(), check), { seed: 5, numRuns: 25 });
  });
});

describe('selectionchanging', () => {
  function guarded() {
    const source = signal<string | null>('Apple');
    const list = new ListBox({ items: FRUIT, selectedItem: bound(source, { twoWay: true }) });
    const shown = show(list);
    const seen: unknown[] = [];
    list.watch('selectedItem', (item) => seen.push(item));
    for (const row of rowsOf(list)) row.watch('isSelected', () => seen.push(row.index));
    return { ...shown, list, source, seen };
  }

  test('cancel keeps the selection from a click, a key, code and a bound source, with no flicker', () => {
    const { ui, click, list, source, seen } = guarded();
    let asked = 0;
    list.on('selectionchanging', (e) => (asked++, e.cancel()));
    click(2);
    ui.press('ArrowDown');
    list.selectedItem = 'Fig';
    list.selectedIndex = 3;
    source.value = 'Banana';
    expect([asked, seen, source.value, list.selectedItem]).toEqual([5, [], 'Apple', 'Apple']);
    expect(rowsOf(list).findIndex((row: ListItem) => row.isCurrent)).toBe(0);
  });

  test('waitUntil holds a change back until the answer, and a later change replaces it', async () => {
    const { click, list, source, seen } = guarded();
    const answers: ((isAgreed: boolean) => void)[] = [];
    const answer = (which: number, isAgreed: boolean) => (answers[which](isAgreed), new Promise(setImmediate));
    list.on('selectionchanging', (e) => e.waitUntil(new Promise((resolve) => answers.push(resolve))));
    click(2);
    await answer(0, false);
    click(3);
    source.value = 'Fig';
    await answer(1, true);
    expect([seen, source.value]).toEqual([[], 'Apple']);
    await answer(2, true);
    expect([source.value, marked(list)]).toEqual(['Fig', [5]]);
  });

  test('a change that waits follows its item, and is dropped if that goes', async () => {
    const items = new ObservableList(FRUIT);
    const list = new ListBox({ items, selectedIndex: 0 });
    const { click } = show(list);
    list.on('selectionchanging', (e) => e.waitUntil(Promise.resolve(true)));
    click(2);
    items.insert(0, 'Acai');
    await new Promise(setImmediate);
    expect([list.selectedItem, list.selectedIndex]).toEqual(['Banana', 3]);
    list.selectedItem = 'Fig';
    items.remove('Fig');
    await new Promise(setImmediate);
    expect(list.selectedItem).toBe('Banana');
  });
});

test('elements that have a place elsewhere are listed by name, and stay where they are', () => {
  const canvas = new Canvas({ children: [new Rectangle({ name: 'Pump' }), new TextBlock({ text: 'Note' })] });
  const list = new ListBox({ items: [...canvas.children, new TextBlock({ text: 'Free' })] });
  show(list);
  expect([textsOf(list), canvas.children.length]).toEqual([['Pump', 'Note', 'Free'], 2]);
});

test('an empty list shows a focus ring, unless its user says otherwise', () => {
  const list = new ListBox<string>();
  createTestSurface({ root: list });
  expect(list.showFocusRing).toBe(true);
  expect(list.set({ items: ['a'] }).showFocusRing).toBe(false);
  expect(list.set({ showFocusRing: true, items: ['b'] }).showFocusRing).toBe(true);
});

test('selectedItems is in the order of the rows, whatever order it was assigned in', () => {
  const list = new ListBox({ items: ['a', 'b', 'c'], selectionMode: 'multiple', selectedItems: ['c', 'a'] });
  expect(list.selectedItems).toEqual(['a', 'c']);
  list.selectedItems = ['c', 'a'];
  expect(list.selectedItems).toEqual(['a', 'c']);
  const chosen = signal<readonly string[]>([]);
  list.bind('selectedItems', chosen, { twoWay: true });
  createTestSurface({ root: list }).flush();
  chosen.value = ['c', 'b'];
  expect([list.selectedItems, chosen.value, list.selectedItem]).toEqual([['b', 'c'], ['b', 'c'], 'b']);
});
