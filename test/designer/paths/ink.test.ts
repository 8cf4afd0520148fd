import { expect, test } from 'vitest';
import { Connector, Frame, Path, eraserTool, inkTool, locked } from 'scenewright';
import { at, box, edit, expectSame } from '../editor.js';

function using(tool, children = []) {
  const editor = edit(children);
  editor.designer.set({ tools: [...editor.designer.tools, tool], tool: tool.name });
  return editor;
}

/** Draws along y = 100 from x = 100 to 300. */
function stroke(ui, optionsAt, shake = 0) {
  ui.pointerDown(100, 100, optionsAt(0));
  for (let i = 1; i <= 50; i++) ui.pointerMove(100 + i * 4, 100 + (i % 2) * shake, optionsAt(i / 50));
  ui.pointerUp(undefined, undefined, optionsAt(1));
}

test('ink is wider where the pen presses harder, and a stroke is one step', () => {
  const { ui, designer, canvas, history } = using(inkTool({ size: 20 }));
  stroke(ui, (part) => ({ pointerType: 'pen', pressure: 0.1 + 0.9 * part }));
  const isInked = (x, y) => designer.elementAt(at(x, y), { tolerance: 0 }) !== null;
  expect([isInked(130, 103), isInked(130, 111), isInked(280, 111)]).toEqual([true, false, true]);
  expect(designer.tool).toBe('ink');
  history.undo();
  expect([canvas.children.length, history.canUndo]).toEqual([0, false]);
});

test('smoothing takes out a shake', () => {
  const [rough, smooth] = [0, 1].map((smoothing) => {
    const { ui, canvas } = using(inkTool({ smoothing, thinning: 0, size: 2 }));
    stroke(ui, () => ({}), 6);
    return canvas.children.at(0).localBounds.height;
  });
  expect(smooth).toBeLessThan(rough - 1);
});

test("a tap makes a dot, and a finger's short mark is kept", () => {
  const { ui, canvas } = using(inkTool({ size: () => 2, create: () => new Path({ fill: 'red' }) }));
  ui.click(50, 50).drag(at(200, 50), at(207, 50), { pointerType: 'touch' });
  const [dot, mark] = canvas.children;
  expect([dot.fill, dot.localBounds.width > 1, dot.localBounds.width < 3]).toEqual(['red', true, true]);
  expect(mark.localBounds.width).toBeGreaterThan(7);
});

test('Escape and a second finger leave no ink', () => {
  const { ui, canvas, history, designer } = using(inkTool());
  ui.pointerDown(100, 100).pointerMove(150, 120).press('Escape').pointerUp();
  designer.tool = 'ink';
  const [one, two] = [1, 2].map((pointerId) => ({ pointerType: 'touch', pointerId: pointerId + 5 }) as const);
  ui.pointerDown(100, 100, one).pointerMove(104, 100, one).pointerDown(200, 100, two).pointerMove(300, 100, two);
  ui.pointerUp(300, 100, two).pointerUp(104, 100, one);
  expect([canvas.children.length, history.canUndo]).toEqual([0, false]);
});

test('ink inside a frame joins it, and is erased without it', () => {
  const frame = new Frame({ x: 20, y: 20, width: 400, height: 300 });
  const { ui, designer, canvas } = using(inkTool(), [frame]);
  stroke(ui, () => ({}));
  expect(frame.children.length).toBe(1);
  designer.set({ tools: [...designer.tools, eraserTool()], tool: 'eraser' });
  ui.drag(at(200, 70), at(200, 200));
  expect([frame.children.length, canvas.children.length]).toEqual([0, 1]);
});

test('one fast sweep erases all that it crosses but what is locked, in one step', () => {
  const [thin, under, over, held] = [box(200, 50, 1), box(300, 50), box(310, 50), box(500, 50)];
  const apart = box(300, 300);
  held.setValue(locked, true);
  const all = [thin, under, over, held, apart, new Connector({ from: under, to: apart })];
  const { ui, canvas, history } = using(eraserTool(), all);
  ui.pointerDown(100, 70).pointerMove(700, 70).pointerUp();
  expectSame(canvas.children, [held, apart]);
  history.undo();
  expectSame(canvas.children, all);
  expect(history.canUndo).toBe(false);
});

test('a click erases the top element, Escape spares what is marked, and a filter is obeyed', () => {
  const [under, over, kept] = [box(100, 100), box(100, 100), box(300, 100)];
  const { ui, canvas } = using(eraserTool({ filter: (element) => element !== kept }), [under, over, kept]);
  ui.click(120, 120).click(320, 120);
  ui.pointerDown(50, 120).pointerMove(150, 120).press('Escape').pointerUp();
  expectSame(canvas.children, [under, kept]);
});

test('bad options are refused by name', () => {
  expect(() => inkTool({ size: 0 })).toThrow(/inkTool.*size/);
  expect(() => inkTool({ smoothing: 2 })).toThrow(/smoothing/);
  expect(() => eraserTool({ size: -1 })).toThrow(/eraserTool.*size/);
});
