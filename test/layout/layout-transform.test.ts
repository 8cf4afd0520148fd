import { expect, test } from 'vitest';
import { Canvas, StackPanel, UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { block, layOut, Words } from './blocks.js';

function turn(degrees) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return { a: cos, b: sin, c: -sin, d: cos, e: 0, f: 0 };
}

const near = (x, y) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });

test('a turned element gets room as turned, and its margin is not turned', () => {
  const turned = block(100, 20, { layoutTransform: turn(90), margin: [5, 0, 0, 7], alignX: 'start' });
  const next = block(10, 10);
  createTestSurface({ root: new StackPanel({ children: [turned, next] }) });
  expect(turned.toSurface({ x: 0, y: 0 })).toEqual(near(27, 5));
  expect(next.bounds.y).toBeCloseTo(105);
});

test('text that is scaled up wraps sooner, and may be as long as it likes in a stack', () => {
  const words = new Words({ length: 1000, layoutTransform: { a: 2, b: 0, c: 0, d: 2, e: 0, f: 0 } });
  layOut(new StackPanel({ child: words }), 100);
  expect([words.actualWidth, words.actualHeight, words.desiredSize.height]).toEqual([50, 200, 400]);
});

test.each([
  [90, 100, 300],
  [45, 50 * Math.SQRT2, 50 * Math.SQRT2],
])('stretched at %d°, it takes the largest box that fits', (degrees, width, height) => {
  const element = layOut(new UIElement({ layoutTransform: turn(degrees) }), 300, 100);
  expect(near(width, height)).toEqual({ x: element.actualWidth, y: element.actualHeight });
});

test('one too big for its slot is cut to the slot', () => {
  const child = block(200, 200, { layoutTransform: turn(45), background: 'red', alignX: 'center', alignY: 'center' });
  const ui = createTestSurface({ root: new Canvas({ child: block(100, 100, { x: 100, y: 100, child }) }) });
  expect([ui.hitTest({ x: 198, y: 150 }), ui.hitTest({ x: 202, y: 150 })]).toEqual([child, null]);
});

test('a transform that flattens the plane takes no room', () => {
  const flat = new UIElement({ layoutTransform: { a: 0, b: 0, c: 0, d: 0, e: 0, f: 0 }, child: block(10, 10) });
  expect(layOut(flat, 100, 100).desiredSize).toEqual({ width: 0, height: 0 });
});
