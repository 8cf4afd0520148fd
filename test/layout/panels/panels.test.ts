import { expect, test } from 'vitest';
import { Border, DockPanel, StackPanel, UIElement, UniformGrid, Viewbox, WrapPanel } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { block, boxesIn, boxOf, layOut, Words } from '../blocks.js';

test('a stack keeps the room of a hidden child, and gives a collapsed one no gap', () => {
  const children = [block(10, 10, { visibility: 'hidden' }), block(10, 10, { visibility: 'collapsed' }), block(10, 20)];
  const stack = layOut(new StackPanel({ spacing: 5, children }));
  expect(stack.desiredSize).toEqual({ width: 10, height: 35 });
  expect(boxOf(children[2])).toEqual([0, 15, 10, 20]);
});

test('a negative margin pulls neighbours in a stack together', () => {
  const stack = new StackPanel({
    orientation: 'horizontal',
    children: [block(30, 10), block(30, 10, { margin: [0, 0, 0, -8] })],
  });
  expect(boxesIn(layOut(stack))[1]).toEqual([22, 0, 30, 10]);
  expect(stack.actualWidth).toBe(52);
});

test('the last child of a dock fills until it is told not to', () => {
  const last = new Words({ length: 40, dock: 'right' });
  const dock = new DockPanel({ children: [block('auto', 30, { dock: 'bottom' }), block(50, 'auto'), last] });
  expect(boxesIn(layOut(dock, 200, 100))).toEqual([
    [0, 70, 200, 30],
    [0, 0, 50, 70],
    [50, 0, 150, 70],
  ]);
  dock.lastChildFill = false;
  layOut(dock, 200, 100);
  expect(boxOf(last)).toEqual([160, 0, 40, 70]);
});

test('a wrap panel counts gaps between children only', () => {
  const children = [block(0, 0, { visibility: 'collapsed' }), block(45, 10), block(45, 10), block(45, 20)];
  const wrap = new WrapPanel({ columnSpacing: 10, rowSpacing: 4, children });
  expect(boxesIn(layOut(wrap, 100)).slice(1)).toEqual([
    [0, 0, 45, 10],
    [55, 0, 45, 10],
    [0, 14, 45, 20],
  ]);
  expect(layOut(wrap, 99).desiredSize).toEqual({ width: 45, height: 48 });
  wrap.orientation = 'vertical';
  expect(boxesIn(layOut(wrap, Infinity, 30)).slice(2)).toEqual([
    [0, 14, 45, 10],
    [55, 0, 45, 20],
  ]);
});

test('a uniform grid takes its gaps off before dividing, and skips collapsed children', () => {
  const children = ['visible', 'collapsed', 'visible', 'visible'].map((visibility) => new UIElement({ visibility }));
  layOut(new UniformGrid({ columns: 2, columnSpacing: 10, rowSpacing: 20, children }), 110, 100);
  expect(children.slice(2).map(boxOf)).toEqual([
    [60, 0, 50, 40],
    [0, 60, 50, 40],
  ]);
});

test('a border insets its child by uneven padding and outline', () => {
  const border = layOut(new Border({ padding: [1, 2, 3, 4], borderWidth: [10, 20, 30, 40], child: block(5, 5) }));
  expect(border.desiredSize).toEqual({ width: 71, height: 49 });
  expect(boxOf(border.child)).toEqual([44, 11, 5, 5]);
});

test.each([0, 20])('an uneven outline with a radius of %d is hit on the sides that it has', (cornerRadius) => {
  const border = new Border({ borderWidth: [0, 0, 4, 10], borderColor: 'red', cornerRadius });
  const ui = createTestSurface({ root: border, width: 100, height: 100 });
  const hits = [
    [50, 1],
    [99, 50],
    [50, 98],
    [8, 50],
    [50, 50],
  ].map(([x, y]) => ui.hitTest({ x, y }) === border);
  expect(hits).toEqual([false, false, true, true, false]);
});

test('a border that clips cuts its child at the rounded corners', () => {
  const child = new UIElement({ background: 'red' });
  const border = new Border({ cornerRadius: 30, borderWidth: 2, borderColor: 'black', child });
  const ui = createTestSurface({ root: border });
  expect(ui.hitTest({ x: 4, y: 4 })).toBe(child);
  border.clipToBounds = true;
  expect(ui.hitTest({ x: 4, y: 4 })).toBe(null);
  expect(ui.hitTest({ x: 100, y: 1 })).toBe(border);
  expect([...border.children]).toEqual([child]);
});

test.each([
  ['uniform', { x: 0, y: 50 }, { x: 200, y: 150 }],
  ['uniformToFill', { x: 0, y: 0 }, { x: 400, y: 200 }],
  ['fill', { x: 0, y: 0 }, { x: 200, y: 200 }],
  ['none', { x: 90, y: 95 }, { x: 110, y: 105 }],
])('a viewbox with the stretch %s', (stretch, topLeft, bottomRight) => {
  const child = block(20, 10);
  createTestSurface({ root: new Viewbox({ stretch, child }), width: 200, height: 200 });
  expect([child.toSurface({ x: 0, y: 0 }), child.toSurface({ x: 20, y: 10 })]).toEqual([topLeft, bottomRight]);
});

test.each([StackPanel, DockPanel, WrapPanel, UniformGrid, Border, Viewbox])('an empty %o wants no room', (Panel) => {
  expect(boxOf(layOut(new Panel()))).toEqual([0, 0, 0, 0]);
});

test('a custom panel that hands out NaN is named with its child', () => {
  class Broken extends UIElement {
    arrangeOverride(size) {
      this.child.arrange({ x: NaN, y: 0, ...size });
      return size;
    }
  }
  const panel = new Broken({ child: block(1, 1, { name: 'dot' }) });
  expect(() => layOut(panel)).toThrow(/UIElement "dot" in Broken: arrange needs .* x: NaN/);
});
