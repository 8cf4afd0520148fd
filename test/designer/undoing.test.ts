import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas, Connector, Designer, SceneFileError, StackPanel, bound, saveScene, signal } from 'scenewright';
import { at, box, edit, expectSame } from './editor.js';

function diagram() {
  const [a, b] = [box(100, 100), box(400, 100)];
  const link = new Connector({ from: a, to: b });
  const stack = new StackPanel({ x: 100, y: 300, width: 150, children: [box(0, 0), box(0, 0)] });
  const panel = new Canvas({ x: 400, y: 300, width: 200, height: 200, rotation: 10, child: box(20, 20) });
  return { a, b, link, ...edit([a, b, link, stack, panel], { snapping: true }) };
}

test('drag, delete a connected node, undo twice: one step a gesture, and the connector and selection return', () => {
  const { ui, a, link, designer, selection, history, canvas } = diagram();
  const file = designer.save();
  ui.pointerDown(150, 130).pointerMove(160, 160).pointerMove(190, 200).pointerUp().press('Delete');
  expect([a.parent, link.parent, selection.items]).toEqual([null, null, []]);
  ui.press('Mod+Z');
  expect([link.parent === canvas, link.from === a, a.x]).toEqual([true, true, 140]);
  expectSame(selection.items, [a]);
  ui.press('Mod+Z');
  expect([designer.save(), history.canUndo, history.isDirty]).toEqual([file, false, false]);
  ui.press('Mod+Shift+Z').press('Mod+Y');
  expect(a.parent).toBe(null);
});

test('losing the pointer or the window rolls a gesture back', () => {
  const { ui, a, history } = diagram();
  ui.pointerDown(150, 130).pointerMove(200, 200).pointerCancel();
  ui.pointerDown(200, 160).pointerMove(300, 300).blur();
  expect([a.x, a.width, history.canUndo]).toEqual([100, 100, false]);
});

test('a load keeps the canvas, clears the history and the selection, and saves to the same text', () => {
  const source = diagram();
  source.canvas.fontSize = 20;
  source.ui.press('Mod+A').press('Mod+G');
  const file = source.designer.save();
  const { ui, designer, canvas, history, selection } = edit([box(0, 0)]);
  canvas.opacity = 0.5;
  ui.press('Mod+A').press('ArrowRight');
  designer.load(new TextEncoder().encode(file));
  expect([designer.canvas === canvas, history.canUndo, history.isDirty]).toEqual([true, false, false]);
  expect([designer.save(), selection.items]).toEqual([file, []]);
  ui.press('Mod+A').press('Delete').press('Mod+Z');
  designer.load(file);
  expect(designer.save()).toBe(file);
});

test('a failed load leaves all as it was', () => {
  const { ui, a, designer, history, selection } = diagram();
  ui.drag(at(150, 130), at(150, 200));
  const file = designer.save();
  expect(() => designer.load(file.slice(0, -20))).toThrow(SceneFileError);
  expect([designer.save(), history.undoLabel]).toEqual([file, 'Move']);
  expectSame(selection.items, [a]);
});

test('a file whose root is no canvas is loaded into the canvas', () => {
  const designer = new Designer();
  designer.load(saveScene(box(5, 5)));
  expect(designer.canvas.child.x).toBe(5);
});

test('any run of gestures and keys is mirrored by a second designer, and fully undone gives the first file', () => {
  const point = fc.constantFrom(at(150, 130), at(200, 160), at(450, 130), at(170, 330), at(470, 350), at(50, 50));
  const keys = ['Mod+A', 'Mod+G', 'Mod+Shift+G', 'Mod+D', 'Delete', 'Mod+X', 'Mod+V', ']', '.', 'Shift+H', 'Alt+A'];
  const action = fc.oneof(
    fc.constantFrom(...keys, 'R', 'C', 'Mod+Z', 'Mod+Y', 'ArrowUp', 'Mod+ArrowLeft', 'Mod+Shift+L', 'Escape'),
    fc.tuple(point, point, fc.boolean()),
  );
  const check = (actions) => {
    const { ui, designer, history } = diagram();
    const errors = [];
    ui.on('error', (error) => errors.push(error));
    const file = designer.save();
    const mirror = new Designer();
    mirror.load(file);
    history.on('change', ({ changes }) => mirror.history.apply(JSON.parse(JSON.stringify(changes))));
    for (const step of actions) {
      if (typeof step === 'string') ui.press(step);
      else ui.advance(600).drag(step[0], step[1], { altKey: step[2] });
    }
    expect(errors).toEqual([]);
    expect(mirror.save()).toBe(designer.save());
    while (history.undo());
    expect([designer.save(), mirror.save()]).toEqual([file, file]);
  };
  fc.assert(fc.property(fc.array(action, { minLength: 6, maxLength: 20 }), check), { seed: 6, numRuns: 20 });
});

test('a file that is too deep to fit under the designer is refused, and the open scene is untouched', () => {
  const { ui, designer, history, selection, a } = diagram();
  ui.drag(at(150, 130), at(190, 200));
  const file = designer.save();
  const root = '{"type":"Canvas","children":['.repeat(511) + ']}'.repeat(511);
  expect(() => designer.load(`{"format":"scenewright","version":1,"root":${root}}`)).toThrow(SceneFileError);
  expect([designer.save(), history.canUndo, selection.has(a)]).toEqual([file, true, true]);
});

test('a load is told as a change, once the new document is in place', () => {
  const file = diagram().designer.save();
  const { designer, history, canvas } = edit([]);
  const heard = [];
  history.on('change', ({ cause, changes }) => heard.push([cause, changes, canvas.children.length, history.isDirty]));
  expect(() => designer.load('{')).toThrow(SceneFileError);
  designer.load(file);
  expect(heard).toEqual([['load', [], 5, false]]);
});

test('a drag of an element that is bound two-way is undone, in its view model too', () => {
  const x = signal(90);
  const node = box(bound(x, { twoWay: true }), 100);
  const { ui, history } = edit([node]);
  x.value = 100;
  expect(history.canUndo).toBe(false);
  ui.pointerDown(150, 130).pointerMove(250, 130).press('Escape').pointerUp().advance(600);
  expect([node.x, x.value]).toEqual([100, 100]);
  ui.drag(at(150, 130), at(250, 130)).press('Delete').press('Mod+Z').press('Mod+Z');
  expect([node.x, x.value, history.canUndo]).toEqual([100, 100, false]);
  ui.press('Mod+Y');
  expect([node.x, x.value]).toEqual([200, 200]);
  x.value = 7;
  expect(node.x).toBe(7);
});

test('a drag of a property that is bound one way is undone, and what its source sends is no step', () => {
  const x = signal(100);
  const node = box(x, 100);
  const { ui, history } = edit([node]);
  ui.pointerDown(150, 130).pointerMove(250, 130).press('Escape').pointerUp().advance(600);
  expect(node.x).toBe(100);
  ui.drag(at(150, 130), at(250, 130));
  expect([node.x, x.value]).toEqual([200, 100]);
  ui.press('Mod+Z');
  expect([node.x, history.canUndo]).toEqual([100, false]);
  history.transact('Load data', () => (x.value = 7));
  expect([node.x, history.canUndo]).toEqual([7, false]);
});
