import { Canvas, Ellipse, Path, Rectangle, Surface, TextBlock, ZoomViewer } from 'scenewright';
import { linearGradient, movable, radialGradient, type BlendMode, type UIElement } from 'scenewright';
import type { Demo, Palette } from '../gallery/demo.js';
import { SIZE, landscape } from './landscape.js';

const NIGHT = '#0b0d21';
const HEART = 'M60 98C20 70 4 50 4 31a28 28 0 0156-4 28 28 0 0156 4c0 19-16 39-56 67Z';
const MODES: BlendMode[] = ['multiply', 'screen', 'overlay', 'difference', 'color-burn', 'hard-light', 'hue', 'normal'];
const FILTERS = {
  Sepia: 'sepia(0.9) contrast(1.15)',
  Twilight: 'hue-rotate(-45deg)',
  Noir: 'grayscale(1) contrast(1.5)',
  Negative: 'invert(1)',
  Dream: 'blur(2px) brightness(1.2)',
  None: 'none',
};

const draggable = <Type extends UIElement>(element: Type): Type => {
  element.cursor = 'move';
  element.behaviors = [movable()];
  return element;
};

function inks(): Ellipse[] {
  const ink = (x: number, y: number, fill: string): Ellipse =>
    draggable(new Ellipse({ x, y, width: 116, height: 116, fill, blendMode: 'multiply' }));
  return [ink(58, 76, '#19c3f0'), ink(126, 76, '#ff4fa7'), ink(92, 18, '#ffe03d')];
}

/** A thousand lights that add up, in one or two draw calls. */
function galaxy(): UIElement[] {
  const glows = ['#ffb066', '#ff6fb5', '#8f7bff', '#4fb8ff'].map((color) =>
    radialGradient({ stops: [color, [0.3, `${color}55`], `${color}00`] }),
  );
  const noise = (n: number): number => Math.abs((Math.sin(n * 12.9898) * 43758.5453) % 1) - 0.5;
  return Array.from({ length: 1000 }, (_, i) => {
    const along = i / 1000;
    const angle = along * 6.5 + (i % 2) * Math.PI + noise(i) * 0.8;
    const radius = 6 + along * 128 + noise(i + 0.3) * 16;
    const size = 3 + 17 * (noise(i + 0.6) + 0.5) ** 3;
    const [x, y] = [radius * Math.cos(angle), 0.62 * radius * Math.sin(angle)];
    const place = { x: 150 + x - size / 2, y: 105 + y - 0.2 * x - size / 2, width: size, height: size };
    return new Ellipse({ ...place, fill: glows[Math.floor(along * 4)], blendMode: 'plus-lighter' });
  });
}

function neon(): UIElement[] {
  const tube = (x: number, y: number, rotation: number, color: string): Path => {
    const filter = `drop-shadow(0 0 2px ${color}) drop-shadow(0 0 6px ${color}) drop-shadow(0 0 14px ${color})`;
    const look = { fill: 'transparent', stroke: '#fff', strokeWidth: 3.5, lineJoin: 'round' } as const;
    return draggable(new Path({ x, y, rotation, data: HEART, ...look, filter, blendMode: 'screen' }));
  };
  return [tube(52, 48, -14, '#ff2d95'), tube(130, 62, 12, '#19b6ff')];
}

/** A sharp copy shows through a mask that follows the ring. */
function lens(): UIElement[] {
  const size = { width: 112, height: 112 };
  const look = { fill: 'transparent', stroke: '#fff', strokeWidth: 3, filter: 'drop-shadow(0 3px 4px #0007)' };
  const ring = draggable(new Ellipse({ x: 122, y: 42, ...size, ...look }));
  const mask = new Ellipse({ x: ring.signal('x'), y: ring.signal('y'), ...size, fill: 'black' });
  return [landscape().set({ filter: 'blur(5px) saturate(0.35)' }), landscape().set({ mask }), ring];
}

/** Any element can be a mask. Here it is a word, whose reflection has a mask of its own. */
function title(): UIElement[] {
  const word = (): TextBlock =>
    new TextBlock({ width: 300, text: 'DUSK', textAlign: 'center', fontSize: 84, fontWeight: 900, lineHeight: 1 });
  const fade = linearGradient({ stops: [[0.35, '#0000'], '#0007'], to: { x: 0, y: 1 } });
  const reflection = word().set({ y: 112, scaleY: -1, mask: new Rectangle({ fill: fade }) });
  return [draggable(landscape().set({ mask: new Canvas({ children: [word().set({ y: 44 }), reflection] }) }))];
}

function card(name: string, code: string, background: string, children: UIElement[], palette: Palette) {
  const frame = { ...SIZE, cornerRadius: 14 };
  const caption = new TextBlock({ y: 241, text: code, fontSize: 12, foreground: palette.muted });
  caption.fontFamily = 'ui-monospace, Menlo, Consolas, monospace';
  const element = new Canvas({
    children: [
      new Canvas({ ...SIZE, clip: { x: 0, y: 0, ...frame }, background, children }),
      new Rectangle({ ...frame, stroke: `${palette.text}1f`, hitTestVisible: false }),
      new TextBlock({ y: 220, text: name, fontSize: 15, fontWeight: 600, foreground: palette.text }),
      caption,
    ],
  });
  return { element, caption };
}

export default {
  title: 'Effects',
  hint: 'Drag the inks, the hearts and the lens, then zoom in. Every effect is a property of an ordinary element.',
  group: 'Core',
  order: 11.5,
  wide: true,

  mount(host, { palette, toolbar }) {
    const discs = inks();
    const photo = landscape().set({ filter: FILTERS.Sepia });
    const cards = [
      card('Blend modes', "blendMode: 'multiply'", '#f6f1e7', discs, palette),
      card('1,000 lights', "blendMode: 'plus-lighter'", NIGHT, galaxy(), palette),
      card('Filters', `'${FILTERS.Sepia}'`, NIGHT, [photo], palette),
      card('Glow', "filter: 'drop-shadow(0 0 6px …) …'", NIGHT, neon(), palette),
      card('A moving mask', 'mask: new Ellipse(…)', NIGHT, lens(), palette),
      card('Text as a mask', 'mask: new TextBlock(…)', NIGHT, title(), palette),
    ];
    const isPhone = host.clientWidth < 480;
    const columns = isPhone ? 1 : host.clientWidth > 1.2 * host.clientHeight ? 3 : 2;
    const children = cards.map(({ element }, i) =>
      element.set({ x: (i % columns) * 324, y: Math.floor(i / columns) * 284 }),
    );
    const viewer = new ZoomViewer({ child: new Canvas({ children }), fontFamily: 'Inter Variable, sans-serif' });
    const surface = new Surface(host, { root: viewer, background: palette.background });

    // On a phone all six would be too small to read, so the rest are a swipe away.
    const rows = isPhone ? 2.2 : 6 / columns;
    const shown = { x: 0, y: 0, width: columns * 324 - 24, height: rows * 284 - 24 };
    const fit = (): void => viewer.fit(shown, { padding: 24, maxZoom: 1.5 });
    toolbar.select('Blend mode', MODES, (blendMode) => {
      // The lowest ink stays as it is, since most modes would lose it against the paper.
      for (const disc of discs.slice(1)) disc.blendMode = blendMode;
      cards[0].caption.text = `blendMode: '${blendMode}'`;
    });
    toolbar.select('Filter', Object.keys(FILTERS) as (keyof typeof FILTERS)[], (name) => {
      photo.filter = FILTERS[name];
      cards[2].caption.text = `'${FILTERS[name]}'`;
    });
    toolbar.button('Fit', fit);
    viewer.on('sizechanged', fit);
    return () => surface.destroy();
  },
} satisfies Demo;
