import { DataGrid, ListBox, Surface, TextBlock, TreeView } from 'scenewright';
import { drawingOn } from '../../drawing-on.js';
import { readWebGl } from '../../pixels.js';

export async function open(host) {
  const surface = new Surface(host, { background: 'white', root: new TextBlock({ text: 'Loading' }) });
  await surface.ready;
  surface.flush();
  const drawn = drawingOn(surface);

  return {
    showList: drawn((items) => (surface.root = new ListBox({ items, selectionMode: 'multiple' }))),
    showGrid: drawn((items) => (surface.root = new DataGrid({ items }))),
    showTree: drawn((items) => (surface.root = new TreeView({ items }))),
    expand: drawn((item) => surface.root.expand(item)),
    selectAll: drawn(() => surface.root.selectAll()),
    jumpTo: drawn((item) => surface.root.scrollIntoView(item)),
    labels: () => Array.from(surface.root.findPart('items').child.children, (row) => row.dataContext.label),
    selected: () => surface.root.selectedItems.length,
    pixel: (x, y) => readWebGl(surface.canvas, x, y),
  };
}
