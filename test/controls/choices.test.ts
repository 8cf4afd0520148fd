import { expect, test } from 'vitest';
import {
  Button,
  CheckBox,
  Label,
  ProgressBar,
  RadioButton,
  Slider,
  StackPanel,
  ToggleButton,
} from '../../src/index.js';
import { bound, signal, type UIElement } from '../../src/index.js';
import { createTestSurface } from '../../src/testing/index.js';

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

test('a slider jumps to a press, follows a drag past its end, and goes back on Escape', () => {
  const slider = new Slider({ value: 10 });
  const ui = show(slider).pointerDown(108, 12);
  expect(slider.value).toBe(50);
  ui.pointerMove(900, 90);
  expect(slider.value).toBe(100);
  ui.press('Escape').pointerUp();
  expect([slider.value, slider.isDragging]).toEqual([10, false]);
  ui.pointerDown(33, 12).pointerMove(53, 12).pointerUp();
  expect(slider.value).toBe(20);
});

test('a finger moves a slider along it or by a tap, and not across it', () => {
  const slider = new Slider();
  const touch = { pointerType: 'touch' } as const;
  const ui = show(slider).drag({ x: 108, y: 12 }, { x: 110, y: 90 }, touch);
  expect(slider.value).toBe(0);
  ui.drag({ x: 108, y: 12 }, { x: 158, y: 14 }, touch);
  expect(slider.value).toBe(75);
  ui.click(28, 12, touch);
  expect(slider.value).toBe(10);
});

test('keys step a slider without rounding errors', () => {
  const slider = new Slider({ max: 1, step: 0.1 });
  const ui = show(slider).press('Tab').press('ArrowRight').press('ArrowUp').press('ArrowRight');
  expect(slider.aria).toMatchObject({ valueNow: 0.3, valueMin: 0, valueMax: 1 });
  ui.press('End').press('ArrowRight').press('PageDown');
  expect(slider.value).toBe(0.9);
});

test('a value given before its limit is kept', () => {
  expect(new Slider({ value: 250, max: 500 }).fraction).toBe(0.5);
});

test('an indeterminate progress bar asks for frames only while it is visible', () => {
  const bar = new ProgressBar({ isIndeterminate: true });
  const ui = show(bar).advance(100);
  expect([ui.isIdle, bar.aria.valueNow]).toEqual([false, undefined]);
  bar.parent!.visibility = 'hidden';
  expect(ui.advance(100).isIdle).toBe(true);
  bar.parent!.visibility = 'visible';
  expect(ui.advance(100).isIdle).toBe(false);
  bar.isIndeterminate = false;
  expect(ui.advance(100).isIdle).toBe(true);
});

test.each([
  [{ max: 10, step: 3, value: 10 }, 'ArrowLeft', 9],
  [{ step: 10, value: 16 }, 'ArrowRight', 20],
  [{ max: 1, step: 0.1, value: 0.3 }, 'ArrowRight', 0.4],
])('a slider with %j goes by %s to the nearest step that way', (props, key, value) => {
  const slider = new Slider(props);
  const ui = createTestSurface({ root: slider });
  slider.focus();
  ui.press(key);
  expect(slider.value).toBe(value);
});
