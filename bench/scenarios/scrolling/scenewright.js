import { Border, ScrollViewer, Surface, TextBlock, VirtualStackPanel } from 'scenewright';
import { readWebGl } from '../../pixels.js';

function fill(row, { label, height, background }) {
  row.set({ height, background });
  row.child.text = label;
  return row;
}

function makeRow(item) {
  return fill(new Border({ padding: [0, 12, 0, 12], child: new TextBlock({ alignY: 'center' }) }), item);
}

export async function open(host) {
  const surface = new Surface(host, { background: 'white' });
  await surface.ready;

  return {
    show(items) {
      const panel = new VirtualStackPanel({ items, itemTemplate: makeRow, recycle: fill });
      surface.root = new ScrollViewer({ child: panel });
      surface.flush();
    },
    scrollBy(distance) {
      surface.root.scrollBy({ y: distance });
      surface.flush();
    },
    scrollTo(fraction) {
      surface.root.scrollY = fraction * surface.root.extent.height;
      surface.flush();
    },
    rows: () =>
      Array.from(surface.root.child.children, (row) => ({
        label: row.child.text,
        top: row.toSurface({ x: 0, y: 0 }).y,
      })),
    pixel: (x, y) => readWebGl(surface.canvas, x, y),
  };
}
