import { expect, test, vi } from 'vitest';
import { Command, NoticeBar, UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { centreOf } from '../../support/centre.js';

test('a notice is announced, waits under the pointer, leaves in time, and runs its command', () => {
  const execute = vi.fn();
  const notice = new NoticeBar({ content: 'Deleted. Undo?', duration: 1000, command: new Command({ execute }) });
  const ui = createTestSurface({ root: new UIElement() });
  notice.open(ui.root);
  ui.advance(300)
    .pointerMove(...centreOf(notice))
    .advance(3000);
  expect([notice.isOpen, ui.announcements.length]).toEqual([true, 1]);
  ui.pointerMove(0, 0).advance(1500);
  expect([notice.isOpen, ui.isIdle]).toEqual([false, true]);
  notice.open(ui.root);
  ui.advance(300).click(...centreOf(notice));
  expect([notice.isOpen, execute.mock.calls.length]).toEqual([false, 1]);
});

test('a notice that is closed by code slides out, takes no clicks meanwhile, and can come back', () => {
  const notice = new NoticeBar({ content: 'Saved', duration: null });
  const closed = vi.fn();
  notice.on('closed', closed);
  const ui = createTestSurface({ root: new UIElement() });
  notice.open(ui.root);
  const [x, y] = centreOf((ui.advance(300), notice));
  notice.close();
  ui.advance(120);
  expect([notice.isOpen, notice.isVisible, closed.mock.calls.length]).toEqual([false, true, 0]);
  expect(centreOf(notice)[1]).toBeGreaterThan(y);
  expect(ui.hitTest({ x, y: centreOf(notice)[1] })).toBe(null);
  notice.open(ui.root);
  ui.advance(400);
  expect([notice.opacity, centreOf(notice)[1], notice.contains(ui.hitTest({ x, y }))]).toEqual([1, y, true]);
  notice.close();
  ui.advance(400);
  expect([notice.parent, closed.mock.calls.length, ui.isIdle]).toEqual([null, 2, true]);
});
