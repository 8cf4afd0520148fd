import { describe, expect, test } from 'vitest';
import { Connector, Frame, Rectangle, TextBlock, connectTool, locked, typeOnDoubleClick } from 'scenewright';
import { at, box, edit, expectSame, spot } from './editor.js';

const finger = { pointerType: 'touch' } as const;

describe('typeOnDoubleClick', () => {
  const typing = (children = [], options = {}) => edit(children, { behaviors: [typeOnDoubleClick(options)] });

  test.each([{}, finger])('a double click on nothing types there, in one step: %o', (pointer) => {
    const { ui, canvas, history } = typing();
    ui.dblclick(200, 100, pointer).type('hero').press('Escape');
    expect(canvas.child).toMatchObject({ text: 'hero', x: 200, y: 90 });
    history.undo();
    expect([canvas.children.length, history.canUndo]).toEqual([0, false]);
  });

  test('it is off until asked for, and is only for a designer', () => {
    const { ui, canvas } = edit([]);
    ui.dblclick(200, 100).type('1');
    expect(canvas.children.length).toBe(0);
    expect(() => new Rectangle().attach(typeOnDoubleClick())).toThrow(/for a Designer/);
  });

  test('typing nothing leaves no text and no step', () => {
    const shape = box(300, 300);
    const { ui, canvas, history } = typing([shape]);
    ui.dblclick(200, 100).press('Escape').dblclick(350, 330).press('Escape');
    expect([canvas.children.length, shape.children.length, history.canUndo]).toEqual([1, 0, false]);
  });

  test('a bare shape gets a label, which is saved and can be edited again', () => {
    const shape = box(300, 300);
    const { ui, canvas, designer } = typing([shape], { create: () => new TextBlock({ fontSize: 20 }) });
    ui.dblclick(350, 330).type('one').press('Enter').advance(1000);
    ui.dblclick(350, 330).type('two').press('Enter');
    designer.load(designer.save());
    expect([...canvas.child.children]).toMatchObject([{ text: 'two', fontSize: 20 }]);
  });

  test('Enter labels the selected shape, unless it is locked', () => {
    const [open, held] = [box(0, 0), box(300, 300).setValue(locked, true)];
    const { ui, select } = typing([open, held]);
    select(open);
    ui.press('Enter').type('a').press('Enter');
    select(held);
    ui.press('Enter');
    expect([open.child.text, held.child]).toEqual(['a', null]);
  });

  test('in a frame the text is a member, and the title bar still edits the title', () => {
    const frame = new Frame({ x: 100, y: 100, width: 300, height: 200, title: 'Old' });
    const { ui } = typing([frame]);
    ui.dblclick(200, 200).type('in').press('Escape').advance(1000);
    ui.dblclick(250, 112).type('New').press('Enter');
    expect([frame.title, frame.children.at(0).text]).toEqual(['New', 'in']);
    expect(spot(frame.children.at(0), 0, 0).x).toBe(200);
  });
});

describe('free ends', () => {
  function loose(children = []) {
    const editor = edit(children);
    editor.designer.tools = [...editor.designer.tools, connectTool({ freeEnds: true })];
    return { ...editor, arrows: () => [...editor.canvas.children].filter((one) => one instanceof Connector) };
  }

  test.each([{}, finger])('a loose arrow is drawn, moved, copied and saved: %o', (pointer) => {
    const { ui, designer, arrows } = loose();
    ui.press('C').drag(at(100, 100), at(400, 100), pointer);
    ui.drag(at(170, 100), at(170, 150), pointer).press('Mod+C').press('Mod+V');
    designer.load(designer.save());
    expect(arrows().map(({ from, to }) => [from, to])).toEqual([
      [at(100, 150), at(400, 150)],
      [at(120, 170), at(420, 170)],
    ]);
  });

  test('either end may be free, is attached later, and is pulled off again', () => {
    const [a, b] = [box(100, 100), box(500, 100)];
    const { ui, arrows, history } = loose([a, b]);
    ui.press('C').drag(at(150, 130), at(350, 130));
    const [arrow] = arrows();
    expect([arrow.from === a, arrow.to]).toEqual([true, at(350, 130)]);
    ui.drag(at(350, 130), at(550, 130));
    expectSame([arrow.to], [b]);
    ui.drag(arrow.points[0], at(300, 400));
    expect(arrow.from).toEqual(at(300, 400));
    history.undo();
    expectSame([arrow.from], [a]);
    ui.press('C').drag(at(550, 400), at(550, 130));
    expect([arrows()[1].from, arrows()[1].to === b]).toEqual([at(550, 400), true]);
  });

  test('Escape, or coming back to the start, leaves nothing', () => {
    const { ui, arrows, history } = loose();
    ui.press('C').pointerDown(100, 100).pointerMove(200, 200).press('Escape').pointerUp();
    ui.press('C').pointerDown(300, 100).pointerMove(200, 200).pointerUp(302, 101);
    expect([arrows().length, history.canUndo]).toEqual([0, false]);
  });

  test('ends snap, the inside of a frame is nothing, and Enter puts an arrow down', () => {
    const { ui, designer, arrows, select } = loose([new Frame({ x: 50, y: 50, width: 400, height: 300 })]);
    designer.snapping = { grid: 10 };
    ui.press('C').drag(at(123, 148), at(302, 251));
    select();
    ui.press('C').press('Enter');
    expect(arrows().map(({ from, to }) => [from, to])).toEqual([
      [at(120, 150), at(300, 250)],
      [at(340, 300), at(460, 300)],
    ]);
  });

  test('without the option, nothing starts or ends on nothing', () => {
    const { ui, canvas } = edit([box(100, 100)]);
    ui.press('C').drag(at(150, 130), at(350, 130)).drag(at(400, 400), at(150, 130));
    expect(canvas.children.length).toBe(1);
  });
});
