import { Border, Canvas, Picture, StackPanel, Surface, TextBlock, ZoomViewer } from 'scenewright';
import { movable, pinchable } from 'scenewright';
import type { UIElement } from 'scenewright';
import type { Demo } from './gallery/demo.js';
import { paintLandscape } from './photo-wall/landscape.js';

const PLACES = ['Lofoten', 'Atacama', 'Hokkaido', 'Tuscany', 'Skye', 'Namib', 'Patagonia', 'Azores', 'Sapa'];

function makePhoto(place: string, index: number, columns: number): UIElement {
  const picture = new Picture({ source: paintLandscape(index + 1), width: 180, height: 160, stretch: 'uniformToFill' });
  const caption = new TextBlock({ text: place, alignX: 'center', fontWeight: 500, foreground: '#3f3f46' });
  const photo = new Border({
    child: new StackPanel({ spacing: 9, children: [picture, caption] }),
    x: (index % columns) * 225 + Math.sin(index * 5) * 14,
    y: Math.floor(index / columns) * 245 + Math.cos(index * 3) * 8,
    rotation: Math.sin(index * 2.4 + 1) * 11,
    padding: 10,
    cornerRadius: 4,
    background: 'white',
    shadow: { blur: 16, offsetY: 5, color: '#00000040' },
    cursor: 'grab',
    // One finger moves a photo, and two scale and turn it. Two that are not on one photo get the viewer.
    behaviors: [movable(), pinchable({ minScale: 0.5, maxScale: 4 })],
  });

  photo.on('dblclick', () => photo.set({ rotation: 0, scaleX: 1, scaleY: 1 }));
  photo.on('wheel', (e) => {
    if (!e.shiftKey) return;
    photo.rotation += (e.deltaX + e.deltaY) / 20;
    e.handled = true;
  });
  return photo;
}

export default {
  title: 'Photo table',
  hint: 'Move, pinch and twist the photos, or the table. Double-tap straightens one; Shift and the wheel turn it.',
  group: 'Input',
  order: 44,

  mount(host, { palette }) {
    const columns = host.clientWidth > host.clientHeight * 0.75 ? 3 : 2;
    const photos = PLACES.slice(0, columns * 3).map((place, index) => makePhoto(place, index, columns));
    const table = new Canvas({ children: photos });
    let top = 0;
    for (const photo of photos) photo.on('pointerdown', () => (photo.zIndex = ++top));

    const root = new ZoomViewer({ child: table, minZoom: 0.2, maxZoom: 4, fontFamily: 'Inter Variable, sans-serif' });
    const surface = new Surface(host, { root, background: palette.background });
    root.fit(photos, { padding: 28, maxZoom: 1 });
    return () => surface.destroy();
  },
} satisfies Demo;
