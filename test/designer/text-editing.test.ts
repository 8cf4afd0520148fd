import { describe, expect, test } from 'vitest';
import { Border, Command, Connector, TextBlock, designerCommands, exportSvg, keyBinding, signal } from 'scenewright';
import { TextBox, interactive } from 'scenewright';
import { box, edit, expectNear, expectSame, spot } from './editor.js';

test('the text tool writes in place, in one step, and no letter is a shortcut', () => {
  const { ui, canvas, designer, history, selection } = edit([]);
  ui.press('T').click(100, 100).type('rover f').press('Enter').type('[2]').press('Mod+D').press('Escape');
  expect([canvas.children.length, canvas.child.text, designer.tool]).toEqual([1, 'rover f\n[2]', 'select']);
  expectSame(selection.items, [canvas.child]);
  expect([designer.isFocused, canvas.child.hasValue('foreground')]).toEqual([true, false]);
  ui.press('Mod+Z');
  expect([canvas.children.length, history.canUndo]).toEqual([0, false]);
});

test('text that is left empty is not kept', () => {
  const { ui, canvas, history } = edit([]);
  ui.press('T').click(100, 100).click(400, 400);
  expect([canvas.children.length, history.canUndo]).toEqual([0, false]);
});

test("a double click edits a node's label exactly where it is, at any zoom and turn", () => {
  const label = new TextBlock({ text: 'Old' });
  const node = new Border({ x: 100, y: 100, padding: 20, background: 'gold', rotation: 20, child: label });
  const { ui, designer, history } = edit([node]);
  designer.viewer.zoom = 2;
  const middle = spot(node, 0.5, 0.5);
  ui.dblclick(middle.x, middle.y).type('Much longer');
  expectNear(spot(ui.focused, 0, 0), spot(label, 0, 0));
  ui.press('Enter');
  expect([label.text, history.undoLabel, designer.isFocused]).toEqual(['Much longer', 'Edit text', true]);
});

test("Enter edits a connector's text, and a click elsewhere ends that", () => {
  const [a, b] = [box(100, 100), box(400, 100)];
  const link = new Connector({ from: a, to: b });
  const { ui, select, selection, history } = edit([a, b, link]);
  select(link);
  ui.press('Enter').type('yes').click(150, 130);
  expect([link.text, history.undoLabel]).toEqual(['yes', 'Edit text']);
  expectSame(selection.items, [a]);
});

test('a node stays selected while its label is edited, and has its handles again afterwards', () => {
  const node = new Border({ x: 100, y: 100, width: 100, height: 60, background: 'gold', child: new TextBlock() });
  const { ui, select, selection } = edit([node]);
  select(node);
  ui.press('Enter').type('abc').press('Backspace').press('Delete').pointerMove(200, 160);
  expectSame(selection.items, [node]);
  expect(ui.cursor).not.toBe('nwse-resize');
  ui.press('Enter').pointerMove(201, 161);
  expect([node.child.text, ui.cursor]).toEqual(['ab', 'nwse-resize']);
});

test('a label that wraps as it is typed keeps the field over it', () => {
  const label = new TextBlock({ alignY: 'center' });
  const node = new Border({ x: 100, y: 100, width: 80, height: 100, background: 'gold', child: label });
  const { ui, select } = edit([node]);
  select(node);
  ui.press('Enter').type('a cache of many things');
  expectNear(spot(ui.focused, 1, 1), spot(label, 1, 1));
  expect(label.actualHeight).toBeGreaterThan(2 * label.fontSize);
});

test('text that is being edited is in an export', () => {
  const note = new TextBlock({ x: 100, y: 100, text: 'Old' });
  const { ui, canvas } = edit([note]);
  ui.dblclick(110, 108).type('New');
  const during = exportSvg(canvas);
  expect(note.foreground).toBe('transparent');
  ui.press('Escape');
  expect(during).toBe(exportSvg(canvas));
});

test('a key of your own adds a node and edits its text, all in one step', () => {
  const topic = (x) => new Border({ x, y: 100, padding: 8, background: 'gold', child: new TextBlock({ text: 'New' }) });
  const { ui, designer, canvas, history, select } = edit([topic(100), topic(200)]);
  const added = topic(300);
  function addTopic() {
    canvas.children.add(added);
    designer.selection.set([added]);
    designerCommands.editText.execute(undefined, designer);
  }
  designer.attach(keyBinding('Tab', () => history.transact('Add topic', addTopic)));
  select(canvas.child);
  ui.press('Tab').type('Idea');
  expectNear(spot(ui.focused, 0, 0), spot(added.child, 0, 0));
  ui.press('Enter');
  expect([added.child.text, history.undoLabel]).toEqual(['Idea', 'Add topic']);
  ui.press('Mod+Z');
  expect([canvas.children.length, history.canUndo]).toEqual([2, false]);
});

test('editText runs for one selected element that has a text, and F2 is its key', () => {
  const [plain, block] = [box(100, 100), new TextBlock({ x: 300, text: 'Old' })];
  const { ui, designer, select } = edit([plain, block]);
  const canEdit = (...elements) => {
    select(...elements);
    return designerCommands.editText.canExecute(undefined, designer);
  };
  expect([canEdit(), canEdit(plain), canEdit(block, plain), canEdit(block)]).toEqual([false, false, false, true]);
  ui.press('F2').type('New').press('Escape');
  expect(block.text).toBe('New');
  designer.tool = null;
  expect(canEdit(block)).toBe(false);
});

test("a key binding on the designer comes before the designer's own key, unless it cannot run", () => {
  const shape = box(100, 100);
  const { ui, designer, select } = edit([shape]);
  const canRun = signal(true);
  let runs = 0;
  designer.attach(
    keyBinding(['Right', 'Delete', 'Space'], new Command({ execute: () => void runs++, canExecute: canRun })),
  );
  select(shape);
  ui.press('Right').press('Delete').press('Space');
  expect([runs, shape.x, shape.parent]).toEqual([3, 100, designer.canvas]);
  canRun.value = false;
  ui.press('Right');
  expect([runs, shape.x]).toEqual([3, 101]);
});

describe('when what is being typed in is deleted', () => {
  function interrupted() {
    const [text, other] = [new TextBlock({ x: 100, y: 100, text: 'Old' }), box(300, 300)];
    const editing = edit([text, other]);
    editing.select(text);
    editing.ui.press('F2').type('ab');
    text.remove();
    editing.ui.flush();
    return { other, ...editing };
  }

  test('the keys that follow do nothing, until a pause', () => {
    const { ui, designer, other } = interrupted();
    ui.type('r').advance(1500).type('o').advance(1500).press('Enter').press('Backspace').type('t');
    expect([designer.tool, other.parent, designer.isFocused]).toEqual(['select', designer.canvas, true]);
    ui.advance(2100).type('r');
    expect(designer.tool).toBe('rectangle');
  });

  test('Escape or a press brings the keys back at once, and shortcuts with Mod work throughout', () => {
    const [first, second] = [interrupted(), interrupted()];
    first.ui.press('Mod+A');
    expectSame(first.selection.items, [first.other]);
    first.ui.press('Escape').type('r');
    second.ui.click(600, 50).type('o');
    expect([first.designer.tool, second.designer.tool]).toEqual(['rectangle', 'ellipse']);
  });

  test.each([
    ['someone else', 'select'],
    ['its own Enter', 'rectangle'],
  ])('after an interactive field is removed by %s, R leaves the tool as %s', (cause, tool) => {
    const field = new TextBox({ x: 20, y: 20, width: 100 }).setValue(interactive, true);
    field.on('keydown', ({ key }) => key === 'Enter' && field.remove(), { tunnel: true });
    const { ui, designer } = edit([field]);
    ui.click(30, 30).type('ab');
    if (cause === 'someone else') field.remove();
    else ui.press('Enter');
    ui.type('r');
    expect(designer.tool).toBe(tool);
  });
});
