import { Picture, Rectangle, TextBlock, TileLayer, UnknownElement } from 'scenewright';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { hashOf } from '../../src/yjs/document/hash.js';
import { Peer, box, pair, sync } from './peers.js';

/** Another program, which writes the documented layout by hand. */
class Stranger {
  readonly doc = new Y.Doc();
  readonly #edits = new Y.Array<unknown>();

  constructor(peer?: Peer) {
    if (peer) Y.applyUpdate(this.doc, Y.encodeStateAsUpdate(peer.doc));
    this.doc.getMap('scenewright.edits').set(String(this.doc.clientID), this.#edits);
  }

  put(map: string, key: string, value: unknown): this {
    this.doc.getMap(map).set(key, value);
    return this;
  }

  add(id: string, element: unknown, place: unknown = ['', 1e6]): this {
    return this.put('scenewright.elements', id, JSON.stringify({ place, element }));
  }

  edit(...edits: unknown[]): this {
    this.#edits.push(edits.map((edit) => (Array.isArray(edit) ? JSON.stringify(edit) : edit)));
    return this;
  }
}

test('a document of version 1 opens', () => {
  const stranger = new Stranger()
    .put('scenewright', 'version', 1)
    .put('scenewright.roots', '7', '{"element":{"type":"Canvas","id":"top","props":{"background":"white"}}}')
    .put('scenewright.texts', 't1', new Y.Text('Hello'))
    .add('a', { type: 'Rectangle', props: { x: 1, y: 2 } }, ['', 2])
    .add('t', { type: 'TextBlock', props: { text: 'Old' } }, ['', 1])
    .add('b', { type: 'Button', props: { content: { $ref: 'm' } } }, ['gone', 0])
    .add('m', { type: 'scenewright.TileLayer' }, ['b', null])
    .edit(['a', 'props.x', 5], ['a', 'props.y'], ['a', 'attached.locked', true], ['t', 'place', ['', 4]])
    .edit(['t', 'props.text', { $text: 't1' }], ['gone', 'removed', ['', 3]])
    .edit(['m', 'cells.-1.tiles', [1, 1, 1, 9]], ['m', 'cells.-1.tiles', [0, 0, 2, 8]]);
  const ann = new Peer(1).pull(stranger).share();
  expect([ann.errors, [...ann.canvas.children].map(({ id }) => id), ann.canvas.id]).toEqual([
    [],
    ['a', 'b', 't'],
    'top',
  ]);
  expect(ann.designer.save()).toContain('{"type":"Rectangle","id":"a","props":{"x":5},"attached":{"locked":true}}');
  expect([ann.get<TextBlock>('t').text, ann.canvas.background]).toEqual(['Hello', 'white']);
  expect([0, 1].map((column) => ann.get<TileLayer>('m').getTile(column, -1))).toEqual([8, 9]);
  expect(hashOf('scenewright')).toBe(1672435205245190);
});

test('a bad record is reported and skipped, and the rest goes on', () => {
  const [ann, bob] = pair(box('a'));
  const stranger = new Stranger(ann)
    .put('scenewright.elements', 'text', '{"element":')
    .put('scenewright.elements', 'map', new Y.Map())
    .add('untyped', { type: 5 })
    .add('placeless', { type: 'Rectangle' }, 'here')
    .add('inside', { type: 'Rectangle' }, ['untyped', 0])
    .add('good', { type: 'Rectangle' });
  ann.pull(stranger);
  expect(ann.errors.map((error) => /^At (.*?):/.exec(error)![1])).toEqual([
    "elements['text']",
    "elements['map']",
    "elements['untyped'].type",
    "elements['placeless'].place",
  ]);
  expect(ann.outline.split(' ').sort()).toEqual(['a', 'good', 'inside']);
  sync(ann, bob);
});

test('a bad value is reported and skipped, and can be written over', () => {
  const [ann, bob] = pair(box('a'), new TileLayer({ id: 'm' }));
  const stranger = new Stranger(ann)
    .edit(['a', 'props.width', -4], ['a', 'props.x', 8], ['a', 'place', 3], 42, '{}')
    .edit(['a', 'props.fill', { $shared: 'none' }], ['a', 'props.__proto__', { polluted: true }])
    .edit(['m', 'cells.0.tiles', [0, 0, 2 ** 29, 1]], ['m', 'cells.0.tiles', [1, 0, 1, 4]]);
  ann.pull(stranger);
  expect(ann.errors).toHaveLength(6);
  expect(ann.errors.join()).toContain("elements['a'].props.width");
  expect([ann.get('a').width, ann.get('a').x, ann.get<TileLayer>('m').getTile(0, 0)]).toEqual([40, 8, 4]);
  expect('polluted' in {} || 'polluted' in ann.get('a')).toBe(false);
  sync(ann, bob);
  bob.edit(() => (bob.get('a').width = 60));
  expect(ann.pull(bob).get('a').width).toBe(60);
});

test('a tree that is too deep is reported, and all of it is shown', () => {
  const [ann] = pair();
  const stranger = new Stranger(ann);
  for (let i = 0; i < 600; i++) stranger.add(`n${i}`, { type: 'Canvas' }, [i ? `n${i - 1}` : '', 0]);
  ann.pull(stranger);
  expect(ann.errors).toEqual([expect.stringContaining('depth limit')]);
  expect([...ann.canvas.descendants()]).toHaveLength(600);
});

test('a URL is used only if it is allowed, and is kept if not', () => {
  const ann = new Peer(1).share({ allowUrl: (url) => url === 'ours.png' });
  const stranger = new Stranger(ann)
    .add('ours', { type: 'Picture', props: { source: 'ours.png' } })
    .add('theirs', { type: 'Picture', props: { source: 'theirs.png' } });
  ann.pull(stranger);
  expect(['ours', 'theirs'].map((id) => ann.get<Picture>(id).source)).toEqual(['ours.png', null]);
  ann.pull(stranger.edit(['ours', 'props.source', 'other.png']));
  expect(ann.get<Picture>('ours').source).toBeNull();
  expect(ann.designer.save()).toContain('other.png');

  const bob = new Peer(2).pull(ann);
  bob.designer.allowUrl = (url) => url === 'theirs.png';
  expect(bob.share().get<Picture>('theirs').source).toBe('theirs.png');
});

test("a newer peer's types and properties are kept through edits, deletion and undo", () => {
  const [ann, bob] = pair(box('a'));
  const stranger = new Stranger(ann)
    .add('star', { type: 'scenewright.Star', props: { points: 5 }, future: [1] })
    .edit(['a', 'props.glow', 3], ['star', 'attached.scenewright.sparkle', true]);
  ann.pull(stranger);
  expect([ann.get('star') instanceof UnknownElement, ann.get('a') instanceof Rectangle]).toEqual([true, true]);
  ann.edit(() => (ann.get('star').x = 9));
  const file = ann.designer.save();
  ann.edit(() => ann.canvas.children.clear());
  ann.history.undo();
  sync(ann, bob);
  expect([bob.designer.save(), ann.errors]).toEqual([file, []]);
  for (const kept of ['"points":5', '"future":[1]', '"glow":3', '"scenewright.sparkle":true']) {
    expect(file).toContain(kept);
  }
});

test('the unknown fields of a file and of its root reach everyone, and go with the next load', () => {
  const [ann, bob] = pair(box('a'));
  const plain = ann.designer.save();
  const file = JSON.parse(plain) as { root: object };
  ann.designer.load(JSON.stringify({ ...file, author: { name: 'Ann' }, root: { ...file.root, future: [1] } }));
  sync(ann, bob);
  expect(JSON.parse(bob.designer.save())).toMatchObject({ author: { name: 'Ann' }, root: { future: [1] } });
  bob.designer.load(plain);
  sync(ann, bob);
  expect([ann.designer.save(), ann.errors, bob.errors]).toEqual([plain, [], []]);
});

test("a root's record cannot replace a file's own fields, and a bad field is skipped", () => {
  const [ann] = pair(box('a'));
  const plain = JSON.parse(ann.designer.save()) as object;
  const deep: unknown = JSON.parse('['.repeat(200) + ']'.repeat(200));
  const record = { element: { children: [5] }, file: { version: 9, root: null, deep, note: 'kept' } };
  ann.pull(new Stranger(ann).put('scenewright.roots', 'other', JSON.stringify(record)));
  expect(JSON.parse(ann.designer.save())).toEqual({ ...plain, note: 'kept' });
  expect(ann.errors).toEqual([expect.stringContaining('root.file.deep')]);
});

test('a document of a newer version is neither read nor written', () => {
  const [ann] = pair(box('a'));
  ann.pull(new Stranger(ann).put('scenewright', 'version', 2).edit(['a', 'props.x', 5]));
  const state = Y.encodeStateVector(ann.doc);
  ann.edit(() => (ann.get('a').y = 1));
  expect([ann.get('a').x, ann.errors]).toEqual([0, [expect.stringContaining('version 2')]]);
  expect(Y.encodeStateVector(ann.doc)).toEqual(state);
  const bob = new Peer(2, [box('mine')]).pull(ann);
  expect(() => bob.share()).toThrow('Update the program');
  expect(bob.outline).toBe('mine');
});
