import { Canvas, Ellipse, Line, Path, Polygon, Polyline, Rectangle, SelectionBorder } from 'scenewright';
import { Surface, UIElement, ZoomViewer, linearGradient, movable, radialGradient } from 'scenewright';
import type { DrawingContext } from 'scenewright';
import type { Demo, Palette } from './gallery/demo.js';

const SIZE = { width: 120, height: 100 };
const HEART = 'M60 98C20 70 4 50 4 31a28 28 0 0156-4 28 28 0 0156 4c0 19-16 39-56 67Z';
const STAR = [0, 2, 4, 1, 3].map((i) => ({
  x: 60 + 55 * Math.sin(i * 0.4 * Math.PI),
  y: 55 - 55 * Math.cos(i * 0.4 * Math.PI),
}));
const ZIGZAG = [0, 1, 2, 3, 4].map((i) => ({ x: 8 + i * 26, y: i % 2 ? 16 : 84 }));

/** An element of your own needs only `draw`. */
class Bars extends UIElement {
  colors: readonly string[] = [];

  protected override draw(ctx: DrawingContext): void {
    this.colors.forEach((fill, i) => {
      const height = 30 + ((i * 47) % 71);
      ctx.box({ x: i * 15, y: 100 - height, width: 12, height }, { fill, cornerRadius: [4, 4, 0, 0] });
    });
  }
}

function makeShapes({ colors, text, surface }: Palette): UIElement[] {
  const [red, orange, yellow, green, teal, blue, violet, pink] = colors;
  const disc = (x: number, y: number, fill: string): Ellipse => new Ellipse({ x, y, width: 70, height: 70, fill });
  const bars = new Bars(SIZE);
  bars.colors = colors;

  return [
    new Rectangle({ ...SIZE, cornerRadius: 16, fill: linearGradient({ stops: [violet, pink, orange] }) }),
    new Ellipse({ ...SIZE, fill: radialGradient({ stops: [yellow, red] }) }),
    new Rectangle({ ...SIZE, cornerRadius: [40, 4, 40, 4], fill: surface, shadow: { blur: 20, offsetY: 8 } }),
    new Rectangle({ ...SIZE, cornerRadius: 12, fill: `${blue}22`, stroke: blue, strokeWidth: 2, dash: [8, 5] }),
    new Path({ data: HEART, fill: red, shadow: { color: `${red}88`, blur: 16, offsetY: 6 } }),

    new Polygon({ points: STAR, fill: yellow, adorners: [new SelectionBorder({ points: STAR })] }),
    new Polygon({ points: STAR, fill: violet, fillRule: 'evenodd' }),
    new Polyline({ points: ZIGZAG, stroke: green, strokeWidth: 14, lineCap: 'round', lineJoin: 'round' }),
    new Path({ data: 'M8 90C180 -20-60 -20 112 90', stroke: `${teal}99`, strokeWidth: 16, lineCap: 'square' }),
    new Line({ x1: 8, y1: 92, x2: 112, y2: 8, stroke: orange, strokeWidth: 12, lineCap: 'round', dash: [0, 22] }),

    // The stroke stays one pixel wide at any zoom.
    new Ellipse({ ...SIZE, fill: 'transparent', stroke: text, scaleStroke: false }),
    new Canvas({ ...SIZE, opacity: 0.6, children: [disc(0, 30, pink), disc(50, 30, blue), disc(25, 0, yellow)] }),
    new Canvas({ ...SIZE, clip: HEART, background: teal, children: [disc(-10, -10, blue), disc(55, 35, green)] }),
    new Rectangle({
      width: 110,
      height: 80,
      rotation: -12,
      stroke: linearGradient({ stops: [green, blue] }),
      strokeWidth: 10,
    }),
    bars,
  ];
}

export default {
  title: 'Shapes and paints',
  hint: 'Zoom far in on any edge: it stays sharp. Every shape can be dragged.',
  group: 'Core',
  order: 11,

  mount(host, { palette, toolbar }) {
    const columns = host.clientWidth < 600 ? 3 : 5;
    const children = makeShapes(palette).map((shape, i) =>
      shape.set({ x: (i % columns) * 170, y: Math.floor(i / columns) * 150, cursor: 'move', behaviors: [movable()] }),
    );
    const viewer = new ZoomViewer({ child: new Canvas({ children }) });
    const surface = new Surface(host, { root: viewer, background: palette.background });

    const fit = (): void => viewer.fit(null, { padding: 32, maxZoom: 1 });
    fit();
    toolbar.button('Fit', fit);
    return () => surface.destroy();
  },
} satisfies Demo;
