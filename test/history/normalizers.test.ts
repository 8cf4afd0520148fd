import { expect, test, vi } from 'vitest';
import { Canvas, Rectangle, UndoHistory } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function setUp() {
  const box = new Rectangle();
  const canvas = new Canvas({ children: [box] });
  const history = new UndoHistory(canvas);
  const keepLeft = vi.fn(() => history.transact('Inner', () => void (box.x = Math.min(box.x, 100))));
  return { box, canvas, history, keepLeft, stop: history.addNormalizer(keepLeft) };
}

test('what a normalizer changes joins the step and its published changes, and undo and redo do not call it', () => {
  const { box, history, keepLeft } = setUp();
  const heard = vi.fn();
  history.on('change', heard);
  history.transact('Move', () => (box.x = 500));
  expect([box.x, history.undoLabel]).toEqual([100, 'Move']);
  expect(heard.mock.calls.map(([{ changes }]) => changes)).toEqual([
    [{ op: 'set', id: box.id, name: 'x', value: 100 }],
  ]);
  history.undo();
  expect([box.x, history.canUndo]).toEqual([0, false]);
  history.redo();
  expect([box.x, keepLeft.mock.calls.length]).toEqual([100, 1]);
});

test('it follows edits outside a transaction, but not a rollback or applied changes, and can be stopped', async () => {
  const { box, history, keepLeft, stop } = setUp();
  box.x = 500;
  await Promise.resolve();
  expect(box.x).toBe(100);
  const step = history.begin('Move');
  box.x = 200;
  step.rollback();
  history.apply([{ op: 'set', id: box.id, name: 'x', value: 300 }]);
  stop();
  history.transact('Move', () => (box.y = 1));
  expect([box.x, keepLeft.mock.calls.length]).toEqual([300, 1]);
});

test('one that throws is reported and taken back, and the edit stays', () => {
  const { box, canvas, history } = setUp();
  createTestSurface({ root: canvas });
  const report = vi.spyOn(canvas, 'reportError').mockImplementation(() => {});
  history.addNormalizer(() => {
    box.y = 7;
    throw new Error('Broken');
  });
  history.transact('Move', () => (box.x = 50));
  expect([box.x, box.y, report.mock.calls.length, history.undoLabel]).toEqual([50, 0, 1, 'Move']);
});
