import { Canvas, Designer, Rectangle, Surface, UndoHistory } from 'scenewright';
import { shareScene } from 'scenewright/yjs';
import * as Y from 'yjs';

export async function open(host, count) {
  const side = Math.ceil(Math.sqrt(count));
  const boxes = Array.from(
    { length: count },
    (_, i) => new Rectangle({ x: (i % side) * 50, y: Math.floor(i / side) * 50, width: 40, height: 30, fill: 'teal' }),
  );
  const canvas = new Canvas({ children: boxes });
  const history = new UndoHistory(canvas);
  const designer = new Designer();
  const surface = new Surface(host, { root: designer });
  await surface.ready;
  const [ours, theirs] = [new Y.Doc(), new Y.Doc()];
  let sent;
  ours.on('update', (update) => (sent = update));

  function step(edit) {
    history.transact('Edit', edit);
    return sent;
  }

  return {
    seed: () => shareScene(history, ours),
    stored: () => Y.encodeStateAsUpdate(ours),
    /** From the bytes that a server sends to the first frame. */
    join(bytes) {
      Y.applyUpdate(theirs, bytes);
      shareScene(designer, theirs);
      surface.flush();
    },
    joinedCount: () => designer.canvas.children.length,
    move: (i, n) => step(() => boxes[i].set({ x: n / 7 + 1, y: n / 3 + 1 })),
    raise: (i) => step(() => canvas.children.move(boxes[i], count - 1)),
    receive: (update) => Y.applyUpdate(theirs, update),
    isAlike: () =>
      [...canvas.children].every(({ id, x }, i) => {
        const other = designer.canvas.children.at(i);
        return other.id === id && other.x === x;
      }),
  };
}
