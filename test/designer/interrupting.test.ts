import { describe, expect, test } from 'vitest';
import { Border, Button, CheckBox, Command, Expander, Label, StackPanel, TextBlock, keyBinding } from 'scenewright';
import { Rectangle, designerCommands, saveScene } from 'scenewright';
import { at, box, edit, expectSame, spot } from './editor.js';

const one = { pointerId: 11, pointerType: 'touch' } as const;
const two = { pointerId: 12, pointerType: 'touch' } as const;
const pen = { pointerId: 13, pointerType: 'pen' } as const;

describe('a pinch', () => {
  test.each(['freehand', 'rectangle', 'ellipse', 'line', 'connect', 'select'])('takes back a slide with %s', (tool) => {
    const [a, b] = [box(100, 100), box(400, 100)];
    const { ui, designer, history, select, selection } = edit([a, b], { tool });
    select(b);
    const before = designer.save();
    ui.pointerDown(150, 130, one).pointerMove(162, 130, one).pointerDown(300, 300, two).pointerMove(500, 500, two);
    ui.pointerUp(500, 500, two).pointerUp(162, 130, one);
    expect([designer.save(), history.canUndo, designer.tool]).toEqual([before, false, tool]);
    expectSame(selection.items, [b]);
    expect(designer.viewer.zoom).toBeGreaterThan(1);
  });

  test('never changes the selection, even for a moment', () => {
    const [a, b] = [box(100, 100), box(400, 100)];
    const { ui, select, selection } = edit([a, b]);
    select(b);
    let changes = 0;
    selection.on('change', () => changes++);
    ui.pinch([at(150, 130), at(300, 300)], [at(100, 100), at(350, 350)]);
    expect(changes).toBe(0);
  });
});

describe('a finger beside a pen', () => {
  function stroke(withHand: (ui, step: number) => void): string {
    const { ui, canvas, designer } = edit([], { tool: 'freehand' });
    withHand(ui, 0);
    ui.pointerDown(100, 100, pen);
    withHand(ui, 1);
    ui.pointerMove(150, 120, pen);
    withHand(ui, 2);
    ui.pointerMove(200, 180, pen).pointerUp(200, 180, pen);
    withHand(ui, 3);
    return JSON.stringify([designer.viewer.zoom, [...canvas.children].map(({ x, y, data }) => [x, y, data])]);
  }

  test.each([0, 1, 2])('draws nothing, if it lands at step %i', (landing) => {
    const drawn = stroke((ui, step) => {
      if (step === landing) ui.pointerDown(400, 400, one);
      if (step >= landing) ui.pointerMove(420 + 20 * step, 400, one);
      if (step === 3) ui.pointerUp(undefined, undefined, one);
    });
    expect(drawn).toBe(stroke(() => {}));
  });

  test('neither taps, pinches nor asks for a menu', () => {
    const drawn = stroke((ui, step) => {
      if (step !== 2) return;
      ui.root.on('contextmenu', () => expect.unreachable());
      ui.click(400, 400, one).pointerDown(400, 300, one).advance(600).pointerUp(400, 300, one);
      ui.pinch([at(400, 400), at(450, 400)], [at(300, 400), at(550, 400)]);
    });
    expect(drawn).toBe(stroke(() => {}));
  });
});

describe('while a box is dragged out of a stack', () => {
  function dragging() {
    const [a, b] = [box(0, 0), box(0, 0)];
    const stack = new StackPanel({ x: 100, y: 100, children: [a, b] });
    const editor = edit([stack]);
    const { ui, designer } = editor;
    const button = new Button({ content: 'Delete', command: designerCommands.delete, commandTarget: designer });
    designer.children.add(button.set({ alignX: 'end', alignY: 'end' }));
    const before = designer.save();
    ui.pointerDown(150, 130).pointerMove(400, 300);
    return { ...editor, a, b, stack, button, before };
  }

  test('a Delete button deletes it, in a step that undoes cleanly', () => {
    const { ui, b, stack, button, canvas, designer, history, before } = dragging();
    const { x, y } = spot(button, 0.5, 0.5);
    ui.click(x, y, one).pointerMove(420, 320).pointerUp();
    expectSame(canvas.descendants(), [stack, b]);
    history.undo();
    expect([designer.save(), history.canUndo]).toEqual([before, false]);
  });

  test('a save has no placeholder, and the drag goes on', () => {
    const { ui, a, canvas, designer } = dragging();
    for (const text of [designer.save(), saveScene(canvas)]) {
      expect(JSON.parse(text).root.children[0].children).toHaveLength(1);
    }
    ui.pointerUp(450, 300);
    expect([a.parent === canvas, a.x]).toEqual([true, 400]);
  });

  test('a save is out of date once the drag is cancelled', () => {
    const { ui, history } = dragging();
    history.markSaved();
    ui.press('Escape').pointerUp();
    expect(history.isDirty).toBe(true);
  });

  test.each(['pointerUp', 'pointerCancel'] as const)('what code removes and adds outlasts a %s', (end) => {
    const { ui, a, b, stack, canvas } = dragging();
    const added = box(600, 400);
    a.remove();
    canvas.children.add(added);
    ui[end]();
    expectSame(canvas.descendants(), [stack, b, added]);
  });
});

describe('while a label is edited', () => {
  function typing() {
    const card = new Border({ x: 100, y: 100, padding: 8, background: 'gold', child: new TextBlock({ text: 'Old' }) });
    const editor = edit([card]);
    editor.ui.dblclick(112, 114).type('New');
    return { ...editor, card };
  }

  test("Mod+S reaches the app and saves what is typed, and the designer's own keys do nothing", () => {
    const { ui, designer, canvas, card } = typing();
    let file = '';
    designer.attach(keyBinding('Mod+S', new Command({ execute: () => void (file = designer.save()) })));
    ui.press('Mod+S').press('Mod+D').type('er');
    expect(file).toContain('"text":"New"');
    expect([card.child.text, canvas.children.length]).toEqual(['Newer', 1]);
  });

  test('the document is dirty, until it is saved and after the next key', () => {
    const { ui, history } = typing();
    expect(history.isDirty).toBe(true);
    history.markSaved();
    expect(history.isDirty).toBe(false);
    ui.type('!');
    expect(history.isDirty).toBe(true);
  });

  test('a command keeps the text, and is a step of its own', () => {
    const { designer, canvas, history, card } = typing();
    designerCommands.duplicate.execute(undefined, designer);
    expect(history.undo()).toBe(true);
    expect([card.child.text, canvas.children.length]).toEqual(['New', 1]);
  });
});

describe('a double click', () => {
  test.each([
    [Button, 'content'],
    [CheckBox, 'content'],
    [Label, 'content'],
    [Expander, 'header'],
  ])('edits the caption of a %o', (Type, name) => {
    const control = new Type({ x: 100, y: 100, [name]: 'Old' });
    const { ui, designer, history } = edit([control]);
    const { x, y } = spot(control, 0.5, 0.5);
    ui.dblclick(x, y).press('Backspace').type('Proper').press('Enter');
    expect([control[name], designer.tool]).toEqual(['Proper', 'select']);
    history.undo();
    expect([control[name], history.canUndo]).toEqual(['Old', false]);
  });

  test('gives a caption to a button that has none', () => {
    const button = new Button({ x: 100, y: 100, width: 80 });
    const { ui } = edit([button]);
    ui.dblclick(140, 115).press('Escape');
    expect(button.content).toBe(null);
    ui.advance(1000).dblclick(140, 115).type('OK').press('Enter');
    expect(button.content).toBe('OK');
  });

  test('that is half on a neighbour opens no editor', () => {
    const [a, b] = [100, 200].map((x) => box(x, 100, 100, 60, { child: new TextBlock({ text: 'Label' }) }));
    const { ui, designer } = edit([a, b]);
    ui.click(198, 115).click(202, 115);
    expect(designer.isFocused).toBe(true);
  });
});

test('a marquee passes over a part that hitTestOverride refuses', () => {
  class LeftHalf extends Rectangle {
    hitTestOverride({ x, y }) {
      return x >= 0 && x < 50 && y >= 0 && y < 60;
    }
  }
  const half = new LeftHalf({ x: 100, y: 100, width: 100, height: 60, fill: 'teal' });
  const { ui, selection } = edit([half]);
  ui.drag(at(250, 50), at(160, 200));
  expectSame(selection.items, []);
  ui.drag(at(250, 50), at(148, 200));
  expectSame(selection.items, [half]);
});
