// Written with `createElement`, here `h`, so that it needs no JSX compiler. `h(Button, props, 'Add')` is
// `<Button {...props}>Add</Button>`.
import { createElement as h, StrictMode, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { darkTheme, lightTheme, type Canvas as CanvasElement, type Point } from 'scenewright';
import { Border, Button, Canvas, CheckBox, Connector, DockPanel, SceneView } from 'scenewright/react-scene';
import { TextBlock, TextBox, WrapPanel } from 'scenewright/react-scene';
import type { Demo, DemoContext, Palette } from './gallery/demo.js';

interface Idea extends Point {
  id: string;
  title: string;
  parent?: string;
}

const GRID = 20;
const CARD_WIDTH = 120;
const FIRST_IDEAS: Idea[] = [
  { id: '0', title: 'Holiday', x: 20, y: 120 },
  { id: '1', title: 'Mountains', x: 220, y: 40, parent: '0' },
  { id: '2', title: 'The coast', x: 220, y: 200, parent: '0' },
];

const snap = (value: number): number => Math.round(value / GRID) * GRID;

/** The free place on the board that is nearest to a spot right of `parent` and a little lower, or else on `parent`. */
function placeBeside(parent: Point, ideas: Idea[], board: CanvasElement): Point {
  const lastX = board.actualWidth - CARD_WIDTH - GRID;
  const free: Point[] = [];
  for (let y = 0; y + 3 * GRID <= board.actualHeight; y += GRID) {
    for (let x = GRID; x <= lastX; x += GRID) {
      if (ideas.every((idea) => Math.abs(idea.x - x) >= 200 || Math.abs(idea.y - y) >= 80)) free.push({ x, y });
    }
  }
  const wanted = { x: Math.min(parent.x + 200, lastX), y: parent.y + GRID };
  const distance = ({ x, y }: Point): number => Math.hypot(x - wanted.x, y - wanted.y);
  return free.sort((a, b) => distance(a) - distance(b))[0] ?? { x: parent.x, y: parent.y };
}

interface CardProps {
  idea: Idea;
  isSelected: boolean;
  palette: Palette;
  onSelect(): void;
  onDrag(to: Point): void;
}

function Card({ idea: { id, title, x, y }, isSelected, palette, onSelect, onDrag }: CardProps) {
  const look = { width: CARD_WIDTH, padding: 10, cornerRadius: 10, borderWidth: 2, background: palette.surface };
  const borderColor = isSelected ? palette.accent : palette.border;
  return h(
    Border,
    {
      ...look,
      name: id,
      x,
      y,
      borderColor,
      cursor: 'grab',
      draggable: { bounds: 'parent' },
      onDrag,
      onPointerDown: onSelect,
    },
    h(TextBlock, { textAlign: 'center', wrap: false, ellipsis: true }, title || '…'),
  );
}

function MindMap({ dark, palette }: Pick<DemoContext, 'dark' | 'palette'>) {
  const [ideas, setIdeas] = useState(FIRST_IDEAS);
  const [selectedId, setSelectedId] = useState('0');
  const [snaps, setSnaps] = useState(true);
  const board = useRef<CanvasElement>(null);
  const selected = ideas.find(({ id }) => id === selectedId)!;

  function change(id: string, values: Partial<Idea>): void {
    setIdeas((all) => all.map((idea) => (idea.id === id ? { ...idea, ...values } : idea)));
  }

  function branch(): void {
    const id = String(ideas.length);
    const { x, y } = placeBeside(selected, ideas, board.current!);
    setIdeas([...ideas, { id, title: 'New idea', x, y, parent: selected.id }]);
    setSelectedId(id);
  }

  const form = h(
    WrapPanel,
    { dock: 'top', margin: 20, columnSpacing: 12, rowSpacing: 12 },
    h(TextBox, {
      label: 'Title',
      width: 160,
      text: selected.title,
      onTextChange: (title) => change(selectedId, { title }),
    }),
    h(Button, { variant: 'primary', onClick: branch }, 'Add a branch'),
    h(CheckBox, { isChecked: snaps, onIsCheckedChange: (value) => setSnaps(value === true) }, 'Snap to a grid'),
  );
  const links = ideas.map(
    ({ id, parent }) => parent && h(Connector, { key: id, from: parent, to: id, route: 'curved' }),
  );
  const cards = ideas.map((idea) =>
    h(Card, {
      key: idea.id,
      idea,
      palette,
      isSelected: idea === selected,
      onSelect: () => setSelectedId(idea.id),
      onDrag: ({ x, y }) => change(idea.id, snaps ? { x: snap(x), y: snap(y) } : { x, y }),
    }),
  );
  const look = { resources: dark ? darkTheme : lightTheme, fontFamily: 'Inter Variable, sans-serif' };
  return h(SceneView, { style: { height: '100%' } }, h(DockPanel, look, form, h(Canvas, { ref: board }, links, cards)));
}

export default {
  title: 'React',
  hint: 'Drag an idea, rename it or add a branch. All of it is React state, and the scene is what that renders.',
  group: 'Embedding',
  order: 71,

  mount(host, { dark, palette }) {
    const app = createRoot(host);
    app.render(h(StrictMode, null, h(MindMap, { dark, palette })));
    return () => app.unmount();
  },
} satisfies Demo;
