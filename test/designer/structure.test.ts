import { describe, expect, test } from 'vitest';
import { Button, Canvas, Connector, ContextMenu, Grid, Group, MenuItem, Picture, Rectangle } from 'scenewright';
import { Resources, StackPanel, Style, TextBlock, contextMenu, designerCommands } from 'scenewright';
import { locked, transformToAncestor, type UIElement } from 'scenewright';
import { clipboardOf } from '../../src/browser/system-clipboard.js';
import { at, box, corners, edit, expectNear, expectSame, spot } from './editor.js';
import { describeSeen, hitsIn, seenIn } from './seen.js';

function open(children: UIElement[]) {
  const editor = edit(children);
  editor.ui.on('error', (error) => expect.unreachable(String(error)));
  const run = (...names: (keyof typeof designerCommands)[]) => {
    for (const name of names) designerCommands[name].execute(undefined, editor.designer);
    editor.ui.flush();
  };
  return { ...editor, run, drawing: () => seenIn(editor.canvas).map((seen) => describeSeen(seen)) };
}

const field = (props = {}) => new Rectangle({ height: 30, fill: 'gold', ...props });
const bendsOf = (link: Connector) => link.waypoints.map((point) => link.toSurface(point));
const routeOf = (link: Connector) => link.points.map((point) => link.toSurface(point));
const moved = (points, x, y) => points.map((point) => at(point.x + x, point.y + y));
const axesOf = (element) => (({ a, d }) => [Math.sign(a), Math.sign(d)])(transformToAncestor(element));
const fills = new Resources({ styles: [new Style({ target: Rectangle, values: { fill: 'orchid' } })] });

describe('ungrouping', () => {
  test.each([null, 'left'])('a connector to the group stays on the member that it pointed at, port %s', (toPort) => {
    const [from, near, far] = [box(0, 100), box(0, 0), box(200, 0)];
    const group = new Group({ x: 300, y: 100, children: [near, far] });
    const link = new Connector({ from, to: group, toPort, text: 'uses' });
    const { canvas, select, run, drawing } = open([from, group, link]);
    const before = drawing();
    select(group);
    run('ungroup');
    expect([link.parent === canvas, link.to === near, link.toPort]).toEqual([true, true, toPort]);
    expect(drawing()).toEqual(before);
  });

  test('text keeps the font and the colour that it inherited', () => {
    const [text, own] = [new TextBlock({ text: 'Hi' }), new TextBlock({ text: 'Ho', fontSize: 9 })];
    const { canvas, select, run } = open([new Group({ fontSize: 40, foreground: 'red', children: [text, own] })]);
    select(canvas.child);
    run('ungroup');
    expect([text.fontSize, text.foreground, own.fontSize, text.hasValue('fontFamily')]).toEqual([40, 'red', 9, false]);
  });

  test("members keep the group's styles, even those with resources of their own", () => {
    const members = [new Rectangle({ width: 9, height: 9 }), new Rectangle({ resources: new Resources() })];
    const { canvas, select, run } = open([new Group({ resources: fills, children: members })]);
    select(canvas.child);
    run('ungroup');
    expect(members.map(({ fill }) => fill)).toEqual(['orchid', 'orchid']);
  });

  test('members take on its shadow, and stay hidden if it was', () => {
    const a = box(0, 0, 100, 60, { rotation: 90, scaleX: 2, scaleY: 2 });
    const group = new Group({ shadow: { blur: 8, offsetY: 10 }, visibility: 'hidden', child: a });
    const { select, run } = open([group]);
    select(group);
    run('ungroup');
    expect([a.shadow, a.visibility]).toEqual([{ blur: 4, offsetX: 5, offsetY: 0 }, 'hidden']);
  });

  test.each([
    { x: 10, y: 10, width: 150, height: 90, cornerRadius: 40 },
    'M0 0H200V30H40V120H0Z',
    'M0 50A90 50 0 1 1 90 100Q20 120 0 50Z',
  ])('a clip of %j cuts the same from a member that has a clip too', (clip) => {
    const a = box(0, 0, 200, 120, { name: 'a', rotation: 10, clip: { x: 15, y: 5, width: 120, height: 200 } });
    const { canvas, select, run } = open([new Group({ x: 100, y: 100, clip, child: a })]);
    const before = hitsIn(canvas, 13);
    select(canvas.child);
    run('ungroup');
    expect(before.length).toBeGreaterThan(10);
    expect(hitsIn(canvas, 13)).toEqual(before);
  });

  test('a turned orthogonal connector turns back with its boxes', () => {
    const [a, b] = [box(100, 100), box(400, 300)];
    const link = new Connector({ from: a, to: b, route: 'orthogonal', waypoints: [at(300, 250)] });
    const { select, run } = open([a, b, link]);
    const before = routeOf(link);
    select(a, b, link);
    run('group', 'rotateRight', 'ungroup', 'rotateLeft');
    expect([link.rotation, link.x, link.y]).toEqual([0, 0, 0]);
    expectNear(routeOf(link), before);
  });

  test('a connector that kept the turn and the clip of its group is mirrored with its boxes', () => {
    const [a, b] = [box(0, 0), box(300, 200)];
    const link = new Connector({ from: a, to: b, route: 'orthogonal' });
    const clip = { x: 0, y: 0, width: 200, height: 200 };
    const { run } = open([new Group({ rotation: 15, clip, children: [a, b, link] })]);
    run('selectAll', 'ungroup');
    const before = link.clip;
    run('flipHorizontally');
    expect(link.rotation).toBe(-15);
    expect(link.clip).not.toEqual(before);
  });

  test('a drawing in a stack stays as it is', () => {
    const group = new Group({ width: 120, height: 80, children: [box(0, 0), box(20, 20)] });
    const { select, run, drawing, selection } = open([new StackPanel({ children: [field(), group, field()] })]);
    const before = drawing();
    select(group);
    run('ungroup');
    expect([drawing(), selection.items.length, group.parent]).toEqual([before, 2, null]);
  });
});

describe('grouping', () => {
  test('two fields of a form are grouped where they are, and ungrouping gives the first file again', () => {
    const fields = [field(), field({ margin: 4 }), field(), field()];
    const stack = new StackPanel({ spacing: 8, children: fields });
    const form = new StackPanel({ x: 50, y: 50, width: 300, children: [field(), stack, field()] });
    const { designer, select, run, drawing } = open([form]);
    const [before, file] = [drawing(), designer.save()];
    select(fields[1], fields[2]);
    run('group');
    expect([fields[1].parent!.parent === stack, drawing()]).toEqual([true, before]);
    run('ungroup');
    expect(designer.save()).toBe(file);
  });

  test('what covered one member, and lay under none, still covers it', () => {
    const [card, label, other] = [box(0, 0), box(10, 10, 20, 20), box(300, 0)];
    const { canvas, select, run } = open([card, label, other]);
    select(card, other);
    run('group');
    expectSame(canvas.children, [card.parent, label]);
  });

  test('a route goes round the same obstacles, whichever are grouped, and follows when the group moves', () => {
    for (const chosen of [[0, 1], [0, 2, 3], [1]]) {
      const [a, wall, b] = [box(50, 200), box(250, 150, 40, 160), box(450, 200)];
      const all = [a, wall, b, new Connector({ from: a, to: b, route: 'orthogonal' })] as const;
      const { select, run, drawing, ui } = open([...all]);
      const before = drawing().sort();
      select(...chosen.map((i) => all[i]));
      run('group');
      expect(drawing().sort()).toEqual(before);
      (chosen.length === 2 ? wall : all[chosen[0]].parent!).y += 250;
      ui.flush();
      expect(all[3].points.length).toBe(2);
    }
  });
});

test.each([{ background: 'linen' }, { clipToBounds: true }, { clip: { x: 220, y: 0, width: 50, height: 40 } }])(
  'deleting a member of a group with %j changes nothing else',
  (props) => {
    const [a, b] = [box(0, 0), box(200, 20, 100, 60, { name: 'b' })];
    const group = new Group({ x: 50, y: 50, width: 260, height: 80, rotation: 10, ...props, children: [a, b] });
    const { canvas, select, run, drawing } = open([group]);
    const before = [drawing().toSpliced(-2, 1), hitsIn(canvas, 11)];
    select(a);
    run('delete');
    expect([drawing(), hitsIn(canvas, 11)]).toEqual(before);
  },
);

test.each([
  ['bringToFront', 'bcda'],
  ['bringForward', 'bcad'],
  ['sendBackward', 'abcd'],
  ['sendToBack', 'abcd'],
] as const)('%s changes what is seen on top, whatever the zIndex', (command, wanted) => {
  const all = Object.entries({ a: 0, d: 2, c: 1, b: -1 }).map(([name, zIndex]) => box(0, 0, 9, 9, { name, zIndex }));
  const { canvas, select, run } = open(all);
  select(all[0]);
  run(command);
  expect(seenIn(canvas).map(({ element }) => element.name)).toEqual([...wanted]);
  expect(all.slice(1).map(({ zIndex }) => zIndex)).toEqual([2, 1, -1]);
});

describe('waypoints', () => {
  test.each([
    ['alignLeft', -500],
    ['distributeHorizontally', -200],
  ] as const)('%s carries them with a group', (command, by) => {
    const [a, b] = [box(0, 0), box(0, 200)];
    const group = new Group({ x: 500, y: 100, children: [a, b] });
    const link = new Connector({ from: a, to: b, waypoints: [at(650, 230)] });
    const { run } = open([box(0, 0), group, box(600, 500), link]);
    run('selectAll', command);
    expectNear(bendsOf(link), at(650 + by, 230));
  });

  test('in a stack they go as far as their ends do', () => {
    const [a, b] = [field(), field()];
    const link = new Connector({ from: a, to: b, waypoints: [at(300, 30)] });
    const { ui, select, run, selection } = open([new StackPanel({ width: 200, children: [a, b, field()] }), link]);
    select(a, b);
    ui.press('ArrowDown');
    expectNear(bendsOf(link), at(300, 60));
    run('copy', 'paste');
    expectNear(bendsOf(selection.items[2] as Connector), at(300, 90));
  });
});

test('what is dragged to another panel keeps its font and opacity, and leaves the clip behind', () => {
  const text = new TextBlock({ x: 10, y: 10, text: 'Hello' });
  const props = { width: 200, height: 200, fontSize: 30, opacity: 0.5, clipToBounds: true };
  const { ui, canvas } = open([new Canvas({ ...props, child: text })]);
  ui.drag(at(30, 30), at(430, 30));
  expect([text.parent === canvas, text.x, text.fontSize, text.opacity, text.clip]).toEqual([true, 410, 30, 0.5, null]);
  ui.drag(at(445, 30), at(45, 30));
  expect([text.x, text.hasValue('fontSize'), text.hasValue('opacity')]).toEqual([10, false, false]);
});

test('an inserted element takes on the font of its panel', () => {
  const { designer } = open([new StackPanel({ width: 200, height: 200, fontSize: 30 })]);
  const text = new TextBlock({ text: 'New' });
  designer.insert(text, at(100, 100));
  expect(text.fontSize).toBe(30);
});

describe('mirroring', () => {
  const labelled = () => {
    const label = new TextBlock({ text: 'Name', alignX: 'start', alignY: 'start' });
    return [box(100, 100, 100, 60, { child: label }), label] as const;
  };

  test.each([
    ['flipHorizontally', [-1, 1]],
    ['flipVertically', [1, -1]],
  ] as const)('%s mirrors a shape, and its label still reads', (command, axes) => {
    const [shape, label] = labelled();
    const { designer, select, run } = open([shape]);
    select(shape);
    run(command);
    expect([axesOf(shape), axesOf(label)]).toEqual([axes, [1, 1]]);
    run(command);
    expect([axesOf(shape), axesOf(label), designer.canvas.child!.x]).toEqual([[1, 1], [1, 1], 100]);
  });

  test('so does a handle dragged past the opposite corner, until it comes back', () => {
    const [shape, label] = labelled();
    const { ui, select } = open([shape]);
    select(shape);
    ui.pointerDown(200, 160).pointerMove(20, 200).pointerMove(20, 40);
    expect([...axesOf(shape), ...axesOf(label)]).toEqual([-1, -1, 1, 1]);
    ui.pointerMove(220, 180).pointerUp();
    expect([...axesOf(shape), label.hasValue('scaleX')]).toEqual([1, 1, false]);
  });

  test('text, controls and the labels of connectors in a group read too', () => {
    const [text, button] = [new TextBlock({ text: 'One' }), new Button({ x: 200, y: 100, content: 'Two' })];
    const link = new Connector({ from: text, to: button, text: 'Three', waypoints: [at(20, 100)] });
    const { select, run, canvas } = open([new Group({ x: 100, y: 100, children: [text, button, link] })]);
    select(canvas.child);
    const right = spot(button, 1, 0).x;
    run('flipHorizontally');
    expect([text, button, link].flatMap(axesOf)).toEqual([1, 1, 1, 1, 1, 1]);
    expectNear([spot(button, 0, 0), ...bendsOf(link)], [at(100, 200), at(right - 20, 200)]);
  });
});

test('with Shift, a drawing shrinks past the least height of a member, text too', () => {
  const label = new TextBlock({ text: 'Name' });
  const [a, b] = [box(100, 100, 100, 60, { minHeight: 60, child: label }), box(400, 240)];
  const { ui, select } = open([a, b]);
  select(a, b);
  ui.drag(at(500, 300), at(300, 200), { shiftKey: true });
  expectNear([...corners(a), spot(b, 1, 1)], [at(100, 100), at(150, 100), at(150, 130), at(300, 200)]);
  expect(transformToAncestor(label).d).toBeCloseTo(0.5);
});

describe('copies', () => {
  test('a copy out of a stretched group keeps its slant', () => {
    const a = box(0, 0, 100, 60, { rotation: 45 });
    const { select, run, selection } = open([new Group({ x: 300, y: 200, scaleX: 2, child: a })]);
    select(a);
    run('copy', 'paste');
    expectNear(corners(selection.items[0]), moved(corners(a), 20, 20));
  });

  test('a copy keeps the styles and the clip of what it was in, unless the clip would hide it', () => {
    const [cut, hidden] = [new Rectangle({ x: 50, width: 100, height: 20 }), box(200, 0)];
    const group = new Group({ width: 100, height: 60, clipToBounds: true, resources: fills, children: [cut, hidden] });
    const { select, run, selection } = open([group]);
    select(cut, hidden);
    run('copy', 'paste');
    const [first, second] = selection.items as Rectangle[];
    expect([first.fill, first.clip, second.clip]).toEqual(['orchid', { x: -50, y: 0, width: 100, height: 60 }, null]);
  });

  test('a picture that was cut shows again, but no other URL is let in', () => {
    const picture = new Picture({ source: 'blob:https://example.com/1', width: 50, height: 50 });
    const { designer, select, run, selection } = open([picture]);
    select(picture);
    run('cut', 'paste');
    expect((selection.items[0] as Picture).source).toBe(picture.source);

    designer.load(designer.save());
    run('selectAll', 'copy', 'paste');
    expect((selection.items[0] as Picture).source).toBe(null);
  });

  test('long text wraps within the view', () => {
    const { designer, run, canvas } = open([]);
    clipboardOf(designer).write('word '.repeat(80));
    run('paste');
    const [left, right] = corners(canvas.child);
    expect([left.x > 0, right.x < 800, canvas.child!.actualHeight > 50]).toEqual([true, true, true]);
  });

  test("a context menu's Paste lands at the click, and the next one by key does not", () => {
    const a = box(20, 20);
    const { designer, ui, select, run, selection } = open([a]);
    const item = new MenuItem({ content: 'Paste', command: designerCommands.paste });
    designer.attach(contextMenu(new ContextMenu({ items: [item] })));
    select(a);
    run('copy');
    ui.click(500, 400, { button: 2 });
    const { x, y } = spot(item, 0.5, 0.5);
    ui.click(x, y);
    expectNear(spot(selection.items[0], 0.5, 0.5), at(500, 400));
    ui.click(500, 200, { button: 2 }).press('Escape');
    run('paste');
    expectNear(spot(selection.items[0], 0, 0), at(40, 40));
  });

  test('a copy is not pasted under something with a higher zIndex, or out of view', () => {
    const a = box(20, 20);
    const { canvas, select, run, selection } = open([a, box(0, 0, 300, 300, { zIndex: 3 })]);
    select(a);
    run('copy', 'paste');
    expect(seenIn(canvas).at(-1)!.element === selection.items[0]).toBe(true);
    select(a.set({ x: 790 }));
    run('copy', 'paste');
    expect(selection.items[0].x).toBeLessThan(700);
  });

  test('a duplicate is not put under something with a higher zIndex', () => {
    const a = box(0, 0, 10, 10);
    const { canvas, select, run, selection } = open([a, box(15, 15, 100, 100, { zIndex: 1 })]);
    select(a);
    run('duplicate');
    expect(seenIn(canvas).at(-1)!.element === selection.items[0]).toBe(true);
  });

  test('a connector by itself is pasted beside its original, or in the middle if that is out of view', () => {
    const [a, b] = [box(400, 400), box(700, 400)];
    const link = new Connector({ from: a, to: b });
    const { ui, select, run, selection } = open([a, b, link]);
    select(link);
    run('copy', 'paste');
    expectNear(routeOf(selection.items[0] as Connector), moved(routeOf(link), 20, 20));

    a.y = b.y = 4000;
    ui.flush();
    select(link);
    run('cut', 'paste');
    expectNear(routeOf(selection.items[0] as Connector), [at(300, 300), at(500, 300)]);
  });

  test('of copies that lie on either side of the view, one is brought into it', () => {
    const { run, selection } = open([box(-500, -500), box(1500, 1500)]);
    run('selectAll', 'copy', 'paste');
    expectNear(
      selection.items.map((copy) => spot(copy, 0.5, 0.5)),
      [at(400, 300), at(2400, 2300)],
    );
  });

  test('duplicates fill the free cells of a grid, and then new rows', () => {
    const cells = [0, 1, 2].map((i) => field({ row: i >> 1, column: i & 1 }));
    const grid = new Grid({ width: 200, rows: [30, 30], columns: ['*', '*'], children: cells });
    const { select, run, selection } = open([grid]);
    select(...cells);
    run('duplicate');
    expect([selection.items.map(({ row, column }) => `${row}${column}`), grid.rows.length]).toEqual([
      ['11', '20', '21'],
      3,
    ]);
  });
});

test('a cut takes only what it removes, and so leaves no copy of a locked element', () => {
  const [free, fixed] = [box(0, 0), box(200, 0).setValue(locked, true)];
  const { canvas, select, run } = open([free, fixed]);
  select(free, fixed);
  run('cut');
  run('paste');
  expect([...canvas.children].map((child) => child.getValue(locked))).toEqual([true, false]);
});

test('a duplicate goes up and to the left where a clip would hide it otherwise', () => {
  const corner = box(90, 90, 10, 10);
  const { select, selection, run } = open([
    new Canvas({ width: 100, height: 100, clipToBounds: true, children: [corner] }),
  ]);
  select(corner);
  run('duplicate');
  expect(selection.items.map(({ x, y }) => [x, y])).toEqual([[70, 70]]);
});

test('insertInFreeSpace steps clear of what is in the middle of the view, and insert does not', () => {
  const { designer } = open([]);
  const [first, second, third] = [0, 1, 2].map(() => box(0, 0, 100, 60));
  designer.insert(first);
  designer.insertInFreeSpace(second);
  expect([second.x, Math.abs(second.y - first.y)]).toEqual([first.x, 80]);
  designer.insert(third);
  expect([third.x, third.y]).toEqual([first.x, first.y]);
  designer.history.undo();
  designer.history.undo();
  expectSame([...designer.canvas.children], [first]);
});
