import { expect, test } from 'vitest';
import { Canvas, CheckBox, ComboBox, Grid, GridSplitter, Menu, MenuItem, ProgressBar, Slider } from 'scenewright';
import { StackPanel, TabControl, TabItem, TextBlock, UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { centreOf } from '../support/centre.js';

const rightToLeft = (child: UIElement) =>
  createTestSurface({ width: 616, root: new StackPanel({ flowDirection: 'rtl', children: [child] }) });

test('a vertical slider has its least at the bottom, for the pointer, a finger and keys', () => {
  const slider = new Slider({ orientation: 'vertical', height: 116 });
  const ui = createTestSurface({ root: new Canvas({ children: [slider] }) });
  expect(centreOf(slider.findPart('thumb')!)).toEqual([12, 108]);
  ui.click(12, 28);
  expect([slider.value, centreOf(slider.findPart('thumb')!)]).toEqual([80, [12, 28]]);
  ui.drag({ x: 12, y: 28 }, { x: 12, y: 78 }, { pointerType: 'touch', pointerId: 2 }).press('ArrowUp');
  expect([slider.value, slider.aria.orientation]).toEqual([31, 'vertical']);
});

test('from right to left, a slider and a progress bar grow leftwards', () => {
  const slider = new Slider();
  const ui = rightToLeft(slider);
  ui.click(458, 12);
  expect([slider.value, centreOf(slider.findPart('thumb')!)[0]]).toEqual([25, 458]);
  expect(ui.press('ArrowLeft').focused).toHaveProperty('value', 26);

  const bar = new ProgressBar({ value: 25, foreground: 'red' });
  rightToLeft(bar).flush();
  expect(centreOf([...bar.descendants()].find((part) => part.background === 'red')!)[0]).toBe(539);
});

test('from right to left, a check box has its text on the left, and tabs run leftwards', () => {
  const text = new TextBlock({ text: 'Snap' });
  rightToLeft(new CheckBox({ content: text, alignX: 'start' })).flush();
  expect(text.toSurface({ x: text.actualWidth, y: 0 }).x).toBeGreaterThan(580);
  expect(text.toSurface({ x: text.actualWidth, y: 0 }).x).toBeLessThan(600);

  const items = ['One', 'Two', 'Three'].map((header) => new TabItem({ header }));
  const tabs = new TabControl({ items });
  const ui = rightToLeft(tabs);
  expect(centreOf(items[1])[0]).toBeLessThan(centreOf(items[0])[0]);
  ui.click(...centreOf(items[0])).press('ArrowLeft');
  expect(tabs.selectedIndex).toBe(1);
});

test('from right to left, menus align to the right and open leftwards', () => {
  const png = new MenuItem({ content: 'PNG' });
  const exports = new MenuItem({ content: 'Export', items: [png] });
  const file = new MenuItem({ content: 'File', items: [exports] });
  const ui = rightToLeft(new Menu({ items: [file], margin: [0, 200, 0, 200] }));
  ui.press('Tab').press('ArrowDown').press('ArrowLeft');
  expect(png.isFocused).toBe(true);
  expect(centreOf(exports)[0]).toBeLessThan(centreOf(file)[0]);
  expect(centreOf(png)[0]).toBeLessThan(centreOf(exports)[0] - 150);
});

test("from right to left, a combo box's value and rows start on the right", () => {
  const box = new ComboBox({ items: ['North'], selectedItem: 'North', isOpen: true, width: 200 });
  rightToLeft(box).flush();
  const texts = [...box.descendants(), ...box.aria.controls!.descendants()].filter((one) => one.text === 'North');
  const ends = texts.map((text) => text.toSurface({ x: text.actualWidth, y: 0 }).x - centreOf(box)[0]);
  expect(ends.length).toBeGreaterThan(1);
  for (const end of ends) expect(end).toBeGreaterThan(60);
});

test("a splitter tells screen readers the first track's share", () => {
  const splitter = new GridSplitter({ column: 1, width: 8 });
  const ui = createTestSurface({ width: 208, root: new Grid({ columns: ['*', 'auto', '*'], children: [splitter] }) });
  ui.flush();
  expect(splitter.aria.valueNow).toBe(50);
  ui.press('Tab').press('ArrowRight').flush();
  expect(splitter.aria.valueNow).toBe(55);
});
