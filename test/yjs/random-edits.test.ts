import { Button, Canvas, Connector, Rectangle, StackPanel, TextBlock, TileLayer } from 'scenewright';
import { designerCommands, type UIElement } from 'scenewright';
import { expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { Peer, sync } from './peers.js';

const SEEDS = Number(process.env.SHARING_SEEDS ?? 12);
const COMMANDS = ['group', 'ungroup', 'delete', 'duplicate', 'bringToFront', 'sendBackward'] as const;

// Fresh ids start with random characters, and ties are broken by id.
vi.spyOn(Math, 'random').mockReturnValue(0.5);

function startingScene(): UIElement[] {
  const box = (id: string, x: number): Rectangle => new Rectangle({ id, x, y: 20, width: 40, height: 40, fill: 'red' });
  const [a, b] = [box('a', 20), box('b', 120)];
  return [
    new TileLayer({ id: 'tiles' }),
    a,
    b,
    new Connector({ id: 'link', from: a, to: b }),
    new Canvas({ id: 'p', x: 200, y: 100, width: 150, height: 150, background: 'white', children: [box('c', 10)] }),
    new StackPanel({ id: 'q', x: 400, y: 100, background: 'white', children: [box('d', 0), box('e', 0)] }),
    new TextBlock({ id: 'text', x: 20, y: 300, text: 'Some words' }),
    new TextBlock({ id: 'styled', x: 20, y: 350, runs: ['Some ', { text: 'bold', fontWeight: 700 }] }),
    new Button({ id: 'button', x: 200, y: 300, content: new TextBlock({ id: 'caption', text: 'Go' }) }),
  ];
}

test.each(Array.from({ length: SEEDS }, (_, i) => i + 1))(
  'three peers end with the same text: seed %i',
  async (seed) => {
    let state = seed * 7919;
    const below = (limit: number): number => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return Math.floor((state / 2 ** 32) * limit);
    };
    const pick = <Item>(items: readonly Item[]): Item | undefined => items[below(items.length)];

    // In one run of three, all open the same file and seed at once.
    const first = new Peer(1, startingScene()).share();
    const others = [2, 3].map((id) => (seed % 3 ? new Peer(id).pull(first) : new Peer(id, startingScene())).share());
    const peers = [first, ...others];
    const inboxes = peers.map((peer) =>
      peers.filter((one) => one !== peer).map(({ doc }) => Y.encodeStateAsUpdate(doc)),
    );
    peers.forEach((peer, i) =>
      peer.doc.on('update', (update: Uint8Array, origin: unknown) => {
        if (origin !== 'network') inboxes.forEach((inbox, to) => to !== i && inbox.push(update));
      }),
    );
    const isCutOff = [false, false, false];
    function deliver(i: number): void {
      for (let count = isCutOff[i] ? 0 : below(5); count > 0 && inboxes[i].length > 0; count--) {
        const [update] = inboxes[i].splice(below(4) ? 0 : below(inboxes[i].length), 1);
        Y.applyUpdate(peers[i].doc, update, 'network');
      }
    }
    const inside = (panel: UIElement): UIElement[] =>
      panel instanceof Button ? [] : [...panel.children].flatMap((child) => [child, ...inside(child)]);
    let made = 0;

    function act(peer: Peer, i: number): void {
      const { canvas, designer, history, ui } = peer;
      const all = inside(canvas);
      const one = pick(all);
      const panel = pick([
        canvas,
        ...all.filter((element) => element instanceof Canvas || element instanceof StackPanel),
      ])!;
      const ofType = <Type>(type: new () => Type): Type | undefined =>
        pick(all.filter((e) => e instanceof type)) as Type;
      const reparent = (): void => {
        if (!one || one.contains(panel) || !canvas.contains(one) || !canvas.contains(panel)) return;
        one.remove();
        panel.children.insert(below(panel.children.length + 1), one);
      };
      const type = (): void => {
        const block = ofType(TextBlock);
        const at = below((block?.text.length ?? 0) + 1);
        if (block?.runs) block.runs = below(2) ? [...block.runs, { text: 'new', fontSize: 9 }] : block.runs.slice(1);
        else if (block) block.text = block.text.slice(0, at) + 'xyz'.slice(below(4)) + block.text.slice(at + below(3));
      };
      const paint = (): void => ofType(TileLayer)?.setTile(below(4), below(2), below(4));
      const add = (): void => {
        const props = { id: `new${made++}`, x: below(500), y: below(400), width: 50, height: 50, background: 'teal' };
        panel.children.insert(below(panel.children.length + 1), below(2) ? new Canvas(props) : new Rectangle(props));
      };
      const edits = [
        reparent,
        reparent,
        type,
        paint,
        add,
        () => one?.set({ opacity: below(10) / 10 }),
        () => one?.clearValue('opacity'),
        () => one?.remove(),
        () => ofType(Button)?.set({ content: below(2) ? 'Stop' : new TextBlock({ id: `new${made++}`, text: 'New' }) }),
        () => one instanceof Rectangle && canvas.children.add(new Connector({ from: one, to: ofType(Rectangle) })),
      ];
      const choice = below(10);
      if (choice < 3) peer.edit(pick(edits)!);
      else if (choice < 5) for (let n = below(3); n >= 0; n--) history[below(3) ? 'undo' : 'redo']();
      else if (choice < 7) {
        designer.selection.set([one, pick(all)].filter((element) => element !== undefined));
        designerCommands[pick(COMMANDS)!].execute(undefined, designer);
      } else if (choice < 8) {
        const step = history.begin('Long');
        for (let n = 0; n < 3; n++) {
          pick(edits)!();
          deliver(i);
        }
        step[below(3) ? 'commit' : 'rollback']();
      } else if (one && !(one instanceof Connector)) {
        const { x, y } = one.toSurface({ x: 5, y: 5 });
        ui.pointerDown(x, y).pointerMove(below(500), below(300));
        deliver(i);
        ui.pointerMove(below(500), below(300));
        deliver(i);
        if (below(4) === 0) ui.press('Escape');
        ui.pointerUp();
      }
    }

    for (let turn = 0; turn < 90; turn++) {
      const i = below(3);
      if (below(12) === 0) isCutOff[i] = !isCutOff[i];
      act(peers[i], i);
      await Promise.resolve();
      peers[i].ui.advance(600);
      deliver(below(3));
    }
    sync(...peers);
    // All that the document holds, and that nobody has deleted, is in the tree. A caption that lost to another is not.
    const edits = [...first.doc.getMap<Y.Array<string>>('scenewright.edits').values()].flatMap((list) =>
      list.toArray(),
    );
    for (const [id, record] of first.doc.getMap<string>('scenewright.elements')) {
      const isDeleted = edits.some((edit) => edit.startsWith(`["${id}","removed"`));
      if (!isDeleted && JSON.parse(record).place[1] !== null) expect(first.get(id), id).not.toBeNull();
    }
    expect(peers.flatMap((peer) => peer.errors)).toEqual([]);
    for (const peer of peers) peer.ui.destroy();
  },
);
