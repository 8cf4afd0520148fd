import { expect, test, vi } from 'vitest';
import { Button, Canvas, Command, TextBlock, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function setUp(props = {}) {
  const execute = vi.fn();
  const canExecute = signal(true);
  const button = new Button({ content: 'Save', width: 80, command: new Command({ execute, canExecute }), ...props });
  return { button, execute, canExecute, ui: createTestSurface({ root: new Canvas({ children: [button] }) }) };
}

test('a pointer, a finger, Enter and Space each click once', () => {
  const { ui, execute } = setUp();
  ui.click(10, 10).click(10, 10, { pointerType: 'touch' }).press('Enter').press('Space');
  expect(execute).toHaveBeenCalledTimes(4);
});

test('it looks pressed only while the press is over it, and a release elsewhere is no click', () => {
  const { ui, button, execute } = setUp();
  ui.pointerDown(10, 10);
  expect(button.isPressed).toBe(true);
  ui.pointerMove(200, 10);
  expect(button.isPressed).toBe(false);
  ui.pointerMove(10, 10);
  expect(button.isPressed).toBe(true);
  ui.pointerMove(200, 10).pointerUp().pointerMove(10, 10);
  expect(button.isPressed).toBe(false);
  expect(execute).not.toHaveBeenCalled();
});

test('a command that cannot run disables it, and leaves its own enabled alone', () => {
  const { ui, button, execute, canExecute } = setUp({ enabled: true });
  canExecute.value = false;
  ui.click(10, 10);
  expect([button.isEnabled, execute.mock.calls.length]).toEqual([false, 0]);
  button.enabled = false;
  canExecute.value = true;
  expect(button.isEnabled).toBe(false);
  button.enabled = true;
  expect(button.isEnabled).toBe(true);
});

test('a command that rejects goes to the error event', async () => {
  const { ui } = setUp({ command: new Command({ execute: () => Promise.reject(new Error('full')) }) });
  const errors: unknown[] = [];
  ui.on('error', (error) => errors.push(error));
  ui.click(10, 10);
  await vi.waitFor(() => expect(errors).toEqual([new Error('full')]));
});

test('a function as the command is refused', () => {
  expect(() => new Button({ command: (() => {}) as never })).toThrow(/command must be a command/);
});

test("a button with no content shows its command's label", () => {
  const button = new Button({ command: new Command({ label: 'Undo', execute() {} }) });
  const ui = createTestSurface({ root: button });
  const shown = () => (ui.hitTestAll({ x: 400, y: 300 }).find((hit) => hit instanceof TextBlock) as TextBlock)?.text;
  expect(shown()).toBe('Undo');

  button.content = 'Take back';
  expect(shown()).toBe('Take back');

  button.clearValue('content');
  button.command = new Command({ label: 'Redo', execute() {} });
  expect(shown()).toBe('Redo');

  button.command = null;
  expect(shown()).toBeUndefined();
});

test('content that has no template shows by its name, as in a list', () => {
  const button = new Button({ content: { name: 'Lisbon' } });
  createTestSurface({ root: button });
  expect([...button.descendants()].at(-1)).toHaveProperty('text', 'Lisbon');
});
