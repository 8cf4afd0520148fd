import { expect, test, vi } from 'vitest';
import { Button, Canvas, StackPanel, ToolTip, signal, toolTip } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { centreOf } from '../../support/centre.js';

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

function tipped(props = {}) {
  const tip = new ToolTip({ content: 'Nothing to undo' });
  const button = new Button({ content: 'Undo', x: 100, y: 100, behaviors: [toolTip(tip)], ...props });
  const clicked = vi.fn();
  button.on('click', clicked);
  return { tip, button, clicked, ui: createTestSurface({ root: new Canvas({ children: [button] }) }) };
}

test('a disabled button shows its tip, and is not hovered', () => {
  const { tip, button, ui } = tipped({ enabled: false });
  ui.pointerMove(...centreOf(button)).advance(600);
  expect([tip.isOpen, tip.isEnabled, button.isPointerOver]).toEqual([true, true, false]);
  ui.pointerMove(0, 0);
  expect(tip.isOpen).toBe(false);
});

test.each([true, false])(
  'a long press shows a tip that outlasts the finger, and is no click: enabled %s',
  (enabled) => {
    const { tip, button, clicked, ui } = tipped({ enabled });
    const finger = { pointerType: 'touch', pointerId: 2 } as const;
    const [x, y] = centreOf(button);
    ui.pointerDown(x, y, finger).advance(600).pointerUp(x, y, finger).advance(500);
    expect([tip.isOpen, clicked.mock.calls.length]).toEqual([true, 0]);
    ui.advance(1500);
    expect([tip.isOpen, ui.isIdle]).toEqual([false, true]);
    ui.click(x, y, finger).advance(600);
    expect([tip.isOpen, clicked.mock.calls.length]).toEqual([false, Number(enabled)]);
  },
);

test('a signal given as a tip is refused with the way to bind one', () => {
  expect(() => toolTip(signal('Free') as never)).toThrow(/new ToolTip\(\{ content: signal \}\); got a signal\./);
});
