import { describe, expect, test } from 'vitest';
import { Connector, Frame, StackPanel, exportSvg, frameTool, loadScene } from 'scenewright';
import { at, box, edit, expectSame, rectOf, spot } from '../../designer/editor.js';

function framed() {
  const [a, b, outside] = [box(20, 60), box(180, 60), box(600, 100)];
  const frame = new Frame({ title: 'Team', x: 100, y: 100, children: [a, b] });
  const inner = new Connector({ from: a, to: b });
  const outer = new Connector({ from: b, to: outside, fromPort: 'bottom', waypoints: [at(330, 300)] });
  return { a, b, outside, frame, inner, outer, ...edit([frame, outside, inner, outer]) };
}

function lanes() {
  const task = box(80, 20);
  const all = ['One', 'Two', 'Three'].map((title) => new Frame({ title, titleSide: 'left', height: 120 }));
  all[0].children.add(task);
  const pool = new StackPanel({ x: 50, y: 50, minWidth: 500, children: all });
  return { task, all, pool, ...edit([pool]) };
}

function drag(ui, from, to) {
  ui.pointerDown(from.x, from.y).pointerMove((from.x + to.x) / 2, (from.y + to.y) / 2);
  ui.pointerMove(to.x, to.y).pointerUp(to.x, to.y).flush();
}

const click = (ui, x, y) => ui.pointerDown(x, y).pointerUp(x, y).flush();

describe('a frame', () => {
  test('holds its members, even if its own size is too small', () => {
    const { frame, b, ui } = framed();
    expect(rectOf(frame.bounds)).toEqual([100, 100, 300, 140]);
    frame.set({ width: 200, height: 200 });
    ui.flush();
    expect(rectOf(frame.bounds)).toEqual([100, 100, 300, 200]);
    b.remove();
    ui.flush();
    expect(frame.actualWidth).toBe(200);
  });

  test('collapsed, takes over connectors on screen and changes none', () => {
    const { frame, a, inner, outer, ui, designer } = framed();
    const [file, points] = [designer.save(), outer.points];
    frame.isCollapsed = true;
    ui.flush();
    expect([a.isVisible, inner.points]).toEqual([false, []]);
    expect(frame.actualHeight).toBeLessThan(40);
    expect(outer.points[0].x).toBeCloseTo(100 + frame.actualWidth);
    frame.clearValue('isCollapsed');
    ui.flush();
    expect([designer.save(), outer.points, inner.points.length]).toEqual([file, points, 2]);
  });

  test('the outermost collapsed frame takes a connector, even one that is a member', () => {
    const [member, outside] = [box(20, 60), box(600, 0)];
    const inner = new Frame({ title: 'In', x: 200, y: 60, isCollapsed: true, children: [member] });
    const link = new Connector({ from: member, to: outside });
    const outer = new Frame({ title: 'Out', children: [inner, link] });
    const { ui } = edit([outer, outside]);
    expect(link.points[0].x).toBeGreaterThan(200);
    outer.isCollapsed = true;
    ui.flush();
    expect([link.isVisible, link.points[0].x]).toEqual([true, expect.closeTo(outer.actualWidth)]);
  });

  test('hides a member that comes while it is collapsed, and shows one that goes', () => {
    const { frame, a, outside, canvas } = framed();
    frame.isCollapsed = true;
    outside.reparent(frame);
    a.reparent(canvas);
    expect([outside.isVisible, a.isVisible]).toEqual([false, true]);
    frame.children.clear();
    expect(outside.isVisible).toBe(true);
  });

  test('keeps its size and its members through a file and a copy while collapsed', () => {
    const { frame, designer, canvas, ui } = framed();
    frame.set({ width: 400, isCollapsed: true });
    ui.flush();
    expect(exportSvg(canvas)).toContain('Team');
    for (const copy of [loadScene(designer.save()).child as Frame, frame.clone()]) {
      expect([copy.title, copy.children.length, copy.child!.isVisible]).toEqual(['Team', 2, false]);
      copy.isCollapsed = false;
      expect([copy.width, copy.child!.isVisible]).toEqual([400, true]);
    }
  });

  test('has a toggle that works with no designer', () => {
    const { frame, designer, ui } = framed();
    designer.tool = null;
    ui.flush();
    click(ui, 114, 115);
    expect(frame.isCollapsed).toBe(true);
    ui.press('Enter');
    expect(frame.isCollapsed).toBe(false);
  });
});

describe('in a designer', () => {
  test('dragging the title takes the members along', () => {
    const { a, ui } = framed();
    drag(ui, at(250, 115), at(280, 165));
    expect(spot(a, 0, 0)).toEqual(at(150, 210));
  });

  test('a member is dragged out and in, each in one step', () => {
    const { a, frame, canvas, ui, history, designer } = framed();
    const file = designer.save();
    drag(ui, at(140, 170), at(140, 470));
    expect([a.parent, a.x, a.y]).toEqual([canvas, 120, 460]);
    drag(ui, at(140, 470), at(150, 175));
    expect([a.parent, a.x, a.y]).toEqual([frame, 30, 65]);
    history.undo();
    history.undo();
    expect(designer.save()).toBe(file);
  });

  test('the frame holds still while a member is dragged, and Escape leaves no trace', () => {
    const { frame, ui, designer, history } = framed();
    const file = designer.save();
    ui.pointerDown(300, 170).pointerMove(350, 200).pointerMove(390, 230).flush();
    expect(rectOf(frame.bounds)).toEqual([100, 100, 300, 140]);
    ui.press('Escape');
    expect([designer.save(), history.canUndo]).toEqual([file, false]);
  });

  test('a member that is dropped on the title bar goes below it', () => {
    const { a, frame, ui } = framed();
    drag(ui, at(140, 170), at(140, 110));
    expect([a.parent, a.y]).toEqual([frame, frame.contentBounds.y]);
  });

  test('a marquee takes members, unless it encloses the frame', () => {
    const { a, frame, inner, outer, ui, selection } = framed();
    inner.remove();
    outer.remove();
    drag(ui, at(110, 145), at(200, 200));
    expectSame(selection.items, [a]);
    drag(ui, at(50, 50), at(450, 280));
    expectSame(selection.items, [frame]);
  });

  test('the toggle and the keys collapse it', () => {
    const { frame, ui, history } = framed();
    click(ui, 114, 115);
    expect([frame.isCollapsed, history.undoLabel]).toEqual([true, 'Collapse']);
    ui.press('=');
    expect(frame.isCollapsed).toBe(false);
    ui.press('-');
    expect(frame.isCollapsed).toBe(true);
  });

  test('F2 renames it, and Enter goes inside', () => {
    const { a, frame, ui, select, selection, history } = framed();
    select(frame);
    ui.press('F2').type('Crew').press('Enter');
    expect([frame.title, history.undoLabel]).toEqual(['Crew', 'Edit text']);
    ui.press('Enter');
    expectSame(selection.items, [a]);
  });

  test('the frame tool adopts what it is drawn around, and moves nothing', () => {
    const [inside, across] = [box(110, 110), box(280, 110)];
    const { designer, ui, canvas, history } = edit([inside, across]);
    designer.tools = [...designer.tools, frameTool()];
    ui.press('a');
    drag(ui, at(100, 100), at(300, 250));
    const frame = inside.parent as Frame;
    expectSame(canvas.children, [frame, across]);
    expect([spot(inside, 0, 0), inside.y]).toEqual([at(110, 110), frame.contentBounds.y]);
    history.undo();
    expectSame(canvas.children, [inside, across]);
  });
});

describe('swimlanes', () => {
  test('are as long as one another, and close up when one collapses', () => {
    const { all, task, ui } = lanes();
    task.x = 600;
    all[1].isCollapsed = true;
    ui.flush();
    expect(all.map((lane) => lane.actualWidth)).toEqual([720, 720, 720]);
    expect(all[2].bounds.y).toBe(120 + all[1].actualHeight);
    expect(all[1].actualHeight).toBeLessThan(40);
  });

  test('a node dropped at the edge of a lane joins the lane and not the stack', () => {
    const { all, task, ui } = lanes();
    drag(ui, at(140, 75), at(300, 172));
    expect(task.parent).toBe(all[1]);
  });

  test('dragging a lane over another reorders them', () => {
    const { all, pool, ui } = lanes();
    drag(ui, at(65, 120), at(65, 260));
    expectSame(pool.children, [all[1], all[0], all[2]]);
    expect(all[0].width).toBe('auto');
  });
});

test('a frame grows to hold a member that is turned or scaled, and shrinks back', () => {
  const member = box(60, 100, 100, 20);
  const frame = new Frame({ children: [member] });
  const { ui } = edit([frame]);
  const sizeWith = (props) => (member.set(props), ui.flush(), [frame.actualWidth, frame.actualHeight]);
  expect(sizeWith({ rotation: 90 })).toEqual([180, 180]);
  expect(sizeWith({ rotation: 0, scaleX: 2 })).toEqual([230, 140]);
  expect(sizeWith({ scaleX: 1 })).toEqual([180, 140]);
});

test('a collapsed frame has no resize handles', () => {
  const { frame, ui, select } = framed();
  const cursorAtCorner = () => (select(frame), ui.pointerMove(spot(frame, 1, 1).x, spot(frame, 1, 1).y).cursor);
  expect(cursorAtCorner()).toMatch(/resize/);
  frame.isCollapsed = true;
  expect(cursorAtCorner()).not.toMatch(/resize/);
});
