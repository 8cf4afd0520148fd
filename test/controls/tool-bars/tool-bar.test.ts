import { expect, test, vi } from 'vitest';
import {
  Button,
  Command,
  ContextMenu,
  DockPanel,
  MenuItem,
  Separator,
  TextBox,
  ToolBar,
  ToolButton,
  ToolTip,
} from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function setUp(width, extra = []) {
  const execute = vi.fn();
  const buttons = ['One', 'Two', 'Three', 'Four', 'Five'].map((label) => new ToolButton({ label, icon: 'M3 8H13' }));
  buttons[3].set({ checkable: true, keys: 'Mod+B' });
  buttons[4].set({ command: new Command({ execute }) });
  const bar = new ToolBar({ items: [...buttons.slice(0, 3), new Separator(), ...buttons.slice(3), ...extra] });
  const field = new TextBox();
  const ui = createTestSurface({ width, height: 400, root: new DockPanel({ children: [bar, field] }) });
  ui.on('error', (error) => expect.unreachable(String(error)));
  ui.flush();
  const shown = (Type) =>
    [...(ui.focused?.closest(ContextMenu) ?? ui.root).descendants()].filter(
      (one) => one instanceof Type && one.isVisible,
    );
  const click = (element) =>
    ui.click(element.toSurface({ x: 9, y: 9 }).x, element.toSurface({ x: 9, y: 9 }).y).advance(600);
  const more = () => shown(ToolButton).find(({ label }) => label === 'More');
  return { ui, bar, buttons, field, execute, shown, click, more };
}

test('what does not fit goes in a menu, which works the buttons, and comes back with the room', () => {
  const { ui, bar, buttons, execute, shown, click, more } = setUp(160);
  expect(shown(ToolButton).map(({ label }) => label)).toEqual(['One', 'Two', 'Three', 'More']);
  click(more());
  expect(shown(MenuItem).map(({ label, keyText }) => [label, keyText])).toEqual([
    ['Four', 'Ctrl+B'],
    ['Five', ''],
  ]);
  click(shown(MenuItem)[0]);
  expect([buttons[3].isChecked, more().isChecked]).toEqual([true, true]);
  click(more());
  click(shown(MenuItem)[1]);
  expect(execute).toHaveBeenCalledOnce();
  ui.resize(400, 400);
  expect([bar.overflowItems, more(), ui.advance(2000).isIdle]).toEqual([[], undefined, true]);
});

test('an item at the far end stays, a collapsed one takes no room, and a field is lent to the menu', () => {
  const [play, search] = [new Button({ content: 'Play', dock: 'right', width: 60 }), new TextBox({ label: 'Search' })];
  const { ui, bar, buttons, click, more } = setUp(300, [search, play]);
  buttons[0].visibility = 'collapsed';
  ui.flush();
  expect([bar.overflowItems, play.toSurface({ x: 60, y: 0 }).x, buttons[1].toSurface({ x: 0, y: 0 }).x]).toEqual([
    [search],
    296,
    4,
  ]);
  click(more());
  ui.press('ArrowDown').press('Enter').type('hi').press('Escape');
  expect([search.text, bar.contains(search), bar.overflowItems]).toEqual(['hi', true, [search]]);
});

test('it is one tab stop with arrow keys inside, and a click leaves the focus alone', () => {
  const { ui, buttons, field, click } = setUp(400);
  buttons[1].enabled = false;
  ui.press('Tab').press('ArrowRight');
  expect(ui.focused).toBe(buttons[2]);
  ui.press('End').press('Tab');
  click(buttons[3]);
  expect([ui.focused, buttons[3].aria.pressed]).toEqual([field, true]);
});

test('a tip names the button and its shortcut', () => {
  const { ui, buttons } = setUp(400);
  const open = vi.spyOn(ToolTip.prototype, 'open');
  const { x, y } = buttons[3].toSurface({ x: 9, y: 9 });
  ui.pointerMove(x, y).advance(600);
  expect([(open.mock.contexts[0] as ToolTip).content, buttons[3].aria.keyShortcuts]).toEqual([
    'Four (Ctrl+B)',
    'Ctrl+B',
  ]);
});

test.each([400, 160])("a button's menu opens, from the overflow too: %i wide", (width) => {
  const menu = new ContextMenu({ items: [new MenuItem({ content: 'Open' })] });
  const button = new ToolButton({ label: 'File', menu });
  const { shown, click, more } = setUp(width, [button]);
  click(more() ?? button);
  if (width < 400) click(shown(MenuItem).at(-1));
  expect(shown(MenuItem).map(({ label }) => label)).toEqual(['Open']);
});

test('a vertical card is as long as its items, overflows by height, and answers Up and Down', () => {
  const { ui, bar, buttons } = setUp(400);
  bar.set({ orientation: 'vertical', variant: 'floating', dock: 'left' });
  ui.press('Tab').press('ArrowDown');
  expect([ui.focused, bar.overflowItems, bar.actualWidth]).toEqual([buttons[1], [], 38]);
  expect(bar.actualHeight).toBeLessThan(200);
  ui.resize(400, 140);
  expect(bar.overflowItems[0]).toBe(buttons[2]);
  expect(bar.actualHeight).toBeLessThanOrEqual(120);
});

test("a button's icon and label are centred, unless contentAlignX says otherwise", () => {
  const button = new ToolButton({ label: 'Add', icon: 'M3 8H13', showLabel: true, width: 200 });
  const ui = createTestSurface({ width: 200, height: 40, root: button });
  const start = () => (
    ui.flush(),
    [...button.descendants()].find((part) => 'spacing' in part)!.toSurface({ x: 0, y: 0 }).x
  );
  expect(start()).toBeGreaterThan(60);
  button.contentAlignX = 'start';
  expect(start()).toBeLessThan(10);
});
