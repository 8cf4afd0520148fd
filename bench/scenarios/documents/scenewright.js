import { Canvas, Rectangle, UndoHistory, loadScene, saveScene } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

export function build(count) {
  const place = (i) => ({ x: (i % 300) * 30, y: Math.floor(i / 300) * 30, width: 20, height: 20, fill: 'teal' });
  const root = new Canvas({ children: Array.from({ length: count }, (_, i) => new Rectangle(place(i))) });
  const surface = createTestSurface({ root });
  const history = new UndoHistory(root);
  surface.flush();

  return {
    count: () => root.children.length,
    save: () => saveScene(root),
    load: loadScene,
    deleteEvery(stride) {
      history.transact('Delete', () => (root.children = [...root.children].filter((_, i) => i % stride !== 0)));
      surface.flush();
    },
    undo() {
      history.undo();
      surface.flush();
    },
  };
}
