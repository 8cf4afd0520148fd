import { Border, Canvas, Grid, Rectangle, ScrollViewer, StackPanel, Surface, TextBlock } from 'scenewright';
import { UIElement, VirtualStackPanel } from 'scenewright';
import type { Demo, Palette } from './gallery/demo.js';

const LENGTH = 150_000;
/** Pixels in the five seconds between two marks of the ruler. */
const MARK = 100;
const ROW = 44;
const SIDEBAR = 132;
const SECTIONS = ['Camera', 'Dialogue', 'Music', 'Effects', 'Titles', 'Colour', 'Ambience', 'Captions'];
const TRACKS = SECTIONS.flatMap((name, hue) => [1, 2, 3].map((number) => ({ name: `${name} ${number}`, hue })));

function timeAt(mark: number): string {
  const seconds = mark * 5;
  return new Date(seconds * 1000).toISOString().slice(11, 19);
}

/** The marks are a virtual list, so only those in view exist. */
function makeRuler({ border, muted }: Palette): UIElement {
  return new VirtualStackPanel({
    orientation: 'horizontal',
    items: { length: LENGTH / MARK, at: timeAt },
    itemTemplate: (text) =>
      new Border({
        width: MARK,
        margin: [8, 0, 0, 0],
        padding: [0, 0, 0, 6],
        borderWidth: [0, 0, 0, 1],
        borderColor: border,
        child: new TextBlock({ text, fontSize: 11, foreground: muted }),
      }),
  });
}

function makeName(name: string, color: string): UIElement {
  const dot = new Rectangle({ width: 8, height: 8, cornerRadius: 4, fill: color, alignY: 'center' });
  const label = new TextBlock({ text: name, alignY: 'center' });
  return new StackPanel({ orientation: 'horizontal', height: ROW, spacing: 8, children: [dot, label] });
}

function makeLane(color: string, background: string | null): UIElement {
  const lane = new Canvas({ height: ROW, background });
  for (let x = 8 + Math.random() * 100; x < LENGTH - 700; x += 8 + Math.random() ** 2 * 300) {
    const width = Math.round(80 + Math.random() ** 2 * 500);
    const text = `Take ${lane.children.length + 1}`;
    const label = new TextBlock({ text, fontSize: 12, alignY: 'center', margin: [0, 10, 0, 10] });
    const look = { background: `${color}40`, borderColor: color, borderWidth: 1, cornerRadius: 6 };
    lane.children.add(new Border({ x: Math.round(x), y: 7, width, height: ROW - 14, ...look, child: label }));
    x += width;
  }
  return lane;
}

export default {
  title: 'Timeline',
  hint: 'Scroll 150,000 px sideways with Shift and the wheel, or a swipe. The ruler and the track names are pinned.',
  group: 'Layout and text',
  order: 31,

  mount(host, { palette, toolbar }) {
    const { colors, surface: background, border: borderColor } = palette;
    const lanes = new StackPanel({
      row: 1,
      column: 1,
      children: TRACKS.map(({ hue }, index) => makeLane(colors[hue], index % 2 ? `${palette.muted}0d` : null)),
    });
    const names = new StackPanel({ children: TRACKS.map(({ name, hue }) => makeName(name, colors[hue])) });
    const title = new TextBlock({ text: 'Tracks', fontWeight: 600, alignY: 'center' });

    const pane = { background, borderColor };
    const side = { ...pane, padding: [0, 0, 0, 16] } as const;
    const sheet = new Grid({
      columns: [SIDEBAR, LENGTH],
      rows: [32, 'auto'],
      children: [
        lanes,
        new Border({ ...pane, pinned: 'y', column: 1, borderWidth: [0, 0, 1, 0], child: makeRuler(palette) }),
        new Border({ ...side, pinned: 'x', row: 1, borderWidth: [0, 1, 0, 0], child: names }),
        new Border({ ...side, pinned: true, borderWidth: [0, 1, 1, 0], child: title }),
      ],
    });
    const font = { fontFamily: 'Inter Variable, sans-serif', fontSize: 13, foreground: palette.text };
    const viewer = new ScrollViewer({ scrolls: 'both', focusable: true, ...font, child: sheet });
    const surface = new Surface(host, { root: viewer, background: palette.background });

    // A clip that is half under a header comes clear of it.
    lanes.on('click', ({ target }) => target.closest(Border)?.bringIntoView());

    toolbar.button('Start', () => viewer.scrollTo({ x: 0 }, { smooth: true }));
    toolbar.button('End', () => viewer.scrollTo({ x: Infinity }, { smooth: true }));
    const showOffset = toolbar.readout('Offset', '0 px');
    viewer.watch('scrollX', (offset) => showOffset(`${Math.round(offset).toLocaleString('en')} px`));

    return () => surface.destroy();
  },
} satisfies Demo;
