import { Border, DockPanel, Grid, GridSplitter, StackPanel, Surface, TextBlock, UIElement } from 'scenewright';
import { UniformGrid, Viewbox, WrapPanel, showInspector } from 'scenewright';
import type { Props, Size } from 'scenewright';
import type { Demo, Palette } from './gallery/demo.js';

type MakeTile = (title: string, props?: Props<Border>) => Border;

const QUARTER_TURN = { a: 0, b: -1, c: 1, d: 0, e: 0, f: 0 };
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** A panel of your own is two methods. This one puts its children round an ellipse. */
class Ring extends UIElement {
  protected override measureOverride(): Size {
    for (const child of this.children) child.measure({ width: Infinity, height: Infinity });
    return { width: 0, height: 0 };
  }

  protected override arrangeOverride(size: Size): Size {
    [...this.children].forEach((child, i) => {
      const angle = (2 * Math.PI * i) / this.children.length;
      const { width, height } = child.desiredSize;
      const x = ((size.width - width) * (1 + Math.sin(angle))) / 2;
      const y = ((size.height - height) * (1 - Math.cos(angle))) / 2;
      child.arrange({ x, y, width, height });
    });
    return size;
  }
}

const EXAMPLES: Record<string, { about: string; build(tile: MakeTile, gap: number): UIElement }> = {
  Grid: {
    about: 'Pixel, auto and star tracks, with limits, spans and a splitter.',
    build: (tile, gap) =>
      new Grid({
        columns: [{ size: '*', min: 80, max: 320 }, 'auto', { size: '2*', min: 80 }, 'auto'],
        rows: [64, '*', '*'],
        rowSpacing: gap,
        children: [
          tile('64 px, spans 4', { columnSpan: 4 }),
          tile('* to 320', { row: 1, rowSpan: 2 }),
          new GridSplitter({ row: 1, rowSpan: 2, column: 1, width: Math.max(gap, 5), label: 'Resize the columns' }),
          tile('2*', { row: 1, column: 2 }),
          tile('auto', { row: 1, column: 3, margin: [0, 0, 0, gap] }),
          tile('spans 2', { row: 2, column: 2, columnSpan: 2 }),
        ],
      }),
  },
  StackPanel: {
    about: 'One line. Each child chooses its place across it.',
    build: (tile, spacing) =>
      new StackPanel({
        spacing,
        children: (['stretch', 'start', 'center', 'end'] as const).map((alignX) => tile(alignX, { alignX })),
      }),
  },
  DockPanel: {
    about: 'Each child takes a side of what is left, and the last one fills.',
    build: (tile, gap) =>
      new DockPanel({
        margin: -gap / 2,
        children: [
          ...(['top', 'left', 'bottom', 'right'] as const).map((dock) => tile(dock, { dock, margin: gap / 2 })),
          tile('fill', { margin: gap / 2 }),
        ],
      }),
  },
  WrapPanel: {
    about: 'A new line starts wherever the next child would not fit.',
    build: (tile, gap) =>
      new WrapPanel({
        columnSpacing: gap,
        rowSpacing: gap,
        children: MONTHS.map((month) => tile(month, { minWidth: month.length * 16 })),
      }),
  },
  UniformGrid: {
    about: 'Equal cells, filled row by row.',
    build: (tile, gap) =>
      new UniformGrid({
        columns: 3,
        columnSpacing: gap,
        rowSpacing: gap,
        children: MONTHS.map((month) => tile(month)),
      }),
  },
  Viewbox: {
    about: 'The child is laid out once, then scaled to the room.',
    build: (tile, gap) => {
      const children = MONTHS.slice(0, 4).map((month) => tile(month));
      return new Viewbox({ child: new UniformGrid({ columnSpacing: gap, rowSpacing: gap, children }) });
    },
  },
  layoutTransform: {
    about: 'Neighbours make room for an element as it is turned.',
    build: (tile, gap) =>
      new DockPanel({
        children: [
          tile('a quarter turn', { layoutTransform: QUARTER_TURN, margin: [0, gap, 0, 0] }),
          tile('skewed', { dock: 'top', layoutTransform: { a: 1, b: 0, c: -0.4, d: 1, e: 0, f: 0 }, alignX: 'start' }),
          tile('twice the size', { layoutTransform: { a: 2, b: 0, c: 0, d: 2, e: 0, f: 0 }, margin: [gap, 0, 0, 0] }),
        ],
      }),
  },
  'Custom panel': {
    about: 'A ring, in twenty lines. It is mirrored from right to left with no code for that.',
    build: (tile) => new Ring({ children: MONTHS.slice(0, 8).map((month) => tile(month.slice(0, 3))) }),
  },
};

/** Makes tiles in one colour after another. Each shows the size that layout gave it. */
function tileMaker({ colors, muted }: Palette): MakeTile {
  let count = 0;
  return (title, props) => {
    const color = colors[(5 + count++) % colors.length];
    // Its width is fixed, so that showing a size cannot change that size.
    const size = new TextBlock({ width: 60, fontSize: 11, foreground: muted, textAlign: 'center' });
    const name = new TextBlock({ text: title, fontSize: 13, fontWeight: 600, textAlign: 'center' });
    const tile = new Border({
      padding: 8,
      cornerRadius: 8,
      borderWidth: 1,
      borderColor: `${color}99`,
      background: `${color}24`,
      child: new StackPanel({
        alignX: 'center',
        alignY: 'center',
        spacing: 2,
        flowDirection: 'ltr',
        children: [name, size],
      }),
      ...props,
    });
    tile.on('sizechanged', () => (size.text = `${Math.round(tile.actualWidth)} × ${Math.round(tile.actualHeight)}`));
    return tile;
  };
}

/** A splitter with a grip, which resizes the frame. */
function handle({ muted, accent }: Palette, grip: Size, props: Props<GridSplitter>): GridSplitter {
  const pill = new Border({ ...grip, margin: 8, cornerRadius: 2, background: muted });
  const splitter = new GridSplitter({ ...props, lineFill: null, activeLineFill: null, child: pill });
  const highlight = (): void => {
    pill.background = splitter.isPointerOver || splitter.isFocusVisible ? accent : muted;
  };
  splitter.watch('isPointerOver', highlight);
  splitter.watch('isFocusVisible', highlight);
  return splitter;
}

export default {
  title: 'Layout playground',
  hint: 'Pick a panel, then drag the grips beside the frame to see it share out the room.',
  group: 'Layout and text',
  order: 20,

  mount(host, { palette, toolbar }) {
    const isNarrow = host.clientWidth < 600;
    const heading = new TextBlock({ dock: 'top', fontSize: 20, fontWeight: 600 });
    const about = new TextBlock({
      dock: 'top',
      wrap: true,
      fontSize: 13,
      foreground: palette.muted,
      margin: [4, 20, 16, 0],
    });
    const frame = new Border({
      padding: isNarrow ? 10 : 16,
      cornerRadius: 14,
      borderWidth: 1,
      borderColor: palette.border,
      background: palette.surface,
    });
    const desk = new Grid({
      columns: [{ size: '9*', min: 160 }, 'auto', isNarrow ? '0*' : '*'],
      rows: [{ size: '19*', min: 120 }, 'auto', '*'],
      children: [
        frame,
        handle(palette, { width: 4, height: 40 }, { column: 1, label: 'Frame width' }),
        handle(palette, { width: 40, height: 4 }, { row: 1, label: 'Frame height' }),
      ],
    });
    const margin = isNarrow ? ([16, 0, 0, 16] as const) : ([28, 12, 8, 32] as const);
    const root = new DockPanel({ margin, foreground: palette.text, children: [heading, about, desk] });
    root.fontFamily = 'Inter Variable, sans-serif';
    const surface = new Surface(host, { root, background: palette.background });

    const chosen = { name: 'Grid', gap: 12 };
    const show = (change: Partial<typeof chosen>): void => {
      const { name, gap } = Object.assign(chosen, change);
      heading.text = name;
      about.text = EXAMPLES[name].about;
      frame.child = EXAMPLES[name].build(tileMaker(palette), gap);
    };
    show({});

    toolbar.select('Panel', Object.keys(EXAMPLES), (name) => show({ name }));
    toolbar.slider('Spacing', { min: 0, max: 32, value: chosen.gap }, (gap) => show({ gap }));
    toolbar.checkbox('Right to left', false, (isOn) => (frame.flowDirection = isOn ? 'rtl' : 'ltr'));
    let closeInspector = (): void => {};
    const inspecting = toolbar.checkbox('Inspector', false, (isOn) => {
      if (isOn) closeInspector = showInspector(surface, { onClose: () => (inspecting.checked = false) });
      else closeInspector();
    });

    return () => {
      closeInspector();
      surface.destroy();
    };
  },
} satisfies Demo;
