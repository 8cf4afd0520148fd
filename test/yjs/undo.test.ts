import { Group, Rectangle, TextBlock, TileLayer, designerCommands } from 'scenewright';
import { describe, expect, test } from 'vitest';
import { box, pair, panel, sync } from './peers.js';

describe('undo', () => {
  test('a remote edit is no step, and leaves redo and isDirty alone', () => {
    const [ann, bob] = pair(box('a'));
    bob.edit(() => (bob.get('a').y = 5));
    bob.history.undo();
    ann.edit(() => (ann.get('a').x = 9));
    const heard: unknown[] = [];
    bob.history.on('change', (event) => heard.push(event));
    sync(ann, bob);
    expect([bob.history.canUndo, bob.history.canRedo, bob.history.isDirty]).toEqual([false, true, false]);
    expect(heard).toEqual([
      { cause: 'apply', label: 'Remote edit', changes: [{ op: 'set', id: 'a', name: 'x', value: 9 }] },
    ]);
  });

  test('it leaves a value that another has since replaced', () => {
    const [ann, bob] = pair(box('a'));
    ann.edit(() => ann.get<Rectangle>('a').set({ x: 9, fill: 'gold' }));
    bob.pull(ann).edit(() => (bob.get<Rectangle>('a').fill = 'blue'));
    ann.pull(bob).history.undo();
    sync(ann, bob);
    expect([bob.get('a').x, bob.get<Rectangle>('a').fill]).toEqual([0, 'blue']);
  });

  test("it leaves others' characters and cells", () => {
    const [ann, bob] = pair(new TextBlock({ id: 't', text: 'middle' }), new TileLayer({ id: 'tiles' }));
    const [text, tiles] = [ann.get<TextBlock>('t'), ann.get<TileLayer>('tiles')];
    const state = (): unknown[] => [text.text, ...[0, 1, 2].map((column) => tiles.getTile(column, 0))];
    ann.edit(() => [(text.text = 'Ann middle'), tiles.setTile(0, 0, 1), tiles.setTile(1, 0, 1)]);
    bob.pull(ann).edit(() => {
      bob.get<TextBlock>('t').text += ' Bob';
      for (const column of [1, 2]) bob.get<TileLayer>('tiles').setTile(column, 0, 2);
    });
    ann.pull(bob).history.undo();
    expect(state()).toEqual(['middle Bob', 0, 2, 2]);
    ann.history.redo();
    expect(state()).toEqual(['Ann middle Bob', 1, 2, 2]);
    sync(ann, bob);
  });

  test('undoing a new panel keeps what another has put in it', () => {
    const [ann, bob] = pair(box('a'), box('z'));
    ann.edit(() => ann.canvas.children.insert(1, panel('p', box('mine'))));
    bob.pull(ann).edit(() => bob.get('p').children.add(box('theirs')));
    ann.pull(bob).history.undo();
    sync(ann, bob);
    expect(bob.outline).toBe('a theirs z');
    ann.history.redo();
    sync(ann, bob);
    expect(bob.outline).toBe('a p(mine) theirs z');
  });

  test('it does not bring back what another deleted, nor move what another moved', () => {
    const [ann, bob] = pair(box('a'), box('b'), panel('p'), panel('q'));
    ann.edit(() => ['a', 'b'].forEach((id) => ann.move(id, 'p')));
    bob.pull(ann).move('a', 'q');
    bob.edit(() => bob.get('b').remove());
    ann.pull(bob).history.undo();
    sync(ann, bob);
    expect(ann.outline).toBe('p q(a)');
  });

  test('a deleted element comes back beside its old neighbour, with what others did to it', () => {
    const [ann, bob] = pair(box('a'), box('b'), box('c'), box('d'), box('e'));
    const theirs = bob.get('d');
    ann.edit(() => ann.get('d').remove());
    bob.edit(() => [bob.get('a').remove(), (theirs.x = 33)]);
    sync(ann, bob);
    ann.history.undo();
    sync(ann, bob);
    expect([ann.outline, ann.get('d').x, bob.get('d')]).toEqual(['b c d e', 33, theirs]);
  });

  test('with nobody else editing, every step goes back and forth exactly', () => {
    const [ann, bob] = pair(box('a'), box('b').set({ x: 90 }), panel('p', box('c')), box('d').set({ y: 70 }));
    const files = [ann.designer.save()];
    ann.designer.selection.set([ann.get('a'), ann.get('d')]);
    for (const name of ['group', 'sendToBack', 'duplicate', 'ungroup', 'sendBackward', 'delete'] as const) {
      designerCommands[name].execute(undefined, ann.designer);
      files.push(ann.designer.save());
    }
    for (const file of files.toReversed().slice(1)) {
      ann.history.undo();
      expect([ann.designer.save(), bob.pull(ann).designer.save()]).toEqual([file, file]);
    }
    for (const file of files.slice(1)) {
      ann.history.redo();
      expect([ann.designer.save(), bob.pull(ann).designer.save()]).toEqual([file, file]);
    }
  });
});

describe('a remote edit', () => {
  test('does not disturb a drag or the selection', () => {
    const [ann, bob] = pair(box('a'));
    const a = ann.get<Rectangle>('a');
    ann.ui.pointerDown(20, 20).pointerMove(70, 20);
    bob.edit(() => [bob.get<Rectangle>('a').set({ x: 300, fill: 'blue' }), bob.canvas.children.insert(0, box('b'))]);
    ann.pull(bob);
    expect([a.x, a.fill, ann.outline, ann.designer.selection.items]).toEqual([50, 'blue', 'b a', [a]]);
    ann.ui.pointerMove(90, 20).pointerUp();
    sync(ann, bob);
    expect(bob.get('a').x).toBe(70);
    ann.history.undo();
    expect([a.x, a.fill, ann.outline, ann.history.canUndo]).toEqual([0, 'blue', 'b a', false]);
  });

  test('that waited for a drag shows when the drag is cancelled', () => {
    const [ann, bob] = pair(box('a'));
    ann.ui.pointerDown(20, 20).pointerMove(70, 20);
    bob.edit(() => (bob.get('a').x = 300));
    ann.pull(bob).ui.press('Escape').pointerUp();
    sync(ann, bob);
    expect([ann.get('a').x, ann.history.canUndo]).toEqual([300, false]);
  });

  test('that groups or ungroups the dragged element leaves it under the pointer', () => {
    const members = [box('a'), box('b').set({ x: 60 })];
    const [ann, bob] = pair(new Group({ id: 'g', x: 100, y: 100, children: members }));
    const corner = (): unknown => ann.get('a').toSurface({ x: 0, y: 0 });
    ann.designer.selection.set([ann.get('a')]);
    ann.ui.pointerDown(120, 120).pointerMove(130, 150);
    bob.designer.selection.set([bob.get('g')]);
    designerCommands.ungroup.execute(undefined, bob.designer);
    ann.pull(bob).ui.pointerMove(140, 160).pointerUp();
    sync(ann, bob);
    expect([ann.outline, corner()]).toEqual(['a b', { x: 120, y: 140 }]);

    ann.ui.advance(1000).pointerDown(140, 160).pointerMove(170, 160);
    designerCommands.group.execute(undefined, bob.designer);
    ann.pull(bob);
    expect(corner()).toEqual({ x: 150, y: 140 });
    ann.ui.pointerUp();
    sync(ann, bob);
    expect(corner()).toEqual({ x: 150, y: 140 });
  });

  test('that deletes the dragged element ends the drag', () => {
    const [ann, bob] = pair(box('a'));
    ann.ui.pointerDown(20, 20).pointerMove(70, 20);
    bob.edit(() => bob.get('a').remove());
    ann.pull(bob).ui.pointerMove(90, 20).pointerUp();
    sync(ann, bob);
    expect([ann.outline, ann.designer.selection.items, ann.history.canUndo]).toEqual(['', [], false]);
  });

  test('of the text being typed keeps the caret, and is not undone with the typing', async () => {
    const [ann, bob] = pair(new TextBlock({ id: 't', text: 'ac' }));
    ann.designer.selection.set([ann.get('t')]);
    designerCommands.editText.execute(undefined, ann.designer);
    await Promise.resolve(ann.ui.press('End').press('ArrowLeft').type('b'));
    expect(bob.pull(ann).get<TextBlock>('t').text).toBe('abc');
    bob.edit(() => (bob.get<TextBlock>('t').text = '> abc'));
    ann.pull(bob).ui.type('B').press('Escape');
    sync(ann, bob);
    expect(bob.get<TextBlock>('t').text).toBe('> abBc');
    ann.history.undo();
    expect(bob.pull(ann).get<TextBlock>('t').text).toBe('> ac');
  });

  test("of other cells shows during a stroke, and outlasts the stroke's rollback", () => {
    const [ann, bob] = pair(new TileLayer({ id: 'tiles' }));
    const tiles = ann.get<TileLayer>('tiles');
    const stroke = ann.history.begin('Paint');
    tiles.setTile(0, 0, 1);
    bob.edit(() => bob.get<TileLayer>('tiles').setTile(1, 0, 2));
    ann.pull(bob);
    expect([tiles.getTile(0, 0), tiles.getTile(1, 0)]).toEqual([1, 2]);
    stroke.rollback();
    sync(ann, bob);
    expect([tiles.getTile(0, 0), tiles.getTile(1, 0)]).toEqual([0, 2]);
  });
});
