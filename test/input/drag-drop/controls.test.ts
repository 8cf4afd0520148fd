import { expect, test, vi } from 'vitest';
import { Border, Canvas, ListBox, TextBlock, dragSource } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function scene() {
  const items = Array.from({ length: 1000 }, (_, i) => `Row ${i}`);
  function itemTemplate(text) {
    const behaviors = [dragSource({ data: () => ({ text }) })];
    return new Border({ height: 30, background: 'white', child: new TextBlock({ text }), behaviors });
  }
  const list = new ListBox({ width: 200, height: 300, items, itemTemplate });
  const bin = new Canvas({ x: 300, width: 200, height: 300, background: 'white', allowDrop: true });
  const dropped = vi.fn();
  bin.on('drop', (e) => dropped(e.data.get('text')));
  return { ui: createTestSurface({ root: new Canvas({ children: [list, bin] }) }), list, dropped };
}

test.each(['mouse', 'touch'] as const)('a row of a list box is dragged out by %s', (pointerType) => {
  const { ui, dropped } = scene();
  ui.drag({ x: 60, y: 20 }, { x: 400, y: 20 }, { pointerType });
  expect(dropped.mock.calls).toEqual([['Row 0']]);
});

test('a swipe along a list box scrolls it, and neither drags nor selects', () => {
  const { ui, list, dropped } = scene();
  const row = ui.hitTest({ x: 60, y: 200 })!;
  const before = row.toSurface({ x: 0, y: 0 }).y;
  ui.drag({ x: 60, y: 200 }, { x: 60, y: 120 }, { pointerType: 'touch' });
  expect(row.toSurface({ x: 0, y: 0 }).y).toBe(before - 80);
  expect([dropped.mock.calls, list.selectedItem ?? null]).toEqual([[], null]);
});
