import { expect, test } from 'vitest';
import { Connector, Ellipse, Line, Path, Rectangle, shapeTool } from 'scenewright';
import { at, box, edit, expectNear, expectSame, rectOf } from './editor.js';

test('R, O and L drag out a shape in one step, select it and go back to selecting', () => {
  const { ui, canvas, designer, selection, history } = edit([]);
  ui.press('R').drag(at(200, 200), at(100, 150));
  ui.press('O').drag(at(300, 100), at(380, 120), { shiftKey: true });
  ui.press('L').drag(at(100, 300), at(200, 340));
  const [rectangle, ellipse, line] = canvas.children;
  expect([...canvas.children].map((shape) => shape.constructor)).toEqual([Rectangle, Ellipse, Line]);
  expect([rectOf(rectangle), rectOf(ellipse)]).toEqual([
    [100, 150, 100, 50],
    [300, 100, 80, 80],
  ]);
  expect([line.x, line.y, line.x2, line.y2, designer.tool]).toEqual([100, 300, 100, 40, 'select']);
  expectSame(selection.items, [line]);
  history.undo();
  expectSame(canvas.children, [rectangle, ellipse]);
});

test('Escape, or a change of tool, takes back a shape that is being drawn', () => {
  const { ui, canvas, designer, history } = edit([]);
  ui.press('R').pointerDown(100, 100).pointerMove(200, 200).press('Escape').pointerUp();
  ui.pointerDown(300, 100).pointerMove(400, 200);
  designer.tool = 'hand';
  ui.pointerUp();
  expect([canvas.children.length, history.canUndo]).toEqual([0, false]);
  ui.drag(at(10, 10), at(50, 30));
  expect(designer.viewer.panX).toBe(40);
});

test('the freehand tool draws a path through where the pointer went', () => {
  const { ui, canvas } = edit([]);
  ui.press('P').pointerDown(100, 100).pointerMove(150, 140).pointerMove(200, 100).pointerUp();
  expect(canvas.child).toBeInstanceOf(Path);
  expect([canvas.child.x, canvas.child.data]).toEqual([100, 'M0 0Q50 40 75 20L100 0']);
});

test('tools of your own get their keys and events', () => {
  const { ui, canvas, designer } = edit([]);
  const heard = [];
  const spy = {
    name: 'spy',
    keys: 'Y',
    start: () => ({
      press: () => heard.push('press'),
      click: () => heard.push('click'),
      stop: () => heard.push('stop'),
    }),
  };
  designer.tools = [...designer.tools, spy, shapeTool({ name: 'note', keys: 'S', create: () => box(0, 0, 80, 40) })];
  ui.press('Y').click(10, 10).press('S').press('Enter');
  expect(heard).toEqual(['press', 'click', 'stop']);
  expect(rectOf(canvas.child)).toEqual([360, 280, 80, 40]);
});

function nodes(props?) {
  const [a, b, c] = [box(100, 100), box(400, 100), box(400, 300)];
  return { a, b, c, ...edit([a, b, c], props) };
}

test('the connect tool joins a port to an element, and makes nothing over nothing', () => {
  const { ui, a, b, canvas, history } = nodes();
  ui.press('C').drag(at(150, 130), at(300, 500));
  expect([canvas.children.length, history.canUndo]).toEqual([3, false]);
  ui.drag(at(152, 165), at(450, 130));
  const link = canvas.children.at(3);
  expectSame([link.from, link.to], [a, b]);
  expect([link.fromPort, link.toPort, history.undoLabel]).toEqual(['bottom', null, 'Connect']);
});

test('an end is dragged to another element, unless the hook refuses', () => {
  const { ui, a, b, c, canvas, select, designer } = nodes();
  const link = new Connector({ from: a, to: b });
  canvas.children.add(link);
  select(link);
  designer.canConnect = ({ to }) => to !== c;
  ui.drag(at(400, 130), at(450, 330));
  expectSame([link.to], [b]);
  designer.canConnect = () => true;
  ui.drag(at(400, 130), at(450, 330));
  expectSame([link.to], [c]);
});

test('waypoints are added, moved, carried with both ends, and removed', () => {
  const { ui, a, b, canvas, select } = nodes();
  const link = new Connector({ from: a, to: b });
  canvas.children.add(link);
  select(link);
  ui.drag(at(300, 130), at(300, 220)).drag(at(300, 220), at(280, 240));
  expectNear(link.waypoints, [at(280, 240)]);
  select(a, b);
  ui.press('Shift+ArrowRight');
  expectNear(link.waypoints, [at(290, 240)]);
  select(link);
  ui.dblclick(290, 240);
  expect(link.waypoints).toEqual([]);
});

test('the keyboard connects', () => {
  const { ui, a, c, selection } = nodes();
  ui.press('Enter').press('C').press('Tab').press('Tab').press('Enter');
  expectSame([selection.items[0].from, selection.items[0].to], [a, c]);
});

test('the middle of a small element links to the element, and its edge to a port', () => {
  const { ui, selection } = edit([box(100, 100, 80, 20), box(300, 300, 80, 20)]);
  ui.press('C').pointerDown(140, 110).pointerMove(340, 302).pointerUp();
  const [{ fromPort, toPort }] = selection.items;
  expect([fromPort, toPort]).toEqual([null, 'top']);
});

test('a tool whose keys are no gesture is refused', () => {
  const { designer } = edit([]);
  const tool = { name: 'stamp', keys: 'Hyper+S', start: () => ({}) };
  expect(() => (designer.tools = [...designer.tools, tool])).toThrow(/has a tool whose keys must be a gesture/);
});
