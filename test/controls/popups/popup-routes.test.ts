import { expect, test, vi } from 'vitest';
import { Button, Canvas, Dialog, Popup, RoutedCommand, RoutedEvent, UIElement } from 'scenewright';
import { commandBinding, defineEvent } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const POINTER = ['pointerdown', 'pointermove', 'pointerup', 'click', 'dblclick', 'contextmenu', 'wheel', 'drop'];

function eavesdrop(element, names) {
  const heard = new Set<string>();
  for (const name of names) {
    for (const tunnel of [true, false]) element.on(name, () => heard.add(name), { tunnel, handledToo: true });
  }
  return heard;
}

function usePointer(ui, x, y) {
  ui.dblclick(x, y).click(x, y, { button: 2 }).wheel(x, y, { deltaY: 50 });
  ui.drop(x, y, { data: { 'text/plain': 'a' } });
}

test('the root hears nothing through a dialog, whatever its handlers ask for', () => {
  const button = new Button({ content: 'Beneath' });
  const root = new Canvas({ background: 'white', allowDrop: true, children: [button] });
  const ui = createTestSurface({ root });
  const names = [...POINTER, 'keydown', 'keyup', 'textinput'];
  const heard = eavesdrop(root, names);
  const dialog = new Dialog({ title: 'Sure?', actions: [{ label: 'No' }, { label: 'Yes' }] });
  const act = () => {
    usePointer(ui, 700, 20);
    usePointer(ui, 300, 290);
    ui.drag({ x: 700, y: 20 }, { x: 300, y: 290 });
    ui.press('x').press('Shift+F10').press('ContextMenu').press('Tab');
    button.click();
  };
  void dialog.show(root);
  ui.advance(200);
  act();
  expect([[...heard], dialog.isFocusWithin, root.isPointerOver]).toEqual([[], true, false]);
  dialog.close();
  act();
  expect(heard).toEqual(new Set(names));
});

test("a popup's owner hears its commands and its own events, and not its pointer", () => {
  const execute = vi.fn();
  const command = new RoutedCommand({ label: 'Apply' });
  const picked = defineEvent('picked');
  const inner = new Button({ content: 'Apply', command, width: 80 });
  inner.on('click', () => inner.raise(new RoutedEvent(picked)));
  const owner = new UIElement({ width: 100, height: 30, background: 'red', allowDrop: true });
  owner.attach(commandBinding(command, { execute }));
  const ui = createTestSurface({ root: new Canvas({ children: [owner] }) });
  const heard = eavesdrop(owner, [...POINTER, picked]);
  inner.commandTarget = inner;
  new Popup({ content: inner }).open(owner);
  usePointer(ui, 40, 54);
  expect([[...heard], execute.mock.calls.length, owner.isPointerOver]).toEqual([['picked'], 2, false]);
  ui.drag({ x: 40, y: 54 }, { x: 40, y: 10 });
  expect(heard.has('click')).toBe(false);
});
