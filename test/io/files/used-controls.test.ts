import { expect, test } from 'vitest';
import { CheckBox, ComboBox, DataGrid, Expander, Grid, GridSplitter, ListBox, NumberBox } from 'scenewright';
import { RadioButton, Rectangle, ScrollViewer, Slider, StackPanel, TabControl, TabItem, TextBox } from 'scenewright';
import { ToggleButton, ZoomViewer, loadScene, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const keys =
  (...names: string[]) =>
  (ui) =>
    ['Tab', ...names].forEach((name) => ui.press(name));
const wheel = (ui) => ui.pointerMove(50, 50).wheel(50, 50, { deltaY: 120 }).advance(2000);
const large = () => new Rectangle({ width: 2000, height: 2000, fill: 'red' });
const items = ['One', 'Two', 'Three'];
const columns = [{ header: 'Name', value: 'name', editable: true }];

test.each([
  ['CheckBox', () => new CheckBox(), keys(' '), (box) => box.isChecked],
  ['ToggleButton', () => new ToggleButton(), keys(' '), (button) => button.isChecked],
  [
    'RadioButton',
    () => new StackPanel({ children: [new RadioButton({ isChecked: true }), new RadioButton()] }),
    keys('ArrowDown'),
    (panel) => [...panel.children].map((button) => button.isChecked),
  ],
  ['Slider', () => new Slider({ min: 200, max: 300 }), keys('End'), (slider) => slider.value],
  ['NumberBox', () => new NumberBox({ value: 3 }), keys('ArrowUp'), (box) => [box.value, box.text]],
  ['TextBox', () => new TextBox(), (ui) => ui.press('Tab').type('Hi'), (box) => box.text],
  ['Expander', () => new Expander({ header: 'More' }), keys('Enter'), (expander) => expander.isExpanded],
  [
    'TabControl',
    () => new TabControl({ items: items.map((header) => new TabItem({ header })) }),
    keys('ArrowRight'),
    (tabs) => tabs.selectedIndex,
  ],
  ['ListBox', () => new ListBox({ items }), keys('End'), (list) => list.selectedItem],
  ['ComboBox', () => new ComboBox({ items }), keys('Enter', 'End', 'Enter'), (box) => box.selectedItem],
  [
    'DataGrid',
    () => new DataGrid({ columns, items: [{ name: 'Nut' }] }),
    (ui) => ui.dblclick(50, 50).type('s').press('Enter'),
    (grid) => grid.items.at(0).name,
  ],
  [
    'GridSplitter',
    () => new Grid({ columns: [100, 'auto', '*'], children: [new GridSplitter({ column: 1 })] }),
    keys('ArrowRight'),
    (grid) => grid.child.toSurface({ x: 0, y: 0 }).x,
  ],
  ['ScrollViewer', () => new ScrollViewer({ child: large() }), wheel, (viewer) => viewer.scrollY],
  ['ZoomViewer', () => new ZoomViewer({ child: large() }), wheel, ({ zoom, panX, panY }) => [zoom, panX, panY]],
])('what a person does to a %s is in the file', (_, make, use, read) => {
  const root = make();
  const ui = createTestSurface({ root });
  ui.flush();
  const before = read(root);
  use(ui);
  ui.flush();
  const loaded = loadScene(saveScene(root));
  createTestSurface({ root: loaded }).flush();
  expect(read(root)).not.toEqual(before);
  expect(read(loaded)).toEqual(read(root));
});
