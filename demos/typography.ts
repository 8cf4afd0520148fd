import { Border, Canvas, Ellipse, Path, StackPanel, Surface, TextBlock, WrapPanel, ZoomViewer } from 'scenewright';
import { linearGradient, type TextAlign, type UIElement } from 'scenewright';
import type { Demo, Palette } from './gallery/demo.js';

const CARD_WIDTH = 280;
const GAP = 16;
const STORY =
  'The compositor set each line by hand, letter after letter, and knew by the weight of the stick when it was full.';
const ISLAND = 'M14 62C8 30 44 8 84 16S140 2 184 14 250 40 234 72 176 92 140 100 92 88 56 96 18 84 14 62Z';

function card(title: string, children: UIElement[], palette: Palette): Border {
  const heading = new TextBlock({ text: title, fontSize: 12, fontWeight: 600, foreground: palette.muted });
  return new Border({
    width: CARD_WIDTH,
    padding: 16,
    cornerRadius: 12,
    background: palette.surface,
    borderWidth: 1,
    borderColor: palette.border,
    child: new StackPanel({ spacing: 8, children: [heading, ...children] }),
  });
}

/** The dot and its name keep their size at any zoom. `anchor` says which point of each sits on the place. */
function town(text: string, x: number, y: number, fill: string): UIElement[] {
  const pinned = { x, y, keepScreenSize: true };
  return [
    new Ellipse({ ...pinned, anchor: { x: 0.5, y: 0.5 }, width: 8, height: 8, fill }),
    new TextBlock({ ...pinned, anchor: { x: 0.5, y: 1.25 }, text, fontSize: 12, fontWeight: 600 }),
  ];
}

function makeCards(palette: Palette, story: TextBlock): Border[] {
  const [red, , , green, , blue] = palette.colors;
  const [redText, , , greenText] = palette.textColors;
  const runs = [
    'One block can be ',
    { text: 'bold', fontWeight: 700 },
    ', ',
    { text: 'italic', fontStyle: 'italic', fontFamily: 'serif', fontSize: 17 },
    ', ',
    { text: 'linked', foreground: palette.accent, underline: true },
    ', ',
    { text: 'withdrawn', foreground: redText, strikethrough: true },
    ' or ',
    { text: 'code()', fontFamily: 'monospace', foreground: greenText },
    ', and still wrap as one. 🎨 ✨ 👩‍🚀',
  ] as const;
  const scripts = [
    new TextBlock({ text: '日本語の文章は、句読点を行頭に置かずに折り返します。' }),
    new TextBlock({ text: 'مرحباً بالعالم، هذا هو الإصدار 2.0', flowDirection: 'rtl' }),
    new TextBlock({ text: 'שלום עולם, עם English באמצע.', flowDirection: 'rtl' }),
  ];
  const clipped = [
    new TextBlock({ text: 'A heading too long to fit on its only line', fontWeight: 600, wrap: false, ellipsis: true }),
    new TextBlock({ text: STORY, maxLines: 2, ellipsis: true }),
  ];
  const sizes = [22, 14, 9, 5, 2].map((fontSize) => new TextBlock({ text: 'Sphinx of black quartz', fontSize }));
  const land = new Path({ data: ISLAND, fill: `${green}30`, stroke: green, scaleStroke: false });
  const towns = [...town('Serif Bay', 56, 62, red), ...town('Kern', 126, 48, blue), ...town('Ligature', 192, 66, red)];

  return [
    card('Wrapping and alignment', [story], palette),
    card('Runs of mixed style', [new TextBlock({ runs })], palette),
    card('Any script', scripts, palette),
    card('Ellipsis', clipped, palette),
    card('Down to the fine print', sizes, palette),
    card('Labels that keep their size', [new Canvas({ height: 104, children: [land, ...towns] })], palette),
  ];
}

export default {
  title: 'Typography',
  hint: 'Zoom in on any word: it stays sharp and the lines break where they did. The map labels keep their size.',
  group: 'Layout and text',
  order: 22,

  mount(host, { palette, toolbar }) {
    const columns = Math.max(1, Math.min(3, Math.floor((host.clientWidth - GAP) / (CARD_WIDTH + GAP))));
    const story = new TextBlock({ text: STORY });
    const title = new TextBlock({
      text: 'Set in type',
      fontSize: 48,
      fontWeight: 800,
      lineHeight: 1.2,
      foreground: linearGradient({ to: { x: 1, y: 0 }, stops: [palette.accent, palette.colors[7], palette.colors[1]] }),
    });
    const cards = new WrapPanel({ columnSpacing: GAP, rowSpacing: GAP, children: makeCards(palette, story) });

    // Everything inside inherits the font that is set here.
    const page = new StackPanel({
      width: columns * (CARD_WIDTH + GAP) - GAP,
      spacing: GAP,
      fontFamily: 'Inter Variable, sans-serif',
      lineHeight: 1.45,
      foreground: palette.text,
      children: [title, cards],
    });
    const viewer = new ZoomViewer({ child: new Canvas({ children: [page] }) });
    const surface = new Surface(host, { root: viewer, background: palette.background });

    const reset = (): unknown => viewer.set({ zoom: 1, panX: (host.clientWidth - Number(page.width)) / 2, panY: 12 });
    reset();
    toolbar.slider('Size', { min: 10, max: 24, value: 14 }, (size) => (page.fontSize = size));
    toolbar.select<TextAlign>('Align', ['start', 'center', 'end'], (align) => (story.textAlign = align));
    toolbar.button('Reset view', reset);
    return () => surface.destroy();
  },
} satisfies Demo;
