import { expect, test, vi } from 'vitest';
import { Button, Command, ContextMenu, Menu, MenuItem, RoutedCommand, Separator } from 'scenewright';
import { StackPanel, UIElement, commandBinding, contextMenu, fromContext } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { centreOf } from '../../support/centre.js';

function setUp() {
  const copied = vi.fn();
  const copy = new MenuItem({ command: new RoutedCommand({ label: 'Copy', keys: 'Mod+C' }) });
  const png = new MenuItem({ content: 'PNG' });
  const exports = new MenuItem({ content: 'Export', items: [png] });
  const grid = new MenuItem({ content: 'Grid', checkable: true });
  const off = new MenuItem({ content: 'Off', enabled: false });
  const file = new MenuItem({ content: 'File', items: [off, exports, new Separator(), grid] });
  const edit = new MenuItem({ content: 'Edit', items: [copy] });
  const editor = new UIElement({ focusable: true, height: 300, background: 'white', label: 'Editor' });
  editor.attach(commandBinding(copy.command as RoutedCommand, { execute: copied }));
  const ui = createTestSurface({ root: new StackPanel({ children: [new Menu({ items: [file, edit] }), editor] }) });
  editor.focus();
  return { ui, copy, copied, png, exports, grid, file, edit, editor };
}

test('keys walk a menu bar and its submenus, and Escape backs out a level at a time', () => {
  const { ui } = setUp();
  const steps = [
    ['Shift+Tab', 'File'],
    ['ArrowDown', 'Export'],
    ['ArrowRight', 'PNG'],
    ['ArrowLeft', 'Export'],
    ['g', 'Grid'],
    ['ArrowDown', 'Export'],
    ['Enter', 'PNG'],
    ['ArrowRight', 'Copy'],
    ['ArrowLeft', 'Export'],
    ['Escape', 'File'],
    ['Escape', 'Editor'],
  ];
  expect(steps.map(([key]) => [key, ui.press(key).focused?.label])).toEqual(steps);
});

test('the pointer slides between menus, and a routed command acts on what was being edited', () => {
  const { ui, file, edit, copy, copied, editor } = setUp();
  ui.click(...centreOf(file)).pointerMove(...centreOf(edit));
  expect([file.isSubmenuOpen, edit.aria.expanded, copy.keyText]).toEqual([false, true, 'Ctrl+C']);
  ui.click(...centreOf(copy));
  expect([copied.mock.calls.length, edit.isSubmenuOpen, editor.isFocused]).toEqual([1, false, true]);
});

test('a submenu opens on hover and survives the pointer crossing a neighbour', () => {
  const { ui, file, exports, grid, png } = setUp();
  const clicked = vi.fn();
  png.on('click', clicked);
  ui.click(...centreOf(file))
    .pointerMove(...centreOf(exports))
    .advance(200);
  ui.pointerMove(...centreOf(grid))
    .advance(50)
    .pointerMove(...centreOf(png))
    .advance(500);
  ui.click(...centreOf(png)).advance(500);
  expect([clicked.mock.calls.length, exports.isSubmenuOpen, file.isSubmenuOpen, ui.isIdle]).toEqual([
    1,
    false,
    false,
    true,
  ]);
});

test('a check item flips, and a second click on the bar closes the menu', () => {
  const { ui, file, grid, editor } = setUp();
  ui.click(...centreOf(file)).click(...centreOf(grid));
  expect([grid.role, grid.aria.checked]).toEqual(['menuitemcheckbox', true]);
  ui.click(...centreOf(file)).click(...centreOf(file));
  expect([file.isSubmenuOpen, editor.isFocused]).toEqual([false, true]);
});

test('a context menu opens at the pointer with the data of what was hit, or by key', () => {
  const execute = vi.fn();
  const item = new MenuItem({ command: new Command<string>({ label: 'Delete', execute }) });
  const menu = new ContextMenu({ items: [item.set({ commandParameter: fromContext((name: string) => name) })] });
  const rows = ['a', 'b'].map((dataContext) => new Button({ dataContext }));
  const ui = createTestSurface({ root: new StackPanel({ children: rows, behaviors: [contextMenu(menu)] }) });
  ui.click(50, 40, { button: 2 }).flush();
  expect(menu.bounds).toMatchObject({ x: 50, y: 44 });
  ui.click(...centreOf(item))
    .press('Shift+Tab')
    .press('Shift+F10')
    .press('Enter');
  expect([execute.mock.calls, menu.isOpen, rows[0].isFocused]).toEqual([[['b'], ['a']], false, true]);
});

test('one stroke opens a menu and chooses the entry that it ends on', () => {
  const { ui, file, grid, editor } = setUp();
  ui.pointerDown(...centreOf(file));
  ui.pointerMove(...centreOf(grid)).pointerUp();
  expect([grid.isChecked, file.isSubmenuOpen, editor.isFocused]).toEqual([true, false, true]);

  ui.click(...centreOf(file));
  const [x, y] = centreOf(grid);
  ui.pointerDown(x, y)
    .pointerMove(x + 1, y)
    .pointerUp();
  expect(grid.isChecked).toBe(false);
});

test.each(['ltr', 'rtl'] as const)('submenus that an edge has turned back carry on that way, %s', (flowDirection) => {
  const third = new MenuItem({ content: 'Third' });
  const second = new MenuItem({ content: 'Second', items: [third] });
  const first = new MenuItem({ content: 'First', items: [second] });
  const behaviors = [contextMenu(new ContextMenu({ items: [first] }))];
  const ui = createTestSurface({ root: new UIElement({ background: 'white', flowDirection, behaviors }) });
  const middleOf = (item) => item.toSurface({ x: item.actualWidth / 2, y: 10 });
  ui.click(flowDirection === 'ltr' ? 790 : 10, 100, { button: 2 });
  for (const item of [first, second]) ui.click(middleOf(item).x, middleOf(item).y);
  const [a, b, c] = [first, second, third].map((item) => middleOf(item).x * (flowDirection === 'ltr' ? 1 : -1));
  expect(Math.min(a - b, b - c)).toBeGreaterThan(170);
});
