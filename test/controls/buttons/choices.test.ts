import { expect, test } from 'vitest';
import { Button, CheckBox, Label, RadioButton, StackPanel, ToggleButton } from 'scenewright';
import { bound, signal, type UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const show = (...children: UIElement[]) => createTestSurface({ root: new StackPanel({ children }), width: 216 });

test('a toggle button flips its source, and keeps its state beside states that its user assigns', () => {
  const isBold = signal(false);
  const button = new ToggleButton({ content: 'Bold', isChecked: bound(isBold, { twoWay: true }) });
  show(button).click(10, 10);
  button.aria = { description: 'Heavier' };
  expect([isBold.value, button.aria]).toEqual([true, { description: 'Heavier', pressed: true }]);
});

test('a mixed check box is checked by a click, cleared by Space, and ignores Enter', () => {
  const box = new CheckBox({ content: 'All', isChecked: 'mixed' });
  const ui = show(box);
  expect(box.aria.checked).toBe('mixed');
  ui.click(30, 10);
  expect(box.isChecked).toBe(true);
  ui.press('Space').press('Enter');
  expect(box.aria.checked).toBe(false);
});

test('radio buttons are one tab stop, and arrows check the next that is enabled', () => {
  const radios = [{}, { isChecked: true }, { enabled: false }].map((props) => new RadioButton(props));
  const after = new Button();
  const ui = show(...radios, after).press('Tab');
  expect(radios[1].isFocused).toBe(true);
  ui.press('ArrowDown');
  expect(radios.map((radio) => radio.isChecked)).toEqual([true, false, false]);
  ui.press('Tab');
  expect(after.isFocused).toBe(true);
  radios[0].remove();
  ui.press('Shift+Tab');
  expect(radios[1].isFocused).toBe(true);
});

test('a named group spans panels', () => {
  const [a, b] = [new RadioButton({ group: 'size', isChecked: true }), new RadioButton({ group: 'size' })];
  show(new StackPanel({ child: a }), new StackPanel({ child: b })).click(8, 36);
  expect([a.isChecked, b.isChecked]).toEqual([false, true]);
});

test('a label names its target, clicks it, and takes the name with it when it goes', () => {
  const box = new CheckBox();
  const label = new Label({ content: 'Snap', target: box });
  show(label, box).click(10, 8);
  expect([box.aria.labelledBy === label, box.isFocused, box.isChecked]).toEqual([true, true, true]);
  label.remove();
  expect(box.aria).toEqual({ checked: true });
});
