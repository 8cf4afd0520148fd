import { Picture, ScrollViewer, Surface, TextBlock, UIElement, VirtualWrapPanel } from 'scenewright';
import type { Demo } from '../gallery/demo.js';
import { paintLandscape } from './landscape.js';

const COUNT = 100_000;
const GAP = 8;
const MARGIN = 16;

interface Photo {
  readonly source: HTMLCanvasElement;
  readonly caption: string;
}

class Tile extends UIElement {
  readonly #picture = new Picture({ cornerRadius: 10 });
  readonly #caption = new TextBlock({ alignY: 'end', margin: [6, 10, 6, 10], foreground: 'white' });

  constructor() {
    super();
    this.children = [this.#picture, this.#caption];
  }

  show({ source, caption }: Photo): this {
    this.#picture.source = source;
    this.#caption.text = caption;
    return this;
  }
}

export default {
  title: 'Photo wall',
  hint: 'Scroll through 100,000 tiles, or change their size. Only those in view exist.',
  group: 'Layout and text',
  order: 32,

  mount(host, { palette, toolbar }) {
    const landscapes: HTMLCanvasElement[] = [];
    function photoAt(index: number): Photo {
      const seed = index % 61;
      return { source: (landscapes[seed] ??= paintLandscape(seed)), caption: (index + 1).toLocaleString('en') };
    }

    const wall = new VirtualWrapPanel({
      items: { length: COUNT, at: photoAt },
      itemTemplate: (photo) => new Tile().show(photo),
      recycle: (tile, photo) => tile.show(photo),
      spacing: GAP,
      margin: MARGIN,
    });
    const font = { fontFamily: 'Inter Variable, sans-serif', fontSize: 12, fontWeight: 600 };
    const viewer = new ScrollViewer({ smoothWheel: true, focusable: true, ...font, child: wall });

    // Tiles grow or shrink a little from the size asked for, so that each line is full.
    let wanted = 140;
    function fitTiles(): void {
      const room = viewer.viewport.width - 2 * MARGIN + GAP;
      const side = Math.max(GAP, Math.floor(room / Math.max(1, Math.round(room / (wanted + GAP)))) - GAP);
      if (room > GAP) wall.set({ itemWidth: side, itemHeight: side });
    }
    viewer.watch('viewport', fitTiles);
    const surface = new Surface(host, { root: viewer, background: palette.background });

    toolbar.slider('Size', { min: 64, max: 280, value: wanted }, (size) => {
      wanted = size;
      fitTiles();
    });
    toolbar.button('Anywhere', () => wall.scrollToIndex(Math.floor(Math.random() * COUNT), { align: 'center' }));
    const showAlive = toolbar.readout('Elements');
    surface.on('frame', () => showAlive(String(wall.children.length)));

    return () => surface.destroy();
  },
} satisfies Demo;
