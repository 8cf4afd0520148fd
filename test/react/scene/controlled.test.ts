import { createElement as h, useState } from 'react';
import { expect, test, vi } from 'vitest';
import type * as sw from 'scenewright';
import { Canvas, CheckBox, ListBox, NumberBox, RadioButton, Rectangle, Slider } from 'scenewright/react-scene';
import { StackPanel, TextBox, ZoomViewer } from 'scenewright/react-scene';
import { showScene } from './scene.js';

const BOX = { name: 'box', width: 40, height: 40, fill: 'red', draggable: true };
const placeOf = ({ x, y }: sw.UIElement) => ({ x, y });

function Dragged({ accept = (to) => to, ...props }) {
  const [place, setPlace] = useState({ x: 10, y: 10 });
  return h(Rectangle, { ...BOX, ...place, onDrag: (to) => setPlace(accept(to)), ...props });
}

/** A control whose property is state. `accept` decides what a change becomes. */
function Field({ type, property, first, accept = (value, _old) => value, ...props }) {
  const [value, setValue] = useState(first);
  const handler = `on${property[0].toUpperCase()}${property.slice(1)}Change`;
  return h(type, { name: 'field', [property]: value, [handler]: (next) => setValue(accept(next, value)), ...props });
}

test('a dragged element goes where its props say, from proposals in the coordinates of a zoomed canvas', () => {
  const accept = vi.fn(({ x }) => ({ x: Math.min(x, 50), y: 10 }));
  const [onDragStart, onDragEnd] = [vi.fn(), vi.fn()];
  const canvas = h(Canvas, null, h(Dragged, { accept, onDragStart, onDragEnd }));
  const { ui, named } = showScene(h(ZoomViewer, { zoom: 2 }, canvas));
  ui.pointerDown(40, 40).pointerMove(80, 60);
  expect(placeOf(named('box'))).toEqual({ x: 30, y: 10 });
  ui.pointerMove(240, 60).pointerUp();
  expect(placeOf(named('box'))).toEqual({ x: 50, y: 10 });
  expect(accept.mock.calls.flat()).toEqual([
    { x: 30, y: 20 },
    { x: 110, y: 20 },
  ]);
  expect(onDragStart.mock.calls).toEqual([[{ x: 10, y: 10 }]]);
  expect(onDragEnd.mock.calls).toEqual([[{ x: 110, y: 20 }, false]]);
});

test('a drag that the app ignores moves nothing, and Escape proposes where it began', () => {
  const onDragEnd = vi.fn();
  const { ui, render, named } = showScene(h(Canvas, null, h(Dragged, { onDrag() {} })));
  ui.drag({ x: 20, y: 20 }, { x: 90, y: 90 });
  expect(placeOf(named('box'))).toEqual({ x: 10, y: 10 });

  render(h(Canvas, null, h(Dragged, { onDragEnd, draggable: { axis: 'x' } })));
  ui.pointerDown(20, 20).pointerMove(90, 90);
  expect(placeOf(named('box'))).toEqual({ x: 80, y: 10 });
  ui.press('Escape');
  expect(placeOf(named('box'))).toEqual({ x: 10, y: 10 });
  expect(onDragEnd.mock.calls).toEqual([[{ x: 10, y: 10 }, true]]);
});

test('with no onDrag the element follows the pointer, and only onDragEnd makes its props apply again', () => {
  const scene = (props) => h(Canvas, null, h(Rectangle, { ...BOX, x: 10, y: 10, ...props }));
  const { ui, render, named } = showScene(scene({ onDragEnd() {} }));
  ui.pointerDown(20, 20).pointerMove(90, 20);
  expect(named('box').x).toBe(80);
  ui.pointerUp();
  expect(named('box').x).toBe(10);
  render(scene({}));
  ui.drag({ x: 20, y: 20 }, { x: 90, y: 20 });
  render(scene({}));
  expect(named('box').x).toBe(80);
});

test('a drag and the focus survive a reordering, and a removal ends the drag', () => {
  const [onDragEnd, accept] = [vi.fn(), vi.fn((to) => to)];
  const [dragged, other] = [h(Dragged, { key: 1, focusable: true, onDragEnd, accept }), h(Rectangle, { key: 2 })];
  const { ui, render, named } = showScene(h(Canvas, null, [dragged, other]));
  ui.pointerDown(20, 20).pointerMove(40, 20);
  render(h(Canvas, null, [other, dragged]));
  ui.pointerMove(90, 20);
  expect([named('box').x, ui.focused]).toEqual([80, named('box')]);
  render(h(Canvas, null, [other]));
  expect([onDragEnd.mock.calls, accept.mock.calls.length]).toEqual([[[{ x: 10, y: 10 }, true]], 2]);
});

test('typing in the middle keeps the caret, whether it is accepted, changed or rejected', () => {
  const accept = (text, old) => (/\d/.test(text) || !text.startsWith('A') ? old : text.toUpperCase());
  const { ui, named } = showScene(h(Field, { type: TextBox, property: 'text', first: 'AD', accept }));
  const box = named('field') as sw.TextBox;
  box.focus();
  box.select(1);
  ui.press('Backspace').type('B1c');
  expect([box.text, box.caretIndex]).toEqual(['ABCD', 3]);
});

test('a field with a value and no handler stays as it is, and one with an initial value is free', () => {
  const onTextChange = vi.fn();
  const free = h(TextBox, { name: 'free', initial: { text: 'a' }, onTextChange });
  const { ui, named } = showScene(h(StackPanel, null, h(TextBox, { name: 'fixed', text: 'a' }), free));
  for (const name of ['fixed', 'free']) {
    named(name).focus();
    ui.press('End').type('b');
  }
  expect([named('fixed'), named('free')]).toMatchObject([{ text: 'a' }, { text: 'ab' }]);
  expect(onTextChange.mock.calls).toEqual([['ab']]);
});

const items = ['a', 'b', 'c'];

test.each([
  [CheckBox, 'isChecked', false, 'Space', true, {}],
  [Slider, 'value', 5, 'ArrowRight', 6, { max: 10, step: 1 }],
  [NumberBox, 'value', 5, 'ArrowUp', 6, {}],
  [ListBox, 'selectedItem', 'a', 'End', 'c', { items }],
  [ListBox, 'selectedIndex', 0, 'End', 2, { items }],
  [ListBox, 'selectedItems', ['a'], 'End', ['c'], { items, selectionMode: 'multiple' }],
])('a change is reported once, and stays only if it is accepted: %#', (type, property, first, key, next, props) => {
  for (const isAccepted of [true, false]) {
    const accept = vi.fn((value, old) => (isAccepted ? value : old));
    const { ui, named } = showScene(h(Field, { type, property, first, accept, ...props }));
    named('field').focus();
    ui.press(key);
    expect(accept.mock.calls).toEqual([[next, first]]);
    expect(named('field')[property]).toEqual(isAccepted ? next : first);
  }
});

test('a rejected radio button gives the mark back', () => {
  const radios = ['a', 'b'].map((name) => h(RadioButton, { name, isChecked: name === 'a' }, name));
  const { named, click } = showScene(h(StackPanel, { alignX: 'start' }, ...radios));
  click('b');
  expect([named('a'), named('b')]).toMatchObject([{ isChecked: true }, { isChecked: false }]);
});

test('new props are not reported as changes, and a selection comes after its items', () => {
  const onSelectedIndexChange = vi.fn();
  const scene = (props) => h(ListBox, { onSelectedIndexChange, ...props });
  const { ui, render } = showScene(scene({ selectedIndex: 0, items: ['a'] }));
  const list = ui.root as sw.ListBox;
  render(scene({ selectedIndex: 2, items }));
  expect([list.selectedItem, onSelectedIndexChange.mock.calls]).toEqual(['c', []]);
  render(scene({ items }));
  expect([list.selectedItem, list.selectedIndex]).toEqual([null, -1]);
});

test('any other property is controlled only when it has a handler', () => {
  const { ui, render } = showScene(h(ZoomViewer, { zoom: 2 }));
  const viewer = ui.root as sw.ZoomViewer;
  ui.wheel(5, 5, { deltaY: -100 }).advance(500);
  expect(viewer.zoom).toBeGreaterThan(2);
  render(h(ZoomViewer, { zoom: 1, onZoomChange() {} }));
  ui.wheel(5, 5, { deltaY: -100 }).advance(500);
  expect(viewer.zoom).toBe(1);
});

test.each([1, 1.1, 8])('a zoom that the app limits to %d keeps the point under the pointer still', (limit) => {
  const accept = (zoom) => Math.min(zoom, limit);
  const { ui } = showScene(h(Field, { type: ZoomViewer, property: 'zoom', first: 1, accept }, h(Canvas)));
  const viewer = ui.root as sw.ZoomViewer;
  for (let i = 0; i < 20; i++) ui.wheel(300, 200, { deltaY: -200 }).advance(100);
  expect(viewer.zoom).toBe(limit);
  expect(viewer.panX).toBeCloseTo(300 - 300 * limit);
  expect(viewer.panY).toBeCloseTo(200 - 200 * limit);
});
