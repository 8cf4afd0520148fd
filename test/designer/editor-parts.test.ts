import { expect, test, vi } from 'vitest';
import { Command, Ellipse, Group, LastStyle, MenuItem, Rectangle, TextBlock, autosave } from 'scenewright';
import { Line, contextMenu, copyPng, designerMenu, lineTool, shortcutSheet, textTool } from 'scenewright';
import { Connector, PropertyGrid, connectTool } from 'scenewright';
import { at, box, edit } from './editor.js';
import { beside } from './panels/beside.js';

test('autosave writes after a step and an undo, and not after a load', () => {
  const shape = box(10, 10);
  const { designer, history } = edit([shape]);
  const [first, write] = [designer.save(), vi.fn()];
  const stop = designer.attach(autosave(write));
  history.transact('Move', () => (shape.x = 50));
  const moved = designer.save();
  history.undo();
  designer.load(moved);
  stop();
  history.transact('Clear', () => designer.canvas.children.clear());
  expect(write.mock.calls).toEqual([[moved], [first]]);
});

test('autosave writes an unfinished edit as the designer is unloaded', () => {
  const shape = box(10, 10);
  const { designer, history, ui } = edit([shape]);
  const write = vi.fn();
  designer.attach(autosave(write));
  history.begin('Type');
  shape.name = 'half a wo';
  expect(write).not.toHaveBeenCalled();
  ui.destroy();
  expect(write.mock.calls).toEqual([[expect.stringContaining('half a wo')]]);
});

function storageWith(items: Record<string, string> = {}) {
  return { items, getItem: (key) => items[key] ?? null, setItem: (key, text) => void (items[key] = text) };
}

test('autosave to a storage keeps the canvas at first, and brings back the edits next time', () => {
  const [storage, shape] = [storageWith(), box(10, 10)];
  const first = edit([shape]);
  first.designer.attach(autosave(storage, 'plan'));
  expect([first.canvas.children.length, storage.items]).toEqual([1, {}]);
  first.history.transact('Move', () => (shape.x = 50));

  const next = edit([box(0, 0), box(0, 100)]);
  next.designer.attach(autosave(storage, 'plan'));
  expect([...next.canvas.children].map(({ x }) => x)).toEqual([50]);
  expect(next.history.canUndo).toBe(false);
});

test('autosave to a storage stores a file that is loaded', () => {
  const [storage, file] = [storageWith(), edit([box(70, 10)]).designer.save()];
  const { designer } = edit([]);
  designer.attach(autosave(storage, 'plan'));
  designer.load(file);
  expect(storage.items).toEqual({ plan: file });
});

test('autosave reports a stored document that will not load, and writes over it only once it has a copy', () => {
  const [storage, shape, errors] = [storageWith({ plan: '{"form' }), box(10, 10), [] as unknown[]];
  const { designer, history, ui } = edit([shape]);
  designer.attach(autosave(storage, 'plan'));
  designer.surface!.on('error', (error) => errors.push(String(error)));
  ui.flush();
  expect(errors).toEqual([expect.stringMatching(/under 'plan' was not loaded.*'plan.damaged'/)]);

  vi.spyOn(storage, 'setItem').mockImplementationOnce(() => {
    throw new Error('Full');
  });
  history.transact('Move', () => (shape.x = 50));
  expect([errors[1], storage.items]).toEqual(['Error: Full', { plan: '{"form' }]);
  history.transact('Move', () => (shape.x = 60));
  expect(storage.items).toEqual({ plan: designer.save(), 'plan.damaged': '{"form' });
});

test('autosave names what is wrong with its arguments', () => {
  expect(() => autosave(storageWith() as never)).toThrow(/the key must be/);
  expect(() => autosave({} as never, 'plan')).toThrow(/the storage must have getItem and setItem/);
  expect(() => autosave('plan' as never)).toThrow(/the function that writes/);
});

test('a new element takes the last style of its kind, on its label too', () => {
  const labelled = () => box(10, 10, 100, 60, { child: new TextBlock({ text: 'A' }) });
  const shape = labelled();
  const { designer, history, select } = edit([shape]);
  const style = new LastStyle(designer);
  select(shape);
  history.transact('Style', () => shape.set({ fill: 'red', opacity: 0.5, x: 70 }).child!.set({ textAlign: 'end' }));
  const next = style.apply(labelled());
  expect([next.fill, next.opacity, next.x, next.child]).toMatchObject(['red', 0.5, 10, { textAlign: 'end' }]);
  expect(style.apply(new Ellipse({ fill: 'gold' })).fill).toBe('gold');

  history.transact('Reset', () => shape.clearValue('fill'));
  expect(style.apply(labelled()).fill).toBe('teal');
});

test('what is set on a sample styles the next line and the next text', () => {
  const { designer, canvas, ui } = edit([]);
  const style = new LastStyle(designer);
  const line = lineTool({ create: () => style.apply(new Line()) });
  designer.tools = [...designer.tools, line, textTool({ create: () => style.apply(new TextBlock()) })];
  style.sample(new Line()).stroke = 'red';
  style.sample(new TextBlock()).fontWeight = 'bold';
  ui.press('L').click(100, 100).press('T').click(300, 300).type('Hi').press('Escape');
  expect([...canvas.children]).toMatchObject([{ stroke: 'red' }, { text: 'Hi', fontWeight: 'bold' }]);
});

test('an arrow that starts on nothing can have a style of its own', () => {
  const { designer, canvas, ui } = edit([box(10, 10)]);
  const [create, createLoose] = ['red', 'blue'].map((stroke) => () => new Connector({ stroke }));
  designer.tools = [...designer.tools, connectTool({ freeEnds: true, create, createLoose })];
  ui.press('C').drag(at(60, 40), at(300, 40)).press('C').drag(at(300, 300), at(400, 400));
  expect([...canvas.children].slice(1)).toMatchObject([{ stroke: 'red' }, { stroke: 'blue' }]);
});

test("the designer's keys work after a pointer has made a choice in a property grid", () => {
  const text = new TextBlock({ text: 'A' });
  const { designer, ui, at, select } = beside(
    [text],
    (designer) => new PropertyGrid({ designer, fields: ['textAlign'] }),
  );
  select(text);
  ui.click(...at('Text align')).advance(300);
  // The second option, in the list below the box.
  ui.click(...at('Text align', 0.5, 3)).press('R');
  expect([text.textAlign === 'start', designer.tool]).toEqual([false, 'rectangle']);
});

test('the last style ignores what is not selected, and what ungrouping writes', () => {
  const [member, other] = [box(0, 0), box(200, 0)];
  const group = new Group({ opacity: 0.5, children: [member] });
  const { designer, history, select, ui } = edit([group, other]);
  const style = new LastStyle(designer, { kindOf: () => 'any' });
  select(group);
  history.transact('Code', () => (other.fill = 'red'));
  ui.press('Mod+Shift+G');
  expect(member.opacity).toBe(0.5);
  expect(style.apply(new Rectangle())).toMatchObject({ opacity: 1, fill: null });
});

test("a designer's menu runs its commands and the app's", () => {
  const { designer, canvas, ui } = edit([box(10, 10)]);
  const execute = vi.fn();
  const own = new Command({ label: 'Share', execute });
  const menu = designerMenu(designer, ['duplicate', '|', own, { label: 'Order', items: ['sendToBack'] }]);
  designer.attach(contextMenu(menu));
  for (const letter of 'ds') {
    ui.click(50, 30).press('Shift+F10').press('End').press(letter).advance(2000).press('Enter');
  }
  expect([canvas.children.length, execute.mock.calls.length]).toEqual([2, 1]);
  expect((menu.items[3] as MenuItem).items).toHaveLength(1);
  expect(() => designerMenu(designer, ['dupe' as 'copy'])).toThrow(/designerMenu.*name of a command.*dupe/s);
});

test('the sheet lists the keys of tools, of commands and of the app', () => {
  const { designer, ui } = edit([]);
  const sheet = shortcutSheet(designer, { File: { Save: 'Mod+S' } });
  sheet.open(designer);
  ui.flush();
  const texts = [...sheet.descendants()].flatMap((part) => (part instanceof TextBlock ? [part.text] : []));
  const keysOf = (label) => texts[texts.indexOf(label) - 1];
  expect(['Connect', 'Unlock all', 'Save'].map(keysOf)).toEqual(['C', 'Ctrl+Alt+L', 'Ctrl+S']);
  expect(() => shortcutSheet(designer, { Save: 'Mod+S' } as never)).toThrow(/must be like/);
});

test('copyPng says what it needs where there is no clipboard', async () => {
  await expect(copyPng(box(0, 0))).rejects.toThrow(/copyPng.*needs a browser/);
});
