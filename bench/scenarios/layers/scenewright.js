import { Designer, DockPanel, LayerTree, Rectangle, Surface, UIElement } from 'scenewright';
import { drawingOn } from '../../drawing-on.js';
import { readWebGl } from '../../pixels.js';

const makeBox = (i) =>
  new Rectangle({ name: `Box ${i}`, x: 5000 + (i % 300) * 20, y: Math.floor(i / 300) * 20, width: 16, height: 16 });

export async function open(host, count) {
  const designer = new Designer();
  const { canvas, history, selection } = designer;
  canvas.children = Array.from({ length: count }, (_, i) => makeBox(i).set({ fill: 'teal' }));
  history.clear();
  const pane = new UIElement({ width: 280 });
  const surface = new Surface(host, { background: 'white', root: new DockPanel({ children: [pane, designer] }) });
  await surface.ready;
  surface.flush();
  const drawn = drawingOn(surface);

  return {
    showTree: drawn(() => (pane.child = new LayerTree({ designer }))),
    scrollBy: drawn((pixels) => (pane.child.findPart('viewer').scrollY += pixels)),
    select: drawn((index) => selection.set([canvas.children.at(index)])),
    rename: drawn((index, name) => history.transact('Rename', () => (canvas.children.at(index).name = name))),
    insert: drawn(() => history.transact('Add', () => canvas.children.add(makeBox(canvas.children.length)))),
    stepDown: drawn(() => {
      pane.child.focus();
      const init = { key: 'ArrowDown', code: 'ArrowDown', altKey: true, bubbles: true, cancelable: true };
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', init));
    }),
    labels: () => Array.from(pane.child.findPart('items').child.children, (row) => row.label),
    nameAt: (index) => canvas.children.at(index).name,
    pixel: (x, y) => readWebGl(surface.canvas, x, y),
  };
}
