import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Canvas, CollectionView, ComboBox, DataGrid, ItemsControl, ListBox, ObservableList } from 'scenewright';
import { Rectangle, ScrollViewer, StackPanel, TextBlock, TextBox, TreeView, UIElement } from 'scenewright';
import { Resources, VirtualStackPanel, bound, dataTemplate, fromContext, movable, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { allOf, rowsOf, textsOf } from './rows.js';

interface Card {
  readonly id: number;
  readonly name: string;
  readonly children?: readonly Card[] | (() => Promise<Card[]>);
}

class Caption extends TextBlock {}

const itemKey = (card: Card): number => card.id;
const caption = (): Caption => new Caption({ text: fromContext((card: Card) => card.name) });
const field = (): TextBox => new TextBox({ text: fromContext((card: Card) => card.name) });
const cardsOf = (...names: string[]): Card[] => names.map((name, id) => ({ id, name }));
const byName = (a: Card, b: Card): number => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);
const itemsPanel = (): UIElement => new StackPanel();

function show(root: UIElement, height = 2000) {
  const ui = createTestSurface({ width: 300, height, root });
  ui.flush();
  return ui;
}

function gridOf(template: () => UIElement, isSorted: boolean): DataGrid<Card> {
  const sort = isSorted ? ({ column: 0, direction: 'ascending' } as const) : null;
  return new DataGrid<Card>({ itemKey, sort, columns: [{ header: 'Name', compare: byName, template }] });
}

const CONTROLS: Record<string, (itemTemplate: () => UIElement) => ItemsControl<Card>> = {
  ItemsControl: (itemTemplate) => new ItemsControl<Card>({ itemKey, itemTemplate }),
  'ItemsControl on a plain panel': (itemTemplate) => new ItemsControl<Card>({ itemKey, itemTemplate, itemsPanel }),
  ListBox: (itemTemplate) => new ListBox<Card>({ itemKey, itemTemplate }),
  'ListBox on a plain panel': (itemTemplate) => new ListBox<Card>({ itemKey, itemTemplate, itemsPanel }),
  TreeView: (itemTemplate) => new TreeView<Card>({ itemKey, itemTemplate }),
  DataGrid: (template) => gridOf(template, false),
  'sorted DataGrid': (template) => gridOf(template, true),
};

describe.each(Object.entries(CONTROLS))('a keyed %s', (name, make) => {
  const anIndex = fc.nat(20);
  const someIds = fc.uniqueArray(fc.nat(9), { maxLength: 7 });
  const anEdit = fc.oneof(
    fc.record({ kind: fc.constant('rename' as const), index: anIndex }),
    fc.record({ kind: fc.constant('move' as const), index: anIndex, to: anIndex }),
    fc.record({ kind: fc.constant('splice' as const), index: anIndex, count: fc.nat(3), ids: someIds }),
    fc.record({ kind: fc.constant('replace' as const), ids: someIds }),
  );
  const sources = fc.constantFrom('list', 'array', 'sorted view');

  /** Makes random edits, and after each compares the control with what the list's contents alone imply. */
  function checkEdits(allowsDuplicates: boolean): void {
    const property = fc.property(sources, fc.array(anEdit, { maxLength: 8 }), (source, edits) => {
      let serial = 0;
      // The names come in no order, so that an edit moves a row of a sorted control.
      const cardOf = (id: number): Card => ({ id: allowsDuplicates ? id % 3 : id, name: `${(serial++ * 37) % 101}` });
      const list = new ObservableList([0, 1, 2, 3].map(cardOf));
      const control = make(caption);
      control.items =
        source === 'array' ? [...list] : source === 'list' ? list : new CollectionView(list, { sort: byName });
      const isSorted = source === 'sorted view' || name.startsWith('sorted');
      const shown = (): Card[] => (isSorted ? [...list].sort(byName) : [...list]);
      const ui = show(control);
      const box = control instanceof ListBox ? (control as ListBox<Card>) : null;
      box?.set({ selectionMode: 'multiple', selectedItems: [list.at(1)!, list.at(2)!] });
      let selected = [1, 2];

      for (const edit of edits) {
        const [cardsBefore, before] = [shown(), allOf(control, Caption)];
        const index = 'index' in edit ? edit.index % Math.max(1, list.length) : 0;
        if (edit.kind === 'replace') list.replace(edit.ids.map(cardOf));
        else if (edit.kind === 'splice') {
          const staying = [...list].toSpliced(index, edit.count).map(itemKey);
          list.splice(index, edit.count, ...edit.ids.filter((id) => !staying.includes(id)).map(cardOf));
        } else if (list.length === 0) continue;
        else if (edit.kind === 'move') list.move(index, edit.to % list.length);
        else list.set(index, cardOf(list.at(index)!.id));
        if (source === 'array') control.items = [...list];
        ui.flush();

        const [cards, after] = [shown(), allOf(control, Caption)];
        expect(after.map(({ text }) => text)).toEqual(cards.map((card) => card.name));
        if (box) expect(box.selectedItems).toEqual(cards.filter((_, row) => rowsOf(box)[row].isSelected));
        if (allowsDuplicates) continue;
        cards.forEach((card, row) => {
          const old = before[cardsBefore.findIndex(({ id }) => id === card.id)];
          expect(old ? after[row] === old : !before.includes(after[row])).toBe(true);
        });
        selected = selected.filter((id) => cards.some((card) => card.id === id));
        if (box) expect(box.selectedItems).toEqual(cards.filter(({ id }) => selected.includes(id)));
      }
      ui.destroy();
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  }

  test('keeps the element and the selection of each key that stays, through any edits', () => checkEdits(false));

  test('shows every item, whatever keys they share', () => checkEdits(true));

  test('leaves the focus in an item that is replaced and moved', () => {
    const control = make(field).set({ items: cardsOf('a', 'b', 'c') });
    const ui = show(control);
    const box = allOf(control, TextBox)[0];
    box.focus();
    control.items = cardsOf('z', 'b', 'c').reverse();
    ui.flush();
    expect([box.isFocused, box.text, allOf(control, TextBox).indexOf(box)]).toEqual([true, 'z', 2]);
  });

  test('does not hand a focused element to an item with another key', () => {
    const items = new ObservableList(cardsOf('a'));
    const control = make(field).set({ items });
    const ui = show(control);
    const [old] = allOf(control, TextBox);
    old.focus();
    items.set(0, { id: 9, name: 'other' });
    ui.flush();
    expect(allOf(control, TextBox).map((box) => [box.text, box === old])).toEqual([['other', false]]);
  });
});

describe('a drag', () => {
  type Pin = { readonly id: string; readonly x: number };

  test.each(['a list', 'new arrays'])('goes on while each step replaces its item in %s', (source) => {
    const pins = new ObservableList<Pin>([
      { id: 'a', x: 0 },
      { id: 'b', x: 200 },
    ]);
    const moveTo = (id: string, x: number): void => {
      // The dragged pin comes to the front too.
      pins.replace([...[...pins].filter((pin) => pin.id !== id), { id, x }]);
      if (source === 'new arrays') board.items = [...pins];
    };
    const board: ItemsControl<Pin> = new ItemsControl<Pin>({
      items: source === 'a list' ? pins : [...pins],
      itemKey: (pin) => pin.id,
      itemsPanel: () => new Canvas(),
      itemTemplate: ({ id }) =>
        new Rectangle({
          x: fromContext((pin: Pin) => pin.x),
          width: 40,
          height: 40,
          fill: 'red',
          behaviors: [movable({ onMove: (box) => moveTo(id, box.x) })],
        }),
    });
    const ui = show(board);
    const [box] = allOf(board, Rectangle);
    ui.pointerDown(10, 10).pointerMove(40, 10).pointerMove(70, 10).pointerMove(110, 10).pointerUp();
    expect(pins.at(1)).toEqual({ id: 'a', x: 100 });
    expect(allOf(board, Rectangle)[1]).toBe(box);
  });

  test('goes on in a virtual panel of 50,000, though its item is sent far out of view', () => {
    const items = Array.from({ length: 50_000 }, (_, id): Card => ({ id, name: `${id}` }));
    const moves: string[] = [];
    const onMove = (box: UIElement): void => void moves.push((box.dataContext as Card).name);
    const itemTemplate = (): UIElement => new Rectangle({ height: 20, fill: 'red', behaviors: [movable({ onMove })] });
    const control = new ItemsControl({ items, itemKey, itemTemplate });
    const ui = show(new ScrollViewer({ child: control }), 200);
    ui.pointerDown(10, 10).pointerMove(40, 10);
    control.items = [...items.slice(1), { id: 0, name: 'last' }];
    ui.flush();
    ui.pointerMove(70, 10).pointerUp();
    expect([moves[0], moves.at(-1)]).toEqual(['0', 'last']);
    expect(allOf(control, Rectangle).length).toBeLessThan(20);
  });
});

describe.each([
  ['ItemsControl', {}],
  ['ItemsControl', { itemsPanel }],
  ['ListBox', {}],
])('what a kept element of an %s %j shows', (type, props) => {
  function replaced<Item extends { id: number }>(old: Item, next: Item, more: object) {
    const items = new ObservableList([old]);
    const Type: typeof ItemsControl<Item> = type === 'ListBox' ? ListBox : ItemsControl;
    const control = new Type({ items, itemKey: ({ id }) => id, ...props, ...more });
    const ui = createTestSurface({ root: control });
    const errors: unknown[] = [];
    ui.on('error', (event) => errors.push(event.error));
    ui.flush();
    const [before] = allOf(control, TextBlock);
    items.set(0, next);
    ui.flush();
    return { texts: textsOf(control), isKept: allOf(control, TextBlock)[0] === before, errors: errors.length };
  }
  const [a, b] = [
    { id: 1, name: 'a' },
    { id: 1, name: 'b' },
  ];

  test('with no template, the new text', () => {
    expect(replaced(a, b, {})).toEqual({ texts: ['b'], isKept: true, errors: 0 });
  });

  test('the same item, set again, keeps its element', () => {
    expect(replaced(a, a, { itemTemplate: caption })).toEqual({ texts: ['a'], isKept: true, errors: 0 });
  });

  test('an element that was given its item as dataContext gets the next', () => {
    const itemTemplate = (card: Card): UIElement => caption().set({ dataContext: card });
    expect(replaced(a, b, { itemTemplate })).toEqual({ texts: ['b'], isKept: true, errors: 0 });
  });

  test('one with a dataContext of its own could not learn of the item, and is made again', () => {
    const itemTemplate = ({ name }: Card): UIElement => caption().set({ dataContext: { name: name + name } });
    expect(replaced(a, b, { itemTemplate })).toEqual({ texts: ['bb'], isKept: false, errors: 0 });
  });

  test('so is one whose item needs another data template', () => {
    class Draft {
      id = 1;
    }
    class Sent {
      id = 1;
    }
    const templates = [Draft, Sent].map((kind) => dataTemplate(kind, () => new TextBlock({ text: kind.name })));
    const result = replaced(new Draft(), new Sent(), { resources: new Resources({ templates }) });
    expect(result).toEqual({ texts: ['Sent'], isKept: false, errors: 0 });
  });

  test('a template that threw is tried on the next item', () => {
    const itemTemplate = (card: Card): UIElement => (card === a ? (null as never) : caption());
    expect(replaced(a, b, { itemTemplate }).texts).toEqual(['b']);
  });

  test('an itemKey that throws is reported, and the items are shown all the same', () => {
    const { texts, errors } = replaced(a, b, { itemTemplate: caption, itemKey: () => JSON.parse('') });
    expect([texts, errors > 0]).toEqual([['b'], true]);
  });

  test('items with no key are not taken for one another', () => {
    const itemTemplate = ({ name }: Card): UIElement => new TextBlock({ text: name });
    expect(replaced(a, b, { itemTemplate, itemKey: () => undefined }).texts).toEqual(['b']);
  });
});

test('itemKey must be a function, and another function leaves the elements alone', () => {
  const box = new ListBox({ items: cardsOf('a'), itemKey, itemTemplate: caption });
  const ui = show(box);
  const [before] = allOf(box, Caption);
  expect(() => (box.itemKey = 'id' as never)).toThrow(/itemKey must be a function/);
  box.itemKey = (card) => card.id;
  ui.flush();
  expect(allOf(box, Caption)[0]).toBe(before);
});

test('a subclass can have an itemKey of its own', () => {
  class Own extends ListBox<Card> {
    override itemKey = 'mine' as never;
  }
  const box = new Own().set({ items: cardsOf('a'), selectedIndex: 0 });
  show(box);
  box.items = cardsOf('b');
  expect([box.itemKey, box.selectedItem]).toEqual(['mine', null]);
});

test('a replaced selected item reaches a two-way source, raises no event, and keys go on from it', () => {
  const chosen = signal<Card | null>(null);
  const box = new ListBox({ items: cardsOf('a', 'b', 'c'), itemKey, selectedItem: bound(chosen, { twoWay: true }) });
  const ui = show(box);
  box.focus();
  box.selectedIndex = 0;
  const events: string[] = [];
  for (const name of ['selectionchanging', 'selectionchanged'] as const) box.on(name, () => events.push(name));
  const [a, b, c] = cardsOf('A', 'B', 'C');
  box.items = [b, a, c];
  expect([chosen.value, box.selectedIndex, events]).toEqual([a, 1, []]);
  ui.press('ArrowDown');
  expect(chosen.value).toBe(c);
});

test('an old copy of an item selects the present one', () => {
  const box = new ListBox({ items: cardsOf('a', 'b'), itemKey });
  box.selectedItem = { id: 1, name: 'old' };
  expect([box.selectedItem.name, box.selectedIndex]).toEqual(['b', 1]);
});

test('a ComboBox shows its replaced item, in its face and in its text box', () => {
  const [plain, editable] = [false, true].map(
    (editable) => new ComboBox({ items: cardsOf('a'), itemKey, editable, selectedIndex: 0 }),
  );
  const ui = show(new StackPanel({ children: [plain, editable] }));
  plain.items = editable.items = cardsOf('b');
  ui.flush();
  expect([textsOf(plain), editable.text]).toEqual([['b'], 'b']);
});

test.each([true, false])('an edit in a DataGrid goes on, and is stored in the new item (laid out: %s)', (isLaidOut) => {
  const items = new ObservableList([{ id: 1, name: 'a', votes: 0 }]);
  const grid = new DataGrid({
    items,
    itemKey,
    columns: [
      { header: 'Name', value: 'name', editable: true, write: (card, name) => items.set(0, { ...card, name }) },
      { header: 'Votes', value: 'votes' },
    ],
  });
  const ui = show(grid);
  grid.beginEdit(items.at(0)!, 0);
  ui.type('ty');
  items.set(0, { id: 1, name: 'a', votes: 1 });
  if (isLaidOut) ui.type('ped');
  grid.endEdit();
  ui.flush();
  const name = isLaidOut ? 'typed' : 'ty';
  expect([grid.selectedItem, textsOf(rowsOf(grid)[0])]).toEqual([{ id: 1, name, votes: 1 }, [name, '1']]);
});

describe('a keyed TreeView', () => {
  test('keeps what is expanded and selected, and its elements, at every level of a tree that is replaced', () => {
    // Where each of the ids is: under an earlier one, at the top, or nowhere.
    const aShape = fc.tuple(fc.array(fc.nat(7), { minLength: 8, maxLength: 8 }), fc.boolean());
    const property = fc.property(fc.array(aShape, { minLength: 2, maxLength: 5 }), (shapes) => {
      const tree = new TreeView<Card>({ itemKey, itemTemplate: caption });
      const ui = show(tree);
      let expanded = new Set<number>();
      let before = new Map<number, Caption>();
      shapes.forEach(([dice, isReversed], round) => {
        const under = (parent: number): Card[] => {
          const ids = [...dice.keys()].filter((id) => Math.floor(id / 2) - 1 === parent && dice[id] > 0);
          return (isReversed ? ids.reverse() : ids).map((id) => ({ id, name: `${id}.${round}`, children: under(id) }));
        };
        const flat = (cards: readonly Card[], isAll: boolean): Card[] =>
          cards.flatMap((card) => [
            card,
            ...(isAll || expanded.has(card.id) ? flat(card.children as Card[], isAll) : []),
          ]);
        const [items, selected] = [under(-1), tree.selectedItem?.id];
        tree.items = items;
        ui.flush();

        expanded = new Set(flat(items, true).flatMap(({ id }) => (expanded.has(id) ? [id] : [])));
        const rows = flat(items, false);
        expect(textsOf(tree)).toEqual(rows.map(({ name }) => name));
        expect(tree.selectedItem).toBe(rows.find(({ id }) => id === selected) ?? null);
        expect(allOf(tree, Caption).every((one, row) => one === (before.get(rows[row].id) ?? one))).toBe(true);

        for (const card of rows.filter(({ id }) => dice[id] > 2)) {
          void tree.expand(card);
          expanded.add(card.id);
        }
        tree.selectedItem = flat(items, false).at(-1) ?? null;
        ui.flush();
        before = new Map(allOf(tree, Caption).map((one) => [(one.dataContext as Card).id, one]));
      });
      ui.destroy();
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  test('keeps fetched children, until the item has a list in place of the function', async () => {
    let fetches = 0;
    const folder = (name: string): Card => ({
      id: 0,
      name,
      children: async () => [{ id: ++fetches, name: 'fetched' }],
    });
    const items = new ObservableList([folder('a')]);
    const tree = new TreeView({ items, itemKey });
    const ui = show(tree);
    await tree.expand(items.at(0)!);
    items.set(0, folder('b'));
    ui.flush();
    expect([textsOf(tree), fetches]).toEqual([['b', 'fetched'], 1]);
    items.set(0, { id: 0, name: 'c', children: [{ id: 5, name: 'listed' }] });
    ui.flush();
    expect(textsOf(tree)).toEqual(['c', 'listed']);
  });

  test('ignores a fetch that ends after its item was given a list', async () => {
    const tree = new TreeView<Card>({ itemKey, items: [{ id: 0, name: 'a', children: async () => cardsOf('late') }] });
    const ui = show(tree);
    const loading = tree.expand({ id: 0, name: 'a' });
    tree.items = [{ id: 0, name: 'b', children: [{ id: 5, name: 'listed' }] }];
    await loading;
    ui.flush();
    expect(textsOf(tree)).toEqual(['b', 'listed']);
  });
});

test('a virtual panel of its own gives a kept element to updateItem, which may decline it', () => {
  const panel = new VirtualStackPanel({
    items: cardsOf('a', 'b'),
    itemKey,
    itemTemplate: ({ name }) => new TextBlock({ text: name }),
    updateItem: (block, { name }) => name !== 'new' && block.set({ text: name }),
  });
  show(panel);
  const before = [panel.elementAt(0), panel.elementAt(1)];
  panel.items = cardsOf('kept', 'new');
  expect(before.map((block, index) => panel.elementAt(index) === block)).toEqual([true, false]);
  expect(textsOf(panel)).toEqual(['kept', 'new']);
});
