import { Canvas, Designer, Rectangle, type UIElement } from 'scenewright';
import { createTestSurface, type TestSurface } from 'scenewright/testing';
import { shareScene, type ShareOptions } from 'scenewright/yjs';
import { expect } from 'vitest';
import * as Y from 'yjs';

/** A person with a designer, whose document hears of the others' only when a test says so. */
export class Peer {
  readonly doc = new Y.Doc();
  readonly designer = new Designer();
  readonly canvas = this.designer.canvas;
  readonly history = this.designer.history;
  readonly ui: TestSurface = createTestSurface({ root: this.designer, width: 800, height: 600 });
  readonly errors: string[] = [];
  stop = (): void => {};

  /** Of two concurrent writes, that of the higher `client` wins. */
  constructor(client: number, children: UIElement[] = []) {
    this.doc.clientID = client;
    this.canvas.children.replace(children);
    this.history.clear();
  }

  share(options: ShareOptions = {}): this {
    this.stop = shareScene(this.designer, this.doc, {
      onError: (error) => this.errors.push(error.message),
      ...options,
    });
    return this;
  }

  /** Gets all that another has. */
  pull(other: { doc: Y.Doc }): this {
    Y.applyUpdate(this.doc, Y.encodeStateAsUpdate(other.doc, Y.encodeStateVector(this.doc)));
    return this;
  }

  get<Type extends UIElement = UIElement>(id: string): Type {
    return this.history.find(id) as Type;
  }

  edit(work: () => unknown): void {
    this.history.transact('Edit', work);
  }

  /** Puts an element last in a panel. */
  move(id: string, into: string): void {
    const [element, panel] = [this.get(id), this.get(into)];
    this.edit(() => {
      element.remove();
      panel.children.add(element);
    });
  }

  /** The tree's ids, as in `a g(b c)`. */
  get outline(): string {
    const list = (parent: UIElement): string =>
      [...parent.children].map((child) => (child.child ? `${child.id}(${list(child)})` : child.id)).join(' ');
    return list(this.canvas);
  }
}

/** Two peers that share a scene. The second wins conflicts. */
export function pair(...children: UIElement[]): [Peer, Peer] {
  const first = new Peer(1, children).share();
  return [first, new Peer(2).pull(first).share()];
}

/** Exchanges everything, and checks that all have the same scene, as has someone who joins now. */
export function sync(...peers: Peer[]): void {
  for (const peer of peers) peers[0].pull(peer);
  for (const peer of peers) peer.pull(peers[0]);
  const late = new Peer(99).pull(peers[0]).share();
  for (const peer of peers) expect(peer.designer.save()).toBe(late.designer.save());
  late.ui.destroy();
}

export function box(id: string): Rectangle {
  return new Rectangle({ id, width: 40, height: 40, fill: 'red' });
}

export function panel(id: string, ...children: UIElement[]): Canvas {
  return new Canvas({ id, children });
}
