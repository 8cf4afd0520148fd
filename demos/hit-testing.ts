import { Canvas, Ellipse, Line, Path, Rectangle, Shape, Surface, TextBlock, UIElement, ZoomViewer } from 'scenewright';
import { bidForDrag, type AreaMode, type Point, type PointerInputEvent, type Rect } from 'scenewright';
import type { Demo, Palette } from './gallery/demo.js';

const RING = 'M0 70a70 70 0 10140 0A70 70 0 100 70Zm35 0a35 35 0 1170 0 35 35 0 11-70 0Z';
const MODES: AreaMode[] = ['touching', 'contained'];

function rectBetween(a: Point, b: Point): Rect {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

function makeShapes({ colors }: Palette): Shape[] {
  const [red, orange, , green, teal, blue, violet] = colors;
  const box = { x: 20, y: 30, width: 190, height: 120 };
  const frame = { x: 350, y: 240, width: 110, height: 110 };
  return [
    new Rectangle({ name: 'box', ...box, cornerRadius: 36, rotation: -15, fill: blue }),
    new Ellipse({ name: 'oval', x: 140, y: 90, width: 150, height: 90, fill: violet }),
    new Path({ name: 'ring', x: 330, y: 10, data: RING, fill: orange }),
    new Line({ name: 'line', x1: 20, y1: 380, x2: 170, y2: 230, stroke: red, strokeWidth: 2 }),
    new Path({ name: 'wave', x: 170, y: 250, data: 'M0 110C40 -60 80 190 120 10', stroke: green, strokeWidth: 10 }),
    new Rectangle({ name: 'frame', ...frame, rotation: 20, stroke: teal, strokeWidth: 12 }),
  ];
}

export default {
  title: 'Hit testing and coordinates',
  hint: 'Hover or tap to see what is hit and where. Drag out a rectangle to test an area. Holes and empty corners miss.',
  group: 'Core',
  order: 13,

  mount(host, { palette, toolbar }) {
    const shapes = makeShapes(palette);
    const viewer = new ZoomViewer({ dragToPan: false, cursor: 'crosshair', child: new Canvas({ children: shapes }) });
    const band = new Rectangle({ fill: `${palette.accent}22`, stroke: palette.accent, visibility: 'hidden' });
    const report = new TextBlock({ x: 16, bottom: 14, fontSize: 13, lineHeight: 1.5, foreground: palette.muted });
    const overlay = new Canvas({ hitTestVisible: false, children: [band, report] });
    const root = new UIElement({ children: [viewer, overlay] });
    root.fontFamily = 'Inter Variable, sans-serif';
    const surface = new Surface(host, { root, background: palette.background });
    viewer.fit(null, { padding: 24, maxZoom: 1 });

    let tolerance = 4;
    let mode = MODES[0];

    function highlight(hits: UIElement[]): void {
      for (const shape of shapes) shape.opacity = hits.includes(shape) ? 1 : 0.45;
      showHits(hits.flatMap((hit) => (hit instanceof Shape ? hit.name : [])).join(', ') || 'nothing');
    }

    function probe(event: PointerInputEvent): void {
      const point = event.getPosition();
      const hits = surface.hitTestAll(point, { tolerance });
      const inner = hits[0] instanceof Shape ? hits[0] : viewer.child!;
      const spaces = {
        [inner.name || 'canvas']: event.getPosition(inner),
        surface: point,
        client: surface.toClient(point),
        screen: surface.toScreen(point),
        device: surface.toDevice(point),
      };
      const lines = Object.entries(spaces).map(([name, { x, y }]) => `${name}  ${Math.round(x)}, ${Math.round(y)}`);
      report.text = lines.join('\n');
      highlight(hits);
    }

    root.on('pointermove', (event) => event.buttons === 0 && probe(event));
    root.on('tap', probe);

    root.on('pointerdown', (press) => {
      const hide = (): void => void band.set({ visibility: 'hidden' });
      bidForDrag(root, press, {
        start: () => ({
          move(event) {
            const area = rectBetween(press.getPosition(), event.getPosition());
            band.set({ ...area, visibility: 'visible' });
            highlight(surface.hitTestRect(area, { mode }));
          },
          end: hide,
          cancel: hide,
        }),
      });
    });

    toolbar.slider('Tolerance', { min: 0, max: 30, value: tolerance }, (value) => (tolerance = value));
    toolbar.select('Area', MODES, (value) => (mode = value));
    const showHits = toolbar.readout('Hit', 'nothing');
    return () => surface.destroy();
  },
} satisfies Demo;
