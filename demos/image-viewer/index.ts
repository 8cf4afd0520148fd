import { Border, Canvas, DockPanel, Picture, StackPanel, Surface, TextBlock, ZoomViewer } from 'scenewright';
import type { PictureSource, Sampling } from 'scenewright';
import type { Demo } from '../gallery/demo.js';
import { makePaintings } from './paintings.js';

export default {
  title: 'Image viewer',
  hint: 'Pick a picture, then zoom down to its pixels. The last one is broken on purpose.',
  group: 'Layout and text',
  order: 23,

  mount(host, { palette, toolbar }) {
    const picture = new Picture({ sampling: 'nearest' });
    const viewer = new ZoomViewer({ child: new Canvas({ children: [picture] }) });
    const caption = new TextBlock({ dock: 'bottom', margin: [0, 16, 12, 16], textAlign: 'center' });
    const strip = new StackPanel({
      dock: 'bottom',
      orientation: 'horizontal',
      alignX: 'center',
      margin: [0, 0, 16, 0],
    });
    const fit = (): void => viewer.fit(picture, { padding: 24, maxZoom: picture.status === 'failed' ? 2 : Infinity });
    let title = '';

    function describe(detail: string): void {
      caption.runs = [
        { text: title, fontWeight: 600 },
        { text: `   ${detail}`, foreground: palette.muted },
      ];
      fit();
    }
    picture.on('pictureready', () => describe(`${picture.naturalSize.width} × ${picture.naturalSize.height}`));
    picture.on('picturefailed', () => describe('This file is not a picture'));

    // A thumbnail and the large picture share one source, which is decoded once.
    function addThumbnail(name: string, source: PictureSource): () => void {
      const child = new Picture({
        source,
        width: 52,
        height: 52,
        stretch: 'uniformToFill',
        cornerRadius: 8,
        sampling: 'nearest',
      });
      const frame = new Border({ child, padding: 2, margin: 1, borderWidth: 2, cornerRadius: 12, cursor: 'pointer' });
      function show(): void {
        for (const other of strip.children) (other as Border).borderColor = other === frame ? palette.accent : null;
        title = name;
        picture.source = source;
      }
      frame.on('click', show);
      strip.children.add(frame);
      return show;
    }
    const [showFirst] = makePaintings().map((painting) => addThumbnail(painting.title, painting.source));
    addThumbnail('Notes', new Blob(['Not a picture']));

    const font = { fontFamily: 'Inter Variable, sans-serif', fontSize: 13, foreground: palette.text };
    const root = new DockPanel({ ...font, children: [strip, caption, viewer] });
    const surface = new Surface(host, { root, background: palette.background });
    showFirst();

    toolbar.button('Fit', fit);
    toolbar.button('Rotate', () => {
      picture.rotation += 90;
      fit();
    });
    toolbar.select<Sampling>('Sampling', ['nearest', 'smooth'], (sampling) => (picture.sampling = sampling));
    return () => surface.destroy();
  },
} satisfies Demo;
