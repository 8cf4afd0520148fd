import { expect, test } from 'vitest';
import { ProgressBar, Slider, StackPanel, type UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const show = (...children: UIElement[]) => createTestSurface({ root: new StackPanel({ children }), width: 216 });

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
