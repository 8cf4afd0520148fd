import { expect, test, vi } from 'vitest';
import { CheckBox, Expander, StackPanel, TabControl, TabItem, TextBlock, TextBox } from 'scenewright';
import { Button, bound, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

test('an expander opens by pointer and closes by key', () => {
  const content = new TextBlock({ text: 'More' });
  const expander = new Expander({ header: 'Details', content });
  const ui = createTestSurface({ root: expander });
  expect(content.isVisible).toBe(false);
  ui.click(40, 10);
  expect([content.isVisible, ui.focused?.aria.expanded]).toEqual([true, true]);
  ui.press('Enter');
  expect(content.isVisible).toBe(false);
});

test('an expander can hide only the empty children, and follows them', () => {
  const fields = [new TextBox({ text: 'Ada' }), new TextBox()];
  const rows = fields.map((field) => new StackPanel({ children: [new TextBlock({ text: 'Name' }), field] }));
  const content = new StackPanel({ children: rows });
  const expander = new Expander({ hides: 'emptyChildren', content });
  const ui = createTestSurface({ root: expander });
  const shown = () => (ui.flush(), [...content.children].map((child) => child.isVisible));
  expect(shown()).toEqual([true, false]);
  fields[1].text = 'Lovelace';
  content.children.add(new CheckBox({ content: 'Active' }));
  expect(shown()).toEqual([true, true, false]);
  expander.isExpanded = true;
  expect(shown()).toEqual([true, true, true]);
});

function setUpTabs() {
  const index = signal(0);
  const items = ['A', 'B', 'C'].map(
    (header) => new TabItem({ header, width: 50, enabled: header !== 'B', content: new TextBlock({ name: header }) }),
  );
  const tabs = new TabControl({ items, selectedIndex: bound(index, { twoWay: true }) });
  const ui = createTestSurface({ root: tabs });
  const shown = () => items.map(({ header }) => header).filter((name) => tabs.findName(name as string)?.surface);
  return { index, items, tabs, ui, shown };
}

test('arrows and clicks select tabs, skipping disabled ones', () => {
  const { index, items, ui, shown } = setUpTabs();
  ui.press('Tab').press('ArrowRight');
  expect([index.value, shown(), items[2].isFocused, items[2].aria.selected]).toEqual([2, ['C'], true, true]);
  ui.click(10, 10).click(60, 10);
  expect([index.value, shown()]).toEqual([0, ['A']]);
});

test('a change of tab can be cancelled, or held for an answer', async () => {
  const { index, tabs, ui, shown } = setUpTabs();
  const stop = tabs.on('selectionchanging', (event) => event.cancel());
  ui.click(110, 10);
  index.value = 2;
  expect([index.value, shown()]).toEqual([0, ['A']]);
  stop();
  tabs.on('selectionchanging', (event) => event.waitUntil(Promise.resolve(true)));
  tabs.selectedIndex = 2;
  expect(shown()).toEqual(['A']);
  await vi.waitFor(() => expect([index.value, shown()]).toEqual([2, ['C']]));
});

test('the selected tab stays selected as others go, and a clone has tabs of its own', () => {
  const { index, items, tabs } = setUpTabs();
  index.value = 2;
  tabs.items = items.slice(1);
  expect([index.value, items[2].isSelected]).toEqual([1, true]);
  const copy = tabs.clone();
  expect([copy.selectedItem?.header, copy.items.includes(items[2])]).toEqual(['C', false]);
});

test("a check box in an expander's header is ticked without opening it", () => {
  const header = new CheckBox({ content: 'Shadow' });
  const expander = new Expander({ header, content: 'More' });
  const ui = createTestSurface({ root: expander });
  const { x, y } = header.toSurface({ x: 8, y: 12 });
  ui.click(x, y);
  expect([header.isChecked, expander.isExpanded]).toEqual([true, false]);
  ui.click(300, y);
  expect([header.isChecked, expander.isExpanded]).toEqual([true, true]);
});

test("a button in a tab's header does not select the tab", () => {
  const close = new Button({ content: 'Close' });
  const tabs = new TabControl({ items: [new TabItem({ header: 'A' }), new TabItem({ header: close })] });
  const ui = createTestSurface({ root: tabs });
  const { x, y } = close.toSurface({ x: 8, y: 8 });
  ui.click(x, y);
  expect(tabs.selectedIndex).toBe(0);
});
