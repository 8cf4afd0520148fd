import { expect, test } from 'vitest';
import { Canvas, TextBox, TextSlot } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const touch = { pointerType: 'touch' } as const;

function setUp(props = {}) {
  const box = new TextBox({
    x: 50,
    y: 50,
    width: 300,
    text: 'one two three four',
    transformOrigin: { x: 0, y: 0 },
    ...props,
  });
  const ui = createTestSurface({ root: new Canvas({ children: [box] }) });
  ui.flush();
  const slot = box.findPart('text', TextSlot);
  const placeOf = (index) => {
    const { x, y, height } = slot._caretRect(index);
    return slot.toSurface({ x, y: y + height / 2 });
  };
  const handles = () => [...slot.adorners].flatMap((layer) => [...layer.children]).filter(({ isVisible }) => isVisible);
  const hold = (index) =>
    ui.pointerDown(placeOf(index).x, placeOf(index).y, touch).advance(600).pointerUp(undefined, undefined, touch);
  function dragBy(handle, dx) {
    const { x, y } = handle.toSurface({ x: 18, y: 12 });
    ui.advance(600)
      .pointerDown(x, y, touch)
      .pointerMove(x + dx, y, touch);
    return () => ui.pointerUp(x + dx, y, touch);
  }
  return { ui, box, placeOf, handles, hold, dragBy };
}

test.each([1, 2])('a long press selects a word, and its handles move each end, at a scale of %i', (scale) => {
  const { box, placeOf, handles, hold, dragBy } = setUp({ scaleX: scale, scaleY: scale });
  hold(5);
  expect([box.selectedText, handles().length]).toEqual(['two', 2]);
  expect(handles()[1].toSurface({ x: 0, y: 0 }).x).toBeCloseTo(placeOf(7).x, -0.3);
  dragBy(handles()[1], placeOf(13).x - placeOf(7).x)();
  expect(box.selectedText).toBe('two three');
  dragBy(handles()[0], placeOf(18).x - placeOf(4).x)();
  expect([box.selectedText, box.isFocused]).toEqual([' four', true]);
});

test('a tap gives the caret one handle, which typing takes away, and a mouse gives none', () => {
  const { ui, box, placeOf, handles, dragBy } = setUp();
  ui.click(placeOf(3).x, placeOf(3).y, touch);
  expect(handles().length).toBe(1);
  dragBy(handles()[0], placeOf(7).x - placeOf(3).x)();
  ui.type('!');
  expect([box.text, handles()]).toEqual(['one two! three four', []]);
  ui.advance(600).dblclick(placeOf(1).x, placeOf(1).y);
  expect([box.selectedText, handles()]).toEqual(['one', []]);
});

test('a handle that is held past the edge scrolls the text', () => {
  const { ui, box, handles, hold, dragBy } = setUp({ width: 80 });
  hold(1);
  const lift = dragBy(handles()[1], 150);
  ui.advance(1000);
  lift();
  expect([box.selectedText, handles().length]).toEqual([box.text, 1]);
});
