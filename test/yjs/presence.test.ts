import { Canvas, Connector, Frame, Rectangle, TextBlock, effect, type UIElement } from 'scenewright';
import { presenceOf } from 'scenewright/yjs';
import { expect, onTestFinished, test } from 'vitest';
import { Awareness, applyAwarenessUpdate, encodeAwarenessUpdate } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { Peer } from './peers.js';

const box = (id: string): Rectangle => new Rectangle({ id, width: 40, height: 40, fill: 'red' });

/** Ada and Bob, who hear of each other at once. */
function meet(children: UIElement[] = [box('a').set({ x: 100, y: 100 })]) {
  const first = new Peer(1, children);
  const [ada, bob] = [first, new Peer(2)].map((peer) => {
    const awareness = new Awareness(peer.doc);
    peer.pull(first).share({ awareness, user: { name: peer === first ? 'Ada' : 'Bob', color: 'red' } });
    onTestFinished(() => peer.doc.destroy());
    return Object.assign(peer, { awareness, presence: presenceOf(peer.designer), sent: [] as Uint8Array[] });
  });
  for (const [from, to] of [
    [ada, bob],
    [bob, ada],
  ]) {
    const send = (): void => {
      from.sent.push(encodeAwarenessUpdate(from.awareness, [from.awareness.clientID]));
      applyAwarenessUpdate(to.awareness, from.sent.at(-1)!, 'remote');
    };
    from.awareness.on('update', (_: unknown, origin: unknown) => origin === 'local' && send());
    from.doc.on('update', (update) => Y.applyUpdate(to.doc, update));
    send();
  }
  const frames = (): void => [ada, bob, ada, bob].forEach(({ ui }) => ui.advance(20));
  frames();
  return { ada, bob, frames };
}

function labelOf({ designer }: Peer, text: string): TextBlock | undefined {
  const all = [...designer.overlay.parent!.descendants()];
  return all.find((one): one is TextBlock => one instanceof TextBlock && one.text === text && one.isVisible);
}

test('a cursor shows at the same point of the canvas, with its name, until the pointer leaves', () => {
  const { ada, bob, frames } = meet();
  bob.designer.set({ tool: null }).viewer.set({ zoom: 2, panX: 30 });
  ada.ui.pointerMove(200, 50);
  frames();
  expect(labelOf(bob, 'Ada')!.parent!.parent!.toSurface({ x: 0, y: 0 })).toEqual({ x: 430, y: 100 });
  ada.ui.pointerLeave();
  frames();
  expect(labelOf(bob, 'Ada')).toBeUndefined();
});

test('a drag shows live with its connector, is no edit there, and goes back on Escape', () => {
  const [a, b] = [box('a').set({ x: 100, y: 100 }), box('b').set({ x: 400, y: 100 })];
  const { ada, bob, frames } = meet([a, b, new Connector({ id: 'c', from: a, to: b })]);
  const [saved, route] = [bob.designer.save(), bob.get<Connector>('c').pathData];
  ada.ui.pointerDown(110, 110).pointerMove(160, 210);
  frames();
  expect([bob.get('a').x, bob.get('a').y]).toEqual([150, 200]);
  expect(bob.get<Connector>('c').pathData).not.toBe(route);
  expect([bob.designer.save(), bob.history.canUndo]).toEqual([saved, false]);
  ada.ui.press('Escape');
  frames();
  expect(bob.get('a').x).toBe(100);
});

test('a released drag stays, and the element can then be moved by the other', () => {
  const { ada, bob, frames } = meet();
  ada.ui.pointerDown(110, 110).pointerMove(160, 110);
  frames();
  ada.ui.pointerUp();
  frames();
  expect(bob.get('a').x).toBe(150);
  bob.edit(() => (bob.get('a').x = 7));
  expect([ada.get('a').x, bob.get('a').x]).toEqual([7, 7]);
});

test('an element that both drag stays under the pointer of each', () => {
  const { ada, bob, frames } = meet();
  bob.ui.pointerDown(110, 110).pointerMove(310, 110);
  ada.ui.pointerDown(110, 110).pointerMove(160, 110);
  frames();
  expect([ada.get('a').x, bob.get('a').x]).toEqual([150, 300]);
});

test.each([Frame, Canvas])('a drag out of a container shows in the same place', (Container) => {
  const children = [box('a').set({ x: 50, y: 50 })];
  const { ada, bob, frames } = meet([new Container({ x: 50, y: 50, width: 200, height: 200, children })]);
  const corner = (peer: Peer) => peer.get('a').toSurface({ x: 0, y: 0 });
  const start = corner(ada);
  ada.ui.pointerDown(start.x + 20, start.y + 20).pointerMove(start.x + 420, start.y + 20);
  frames();
  expect(corner(bob)).toEqual({ x: start.x + 400, y: start.y });
});

test('a shape that is being drawn, and a very large selection, are sent as outlines', () => {
  const { ada, frames } = meet(Array.from({ length: 201 }, (_, i) => box(`b${i}`).set({ x: i })));
  ada.designer.selection.set(ada.canvas.children);
  frames();
  expect(ada.awareness.getLocalState()!.scene).toMatchObject({ outline: 'M0 0L240 0L240 40L0 40Z' });
  ada.designer.tool = 'rectangle';
  ada.ui.pointerDown(300, 300).pointerMove(350, 380);
  frames();
  expect(ada.awareness.getLocalState()!.scene.outline).toMatch(/^M300 300.*350 380/);
});

test('a frame of dragging sends one update of under 200 bytes, and a still frame sends none', () => {
  const dragged = new Canvas({ x: 100, y: 100, width: 40, height: 40, background: 'red' });
  const { ada, frames } = meet([dragged]);
  ada.ui.pointerDown(110, 110).pointerMove(130, 130);
  frames();
  ada.sent.length = 0;
  for (let step = 0; step < 10; step++) ada.edit(() => dragged.set({ x: 200.123 + step, y: 300.456 }));
  frames();
  expect(ada.sent).toHaveLength(1);
  expect(ada.sent[0].length).toBeLessThan(200);
});

test('following shows the view of the other, until one pans', () => {
  const { ada, bob, frames } = meet();
  bob.presence.follow(1);
  ada.designer.viewer.set({ zoom: 2, panX: -100, panY: 40 });
  frames();
  expect(bob.designer.viewer.visibleRect).toEqual(ada.designer.viewer.visibleRect);
  expect(labelOf(bob, 'Following Ada')).toBeDefined();
  bob.ui.wheel(300, 300, { deltaY: 50 });
  frames();
  expect([bob.presence.following, labelOf(bob, 'Following Ada')]).toEqual([null, undefined]);
  expect(() => bob.presence.follow(7)).toThrow('one of the peers');
});

test('two who follow each other do not zoom out for ever', () => {
  const { ada, bob, frames } = meet();
  bob.ui.resize(300, 900);
  ada.presence.follow(2);
  bob.presence.follow(1);
  frames();
  const { zoom } = ada.designer.viewer;
  frames();
  expect(ada.designer.viewer.zoom).toBe(zoom);
});

test('someone who stops sharing takes their cursor and drag along, and is no longer followed', () => {
  const { ada, bob, frames } = meet();
  const lists: string[][] = [];
  onTestFinished(effect(() => void lists.push(bob.presence.peers.map(({ name, color }) => name + color))));
  bob.presence.follow(1);
  ada.ui.pointerDown(110, 110).pointerMove(160, 110);
  frames();
  ada.stop();
  frames();
  expect(lists).toEqual([['Ada#ff0000'], []]);
  expect([bob.get('a').x, bob.presence.following, labelOf(bob, 'Ada')]).toEqual([100, null, undefined]);
  expect(() => presenceOf(ada.designer)).toThrow('with an awareness');
});

test('the bad parts of a state are ignored, and a name stays one line of text', () => {
  const { ada, bob, frames } = meet();
  ada.stop();
  const edits = { a: { x: 'far', y: 5, width: -3, height: 1e300, fill: 'blue' }, gone: { x: 1 }, b: null };
  const scene = { at: [1, 2], view: [0, 0, 0, 'x'], selected: [3, 'gone'], outline: 'M0 0 oops', edits };
  ada.awareness.setLocalState({ user: { name: '<b>Eve</b>\n\u202e!', color: 'url(x)' }, scene });
  frames();
  bob.presence.follow(1);
  frames();
  expect(bob.get('a')).toMatchObject({ x: 100, y: 5, width: 40, height: 40, fill: 'red' });
  expect(labelOf(bob, '<b>Eve</b> !')).toBeDefined();
  expect(bob.presence.peers[0].color).toMatch(/^#[\da-f]{6}$/);
  for (const state of [7, 'text', [], { scene: [] }]) {
    ada.awareness.setLocalState(state as never);
    frames();
    expect(bob.presence.peers).toEqual([]);
  }
  ada.awareness.setLocalState({});
});

test('a bad awareness or user is refused', () => {
  expect(() => new Peer(1).share({ awareness: {} as never })).toThrow('must be an Awareness');
  expect(() => new Peer(1).share({ user: { color: 'reddish' } })).toThrow('color');
});
