import { Border, Canvas, Minimap, Rectangle, SelectionBorder, Surface, UIElement, ZoomViewer } from 'scenewright';
import { movable, zoomScrollBars } from 'scenewright';
import type { Demo } from './gallery/demo.js';

const COLUMNS = 250;
const ROWS = 400;

export default {
  title: '100,000 shapes',
  hint: 'Wheel or pinch to zoom, drag the background to pan, drag a box to move it, and click one to select it.',
  group: 'Core',
  order: 10,

  mount(host, { palette, toolbar }) {
    const behaviors = [movable()];
    const boxes = Array.from({ length: COLUMNS * ROWS }, (_, i) => {
      const [column, row] = [i % COLUMNS, Math.floor(i / COLUMNS)];
      const wave = Math.sin(column / 9) + Math.cos(row / 13) + Math.sin((column + row) / 31);
      const color = palette.colors[Math.floor((wave + 3) * 2) % palette.colors.length];
      const place = { x: column * 52, y: row * 36, width: 40, height: 24 };
      return new Rectangle({ ...place, cornerRadius: 6, fill: `${color}99`, stroke: color, behaviors });
    });
    const canvas = new Canvas({ cursor: 'move', children: boxes });
    const viewer = new ZoomViewer({ panX: 16, panY: 16, cursor: 'grab', behaviors: [zoomScrollBars()], child: canvas });
    const overview = new Border({
      child: new Minimap({ viewer, width: 120, height: 132, margin: 2, background: null, viewStroke: palette.text }),
      background: palette.surface,
      borderColor: palette.border,
      borderWidth: 1,
      cornerRadius: 10,
      margin: 20,
      alignX: 'end',
      alignY: 'end',
    });
    const root = new UIElement({ children: [viewer, overview] });
    const surface = new Surface(host, { root, background: palette.background });

    const ants = new SelectionBorder();
    viewer.on('click', ({ target }) => {
      ants.remove();
      if (target instanceof Rectangle) target.adorners.add(ants);
    });
    canvas.on('pointerdown', ({ target }) => canvas.children.move(target, canvas.children.length - 1), { button: 0 });

    toolbar.button('Show all', () => viewer.fit(null, { padding: 16 }));
    toolbar.button('100%', () => viewer.zoomAt({ x: surface.width / 2, y: surface.height / 2 }, 1 / viewer.zoom));
    const showZoom = toolbar.readout('Zoom', '100%');
    const showTime = toolbar.readout('Frame script');
    const showCount = toolbar.readout('Repainted');
    viewer.watch('zoom', (zoom) => showZoom(`${Math.round(zoom * 100)}%`));
    surface.on('frame', ({ duration, primitives }) => {
      showTime(`${duration.toFixed(1)} ms`);
      showCount(primitives.toLocaleString('en'));
    });

    return () => surface.destroy();
  },
} satisfies Demo;
