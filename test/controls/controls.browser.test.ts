import { expect, test, vi } from 'vitest';
import { Button, CheckBox, ComboBox, ContextMenu, Dialog, Menu, MenuItem, Slider, StackPanel } from 'scenewright';
import { TextBox, UIElement, contextMenu, findResource } from 'scenewright';
import { mount, pixelAt } from '../support/page.js';
import { keyboard, mouse, nextFrame, touch } from '../support/real-input.js';
import { centreOf } from '../support/centre.js';

const show = (...children) => mount({ root: new StackPanel({ spacing: 8, children }) });

/** Notes, for each `contextmenu`, whether the browser may show its own menu, and what it would be the menu of. */
function watchBrowserMenus(surface) {
  const menus: (string | null)[] = [];
  surface.canvas.parentElement.addEventListener('contextmenu', (event) =>
    menus.push(event.defaultPrevented ? null : document.elementFromPoint(event.clientX, event.clientY)!.localName),
  );
  return menus;
}

test("with no theme, a button's focus ring has the colour that other controls give theirs", async () => {
  const button = new Button({ content: 'Go', margin: 20 });
  const surface = await show(button);
  await mouse.click(...centreOf(button));
  button.blur();
  await keyboard.press('Tab');
  await nextFrame();
  const channels = pixelAt(surface, 17, 34).slice(0, 3);
  expect(`#${channels.map((channel) => channel.toString(16)).join('')}`).toBe(findResource(button, 'focus'));
});

test('a button, a check box, a slider and a combo box answer a mouse, a finger and keys', async () => {
  const execute = vi.fn();
  const [button, check] = [new Button({ content: 'Go' }), new CheckBox({ content: 'Snap' })];
  const slider = new Slider({ width: 216, alignX: 'start' });
  const combo = new ComboBox({ items: ['North', 'East', 'South'] });
  button.on('click', execute);
  await show(button, check, slider, combo);
  await mouse.click(...centreOf(button));
  await touch.tap(...centreOf(button));
  for (const key of ['Enter', 'Tab', 'Space']) await keyboard.press(key);
  expect([execute.mock.calls.length, check.isChecked]).toEqual([3, true]);

  const [, y] = centreOf(slider);
  await mouse.drag({ x: 8, y }, { x: 108, y: y + 60 });
  expect(slider.value).toBe(50);
  await touch.down({ id: 0, x: 108, y });
  await touch.move({ id: 0, x: 168, y });
  await touch.up();
  expect(slider.value).toBe(80);

  await mouse.click(...centreOf(combo));
  centreOf(combo);
  await mouse.click(...centreOf([...combo.aria.controls!.descendants()].find((one) => one.text === 'East')));
  expect([combo.selectedItem, combo.isOpen, combo.isFocused]).toEqual(['East', false, true]);
});

test("one stroke chooses from a menu, and a context menu replaces the browser's", async () => {
  const [grid, lock] = ['Grid', 'Lock'].map((content) => new MenuItem({ content, checkable: true }));
  const view = new MenuItem({ content: 'View', items: [grid] });
  const menu = new ContextMenu({ items: [lock] });
  const area = new UIElement({ height: 200, background: 'white', behaviors: [contextMenu(menu)] });
  const menus = watchBrowserMenus(await show(new Menu({ items: [view] }), area));
  await mouse.move(...centreOf(view));
  await mouse.down();
  await mouse.move(...centreOf(grid), { steps: 2 });
  await mouse.up();
  expect([grid.isChecked, view.isSubmenuOpen]).toEqual([true, false]);

  await mouse.click(100, 100, { button: 'right' });
  expect([menu.isOpen, menus]).toEqual([true, [null]]);
  await mouse.click(...centreOf(lock));
  expect([lock.isChecked, menu.isOpen]).toEqual([true, false]);
});

test("a dialog's text box takes typing and offers the browser's menu, and the focus is trapped and restored", async () => {
  const opener = new Button({ content: 'Rename' });
  const surface = await show(opener, new TextBox({ label: 'Beneath' }));
  const menus = watchBrowserMenus(surface);
  const name = new TextBox({ label: 'Name' });
  const actions = [{ label: 'Cancel' }, { label: 'Save', result: true, variant: 'primary' }] as const;
  let answer;
  opener.on('click', () => (answer = new Dialog({ title: 'Rename', content: name, actions }).show(opener)), {
    once: true,
  });
  await mouse.click(...centreOf(opener));
  await keyboard.type('a b');
  const visited = [];
  for (let count = 0; count < 3; count++) {
    await keyboard.press('Tab');
    visited.push(surface.focused!.label || (surface.focused as Button).content);
  }
  expect([name.text, visited, document.activeElement!.localName]).toEqual(['a b', ['Cancel', 'Save', 'Name'], 'input']);

  await mouse.click(5, 290, { button: 'right' });
  await mouse.click(...centreOf(name), { button: 'right' });
  expect(menus).toEqual([null, 'input']);
  await keyboard.press('Enter');
  expect([await answer, opener.isFocused]).toEqual([true, true]);
  const clicked = vi.fn();
  opener.on('click', clicked);
  await keyboard.press('Space');
  expect(clicked).toHaveBeenCalledOnce();
});
