import { Border, Canvas, DockPanel, Ellipse, Path, Rectangle, StackPanel, Surface, TextBlock } from 'scenewright';
import { Viewbox, dragSource } from 'scenewright';
import type { Props, UIElement } from 'scenewright';
import type { Demo, Palette } from './gallery/demo.js';

const SIZE = 44;
const STAR = 'M22 2 28 16 43 17 32 27 35 42 22 34 9 42 12 27 1 17 16 16Z';

function toolsIn({ colors }: Palette): (() => UIElement)[] {
  const box = { width: SIZE, height: SIZE };
  return [
    () => new Rectangle({ ...box, cornerRadius: 10, fill: colors[0] }),
    () => new Ellipse({ ...box, fill: colors[3] }),
    () => new Path({ ...box, data: 'M22 3 43 41H1Z', fill: colors[5] }),
    () => new Path({ ...box, data: STAR, fill: colors[2] }),
  ];
}

/** A shape that has been dropped can be dragged on to another panel, or copied. */
function place(shape: UIElement, panel: UIElement, x: number, y: number): void {
  const draggable = dragSource({
    data: (source) => ({ shape: source }),
    effects: ['move', 'copy'],
  });
  shape.remove();
  panel.children.add(shape.set({ x: x - SIZE / 2, y: y - SIZE / 2, cursor: 'grab', behaviors: [draggable] }));
}

function makePanel(title: string, palette: Palette, props: Props<Border>, ...inside: UIElement[]): Border {
  const label = new TextBlock({ text: title, x: 14, y: 10, fontSize: 14, fontWeight: 500, foreground: palette.muted });
  const canvas = new Canvas({ children: [label, ...inside] });
  const look = { cornerRadius: 14, borderWidth: 1.5, borderColor: palette.border };
  return new Border({ child: canvas, allowDrop: true, ...look, ...props });
}

function makeBoard(palette: Palette): UIElement {
  const { surface, background, accent, border } = palette;
  const small = { x: 150, y: 130, width: 160, height: 140, rotation: 22, background: surface };
  const medium = { x: 90, y: 90, width: 350, height: 310, rotation: -9, background };
  const inner = makePanel('Turned 22°', palette, small);
  const middle = makePanel('Turned −9°', palette, medium, inner);
  const board = makePanel('Board', palette, { width: 520, height: 480, background: surface }, middle);

  // The events bubble, and their target is the innermost panel under the pointer.
  const outline = (panel: UIElement, borderColor: string): unknown => (panel as Border).set({ borderColor });
  board.on('dragenter', (e) => outline(e.target, accent));
  board.on('dragleave', (e) => outline(e.target, border));
  board.on('dragover', (e) => {
    if (!e.data.has('shape')) e.effect = 'none';
  });
  board.on('drop', (e) => {
    const shape = e.data.get<UIElement>('shape')!;
    const { x, y } = e.getPosition(e.target.child);
    place(e.effect === 'copy' && shape.parent ? shape.clone() : shape, e.target.child!, x, y);
    outline(e.target, border);
  });

  const [square, circle, , star] = toolsIn(palette);
  place(circle(), board.child!, 60, 80);
  place(square(), middle.child!, 70, 110);
  place(star(), inner.child!, 80, 80);
  return board;
}

function makeToolbox(palette: Palette): UIElement {
  const tools = toolsIn(palette).map((make) => {
    // `data` runs for each drag, so every drop gets a shape of its own.
    const behaviors = [dragSource({ data: () => ({ shape: make() }), effects: ['copy'], preview: make })];
    return new Border({ child: make(), padding: 10, background: 'transparent', cursor: 'grab', behaviors });
  });
  return new Border({
    child: new StackPanel({ orientation: 'horizontal', children: tools }),
    dock: 'top',
    alignX: 'center',
    margin: [0, 0, 16, 0],
    padding: 4,
    cornerRadius: 16,
    background: palette.surface,
    borderColor: palette.border,
    borderWidth: 1,
  });
}

export default {
  title: 'Toolbox',
  hint: 'Drag shapes into the panels and between them. Hold Ctrl or Option to copy; Escape cancels.',
  group: 'Input',
  order: 41,

  mount(host, { palette }) {
    const child = new DockPanel({ children: [makeToolbox(palette), makeBoard(palette)] });
    const root = new Viewbox({ child, margin: 16, maxWidth: 520, fontFamily: 'Inter Variable, sans-serif' });
    const surface = new Surface(host, { root, background: palette.background });
    return () => surface.destroy();
  },
} satisfies Demo;
