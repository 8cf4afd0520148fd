import { Button, Canvas, Connector, Rectangle, Sprite, SpriteSheet, TextBlock, TileLayer } from 'scenewright';
import { UndoHistory, designerCommands, rulerGuides, saveScene, type UIElement } from 'scenewright';
import { shareScene } from 'scenewright/yjs';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { Peer, box, pair, panel, sync } from './peers.js';

describe('joining', () => {
  test('a document that has a scene replaces the one that was there, as a load does', () => {
    const ann = new Peer(1, [box('a')]);
    ann.canvas.setValue(rulerGuides, [{ axis: 'x', position: 5 }]);
    const bob = new Peer(2, [box('a'), box('old')]).pull(ann.share());
    bob.edit(() => (bob.canvas.background = 'red'));
    const causes: string[] = [];
    bob.history.on('change', ({ cause }) => causes.push(cause));
    bob.share();
    expect(bob.designer.save()).toBe(ann.designer.save());
    expect([causes, bob.history.canUndo, bob.history.isDirty]).toEqual([['load'], false, false]);
  });

  test('two that both seed lose nothing, and their elements do not interleave', () => {
    const [ann, bob] = [new Peer(1, [box('a'), box('b')]), new Peer(2, [box('c'), box('d')])];
    ann.canvas.background = 'red';
    bob.canvas.setValue(rulerGuides, [{ axis: 'y', position: 9 }]);
    sync(ann.share(), bob.share());
    expect(['a b c d', 'c d a b']).toContain(ann.outline);
    expect([bob.canvas.background, ann.canvas.getValue(rulerGuides).length]).toEqual(['red', 1]);
  });

  test('two that seed from one file get one copy, with the edits and deletions of both', () => {
    const scene = (): UIElement[] => [box('a'), box('b'), new TextBlock({ id: 't', text: 'middle' })];
    const [ann, bob] = [new Peer(1, scene()).share(), new Peer(2, scene()).share()];
    ann.edit(() => [ann.get('a').set({ x: 7 }), ann.get('b').remove(), (ann.get<TextBlock>('t').text = 'A middle')]);
    bob.edit(() => [bob.get('a').set({ y: 8 }), (bob.get<TextBlock>('t').text = 'middle B')]);
    sync(ann, bob);
    expect([bob.outline, bob.get('a').x, bob.get('a').y]).toEqual(['a t', 7, 8]);
    expect(bob.get<TextBlock>('t').text).toBe('A middle B');
  });

  test('a file that one loads replaces the scene for all, tiles included', () => {
    const [ann, bob] = pair(box('a'), new TileLayer({ id: 'tiles' }));
    const file = ann.designer.save();
    bob.edit(() => [bob.canvas.children.add(box('b')), bob.get<TileLayer>('tiles').setTile(0, 0, 3)]);
    sync(ann, bob);
    ann.designer.load(file);
    sync(ann, bob);
    expect(bob.designer.save()).toBe(file);
  });

  test('a history with no surface is shared until it is stopped', () => {
    const doc = new Y.Doc();
    const [one, other] = [new Canvas({ children: [box('a')] }), new Canvas()];
    const history = new UndoHistory(one);
    const stop = shareScene(history, doc);
    expect(() => shareScene(history, doc)).toThrow('already shared');
    expect(() => shareScene(one as never, doc)).toThrow('must be a Designer or an UndoHistory');
    shareScene(new UndoHistory(other), doc);
    one.child!.x = 5;
    stop();
    expect(saveScene(other)).toBe(saveScene(one));
    history.transact('Move', () => (one.child!.x = 6));
    expect(other.child!.x).toBe(5);
  });
});

describe('values', () => {
  test('different properties both survive, and of one property all keep the same', () => {
    const [ann, bob] = pair(box('a'));
    ann.edit(() => ann.get<Rectangle>('a').set({ x: 1, fill: 'gold' }));
    bob.edit(() => bob.get<Rectangle>('a').set({ y: 2, fill: 'blue' }));
    sync(ann, bob);
    const { x, y, fill } = ann.get<Rectangle>('a');
    expect([x, y, fill]).toEqual([1, 2, 'blue']);
  });

  test('text merges by character, even where there was none', () => {
    const [ann, bob] = pair(new TextBlock({ id: 't', text: 'one two three' }), new Connector({ id: 'c' }));
    ann.edit(() => [(ann.get<TextBlock>('t').text = '1: one two three 😀'), (ann.get<Connector>('c').text = 'yes')]);
    bob.edit(() => [(bob.get<TextBlock>('t').text = 'one three'), (bob.get<Connector>('c').text = 'no')]);
    sync(ann, bob);
    expect([ann.get<TextBlock>('t').text, ann.get<Connector>('c').text]).toEqual(['1: one three 😀', 'yesno']);
  });

  test('styled text merges by character too, and is undone so', () => {
    const runs = (plain: string, bold: string): TextBlock['runs'] => [plain, { text: bold, fontWeight: 700 }];
    const [ann, bob] = pair(new TextBlock({ id: 't', runs: runs('one ', 'two') }));
    ann.edit(() => (ann.get<TextBlock>('t').runs = runs('just one ', 'two')));
    bob.edit(() => (bob.get<TextBlock>('t').runs = runs('one ', 'two more')));
    sync(ann, bob);
    expect(ann.get<TextBlock>('t').runs).toEqual(runs('just one ', 'two more'));
    bob.history.undo();
    sync(ann, bob);
    expect(ann.get<TextBlock>('t').runs).toEqual(runs('just one ', 'two'));
  });

  test('tiles merge by cell', () => {
    const [ann, bob] = pair(new TileLayer({ id: 'tiles' }));
    ann.edit(() => [0, 1, 2].forEach((column) => ann.get<TileLayer>('tiles').setTile(column, 0, 1)));
    bob.edit(() => [2, 3].forEach((column) => bob.get<TileLayer>('tiles').setTile(column, 0, 2)));
    sync(ann, bob);
    ann.edit(() => ann.get<TileLayer>('tiles').setTile(3, 0, 0));
    sync(ann, bob);
    expect([0, 1, 2, 3].map((column) => bob.get<TileLayer>('tiles').getTile(column, 0))).toEqual([1, 1, 2, 0]);
  });

  test('an element in a property merges like any other', () => {
    const [ann, bob] = pair(new Button({ id: 'button', content: new TextBlock({ id: 't', text: 'Go' }) }));
    ann.edit(() => (ann.get<TextBlock>('t').text = 'Go on'));
    bob.edit(() => (bob.get('t').opacity = 0.5));
    sync(ann, bob);
    expect(ann.get<Button>('button').content).toBe(ann.get('t'));
    expect([bob.get<TextBlock>('t').text, ann.get('t').opacity]).toEqual(['Go on', 0.5]);
  });
});

describe('the tree', () => {
  test('an element that two move has one parent', () => {
    const [ann, bob] = pair(box('a'), panel('p'), panel('q'));
    ann.move('a', 'p');
    bob.move('a', 'q');
    sync(ann, bob);
    expect(ann.outline).toBe('p q(a)');
  });

  test('a cycle is cut, and the cut stays when the cycle is opened', () => {
    const [ann, bob] = pair(panel('p'), panel('q'), panel('r'));
    ann.move('p', 'q');
    bob.move('q', 'p');
    sync(ann, bob);
    expect(ann.get('q').parent).toBe(ann.get('p'));
    bob.move('q', 'r');
    sync(ann, bob);
    expect([ann.get('p').parent, ann.get('q').parent]).toEqual([ann.canvas, ann.get('r')]);
  });

  test('what was put in a deleted panel takes its place, and goes back in if that is undone', () => {
    const [ann, bob] = pair(box('a'), panel('outer', panel('inner', box('b'))), box('z'));
    ann.edit(() => ann.get('outer').remove());
    bob.move('a', 'inner');
    bob.edit(() => bob.get('inner').children.add(box('new')));
    sync(ann, bob);
    expect(ann.outline).toBe('a new z');
    ann.history.undo();
    sync(ann, bob);
    expect(bob.outline).toBe('outer(inner(b a new)) z');
  });

  test('overlapping groups hold each element once', () => {
    const [ann, bob] = pair(box('a'), box('b'), box('c'));
    for (const [peer, ids] of [
      [ann, 'ab'],
      [bob, 'bc'],
    ] as const) {
      peer.designer.selection.set([...ids].map((id) => peer.get(id)));
      designerCommands.group.execute(undefined, peer.designer);
    }
    sync(ann, bob);
    expect(ann.outline.match(/\(.*?\)/g)!.sort()).toEqual(['(a)', '(b c)']);
  });

  test('a connector to an element that another deleted has its end again when that is undone', () => {
    const [ann, bob] = pair(box('a'), box('b'));
    ann.edit(() => ann.get('b').remove());
    bob.edit(() => bob.canvas.children.add(new Connector({ id: 'c', from: bob.get('a'), to: bob.get('b') })));
    sync(ann, bob);
    const late = new Peer(3).pull(ann).share();
    expect(late.get<Connector>('c').to).toBeNull();
    ann.history.undo();
    sync(ann, bob, late);
    for (const peer of [ann, bob, late]) expect(peer.get<Connector>('c').to).toBe(peer.get('b'));
  });

  test('there is always room between two siblings', () => {
    const [ann, bob] = pair(box('first'), box('last'));
    for (let i = 0; i < 200; i++) {
      ann.edit(() => ann.canvas.children.insert(i < 100 ? 1 : i - 50, box(`n${i}`)));
      expect(bob.pull(ann).outline).toBe(ann.outline);
    }
  });
});

describe('size', () => {
  const sizeOf = ({ doc }: Peer): number => Y.encodeStateAsUpdate(doc).length;

  test('a drag sends one small update, and a cancelled one sends nothing', () => {
    const [ann] = pair(box('a'));
    const sizes: number[] = [];
    ann.doc.on('update', (update: Uint8Array) => sizes.push(update.length));
    ann.ui.pointerDown(20, 20).pointerMove(60, 60).pointerMove(100.123, 80.456).pointerUp();
    ann.ui.pointerDown(100, 80).pointerMove(200, 200).press('Escape').pointerUp();
    expect(sizes).toHaveLength(1);
    expect(sizes[0]).toBeLessThan(200);
  });

  test('a program that keeps moving an element sends once a frame', async () => {
    const [ann, bob] = pair(box('a'));
    let updates = 0;
    ann.doc.on('update', () => updates++);
    for (let x = 1; x <= 10; x++) await Promise.resolve((ann.get('a').x = x));
    expect(updates).toBe(1);
    ann.ui.advance(17);
    expect([updates, bob.pull(ann).get('a').x]).toEqual([2, 10]);
  });

  test('two who move things and repaint cells at once do not make the document grow', () => {
    const peers = pair(box('a'), box('b'), new TileLayer({ id: 'tiles' }));
    function work(rounds: number): number {
      for (let n = 0; n < rounds; n++) {
        peers.forEach((peer, i) => {
          peer.edit(() => [peer.get('ab'[i]).set({ x: n, y: n }), peer.get<TileLayer>('tiles').setTile(i, 0, n + 1)]);
          peers[1 - i].pull(peer);
        });
      }
      return sizeOf(peers[0]);
    }
    const before = work(10);
    expect(work(300) - before).toBeLessThan(100);
  });

  test('a sheet is stored once, and a deleted element takes its data with it', () => {
    const sheet = SpriteSheet.grid(`data:image/png;base64,${'A'.repeat(50_000)}`, { frameWidth: 8, frameHeight: 8 });
    const [ann, bob] = pair(new Sprite({ id: 'a', sheet }), new Sprite({ id: 'b', sheet }));
    bob.edit(() =>
      bob.canvas.children.add(new Sprite({ id: 'c', sheet }), box('big').set({ tag: 'x'.repeat(50_000) })),
    );
    bob.edit(() => bob.get('big').remove());
    sync(ann, bob);
    expect(ann.get<Sprite>('c').sheet).not.toBeNull();
    expect(sizeOf(ann)).toBeLessThan(52_000);
  });
});
