// The exports that the designer's tools are built on, used as a tool of one's own would use them.
import { expect, test, vi } from 'vitest';
import { Canvas, Connector, Rectangle, StackPanel, TextBlock, ZoomViewer, registerElementType } from 'scenewright';
import { cloneElements, elementTypeOf, followContent, hideTextWhileEditing, transformToAncestor } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const box = () => new Rectangle({ width: 40, height: 20, fill: 'red' });

test('transformToAncestor goes to an ancestor or to the surface, and runs no layout', () => {
  const [first, second] = [box(), box()];
  const stack = new StackPanel({ x: 100, y: 50, children: [first, second] });
  const ui = createTestSurface({ root: new Canvas({ children: [stack] }) });
  ui.flush();
  expect(transformToAncestor(second)).toMatchObject({ e: 100, f: 70 });

  first.height = 30;
  expect(transformToAncestor(second, stack).f).toBe(20);
  ui.flush();
  expect(transformToAncestor(second, stack).f).toBe(30);
});

test('cloneElements joins the copy of a connector to the copies of its ends', () => {
  const [from, to] = [box(), box()];
  const [holder, link] = [new Canvas({ children: [from] }), new Connector({ from, to })];
  const copies = cloneElements([link, holder]);
  const copy = copies.get(link) as Connector;
  expect([copy.from === copies.get(holder)!.child, copy.from === copies.get(from), copy.to === to]).not.toContain(
    false,
  );
});

test('elementTypeOf gives the name of exactly that class, and inherits whether children are saved', () => {
  class Card extends StackPanel {}
  class WideCard extends Card {}
  const unregister = registerElementType('Card', Card, { children: false });
  expect([box(), new Card(), new WideCard()].map(elementTypeOf)).toEqual([
    { name: 'Rectangle', children: true },
    { name: 'Card', children: false },
    { name: null, children: false },
  ]);
  unregister();
});

test('followContent hears an edit and not a pan, until it is stopped', () => {
  const shape = box();
  const canvas = new Canvas({ children: [shape] });
  const viewer = new ZoomViewer({ child: canvas });
  const ui = createTestSurface({ root: viewer });
  ui.flush();
  const callback = vi.fn();
  const stop = followContent(viewer, canvas, callback);
  const isHeard = (change: () => unknown) => {
    callback.mockClear();
    change();
    ui.flush();
    return callback.mock.calls.length > 0;
  };
  expect(isHeard(() => viewer.panBy({ x: 10, y: 0 }))).toBe(false);
  expect(isHeard(() => (shape.x = 5))).toBe(true);
  stop();
  expect(isHeard(() => (shape.x = 9))).toBe(false);
});

test('hideTextWhileEditing gives the text its colour back', () => {
  const text = new TextBlock({ text: 'Hi', foreground: 'red' });
  const show = hideTextWhileEditing(text);
  expect(text.foreground).toBe('transparent');
  show();
  expect(text.foreground).toBe('red');
});

test.each([cloneElements, elementTypeOf, followContent, hideTextWhileEditing, transformToAncestor])(
  '%o names itself when it is not given an element',
  (call) => expect(() => (call as (value: unknown) => unknown)('box')).toThrow(`${call.name}: `),
);
