import { expect, test } from 'vitest';
import { Button, ComboBox, StackPanel, bound, loadScene, saveScene, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function setUp(props = {}) {
  const box = new ComboBox({ editable: true, label: 'City', items: ['Lima', 'Lisbon', 'Oslo'], width: 200, ...props });
  const ui = createTestSurface({ root: new StackPanel({ alignX: 'start', children: [box, new Button()] }) });
  ui.on('error', (error) => expect.unreachable(String(error)));
  ui.press('Tab');
  return { ui, box, state: () => [box.text, box.selectedItem, box.isOpen] };
}

test('any text can be typed, and Enter keeps it though it starts an item', () => {
  const text = signal('');
  const { ui, state } = setUp({ text: bound(text, { twoWay: true }) });
  ui.type('Lis');
  expect([...state(), text.value]).toEqual(['Lis', null, true, 'Lis']);
  ui.press('Enter');
  expect(state()).toEqual(['Lis', null, false]);
  ui.type(' x');
  expect(state()).toEqual(['Lis x', null, false]);
});

test('the arrows go to the match, and screen readers follow from the text box', () => {
  const { ui, state } = setUp();
  ui.type('lis').press('ArrowDown');
  const { role, label, aria } = ui.focused;
  expect([role, label, aria.expanded, aria.activeDescendant.dataContext]).toEqual(['combobox', 'City', true, 'Lisbon']);
  ui.press('ArrowDown').press('Enter');
  expect(state()).toEqual(['Oslo', 'Oslo', false]);
});

test('leaving the box selects the item that the text names, or none', () => {
  const { ui, state } = setUp();
  ui.type('oslo').press('Tab');
  expect(state()).toEqual(['Oslo', 'Oslo', false]);
  ui.press('Shift+Tab').press('End').type('!').press('Tab');
  expect(state()).toEqual(['Oslo!', null, false]);
});

test('the pointer opens the list by the arrow and picks, and the focus stays in the text', () => {
  const { ui, box, state } = setUp();
  ui.click(188, 15).advance(600).click(40, 82);
  expect([...state(), box.isFocusWithin]).toEqual(['Lisbon', 'Lisbon', false, true]);
});

test('code sets either the text or the selection, and a refused change puts the text back', () => {
  const { ui, box, state } = setUp({ selectedIndex: 2 });
  expect(box.text).toBe('Oslo');
  box.text = 'Rome';
  expect(state()).toEqual(['Rome', null, false]);
  expect((loadScene(saveScene(box)) as ComboBox).text).toBe('Rome');
  box.selectedItem = 'Lima';
  box.on('selectionchanging', (event) => event.cancel());
  ui.press('End').type('x').press('Enter');
  expect(state()).toEqual(['Lima', 'Lima', false]);
});
