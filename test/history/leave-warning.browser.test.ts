import { expect, test } from 'vitest';
import { Canvas, UndoHistory } from 'scenewright';

const isWarned = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

test('leaving is questioned only when that was asked for and there is unsaved work', () => {
  const root = new Canvas();
  const history = new UndoHistory(root);
  root.x = 1;
  expect(isWarned()).toBe(false);
  history.warnOnLeave();
  expect(isWarned()).toBe(true);
  history.markSaved();
  expect(isWarned()).toBe(false);
  root.x = 2;
  history.destroy();
  expect(isWarned()).toBe(false);
});
