import { describe, expect, test, vi } from 'vitest';
import { Connector, Frame, Rectangle, TextBlock, connectTool, frameTool, locked, typeOnDoubleClick } from 'scenewright';
import {
  Ellipse,
  Group,
  NoticeBar,
  Path,
  Picture,
  editPoints,
  inkTool,
  acceptPictures,
  insertPictures,
  quickConnect,
  scaleText,
} from 'scenewright';
import { importSvg } from 'scenewright/svg';
import { at, box, edit, expectNear, expectSame, rectOf, spot } from './editor.js';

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

  test.each([{}, finger])('a handle under the second click does not stop a label, or start text: %o', (pointer) => {
    const shape = box(300, 300);
    const { ui, canvas } = typing([shape]);
    ui.dblclick(303, 302, pointer).type('one').press('Enter').advance(1000);
    expect(shape.child.text).toBe('one');
    ui.dblclick(350, 278);
    expect(canvas.children.length).toBe(1);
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
  const endsOf = (arrow) => [arrow.from, arrow.to].map((end) => arrow.toSurface(end));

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
    const { ui, designer, canvas, select } = loose([new Frame({ x: 50, y: 50, width: 400, height: 300 })]);
    designer.snapping = { grid: 10 };
    ui.press('C').drag(at(123, 148), at(302, 251));
    select();
    ui.press('C').press('Enter');
    expect([...canvas.descendants()].filter((one) => one instanceof Connector).map(endsOf)).toEqual([
      [at(120, 150), at(300, 250)],
      [at(340, 300), at(460, 300)],
    ]);
  });

  test('an arrow drawn in a frame moves with it, and is saved and undone there', () => {
    const frame = new Frame({ x: 50, y: 50, width: 400, height: 300 });
    const { ui, designer, canvas, history } = loose([frame]);
    ui.press('C').drag(at(100, 150), at(300, 250));
    history.undo();
    expect([frame.children.length, canvas.children.length, history.canUndo]).toEqual([0, 1, false]);
    history.redo();
    ui.drag(at(250, 62), at(280, 102));
    designer.load(designer.save());
    ui.advance(20);
    expect(endsOf(canvas.child.child)).toEqual([at(130, 190), at(330, 290)]);
  });

  test('an arrow leaves and joins a frame as it, or an end of it, is dragged', () => {
    const frame = new Frame({ x: 50, y: 50, width: 400, height: 300 });
    const { ui, canvas } = loose([frame]);
    ui.press('C').drag(at(100, 150), at(300, 150));
    const arrow = frame.child;
    ui.drag(at(300, 150), at(600, 150));
    expectSame([arrow.parent], [canvas]);
    ui.drag(at(600, 150), at(300, 150));
    expectSame([arrow.parent], [frame]);
    ui.drag(at(150, 150), at(150, 450));
    expectSame([arrow.parent], [canvas]);
    ui.drag(at(150, 450), at(150, 200));
    expectSame([arrow.parent], [frame]);
    expect(endsOf(arrow)).toEqual([at(100, 200), at(300, 200)]);
  });

  test('an arrow from a member to a point in the frame moves with it, and leaves with the member', () => {
    const frame = new Frame({ x: 50, y: 50, width: 400, height: 300, children: [box(30, 70)] });
    const { ui, canvas, select } = loose([frame]);
    ui.press('C').drag(at(130, 150), at(350, 150));
    const arrow = frame.children.at(1);
    ui.drag(at(250, 62), at(280, 102));
    expect(arrow.toSurface(arrow.to)).toEqual(at(380, 190));
    select();
    ui.drag(at(150, 190), at(150, 520));
    expectSame([arrow.parent], [canvas]);
    expect(arrow.to).toEqual(at(380, 190));
  });

  test('an arrow in a frame goes to the canvas once both its ends are attached', () => {
    const frame = new Frame({ x: 50, y: 50, width: 400, height: 300, children: [box(30, 70), box(250, 200)] });
    const { ui, canvas } = loose([frame]);
    ui.press('C').drag(at(130, 150), at(350, 150));
    const arrow = frame.children.at(2);
    ui.drag(at(350, 150), at(350, 280));
    expectSame([arrow.parent, arrow.to], [canvas, frame.children.at(1)]);
  });

  test('a frame drawn round a loose arrow takes it', () => {
    const arrow = new Connector({ from: at(150, 200), to: at(300, 250) });
    const { ui, designer } = loose([arrow]);
    designer.tools = [...designer.tools, frameTool()];
    ui.press('A').drag(at(100, 100), at(400, 350));
    expect([arrow.parent instanceof Frame, endsOf(arrow)]).toEqual([true, [at(150, 200), at(300, 250)]]);
  });

  test('without the option, nothing starts or ends on nothing', () => {
    const { ui, canvas } = edit([box(100, 100)]);
    ui.press('C').drag(at(150, 130), at(350, 130)).drag(at(400, 400), at(150, 130));
    expect(canvas.children.length).toBe(1);
  });
});

describe('quickConnect', () => {
  function quick(others = [], options = {}) {
    const first = box(200, 200, 100, 60, { children: [new TextBlock({ text: 'Start' })] });
    const editor = edit([first, ...others], { behaviors: [quickConnect(options)] });
    const all = () => [...editor.canvas.children];
    const shapes = () => all().filter((one) => !(one instanceof Connector));
    return { ...editor, first, shapes, links: () => all().filter((one) => one instanceof Connector) };
  }

  test('a click on an arrow makes a blank copy and links to it, in one step', () => {
    const { ui, first, shapes, links, selection, history } = quick();
    ui.pointerMove(250, 230).pointerMove(310, 230).pointerMove(324, 230).dblclick(324, 230);
    const [, next] = shapes();
    expect([shapes().length, rectOf(next), next.child.text]).toEqual([2, [360, 200, 100, 60], '']);
    expectSame([links()[0].from, links()[0].to, ...selection.items], [first, next, next]);
    history.undo();
    expect([shapes().length, links().length, history.canUndo]).toEqual([1, 0, false]);
  });

  test('there are no arrows until a shape is hovered, nor after the pointer has gone away', () => {
    const { ui, shapes } = quick();
    ui.click(324, 230).pointerMove(250, 230).pointerMove(600, 500).advance(1000).click(324, 230);
    expect(shapes().length).toBe(1);
  });

  test('a finger gets them round the selected shape, and can still turn it', () => {
    const { ui, shapes, first } = quick();
    ui.click(250, 230, finger).advance(1000).click(250, 302, finger).advance(1000).click(342, 350, finger);
    expect(shapes().map(({ x, y }) => [x, y])).toEqual([
      [200, 200],
      [200, 320],
      [360, 320],
    ]);
    ui.advance(1000).click(250, 230, finger).advance(1000).drag(at(250, 178), at(400, 230), finger);
    expect(first.rotation).toBe(90);
  });

  test('a drag links to a shape, makes one on nothing, and is cancelled by Escape', () => {
    const other = box(500, 400);
    const { ui, shapes, links } = quick([other]);
    ui.pointerMove(250, 230).drag(at(324, 230), at(550, 430));
    expectSame([links()[0].to], [other]);
    ui.pointerMove(250, 230).drag(at(176, 230), at(80, 450));
    expect([rectOf(shapes()[2]), links().length]).toEqual([[30, 420, 100, 60], 2]);
    ui.pointerMove(250, 230).pointerDown(250, 284).pointerMove(300, 500).press('Escape').pointerUp();
    expect([shapes().length, links().length]).toEqual([3, 2]);
  });

  test('Alt and an arrow key make what create does, and step aside from what is there', () => {
    const { ui, first, shapes, select } = quick([box(360, 190)], {
      create: () => new Ellipse({ width: 40, height: 40 }),
    });
    select(first);
    ui.press('Alt+ArrowRight').press('Alt+ArrowDown');
    expect(shapes().slice(2).map(rectOf)).toEqual([
      [360, 280, 40, 40],
      [360, 380, 40, 40],
    ]);
  });

  test('an arrow does not take the clicks of a neighbour', () => {
    const near = box(310, 200);
    const { ui, selection, shapes } = quick([near]);
    ui.pointerMove(250, 230).click(324, 230);
    expectSame(selection.items, [near]);
    expect(shapes().length).toBe(2);
  });

  test('ink and open paths get no arrows, and other paths do', () => {
    const curve = new Path({ x: 500, y: 50, data: 'M0 0Q50 80 100 0', fill: null, stroke: 'black' });
    const diamond = new Path({ x: 500, y: 300, data: 'M50 0L100 30L50 60L0 30Z', fill: 'gold' });
    const { ui, designer, canvas, select, links } = quick([curve, diamond]);
    designer.tools = [...designer.tools, inkTool()];
    ui.press('D').drag(at(50, 450), at(200, 500)).press('Escape');
    const counts = [canvas.children.at(3), curve, diamond].map((path) => {
      select(path);
      ui.press('Alt+ArrowDown');
      return links().length;
    });
    expect(counts).toEqual([0, 0, 1]);
  });

  test('canConnect can refuse, and then nothing is made', () => {
    const { ui, first, shapes, select, designer, history } = quick();
    designer.canConnect = () => false;
    select(first);
    ui.press('Alt+ArrowUp');
    expect([shapes().length, history.canUndo]).toEqual([1, false]);
  });
});

test('a double tap edits the points of a path from as far as a tap selects it', () => {
  const path = new Path({ x: 100, y: 100, data: 'M0 0L200 0L100 100Z', fill: 'gold' });
  const { ui, designer } = edit([path], { behaviors: [typeOnDoubleClick(), editPoints()] });
  ui.dblclick(150, 88.5, finger);
  expect(designer.tool).toBe('points');
});

describe('acceptPictures', () => {
  /** In Node only the header is read. */
  function png(width, height, name = 'shot.png') {
    const bytes = Buffer.alloc(32);
    bytes.write('\x89PNG', 'latin1');
    bytes.writeUInt32BE(width, 16);
    bytes.writeUInt32BE(height, 20);
    return new File([bytes], name);
  }
  const svg = (body) => new File([body], 'logo.svg');

  test('a dropped picture lands at the pointer, fits the view, is saved, and keeps its ratio', async () => {
    const { ui, canvas, designer } = edit([], { behaviors: [acceptPictures()] });
    ui.drop(300, 250, { files: [png(4800, 2400)] });
    await vi.waitFor(() => expect(canvas.child).toBeInstanceOf(Picture));
    expect(rectOf(canvas.child)).toEqual([60, 130, 480, 240]);
    ui.flush();
    ui.drag(at(540, 370), at(300, 200));
    designer.load(designer.save());
    expect(rectOf(canvas.child)).toEqual([60, 130, 240, 120]);
    expect(canvas.child.source).toMatch(/^data:image\/png;base64,/);
  });

  test('several land side by side in one step, and a notice names what is refused', async () => {
    const { ui, designer, history, canvas } = edit([]);
    const open = vi.spyOn(NoticeBar.prototype, 'open');
    const made = await insertPictures(designer, [png(100, 50), new File(['%PDF'], 'a.pdf'), png(100, 50)]);
    expect(made.map(({ x }) => x)).toEqual([294, 406]);
    expect(open.mock.contexts).toMatchObject([{ isOpen: true }]);
    expect(ui.announcements.join()).toMatch(/a\.pdf.* is not a picture/);
    open.mockRestore();
    history.undo();
    expect(canvas.children.length).toBe(0);
  });

  test.each([
    [png(9000, 9000), {}, /9000 × 9000.*64 megapixels/],
    [png(10, 10), { maxBytes: 10 }, /too large/],
    [png(0, 0), {}, /damaged/],
    [new File([], 'empty.png'), {}, /not a picture/],
    [svg('<svg'), { onSvg: importSvg }, /logo\.svg.* cannot be read/],
  ])('a bad file is refused and changes nothing: %#', async (file, options, message) => {
    const { designer, history } = edit([]);
    const onRefuse = vi.fn();
    await insertPictures(designer, [file], { ...options, onRefuse });
    expect(onRefuse.mock.calls).toEqual([[expect.stringMatching(message), file]]);
    expect(history.canUndo).toBe(false);
  });

  test('onSvg makes a group that fits the view, and without it an SVG is a picture', async () => {
    const { designer } = edit([]);
    const file = svg(
      '<svg xmlns="http://www.w3.org/2000/svg" width="960" height="480"><rect width="960" height="480"/></svg>',
    );
    const [group] = await insertPictures(designer, [file], { onSvg: importSvg });
    expect(group).toBeInstanceOf(Group);
    expectNear([spot(group.child, 0, 0), spot(group.child, 1, 1)], [at(160, 180), at(640, 420)]);
    expect((await insertPictures(designer, [file]))[0].source).toMatch(/^data:image\/svg/);
  });
});

describe('scaleText', () => {
  function scaled(props, behaviors = [scaleText()]) {
    const block = new TextBlock({ x: 200, y: 200, fontSize: 20, text: 'Some words to wrap', ...props });
    const editor = edit([block], { behaviors });
    editor.select(block);
    return { ...editor, block };
  }

  test.each([{}, { rotation: 30 }, { scaleX: -1 }])('a corner scales the font about the opposite one: %o', (props) => {
    const { ui, block, history } = scaled(props);
    const fixed = spot(block, 1, 1);
    ui.drag(spot(block, 0, 0), spot(block, -1, -1));
    expect([block.fontSize, block.width]).toEqual([40, 'auto']);
    expectNear(spot(block, 1, 1), fixed);
    history.undo();
    expect([block.fontSize, block.x, history.canUndo]).toEqual([20, 200, false]);
  });

  test('its width, spacing and runs scale too, and a side only wraps it', () => {
    const { ui, block } = scaled({ width: 120, letterSpacing: 1, runs: ['Some ', { text: 'words', fontSize: 30 }] });
    ui.drag(spot(block, 1, 1), spot(block, 2, 2));
    expect([block.width, block.letterSpacing, block.runs[1].fontSize]).toEqual([240, 2, 60]);
    ui.drag(spot(block, 1, 0.5), spot(block, 1.5, 0.5));
    expect([block.width, block.fontSize]).toEqual([360, 40]);
  });

  test('it is off until asked for', () => {
    const { ui, block } = scaled({ width: 120 }, []);
    ui.drag(spot(block, 1, 1), spot(block, 2, 2));
    expect([block.width, block.fontSize]).toEqual([240, 20]);
  });
});

test('text in runs is retyped in one step, and keeps its styles', () => {
  const runs = ['a ', { text: 'bold', fontWeight: 700 }, ' c'];
  const block = new TextBlock({ x: 100, y: 100, runs });
  const { ui, select, history, canvas } = edit([block]);
  select(block);
  ui.press('F2').press('End').press('Backspace').press('Backspace').type('er').press('Home').type('x').press('Escape');
  expect([block.parent === canvas, block.runs]).toEqual([true, ['xa ', { text: 'bolder', fontWeight: 700 }]]);
  history.undo();
  expect([block.runs, history.canUndo]).toEqual([runs, false]);
});
