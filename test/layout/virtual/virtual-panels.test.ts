import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ObservableList,
  ScrollViewer,
  StackPanel,
  UIElement,
  VirtualStackPanel,
  VirtualWrapPanel,
  arrowNavigation,
} from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const range = (length, from = 0) => Array.from({ length }, (_, i) => from + i);
const numbers = (length) => ({ length, at: (index) => index });
const mixed = (item) => 20 + ((item * 7919) % 13) * 9;
const topOf = (element) => element.toSurface({ x: 0, y: 0 }).y;
const bottomOf = (element) => topOf(element) + element.actualHeight;

function open(items, { heightOf = () => 20, header = 0, Panel = VirtualStackPanel, panelProps, ...viewerProps } = {}) {
  const made = [];
  const fill = (row, item) => row.set({ tag: item, height: heightOf(item), background: 'red' });
  const itemTemplate = (item) => (made.push(fill(new UIElement(), item)), made.at(-1));
  const panel = new Panel({ items, itemTemplate, recycle: fill, ...panelProps });
  const child = new StackPanel({ children: [new UIElement({ height: header }), panel] });
  const viewer = new ScrollViewer({ child, ...viewerProps });
  const ui = createTestSurface({ width: 300, height: 200, root: viewer });
  const errors = [];
  ui.on('error', (error) => errors.push(error));
  const shown = () => [...panel.children].map((row) => row.tag);
  const rowOf = (item) => [...panel.children].find((row) => row.tag === item);
  return { panel, viewer, ui, made, errors, shown, rowOf };
}

test('a million rows under a header keep only those in view, and reuse them', () => {
  const { viewer, ui, made, shown } = open(numbers(1_000_000), { header: 100 });
  expect(shown()).toEqual(range(5));
  expect(viewer.extent.height).toBe(20_000_100);
  for (let i = 0; i < 50; i++) ui.wheel(9, 9, { deltaY: 102 });
  expect(shown()).toEqual(range(10, 250));
  expect(made.length).toBeLessThanOrEqual(11);
});

test.each([
  ['an offset', ({ viewer }) => (viewer.scrollY = viewer.extent.height - 200)],
  ['the thumb', ({ ui }) => ui.drag({ x: 294, y: 10 }, { x: 294, y: 400 })],
  ['a glide', ({ viewer, ui }) => (viewer.scrollTo({ y: Infinity }, { smooth: true }), ui.advance(500))],
  ['scrollToIndex', ({ panel }) => panel.scrollToIndex(99_999)],
])('with mixed heights, a jump to the end by %s shows the last row whole', (_name, jump) => {
  const list = open(numbers(100_000), { heightOf: (item) => (item > 99_990 ? 150 : mixed(item)), header: 30 });
  jump(list);
  list.ui.flush();
  expect(bottomOf(list.rowOf(99_999))).toBe(200);
  expect(list.viewer.scrollY).toBe(list.viewer.extent.height - 200);
});

test('scrolling back through rows never seen moves by just the distance asked, and ends at the top', () => {
  const { panel, viewer, ui, rowOf, shown } = open(numbers(5000), { heightOf: mixed });
  panel.scrollToIndex(80, { align: 'start' });
  expect(topOf(rowOf(80))).toBe(0);
  while (viewer.scrollY > 500) {
    const [item] = shown();
    const before = topOf(rowOf(item));
    ui.wheel(9, 9, { deltaY: -70 });
    expect(topOf(rowOf(item))).toBe(before + 70);
  }
  ui.wheel(9, 9, { deltaY: -1000 });
  expect(topOf(rowOf(0))).toBe(0);
});

test('what is in view stays still while items above come, go and move', () => {
  const items = new ObservableList(range(1000));
  const { panel, ui, rowOf } = open(items, { heightOf: mixed });
  panel.scrollToIndex(995, { align: 'center' });
  const before = topOf(rowOf(995));
  const edits = [
    () => items.insert(0, ...range(50, 2000)),
    () => items.splice(10, 700),
    () => items.move(0, items.length - 1),
    () => (panel.items = [5000, ...items]),
  ];
  for (const edit of edits) {
    edit();
    ui.flush();
    expect(topOf(rowOf(995))).toBe(before);
  }
});

test('a chat opens at its end, and follows only a reader who is there', () => {
  const items = new ObservableList(range(500));
  const { ui, rowOf } = open(items, { heightOf: mixed, stickToEnd: true });
  items.push(500, 501);
  ui.flush();
  expect(bottomOf(rowOf(501))).toBe(200);
  ui.wheel(9, 9, { deltaY: -10 });
  items.push(502);
  ui.flush();
  expect(bottomOf(rowOf(501))).toBe(210);
});

test.each([
  [false, -1],
  [true, 0],
])('at the very top, with stickToEnd %s, an item put before the first leaves %i on top', (stickToEnd, top) => {
  const items = new ObservableList(range(500));
  const { viewer, ui, rowOf } = open(items, { heightOf: (item) => mixed(item + 1), stickToEnd });
  viewer.scrollY = 0;
  ui.flush();
  items.insert(0, -1);
  ui.flush();
  expect(topOf(rowOf(top))).toBe(0);
});

test('a chat that starts empty follows its messages once they overflow', () => {
  const items = new ObservableList();
  const { ui, rowOf } = open(items, { heightOf: mixed, stickToEnd: true });
  for (const item of range(12)) {
    items.push(item);
    ui.flush();
  }
  expect(bottomOf(rowOf(11))).toBe(200);
});

test('a row with focus or capture is never given to another item', () => {
  const { viewer, ui, rowOf, shown } = open(numbers(1000));
  const [held, focused] = [rowOf(0), rowOf(1)];
  ui.pointerDown(9, 9);
  held.capturePointer(1);
  focused.set({ focusable: true }).focus();
  ui.flush();
  viewer.scrollY = 2000;
  ui.flush();
  expect(shown()).toEqual([0, 1, 2, ...range(10, 100)]);
  expect([held.hasPointerCapture(1), focused.isFocused]).toEqual([true, true]);
});

function openFocusable(Panel) {
  const itemTemplate = (tag) => new UIElement({ tag, height: 20, focusable: true });
  return open(numbers(1000), { Panel, panelProps: { itemTemplate, behaviors: [arrowNavigation()] } });
}

test.each([
  ['Tab', 'Shift+Tab', VirtualStackPanel, 30],
  ['ArrowDown', 'ArrowUp', VirtualStackPanel, 30],
  ['Tab', 'Shift+Tab', VirtualWrapPanel, 30],
  ['ArrowDown', 'ArrowUp', VirtualWrapPanel, 90],
])('%s and %s reach items that were out of view (%#)', (forwards, back, Panel, reached) => {
  const { ui, shown } = openFocusable(Panel);
  ui.press('Tab');
  for (let i = 0; i < 30; i++) ui.press(forwards);
  expect(ui.focused.tag).toBe(reached);
  expect(shown().length).toBeLessThanOrEqual(12);
  for (let i = 0; i < 30; i++) ui.press(back);
  expect(ui.focused.tag).toBe(0);
});

test('Tab goes on from a focused row that has been scrolled away', () => {
  const { ui } = openFocusable(VirtualStackPanel);
  ui.press('Tab').wheel(9, 9, { deltaY: 2000 }).press('Tab');
  expect([ui.focused.tag, topOf(ui.focused)]).toEqual([1, 0]);
});

test('Tab finds the next row without waiting for a frame', () => {
  const { ui, rowOf } = openFocusable(VirtualStackPanel);
  rowOf(9).focus();
  expect(ui.press('Tab').focused.tag).toBe(10);
});

test('when the focused item is taken out of the list, the focus goes to the next', () => {
  const { ui, panel, rowOf } = openFocusable(VirtualStackPanel);
  const items = new ObservableList(range(100));
  panel.items = items;
  ui.flush();
  rowOf(3).focus();
  items.remove(3);
  ui.advance(32);
  expect(ui.focused.tag).toBe(4);
});

test('a template that throws is reported, and the other rows show', () => {
  const { panel, ui, errors, shown } = open(numbers(1000));
  panel.itemTemplate = (item) => (item === 2 ? null : new UIElement({ tag: item, height: 50 }));
  ui.flush();
  expect(shown()).toEqual([0, 1, null, 3, 4]);
  expect(errors.map(String)).toEqual([expect.stringMatching(/VirtualStackPanel: expected an element; got null/)]);
  expect(() => panel.scrollToIndex(1000)).toThrow(/one of its 1000 items; got 1000/);
});

test('tiles wrap, and the first in view stays there when the lines change', () => {
  const panelProps = { itemWidth: 90, itemHeight: 90, spacing: 10 };
  const { panel, ui, shown, rowOf } = open(numbers(100_000), {
    Panel: VirtualWrapPanel,
    panelProps,
    heightOf: () => 90,
  });
  panel.scrollToIndex(60_000, { align: 'start' });
  expect(shown()).toEqual(range(6, 60_000));
  ui.resize(500, 200);
  expect(shown()).toEqual(range(10, 60_000));
  expect(topOf(rowOf(60_000))).toBe(0);
});

test('after any edits and scrolls, the rows are the right ones, touch, and fill the view', () => {
  const step = fc.tuple(fc.nat(7), fc.nat(9999), fc.nat(60), fc.boolean());
  const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), fc.boolean(), (steps, stickToEnd) => {
    const items = new ObservableList(range(200));
    const { panel, viewer, ui, errors, shown } = open(items, { heightOf: mixed, stickToEnd });
    let next = 200;
    for (const [kind, a, b, looks] of steps) {
      const index = a % Math.max(1, items.length);
      if (kind === 0 || items.length === 0) items.insert(index, ...range(b + 1, (next += 100)));
      else if (kind === 1) items.splice(index, b * 3);
      else if (kind === 2) items.move(index, b % items.length);
      else if (kind === 3) items.replace([...items].reverse().slice(b % 2));
      else if (kind === 4) viewer.scrollY = a * 2;
      else if (kind === 5) viewer.scrollBy({ y: (b - 30) * 9 });
      else if (kind === 6) items.set(index, (next += 100));
      else {
        panel.scrollToIndex(index);
        expect(topOf(panel.elementAt(index))).toBeGreaterThanOrEqual(0);
        expect(bottomOf(panel.elementAt(index))).toBeLessThanOrEqual(200);
      }
      if (!looks) continue;
      ui.flush();
      const rows = [...panel.children];
      if (items.length === 0) continue;
      const first = panel.indexOf(rows[0]);
      expect(shown()).toEqual([...items].slice(first, first + rows.length));
      expect(rows.slice(1).map(topOf)).toEqual(rows.slice(0, -1).map(bottomOf));
      expect(topOf(rows[0])).toBeLessThanOrEqual(0);
      expect(bottomOf(rows.at(-1))).toBeGreaterThanOrEqual(Math.min(200, panel.desiredSize.height));
      expect(rows.length).toBeLessThanOrEqual(12);
    }
    expect(errors).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 40 });
});

test('after a jump among rows of mixed heights, only those in view are alive', () => {
  const items = Array.from({ length: 100_000 }, (_, i) => 10 + (i % 3) * 30);
  const panel = new VirtualStackPanel({ items, itemTemplate: (height) => new UIElement({ height }) });
  const viewer = new ScrollViewer({ child: panel });
  const ui = createTestSurface({ height: 300, root: viewer });
  for (let jump = 1; jump < 40; jump++) {
    viewer.scrollY = ((jump * 0.618) % 1) * viewer.extent.height;
    ui.flush();
    expect(panel.child.toSurface({ x: 0, y: panel.child.actualHeight }).y).toBeGreaterThan(0);
    expect(panel.child.toSurface({ x: 0, y: 0 }).y).toBeLessThanOrEqual(0);
  }
});
