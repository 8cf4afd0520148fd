import axe from 'axe-core';
import { expect, test } from 'vitest';
import { ComboBox, Designer, DockPanel, Pane, StackPanel, TextBox, TextSlot, Workspace } from 'scenewright';
import { designerToolBar, rulerGuides, withRulers } from 'scenewright';
import { centreOf } from '../../support/centre.js';
import { mount } from '../../support/page.js';
import { keyboard, mouse, touch } from '../../support/real-input.js';

async function swipe([x, y]: number[], toX: number, toY: number) {
  await touch.down({ id: 0, x, y });
  await touch.move({ id: 0, x: (x + toX) / 2, y: (y + toY) / 2 });
  await touch.move({ id: 0, x: toX, y: toY });
  await touch.up();
}

test('an editor takes a finger, a mouse and keys, and passes axe', async () => {
  const designer = new Designer();
  const pane = new Pane({ title: 'Notes', dock: 'right', dockSize: 100, content: 'None' });
  const workspace = new Workspace({ compactWidth: 0, children: [withRulers(designer), pane] });
  const bar = designerToolBar(designer);
  const surface = await mount({ root: new DockPanel({ children: [bar, workspace] }) });

  await swipe([100, 50], 100, 163);
  expect(designer.canvas.getValue(rulerGuides)).toEqual([{ axis: 'y', position: 102 }]);
  await mouse.click(...centreOf(bar.items[2]));
  expect(designer.tool).toBe('rectangle');
  await keyboard.press('h');
  expect(designer.tool).toBe('hand');
  surface.flush();
  expect((await axe.run(surface.canvas.parentElement)).violations).toEqual([]);

  await swipe(centreOf([...pane.descendants()].find(({ role }) => role === 'tab')), 4, 150);
  surface.flush();
  expect([pane.bounds.x, pane.actualWidth]).toEqual([0, 100]);
}, 60_000);

test("a combo box takes typed text, and a finger drags a text box's handle", async () => {
  const combo = new ComboBox({ editable: true, label: 'City', items: ['Lima', 'Oslo'] });
  const box = new TextBox({ label: 'Note', text: 'one two three' });
  const surface = await mount({ root: new StackPanel({ spacing: 80, children: [combo, box] }) });
  await mouse.click(...centreOf(combo));
  await keyboard.press('o');
  expect([combo.text, combo.isOpen]).toEqual(['o', true]);
  await keyboard.press('ArrowDown');
  surface.flush();
  const { attributes } = document.activeElement;
  expect([attributes['role'].value, attributes['aria-expanded'].value]).toEqual(['combobox', 'true']);
  expect(document.getElementById(attributes['aria-activedescendant'].value).outerHTML).toContain('Oslo');
  await mouse.click(60, 50);
  expect([combo.text, combo.selectedItem, combo.isFocusWithin]).toEqual(['Lima', 'Lima', true]);

  const [, y] = centreOf(box);
  await touch.tap(10, y);
  surface.flush();
  const [x, below] = centreOf([...box.findPart('text', TextSlot).adorners][0].findName('endHandle'));
  await swipe([x, below], x + 200, below);
  expect([box.caretIndex, box.isFocused]).toEqual([13, true]);
}, 60_000);
