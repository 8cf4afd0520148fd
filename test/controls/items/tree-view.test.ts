import { expect, test } from 'vitest';
import { ObservableList, TreeView, TreeViewItem, signal, type TreeChildren } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { centreOf } from '../../support/centre.js';
import { allOf, textsOf } from './rows.js';

const folder = (name: string, children?: TreeChildren<Entry>): Entry => ({ name, children, isOpen: signal(false) });
interface Entry {
  name: string;
  children: TreeChildren<Entry>;
  isOpen: ReturnType<typeof signal<boolean>>;
}

function show(items: Entry[]) {
  const tree = new TreeView({ items, expandedOf: (entry) => entry.isOpen as never });
  const ui = createTestSurface({ width: 300, height: 400, root: tree });
  const rows = () => allOf(tree, TreeViewItem);
  const toggle = (index: number) => ui.advance(600).click(...centreOf(rows()[index].findPart('expander')!));
  const settle = async () => (await new Promise(setImmediate), ui.flush());
  return { tree, ui, rows, toggle, settle };
}

function sample() {
  const deep = folder('deep');
  const lib = folder('lib', [deep]);
  const src = folder('src', [lib, folder('main')]);
  return { deep, lib, src, ...show([src, folder('readme')]) };
}

test('arrows expand, enter, leave and collapse, and raise events', () => {
  const { tree, ui, rows, src } = sample();
  const heard: string[] = [];
  for (const name of ['itemexpanded', 'itemcollapsed'] as const) {
    tree.on(name, (e) => heard.push(`${name} ${(e.item as Entry).name}`));
  }
  ui.press('Tab').press('ArrowRight').press('ArrowRight').press('ArrowDown');
  expect([textsOf(tree), tree.selectedItem?.name]).toEqual([['src', 'lib', 'main', 'readme'], 'main']);
  expect(rows()[1].aria).toMatchObject({ level: 2, posInSet: 1, setSize: 2, expanded: false });
  expect([rows()[2].aria.expanded, src.isOpen.value]).toEqual([undefined, true]);
  ui.press('ArrowLeft').press('ArrowLeft');
  expect([textsOf(tree), heard]).toEqual([
    ['src', 'readme'],
    ['itemexpanded src', 'itemcollapsed src'],
  ]);
});

test('selecting a hidden item expands its ancestors, and a click on a blank deselects', () => {
  const { tree, ui, deep } = sample();
  tree.selectedItem = deep;
  ui.flush();
  expect([textsOf(tree), tree.selectedIndex]).toEqual([['src', 'lib', 'deep', 'main', 'readme'], 2]);
  ui.click(100, 380);
  expect(tree.selectedItem).toBe(null);
});

test('collapsing moves the selection out, and if that is cancelled the item and its signal stay expanded', () => {
  const { tree, deep, src, toggle } = sample();
  tree.selectedItem = deep;
  const allow = tree.on('selectionchanging', (e) => e.cancel());
  src.isOpen.value = false;
  expect([src.isOpen.value, tree.isExpanded(src), tree.selectedItem.name]).toEqual([true, true, 'deep']);
  allow();
  toggle(0);
  expect([textsOf(tree), tree.selectedItem.name, src.isOpen.value]).toEqual([['src', 'readme'], 'src', false]);
});

test('expanding 5,000 children makes only the rows in view, and asks only those for children', () => {
  let asked = 0;
  const childrenOf = (item: number) => (asked++, item < 0 ? Array.from({ length: 5000 }, (_, i) => i) : null);
  const tree = new TreeView({ items: [-1], childrenOf });
  const ui = createTestSurface({ height: 400, root: tree });
  const { measured } = ui.stats;
  ui.press('Tab').press('ArrowRight');
  expect(allOf(tree, TreeViewItem).length).toBe(15);
  expect(asked).toBeLessThan(20);
  expect(ui.stats.measured - measured).toBeLessThan(400);
  ui.press('End');
  expect(tree.selectedItem).toBe(4999);
});

test('lazy children show a busy row; a failure is reported and can be retried', async () => {
  let attempts = 0;
  const load = async () => (++attempts === 1 ? Promise.reject(new Error('offline')) : [folder('found')]);
  const { tree, ui, rows, toggle, settle } = show([folder('remote', load)]);
  const errors: unknown[] = [];
  ui.on('error', (error) => errors.push((error as Error).message));
  expect(attempts).toBe(0);
  toggle(0);
  expect(rows()[0].aria.busy).toBe(true);
  await settle();
  expect([errors, rows()[0].loadState, rows()[0].isExpanded]).toEqual([['offline'], 'failed', false]);
  ui.advance(600).click(...centreOf(rows()[0].findPart('retry')!));
  await settle();
  expect([textsOf(tree), attempts]).toEqual([['remote', 'found'], 2]);
  expect(ui.advance(2000).isIdle).toBe(true);
});

test('it follows lists of children, also after a time off the surface', () => {
  const children = new ObservableList<Entry>();
  const top = folder('top', children);
  const { tree, ui, rows } = show([top]);
  children.push(folder('a'), folder('b'));
  expect(rows()[0].hasChildren).toBe(true);
  top.isOpen.value = true;
  tree.selectedItem = children.at(1)!;
  ui.root = null;
  children.insert(0, folder('c'));
  ui.root = tree;
  children.move(2, 0);
  ui.flush();
  expect([textsOf(tree), tree.selectedIndex]).toEqual([['top', 'b', 'c', 'a'], 1]);
});

test('data that goes round in a circle does not expand for ever', () => {
  const children: Entry[] = [];
  const loop = folder('loop', children);
  children.push(loop);
  loop.isOpen.value = true;
  expect(textsOf(show([loop]).tree)).toEqual(['loop', 'loop']);
});
