import { expect, test } from 'vitest';
import { Canvas, TextBox } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

test.each([false, true])('the click that focuses a long text puts the caret under it (multiline: %s)', (multiline) => {
  const box = new TextBox({ text: 'word '.repeat(200), width: 200, height: 32, multiline });
  createTestSurface({ root: new Canvas({ children: [box] }) }).click(60, 16);
  expect(box.selectionStart).toBeGreaterThan(2);
  expect(box.selectionEnd).toBeLessThan(12);
});
