import { expect, test } from 'vitest';
import { ComboBox, StackPanel } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { centreOf } from '../../support/centre.js';
import { rowsOf, textsOf } from './rows.js';

function show<Item>(items: Item[]) {
  const box = new ComboBox({ items, placeholder: 'Choose', width: 200, alignX: 'start' });
  return { box, ui: createTestSurface({ root: new StackPanel({ children: [box] }) }) };
}

test('a click opens the list, and a click on a row chooses it', () => {
  const { box, ui } = show(['Red', 'Green', 'Blue']);
  expect(textsOf(box)).toEqual(['Choose']);
  ui.click(...centreOf(box)).advance(600);
  ui.click(...centreOf(rowsOf(box)[1]));
  expect([textsOf(box), box.isOpen, box.isFocused]).toEqual([['Green'], false, true]);
  expect(box.aria).toEqual({ value: 'Green', hasPopup: 'listbox', expanded: false, activeDescendant: null });
  ui.advance(600).click(...centreOf(box));
  ui.advance(600).click(700, 500);
  expect(box.isOpen).toBe(false);
});

test('keys move through the list, and only Enter chooses', () => {
  const { box, ui } = show(['Red', 'Green', 'Blue']);
  ui.press('Tab').press('ArrowDown').press('ArrowDown');
  expect(box.aria.activeDescendant?.dataContext).toBe('Green');
  ui.press('Escape');
  expect([box.isOpen, box.selectedItem]).toEqual([false, null]);
  ui.type('b').press('Enter');
  expect(box.selectedItem).toBe('Blue');
  box.on('selectionchanging', (e) => e.cancel());
  ui.press('Home').press('Enter');
  expect([box.isOpen, textsOf(box)]).toEqual([false, ['Blue']]);
});

test('a long list opens at the selected item, with few rows', () => {
  const { box, ui } = show(Array.from({ length: 100_000 }, (_, i) => i));
  box.selectedItem = 70_000;
  ui.press('Tab').press('Space');
  expect(rowsOf(box).length).toBeLessThan(14);
  expect(rowsOf(box).find((row) => row.isSelected)?.dataContext).toBe(70_000);
});

test('its list closes when it is disabled', () => {
  const box = new ComboBox({ items: ['a', 'b'], isOpen: true, alignY: 'start' });
  createTestSurface({ root: box }).flush();
  expect(box.isOpen).toBe(true);
  box.enabled = false;
  expect(box.isOpen).toBe(false);
});
