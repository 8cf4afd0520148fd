import { expect, test, vi } from 'vitest';
import { Button, Command, ContextMenu, Menu, MenuItem, NoticeBar, RoutedCommand, Separator } from '../../src/index.js';
import { StackPanel, ToolTip, UIElement, commandBinding, contextMenu, fromContext, toolTip } from '../../src/index.js';
import { Canvas } from '../../src/index.js';
import { createTestSurface } from '../../src/testing/index.js';

const centre = (element: UIElement): [number, number] => {
  element.surface!.flush();
  const { x, y } = element.toSurface({ x: element.actualWidth / 2, y: element.actualHeight / 2 });
  return [x, y];
};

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
  ui.click(...centre(file)).pointerMove(...centre(edit));
  expect([file.isSubmenuOpen, edit.aria.expanded, copy.keyText]).toEqual([false, true, 'Ctrl+C']);
  ui.click(...centre(copy));
  expect([copied.mock.calls.length, edit.isSubmenuOpen, editor.isFocused]).toEqual([1, false, true]);
});

test('a submenu opens on hover and survives the pointer crossing a neighbour', () => {
  const { ui, file, exports, grid, png } = setUp();
  const clicked = vi.fn();
  png.on('click', clicked);
  ui.click(...centre(file))
    .pointerMove(...centre(exports))
    .advance(200);
  ui.pointerMove(...centre(grid))
    .advance(50)
    .pointerMove(...centre(png))
    .advance(500);
  ui.click(...centre(png)).advance(500);
  expect([clicked.mock.calls.length, exports.isSubmenuOpen, file.isSubmenuOpen, ui.isIdle]).toEqual([
    1,
    false,
    false,
    true,
  ]);
});

test('a check item flips, and a second click on the bar closes the menu', () => {
  const { ui, file, grid, editor } = setUp();
  ui.click(...centre(file)).click(...centre(grid));
  expect([grid.role, grid.aria.checked]).toEqual(['menuitemcheckbox', true]);
  ui.click(...centre(file)).click(...centre(file));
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
  ui.click(...centre(item))
    .press('Shift+Tab')
    .press('Shift+F10')
    .press('Enter');
  expect([execute.mock.calls, menu.isOpen, rows[0].isFocused]).toEqual([[['b'], ['a']], false, true]);
});

test('a tool tip waits, is quick for a neighbour, and closes on Escape', () => {
  const tips = ['Undo', 'Redo'].map((content) => new ToolTip({ content }));
  const buttons = tips.map((tip) => new Button({ behaviors: [toolTip(tip)] }));
  const ui = createTestSurface({ root: new StackPanel({ children: buttons }) });
  const open = () => tips.map((tip) => tip.isOpen);
  ui.pointerMove(10, 10).advance(300);
  expect(open()).toEqual([false, false]);
  ui.advance(300);
  expect([open(), buttons[0].aria.description]).toEqual([[true, false], 'Undo']);
  ui.pointerMove(10, 40).advance(20);
  expect(open()).toEqual([false, true]);
  ui.press('Escape').advance(20);
  expect([open(), ui.isIdle]).toEqual([[false, false], true]);
});

test('a notice is announced, waits under the pointer, leaves in time, and runs its command', () => {
  const execute = vi.fn();
  const notice = new NoticeBar({ content: 'Deleted. Undo?', duration: 1000, command: new Command({ execute }) });
  const ui = createTestSurface({ root: new UIElement() });
  notice.open(ui.root);
  ui.advance(300)
    .pointerMove(...centre(notice))
    .advance(3000);
  expect([notice.isOpen, ui.announcements.length]).toEqual([true, 1]);
  ui.pointerMove(0, 0).advance(1500);
  expect([notice.isOpen, ui.isIdle]).toEqual([false, true]);
  notice.open(ui.root);
  ui.advance(300).click(...centre(notice));
  expect([notice.isOpen, execute.mock.calls.length]).toEqual([false, 1]);
});

test('a notice that is closed by code slides out, takes no clicks meanwhile, and can come back', () => {
  const notice = new NoticeBar({ content: 'Saved', duration: null });
  const closed = vi.fn();
  notice.on('closed', closed);
  const ui = createTestSurface({ root: new UIElement() });
  notice.open(ui.root);
  const [x, y] = centre((ui.advance(300), notice));
  notice.close();
  ui.advance(120);
  expect([notice.isOpen, notice.isVisible, closed.mock.calls.length]).toEqual([false, true, 0]);
  expect(centre(notice)[1]).toBeGreaterThan(y);
  expect(ui.hitTest({ x, y: centre(notice)[1] })).toBe(null);
  notice.open(ui.root);
  ui.advance(400);
  expect([notice.opacity, centre(notice)[1], notice.contains(ui.hitTest({ x, y }))]).toEqual([1, y, true]);
  notice.close();
  ui.advance(400);
  expect([notice.parent, closed.mock.calls.length, ui.isIdle]).toEqual([null, 2, true]);
});

test('one stroke opens a menu and chooses the entry that it ends on', () => {
  const { ui, file, grid, editor } = setUp();
  ui.pointerDown(...centre(file));
  ui.pointerMove(...centre(grid)).pointerUp();
  expect([grid.isChecked, file.isSubmenuOpen, editor.isFocused]).toEqual([true, false, true]);

  ui.click(...centre(file));
  const [x, y] = centre(grid);
  ui.pointerDown(x, y)
    .pointerMove(x + 1, y)
    .pointerUp();
  expect(grid.isChecked).toBe(false);
});

function tipped(props = {}) {
  const tip = new ToolTip({ content: 'Nothing to undo' });
  const button = new Button({ content: 'Undo', x: 100, y: 100, behaviors: [toolTip(tip)], ...props });
  const clicked = vi.fn();
  button.on('click', clicked);
  return { tip, button, clicked, ui: createTestSurface({ root: new Canvas({ children: [button] }) }) };
}

test('a disabled button shows its tip, and is not hovered', () => {
  const { tip, button, ui } = tipped({ enabled: false });
  ui.pointerMove(...centre(button)).advance(600);
  expect([tip.isOpen, tip.isEnabled, button.isPointerOver]).toEqual([true, true, false]);
  ui.pointerMove(0, 0);
  expect(tip.isOpen).toBe(false);
});

test.each([true, false])(
  'a long press shows a tip that outlasts the finger, and is no click: enabled %s',
  (enabled) => {
    const { tip, button, clicked, ui } = tipped({ enabled });
    const finger = { pointerType: 'touch', pointerId: 2 } as const;
    const [x, y] = centre(button);
    ui.pointerDown(x, y, finger).advance(600).pointerUp(x, y, finger).advance(500);
    expect([tip.isOpen, clicked.mock.calls.length]).toEqual([true, 0]);
    ui.advance(1500);
    expect([tip.isOpen, ui.isIdle]).toEqual([false, true]);
    ui.click(x, y, finger).advance(600);
    expect([tip.isOpen, clicked.mock.calls.length]).toEqual([false, Number(enabled)]);
  },
);
