import { Canvas, Connector, Ellipse, Polygon, Rectangle, Surface, TextBlock } from 'scenewright';
import { UIElement, ZoomViewer, movable } from 'scenewright';
import type { Demo, Palette } from './gallery/demo.js';

const ROUTES = ['orthogonal', 'curved', 'straight'] as const;
const HEADS = ['arrow', 'triangle', 'hollowTriangle', 'diamond', 'hollowDiamond', 'circle', 'bar', 'none'] as const;
const DIAMOND = [
  { x: 75, y: 0 },
  { x: 150, y: 50 },
  { x: 75, y: 100 },
  { x: 0, y: 50 },
];

function makeChart({ colors, surface, text, muted }: Palette): Canvas {
  const [red, orange, , green, , blue, violet] = colors;
  const tinted = (color: string) => ({ fill: `${color}22`, stroke: color, strokeWidth: 2 });

  /** A shape with a name on it, centred on a point. */
  function node(name: string, x: number, y: number, shape: UIElement): UIElement {
    const [width, height] = shape instanceof Polygon ? [150, 100] : [124, 60];
    const title = new TextBlock({ text: name, foreground: text, fontWeight: 600, alignX: 'center', alignY: 'center' });
    const place = { x: x - width / 2, y: y - height / 2, width, height };
    return new UIElement({ ...place, children: [shape, title], cursor: 'move', behaviors: [movable()] });
  }

  const card = (color: string): UIElement => new Rectangle({ ...tinted(color), cornerRadius: 12 });
  const order = node('Order', 0, 0, new Ellipse(tinted(green)));
  const check = node('In stock?', 0, 140, new Polygon({ ...tinted(orange), points: DIAMOND, lineJoin: 'round' }));
  const note = node('Drag me', 30, 290, new Rectangle({ fill: surface, stroke: muted, cornerRadius: 4, dash: [4, 4] }));
  const pack = node('Pack', 0, 430, card(blue));
  const restock = node('Restock', 240, 140, card(red));
  const basket = node('Basket', 240, 0, card(violet));
  const ship = node('Ship', 240, 340, new Ellipse(tinted(violet)));

  const connectors = [
    new Connector({ from: order, to: check, fromArrow: 'circle' }),
    new Connector({ from: check, to: pack, text: 'yes', stroke: green }),
    new Connector({ from: check, to: restock, text: 'no', stroke: red }),
    new Connector({ from: restock, to: restock, stroke: red }),
    new Connector({ from: restock, to: ship, dash: [5, 7] }),
    new Connector({ from: basket, to: order, text: 'pay' }),
    new Connector({ from: pack, to: ship, stroke: blue }),
  ];
  for (const connector of connectors) connector.set({ route: ROUTES[0], foreground: muted, fontSize: 13 });
  return new Canvas({ children: [...connectors, order, check, note, pack, restock, ship, basket] });
}

export default {
  title: 'Connectors',
  hint: 'Drag the shapes. Put one between two that are connected, and the line goes round it.',
  group: 'Editors',
  order: 5,

  mount(host, { palette, toolbar }) {
    const chart = makeChart(palette);
    const viewer = new ZoomViewer({ child: chart, fontFamily: 'Inter Variable, sans-serif' });
    const surface = new Surface(host, { root: viewer, background: palette.background });
    // Routes are found in a frame, and the fit should take them in.
    surface.flush();
    viewer.fit(null, { padding: 24, maxZoom: 1 });

    const connectors = [...chart.children].filter((child) => child instanceof Connector);
    toolbar.select('Route', ROUTES, (route) => connectors.forEach((connector) => connector.set({ route })));
    toolbar.select('Arrowhead', HEADS, (toArrow) => connectors.forEach((connector) => connector.set({ toArrow })));
    return () => surface.destroy();
  },
} satisfies Demo;
