import { expect, test } from 'vitest';
import {
  Canvas,
  Connector,
  ContentControl,
  Rectangle,
  SceneFileError,
  TextBlock,
  UndoHistory,
  ZoomViewer,
  effect,
  loadScene,
  saveScene,
  signal,
  type HistoryChange,
  type HistoryOptions,
} from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function open(options?: HistoryOptions) {
  const box = new Rectangle({ x: 0, width: 10, height: 10 });
  const root = new Canvas({ children: [box] });
  const ui = createTestSurface({ root });
  const history = new UndoHistory(root, options);
  const events: HistoryChange[] = [];
  const replica = loadScene(saveScene(root));
  const other = new UndoHistory(replica);
  history.on('change', (event) => {
    events.push(event);
    other.apply(event.changes);
  });
  return { box, root, ui, history, events, replica };
}

test('a drag is one step and one change', () => {
  const { box, history, events } = open();
  const drag = history.begin('Move');
  for (const x of [1, 2, 3]) history.transact('Part', () => (box.x = x));
  expect(history.undo()).toBe(false);
  drag.commit();
  expect(events).toEqual([{ cause: 'edit', label: 'Move', changes: [{ op: 'set', id: box.id, name: 'x', value: 3 }] }]);
  history.undo();
  expect([box.x, history.canUndo, history.redoLabel]).toEqual([0, false, 'Move']);
});

test('a transaction that throws takes back its own changes only', () => {
  const { box, root, history } = open();
  history.transact('Outer', () => {
    box.x = 1;
    const fail = () => {
      box.set({ x: 2 }).remove();
      throw new Error('No');
    };
    expect(() => history.transact('Inner', fail)).toThrow('No');
  });
  expect([box.x, box.parent === root, history.undoLabel]).toEqual([1, true, 'Outer']);
});

test('nudges merge, but not across a save', () => {
  const { box, history } = open();
  const nudge = () => history.transact('Nudge', () => box.x++, { mergeKey: 'nudge' });
  nudge();
  history.markSaved();
  nudge();
  nudge();
  history.undo();
  expect([box.x, history.isDirty]).toEqual([1, false]);
});

test('edits outside a transaction are a step, which effects hear of', async () => {
  const { box, history } = open();
  const seen: boolean[] = [];
  effect(() => void seen.push(history.isDirty));
  box.set({ x: 5, y: 5 });
  await Promise.resolve();
  history.undo();
  expect([box.x, box.hasValue('y'), seen]).toEqual([0, false, [false, true, false]]);
});

test('undo and redo put back the selection', () => {
  let selection = 'box';
  const snapshot =
    (kept = selection) =>
    () =>
      void (selection = kept);
  const { box, history } = open({ snapshot });
  history.transact('Delete', () => {
    box.remove();
    selection = 'nothing';
  });
  history.undo();
  expect(selection).toBe('box');
  history.redo();
  expect(selection).toBe('nothing');
});

test('the oldest steps go at the limit, and the saved state with them', () => {
  const { box, history } = open({ limit: 2 });
  for (const x of [1, 2, 3]) history.transact('Move', () => (box.x = x));
  while (history.undo());
  expect([box.x, history.isDirty]).toEqual([1, true]);
});

test('zooming, a bound value and an edit that ends where it began make no step', () => {
  const x = signal(1);
  const box = new Rectangle({ x, margin: [1, 2, 3, 4] });
  const root = new ZoomViewer({ child: box });
  createTestSurface({ root });
  const history = new UndoHistory(root);
  root.zoom = x.value = 2;
  history.transact('Same', () => box.set({ margin: 0 }).set({ margin: [1, 2, 3, 4] }));
  expect([box.x, history.canUndo]).toEqual([2, false]);
});

test('a connector finds its deleted end again, on a replica too', () => {
  const { box, root, history, replica } = open();
  history.transact('Connect', () => root.children.add(new Connector({ from: box, to: { x: 50, y: 50 } })));
  history.transact('Delete', () => box.remove());
  history.undo();
  expect(saveScene(replica)).toBe(saveScene(root));
  expect((replica.children.at(1) as Connector).from).toBe(replica.child);
});

test("edits of a control's content are undone and published", () => {
  const { root, ui, history, replica } = open();
  const content = new TextBlock({ text: 'a' });
  const control = new ContentControl({ content });
  const edits = [
    () => root.children.add(control),
    () => (content.text = 'b'),
    () => (control.content = new TextBlock({ text: 'c' })),
    () => control.remove(),
  ];
  const files = edits.map((edit) => {
    const before = saveScene(root);
    history.transact('Edit', edit);
    ui.flush();
    return before;
  });
  for (const text of files.reverse()) {
    history.undo();
    ui.flush();
    expect([saveScene(root), saveScene(replica)]).toEqual([text, text]);
  }
  expect(history.canUndo).toBe(false);
});

test.each([
  { op: 'set', id: null, name: 'width', value: -1 },
  { op: 'set', id: 'nobody', name: 'x', value: 1 },
  { op: 'insert', parent: null, ids: [null], indexes: [0] },
  { op: 'remove', parent: null, ids: 'all' },
  { op: 'create', elements: [{}] },
  null,
])('a bad change undoes the good ones before it: %j', (bad) => {
  const { box, root, history, events } = open();
  const before = saveScene(root);
  const good = [
    { op: 'set', id: box.id, name: 'x', value: 9 },
    { op: 'remove', parent: null, ids: [box.id] },
  ];
  expect(() => history.apply([...good, bad] as never)).toThrow(SceneFileError);
  expect([saveScene(root), history.canUndo, events]).toEqual([before, false, []]);
});

test('restart makes the root the loaded document, with the references to it', () => {
  const { root, history } = open();
  const page = new Canvas({ background: 'gold' });
  page.children.add(new Rectangle({ tag: page }));
  const text = saveScene(page);
  const causes: string[] = [];
  history.on('change', ({ cause }) => causes.push(cause));
  history.restart(loadScene(text));
  expect([saveScene(root), root.child!.tag === root]).toEqual([text, true]);
  expect([causes, history.canUndo, history.isDirty]).toEqual([['load'], false, false]);
  expect(() => history.restart(root.child!)).toThrow(/must be a tree that is not in use/);
});

test('a document of another class becomes the only child, and the fields of its file are kept', () => {
  const root = new Canvas({ children: [new Rectangle()] });
  const file = { format: 'scenewright', version: 1, licence: 'CC0', root: { type: 'Ellipse', id: 'disc' } };
  new UndoHistory(root).restart(loadScene(JSON.stringify(file)));
  expect(JSON.parse(saveScene(root))).toMatchObject({ licence: 'CC0', root: { children: [file.root] } });
});
