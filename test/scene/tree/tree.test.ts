import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas, Rectangle, ScrollViewer, UIElement, ZoomViewer, movable } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const named = (...names) => names.map((name) => new Rectangle({ name, width: 20, height: 20, fill: 'red' }));
const namesOf = (elements) => [...elements].map((element) => element.name).join('');

test('children behave as an array does, through any run of edits', () => {
  const edit = fc.tuple(fc.constantFrom('insert', 'insert', 'remove', 'move', 'reverse'), fc.nat(), fc.nat());
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 200, size: 'max' }), (edits) => {
      const { children } = new Canvas();
      const model = [];
      for (const [kind, i, j] of edits) {
        if (kind === 'insert') {
          const [at, element] = [i % (model.length + 1), new UIElement()];
          children.insert(at, element);
          model.splice(at, 0, element);
        } else if (kind === 'reverse') {
          children.replace(model.reverse());
        } else if (model.length > 0) {
          const [element] = model.splice(i % model.length, 1);
          if (kind === 'remove') element.remove();
          else children.move(element, j % (model.length + 1));
          if (kind === 'move') model.splice(j % (model.length + 1), 0, element);
        }
      }
      expect(model.map((element) => children.indexOf(element))).toEqual(model.map((_, i) => i));
      expect(children.length).toBe(model.length);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('inserting at one place again and again keeps the order', () => {
  const canvas = new Canvas({ children: named('a', 'z') });
  for (let i = 0; i < 200; i++) canvas.children.insert(1, new UIElement());
  expect([...canvas.children].every((child, i) => canvas.children.indexOf(child) === i)).toBe(true);
});

test('a second parent, a cycle, a repeat and a non-element are refused, and nothing changes', () => {
  const [a, b] = named('a', 'b');
  const home = new Canvas({ name: 'home', children: [a] });
  const other = new Canvas();
  expect(() => other.children.add(b, a)).toThrow('Rectangle "a" already has a parent, Canvas "home"');
  expect(() => a.children.add(home)).toThrow('cycle');
  expect(() => other.children.add(b, b)).toThrow('listed twice');
  expect(() => other.children.add(null)).toThrow('expected an element; got null');
  expect(() => other.children.insert(3, b)).toThrow('from 0 to 0; got 3');
  createTestSurface({ root: home });
  expect(() => other.children.add(home)).toThrow('root of a surface');
  expect([other.children.length, b.parent, a.parent]).toEqual([0, null, home]);
});

test('a tree 512 deep lays out, paints and routes, and one deeper is refused', () => {
  const [leaf] = named('leaf');
  let root = leaf;
  for (let depth = 1; depth < 512; depth++) root = new UIElement({ child: root, opacity: 0.999 });
  expect(() => new UIElement({ child: root })).toThrow('the depth limit is 512');
  expect(() => (leaf.child = new UIElement())).toThrow('the depth limit is 512');

  let clicked = null;
  root.on('click', (event) => (clicked = event.target));
  const ui = createTestSurface({ root: root.clone() });
  const errors = [];
  ui.on('error', (error) => errors.push(error));
  ui.root = root;
  leaf.width = 40;
  ui.click(400, 300);
  expect([clicked === leaf, leaf.actualWidth, errors]).toEqual([true, 40, []]);
});

test('the tree can be walked and searched', () => {
  const [a, b, c] = named('a', 'b', 'c');
  const inner = new Canvas({ name: 'i', children: [a, b] });
  const root = new ZoomViewer({ name: 'v', child: new Canvas({ name: 'o', children: [inner, c] }) });
  expect(namesOf(root.descendants())).toBe('oiabc');
  expect(namesOf(b.ancestors())).toBe('iov');
  expect([b.closest(Canvas), b.closest(ZoomViewer), root.closest(Canvas)]).toEqual([inner, root, null]);
  expect([root.findName('c'), inner.findName('c')]).toEqual([c, null]);
});

test('loaded goes down the tree and unloaded up it, and a move within a surface raises neither', () => {
  const [a] = named('a');
  const group = new Canvas({ name: 'g', children: [a] });
  const log = [];
  for (const element of [a, group]) {
    for (const type of ['loaded', 'unloaded']) element.on(type, () => log.push(`${type} ${element.name}`));
  }
  const ui = createTestSurface({ root: new Canvas() });
  ui.root.children.add(group);
  a.reparent(ui.root);
  a.reparent(group);
  expect(a.surface).toBe(ui);
  ui.destroy();
  expect(log).toEqual(['loaded g', 'loaded a', 'unloaded a', 'unloaded g']);
  expect(a.surface).toBe(null);
});

test('a clone is deep, independent, and has its behaviours', () => {
  const [box] = named('box');
  const original = new Canvas({ x: 100, tag: 7, children: [box.set({ behaviors: [movable()] })] });
  const copy = original.clone();
  createTestSurface({ root: new Canvas({ children: [copy] }) }).drag({ x: 110, y: 10 }, { x: 140, y: 10 });
  expect([copy.tag, copy.child.fill, copy.child.x, box.x]).toEqual([7, 'red', 30, 0]);
});

const number = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((tenths) => tenths / 10);
const scale = fc.oneof(fc.constant(1), number(0.3, 3), number(-3, -0.3));
const pose = fc.record(
  {
    x: number(-200, 200),
    y: number(-200, 200),
    rotation: number(-180, 180),
    scaleX: scale,
    scaleY: scale,
    margin: number(-5, 20),
    transformOrigin: fc.record({ x: number(0, 1), y: number(0, 1) }),
    transform: fc.constant({ a: 1, b: 0.2, c: 0, d: 1, e: 7, f: -3 }),
  },
  { requiredKeys: [] },
);

function expectNear(actual, expected) {
  expect(actual.x).toBeCloseTo(expected.x, 5);
  expect(actual.y).toBeCloseTo(expected.y, 5);
}

test('coordinates agree between any two elements, and reparent keeps an element where it is on screen', () => {
  fc.assert(
    fc.property(pose, pose, pose, (own, from, to) => {
      const box = new Rectangle({ width: 40, height: 30, ...own });
      const target = new Canvas({ width: 50, height: 90, ...to });
      const children = [new Canvas({ ...from, children: [box] }), target];
      createTestSurface({ root: new ZoomViewer({ zoom: 2, panX: 9, child: new Canvas({ children }) }) });
      const corners = [0, 1, 2].map((i) => ({ x: (i % 2) * 40, y: (i >> 1) * 30 }));
      const before = corners.map((corner) => box.toSurface(corner));

      const { e, f } = box.transformTo(target);
      expectNear({ x: e, y: f }, target.fromSurface(before[0]));
      box.reparent(target);
      corners.forEach((corner, i) => expectNear(box.toSurface(corner), before[i]));
    }),
    { seed: 2, numRuns: 200 },
  );
});

test('a rotation is clockwise about the centre', () => {
  const box = new Rectangle({ x: 100, y: 100, width: 40, height: 20, rotation: 90 });
  const ui = createTestSurface({ pixelRatio: 2, root: new Canvas({ children: [box] }) });
  expect(box.toSurface({ x: 0, y: 0 })).toEqual({ x: 130, y: 90 });
  expect(ui.fromDevice(ui.toDevice({ x: 3, y: 4 }))).toEqual({ x: 3, y: 4 });
  expect(() => box.transformTo(new Canvas())).toThrow('not in the same tree');
});

test('descendants has the parts that children leaves out, and no adorners', () => {
  const [content, badge] = named('content', 'badge');
  const viewer = new ScrollViewer({ child: content, adorners: [badge] });
  const inside = [...viewer.descendants()];
  expect(namesOf(viewer.children)).toBe('content');
  expect([inside.indexOf(content), inside.includes(viewer.verticalBar), inside.includes(badge)]).toEqual([
    0,
    true,
    false,
  ]);
});
