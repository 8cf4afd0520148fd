import { Container, Graphics } from 'pixi.js';
import { Border, Canvas, Connector, Ellipse, HtmlHost, PixiHost, Polygon, StackPanel, TextBlock } from 'scenewright';
import { UIElement, Viewbox, ZoomViewer, animate, movable } from 'scenewright';
import type { Palette } from '../gallery/demo.js';

/** A sheet of a fixed size, which is centred in a figure of any width and can be zoomed. */
function sheet(width: number, height: number, children: UIElement[]): UIElement {
  const viewer = new ZoomViewer({ child: new Canvas({ width, height, children }) });
  viewer.on('sizechanged', () => {
    const zoom = Math.min(1, viewer.actualWidth / width);
    const panX = Math.round((viewer.actualWidth - width * zoom) / 2);
    viewer.set({ zoom, panX, panY: Math.round((viewer.actualHeight - height * zoom) / 2) });
  });
  return viewer;
}

/** Steps that can be dragged, with connectors that follow. */
export function board({ colors, text, muted }: Palette): UIElement {
  const step = (name: string, x: number, y: number, color: string): UIElement =>
    new Border({
      x,
      y,
      padding: [10, 18, 10, 18],
      cornerRadius: 10,
      borderWidth: 1.5,
      borderColor: color,
      background: `${color}22`,
      cursor: 'grab',
      behaviors: [movable()],
      child: new TextBlock({ text: name, fontWeight: 600, foreground: text }),
    });
  const draft = step('Draft', 20, 100, colors[5]);
  const middle = [step('Review', 185, 40, colors[1]), step('Figures', 185, 160, colors[6])];
  const publish = step('Publish', 360, 100, colors[3]);
  const link = (from: UIElement, to: UIElement): UIElement =>
    new Connector({ from, to, route: 'curved', stroke: muted });
  const links = middle.flatMap((one) => [link(draft, one), link(one, publish)]);
  return sheet(470, 240, [...links, draft, ...middle, publish]);
}

/** A card that holds a real form. */
export function noteCard({ accent, background, border, text }: Palette): UIElement {
  const form = document.createElement('div');
  form.style.cssText = `display:grid;gap:12px;accent-color:${accent}`;
  const note = Object.assign(document.createElement('textarea'), {
    rows: 3,
    value: 'A real textarea.',
    ariaLabel: 'Note',
  });
  note.style.cssText = `font:inherit;color:inherit;background:none;resize:none;padding:8px;border:1px solid ${border};border-radius:8px`;
  const turn = Object.assign(document.createElement('input'), {
    type: 'range',
    min: -20,
    max: 20,
    value: -4,
    ariaLabel: 'Turn',
  });
  form.append(note, turn);

  const title = new TextBlock({ text: 'Margin note', fontWeight: 600, foreground: text });
  const card = new Border({
    x: 30,
    y: 45,
    width: 260,
    padding: 16,
    rotation: -4,
    cornerRadius: 14,
    borderWidth: 1,
    borderColor: border,
    background,
    shadow: { blur: 24, offsetY: 8, color: '#0002' },
    cursor: 'grab',
    behaviors: [movable()],
    child: new StackPanel({ spacing: 12, children: [title, new HtmlHost({ element: form, sizeToContent: true })] }),
  });
  turn.addEventListener('change', () => animate(card, { to: { rotation: turn.valueAsNumber }, easing: 'spring' }));
  return sheet(320, 280, [card]);
}

/** A pixi container under an ordinary element. */
export function starField({ colors }: Palette): UIElement {
  const galaxy = new Container({ x: 340, y: 140 });
  for (let n = 0; n < 260; n++) {
    const [angle, reach] = [n * 2.39996, 22 * Math.sqrt(n)];
    const star = new Graphics().star(0, 0, 5, 3 + n / 40).fill(colors[n % colors.length]);
    galaxy.addChild(star).position.set(reach * Math.cos(angle), reach * Math.sin(angle));
  }
  const stars = new PixiHost({ x: -180, width: 680, height: 280, container: galaxy, live: true });
  galaxy.onRender = () => (galaxy.rotation = stars.surface?.prefersReducedMotion ? 0 : performance.now() / 12_000);

  const lens = new Ellipse({
    x: 105,
    y: 85,
    width: 110,
    height: 110,
    fill: `${colors[5]}44`,
    stroke: colors[5],
    strokeWidth: 3,
  });
  return sheet(320, 280, [stars, lens.set({ cursor: 'grab', behaviors: [movable()] })]);
}

/** One of many small scenes, each a different star. */
export function thumbnail(n: number, { colors }: Palette): UIElement {
  const corners = 2 * (3 + (n % 6));
  const points = Array.from({ length: corners }, (_, i) => {
    const [angle, reach] = [(2 * Math.PI * i) / corners, i % 2 ? 12 + 4 * Math.floor(n / 6) : 32];
    return { x: 48 + reach * Math.sin(angle), y: 48 - reach * Math.cos(angle) };
  });
  const star = new Polygon({ points, fill: colors[n % colors.length], cursor: 'grab', behaviors: [movable()] });
  return new Viewbox({ child: new Canvas({ width: 96, height: 96, children: [star] }) });
}
