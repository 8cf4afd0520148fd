import { expect, test } from 'vitest';
import { Border, Canvas, Grid, StackPanel, UIElement, ZoomViewer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { block, boxOf, layOut } from './blocks.js';

test('a row starts at the right, and nothing in it is drawn backwards', () => {
  const [first, second] = [block(30, 10), block(50, 10, { margin: [0, 0, 0, 8] })];
  const root = new UIElement({ child: new StackPanel({ orientation: 'horizontal', children: [first, second] }) });
  const ui = createTestSurface({ root, width: 200 });
  root.flowDirection = 'rtl';
  ui.flush();
  expect([first.bounds.x, second.bounds.x]).toEqual([170, 112]);
  expect(second.transformTo(root).a).toBe(1);

  root.clearValue('flowDirection');
  ui.flush();
  expect([first.bounds.x, second.bounds.x]).toEqual([0, 38]);
});

test('columns, alignment, padding and the outline are mirrored', () => {
  const dot = block(10, 10, { alignX: 'start' });
  const border = new Border({
    column: 1,
    padding: [0, 0, 0, 5],
    borderWidth: [0, 0, 0, 4],
    borderColor: 'red',
    child: dot,
  });
  const ui = createTestSurface({ root: new Grid({ flowDirection: 'rtl', columns: [100, 200], child: border }) });
  expect([border.bounds.x, dot.bounds.x]).toEqual([500, 181]);
  expect(ui.hitTest({ x: 698, y: 5 })).toBe(border);
});

test('an island of the other direction is placed by its parent, and places its own children', () => {
  const island = block(100, 10, { flowDirection: 'ltr', alignX: 'start', child: block(10, 10, { alignX: 'start' }) });
  layOut(new UIElement({ flowDirection: 'rtl', child: island }), 300);
  expect([island.bounds.x, island.child.bounds.x]).toEqual([200, 0]);
});

test('a custom panel is mirrored within the width that it says it used', () => {
  class Indent extends UIElement {
    arrangeOverride({ height }) {
      this.child.arrange({ x: 10, y: 0, width: 20, height });
      return { width: 100, height };
    }
  }
  const panel = layOut(new Indent({ flowDirection: 'rtl', child: new UIElement() }), 300, 10);
  expect(boxOf(panel.child)).toEqual([70, 0, 20, 10]);
});

test.each([Canvas, ZoomViewer])('a %o still counts from the left', (Panel) => {
  const child = block(10, 10, { margin: [0, 0, 0, 5] });
  createTestSurface({ root: new Panel({ flowDirection: 'rtl', child }) });
  expect(child.toSurface({ x: 0, y: 0 }).x).toBe(5);
});
