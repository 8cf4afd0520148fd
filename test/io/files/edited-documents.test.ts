import { describe, expect, onTestFinished, test } from 'vitest';
import { Canvas, Connector, DataGrid, Designer, Group, ListBox, Rectangle, TreeView, UIElement } from 'scenewright';
import { UndoHistory, defineProperty, loadElements, loadScene, registerElementType } from 'scenewright';
import { registerRouter, saveElements, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { textsOf } from '../../controls/items/rows.js';

class Team extends UIElement {
  declare members: unknown;
  declare pair: UIElement[] | null;

  static {
    defineProperty(this, 'members', { default: null });
    defineProperty(this, 'pair', {
      default: null,
      validate: (pair) => (pair === null || (pair as unknown[]).length === 2 ? undefined : 'must be two elements'),
    });
  }
}

const register = () => onTestFinished(registerElementType('test.Team', Team));
const boxes = () => ['a', 'b'].map((id) => new Rectangle({ id }));
const lastProps = (text: string) => JSON.parse(text).root.children.at(-1).props;

/** Loads what is saved, and checks that it saves the same. */
function reopen<Type extends UIElement>(element: Type): Type {
  const text = saveScene(element);
  const loaded = loadScene(text);
  expect(saveScene(loaded)).toBe(text);
  return loaded as Type;
}

describe('a link to a deleted element', () => {
  const b = { $ref: 'b' };
  test.each([
    ['in a list', (a, b) => new Team().set({ members: [a, b] }), { members: [b] }],
    ['in an object', (a, b) => new Team().set({ members: { a, in: [{ a, b }] } }), { members: { in: [{ b }] } }],
    ['in a pair', (a, b) => new Team().set({ pair: [a, b] }), undefined],
    ['as a tag', (a) => new Rectangle({ tag: a }), undefined],
    ['in a tag', (a, b) => new Rectangle({ tag: { a, b } }), { tag: { b } }],
    ['among items', (a, b) => new ListBox({ items: [a, b] }), { items: [b] }],
  ])('%s is left out, and is back after undo', (_, make, props) => {
    register();
    const [a, b] = boxes();
    const group = new Group({ children: [a] });
    const root = new Canvas({ children: [group, b, make(a, b)] });
    const [history, before] = [new UndoHistory(root), saveScene(root)];
    group.remove();
    expect(lastProps(saveScene(reopen(root)))).toEqual(props);
    history.undo();
    expect(saveScene(root)).toBe(before);
  });

  test('is left out of a type that is not registered, so that the file still opens where it is', () => {
    const unregister = registerElementType('test.Team', Team);
    const [a, b] = boxes();
    const text = saveScene(new Canvas({ children: [a, b, new Team().set({ members: [a, b] })] }));
    unregister();
    const root = loadScene(text);
    root.child!.remove();
    const edited = saveScene(root);
    register();
    expect(lastProps(saveScene(loadScene(edited)))).toEqual({ members: [{ $ref: 'b' }] });
  });

  test('is not mistaken for items that have yet to be shown', () => {
    expect(() => saveScene(new ListBox({ items: boxes() }))).toThrow(/items of ListBox cannot be saved/);
  });
});

test('a copy keeps the links in a list that it can', () => {
  register();
  const [a, b] = boxes();
  const [copy, team] = loadElements(saveElements([b, new Team().set({ members: [a, b], pair: [a, b] })]));
  expect((team as Team).members).toHaveLength(1);
  expect((team as Team).members[0]).toBe(copy);
  expect((team as Team).pair).toBe(null);
});

test("a link to a designer's canvas, at any depth, is to that canvas after a load", () => {
  const designer = new Designer();
  designer.canvas.children.add(new Rectangle({ tag: { page: designer.canvas, all: [[designer.canvas]] } }));
  const text = designer.save();
  designer.load(text);
  expect(designer.save()).toBe(text);
  expect(designer.canvas.child.tag.all[0][0]).toBe(designer.canvas);
});

test('a router that is not registered is drawn straight, and its name is kept until another is chosen', () => {
  const unregister = registerRouter('zigzag', () => 'M0 0L50 80L100 0');
  const ends = { from: { x: 0, y: 0 }, to: { x: 100, y: 0 } };
  const text = saveScene(new Canvas({ children: [new Connector({ ...ends, route: 'zigzag' })] }));
  unregister();
  const root = loadScene(text);
  const connector = root.child as Connector;
  expect(createTestSurface({ root }).hitTest({ x: 50, y: 0 })).toBe(connector);
  expect(saveScene(root)).toBe(text);
  expect(saveScene(connector.clone())).toContain('"route":"zigzag"');
  connector.route = 'curved';
  expect(lastProps(saveScene(root)).route).toBe('curved');
  expect(() => (connector.route = 'zigzag')).toThrow(/registerRouter/);
});

describe('a grid', () => {
  const items = [
    { name: 'Nut', count: 1 },
    { name: 'Bolt', count: 2 },
  ];
  const show = (root: UIElement) => createTestSurface({ width: 602, height: 300, root });

  test.each([
    [
      'its own',
      [
        { header: 'Name', value: 'name' },
        { header: 'Count', value: 'count' },
      ],
    ],
    ['automatic', null],
  ])('with %s columns keeps their widths, their order and its sort', (_, columns) => {
    const grid = new DataGrid({ items, columns });
    show(grid).drag({ x: 298, y: 16 }, { x: 178, y: 16 }).advance(600).click(60, 16);
    const loaded = reopen(grid);
    show(loaded).flush();
    expect(loaded.columnWidths).toEqual([180, 420]);
    expect(textsOf(loaded)).toEqual(['Name', 'Count', 'Bolt', '2', 'Nut', '1']);
  });

  test('keeps its widths for items that the program gives after loading', () => {
    const loaded = reopen(loadScene(file({ type: 'DataGrid', viewState: { widths: [180] } }))) as DataGrid;
    show(loaded.set({ items })).flush();
    expect(loaded.columnWidths).toEqual([180, 420]);
  });

  test('saves nothing of a resize that was cancelled', () => {
    const grid = new DataGrid({ items: [{ a: 1, b: 2, c: 3 }] });
    const before = saveScene(grid);
    const ui = show(grid).pointerDown(398, 16).pointerMove(350, 16);
    expect(grid.columnWidths[1]).toBe(152);
    ui.press('Escape').pointerUp();
    expect(saveScene(grid)).toBe(before);
  });
});

test('a tree keeps what is expanded, also inside a collapsed row', () => {
  const lib = { name: 'lib', children: [{ name: 'deep' }] };
  const [src, docs] = [
    { name: 'src', children: [lib] },
    { name: 'docs', children: [{ name: 'intro' }] },
  ];
  const tree = new TreeView<object>({ items: [src, docs] });
  void tree.expand(lib);
  void tree.expand(docs);
  tree.collapse(src);
  const loaded = reopen(tree);
  const ui = createTestSurface({ root: loaded });
  ui.flush();
  expect(textsOf(loaded)).toEqual(['src', 'docs', 'intro']);
  void loaded.expand(loaded.items.at(0)!);
  ui.flush();
  expect(textsOf(loaded)).toEqual(['src', 'lib', 'deep', 'docs', 'intro']);
});

test.each([
  ['DataGrid', { widths: [-1] }],
  ['DataGrid', 3],
  ['TreeView', { expanded: [[0.5]] }],
  ['TreeView', null],
])('a bad view state of a %s is refused with its place', (type, viewState) => {
  expect(() => loadScene(file({ type, viewState }))).toThrow(/At root\.viewState: .*viewState must be/);
});

function file(root: object): string {
  return JSON.stringify({ format: 'scenewright', version: 1, root });
}
