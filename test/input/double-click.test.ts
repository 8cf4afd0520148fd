import { expect, test } from 'vitest';
import { Border, Button, Canvas, Rectangle, StackPanel } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const square = (props = {}) => new Rectangle({ width: 50, height: 50, fill: 'teal', ...props });
const pair = () => new StackPanel({ orientation: 'horizontal', children: [square(), square()] });

test.each([
  ['two shapes', () => new Canvas({ children: [square(), square({ x: 50 })] }), 0],
  ['two shapes in a stack', pair, 0],
  ['a shape and its canvas', () => new Canvas({ width: 99, height: 99, background: 'red', children: [square()] }), 0],
  ['one shape', () => square({ width: 100 }), 1],
  ['a card and its content', () => new Border({ background: 'red', padding: [0, 0, 0, 50], child: square() }), 1],
  ['two parts of a button', () => new Button({ padding: 0, content: pair() }), 1],
])('two quick clicks 4 px apart on %s', (_, make, doubles) => {
  const root = new Canvas({ children: [make()] });
  const seen: string[] = [];
  for (const name of ['click', 'dblclick'] as const) root.on(name, () => seen.push(name), { handledToo: true });
  createTestSurface({ root }).click(48, 25).click(52, 25);
  expect(seen).toEqual(['click', 'click', ...Array(doubles).fill('dblclick')]);
});

test('a double click survives the first click replacing what it hit', () => {
  const root = new Canvas({ children: [square()] });
  let doubles = 0;
  root.on('pointerdown', ({ clickCount }) => (doubles += clickCount - 1));
  root.on('click', () => (root.children = [square()]));
  createTestSurface({ root }).click(20, 20).click(22, 20);
  expect(doubles).toBe(1);
});
