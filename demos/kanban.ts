import { Border, DockPanel, Rectangle, ScrollViewer, StackPanel, Surface, TextBlock, dragSource } from 'scenewright';
import type { DragInputEvent, UIElement } from 'scenewright';
import type { Demo, Palette } from './gallery/demo.js';

const GAP = 8;
const TAGS = ['Bug', 'Design', 'Docs', 'Speed'];
const BOARD = {
  Backlog: [
    'Bug: Thumbnails flicker after a rename',
    'Design: Empty state for the inbox',
    'Docs: Explain sharing with guests',
    'Speed: Load comments as they scroll in',
    'Bug: Export drops the last page',
    'Design: A calmer colour for warnings',
    'Docs: Record the two-minute tour',
    'Speed: Cache avatars between visits',
    'Bug: Search ignores accents',
  ],
  Doing: ['Design: New sign-in screens', 'Speed: Halve the time to first paint', 'Bug: Undo skips a step'],
  Done: ['Docs: Keyboard shortcuts page', 'Bug: Dates are off by a day in Auckland'],
};

function makeCard(task: string, palette: Palette): UIElement {
  const [tag, text] = task.split(': ');
  const hue = [0, 6, 5, 3][TAGS.indexOf(tag)];
  const label = new TextBlock({ text: tag, fontSize: 11, fontWeight: 600, foreground: palette.textColors[hue] });
  const background = `${palette.colors[hue]}22`;
  const chip = new Border({ child: label, padding: [2, 7, 2, 7], cornerRadius: 5, background });
  const draggable = dragSource({
    data: (card) => ({ card }),
    effects: ['move'],
    onStart: (card) => (card.opacity = 0.35),
    onEnd: (_effect, card) => (card.opacity = 1),
  });
  return new Border({
    child: new StackPanel({ spacing: 8, children: [new TextBlock({ text }), chip.set({ alignX: 'start' })] }),
    padding: 12,
    cornerRadius: 10,
    background: palette.surface,
    borderColor: palette.border,
    borderWidth: 1,
    cursor: 'grab',
    behaviors: [draggable],
  });
}

/** Lets cards be dropped in a column, with a line that shows where they will go. */
function acceptCards(column: UIElement, cards: StackPanel, line: UIElement, onDrop: () => void): void {
  function cardsAbove(e: DragInputEvent): UIElement[] {
    const { y } = e.getPosition(cards);
    return [...cards.children].filter(({ bounds }) => bounds.y + bounds.height / 2 < y);
  }

  column.allowDrop = true;
  column.on('dragover', (e) => {
    if (!e.data.has('card')) return void (e.effect = 'none');
    const last = cardsAbove(e).at(-1)?.bounds;
    line.set({ visibility: 'visible', margin: [last ? last.y + last.height + GAP : 0, 0, 0, 0] });
  });
  column.on('dragleave', () => (line.visibility = 'hidden'));
  column.on('drop', (e) => {
    const card = e.data.get<UIElement>('card')!;
    const index = cardsAbove(e).filter((other) => other !== card).length;
    card.remove();
    cards.children.insert(index, card);
    line.visibility = 'hidden';
    onDrop();
  });
}

function makeBoard(palette: Palette, dark: boolean): UIElement {
  const counters: (() => void)[] = [];
  const recount = (): void => counters.forEach((count) => count());

  const columns = Object.entries(BOARD).map(([title, tasks]) => {
    const children = tasks.map((task) => makeCard(task, palette));
    const cards = new StackPanel({ children, spacing: GAP, margin: [5, 0, 5, 0] });
    const line = new Rectangle({ height: 2, alignY: 'start', fill: palette.accent, visibility: 'hidden' });
    const list = new ScrollViewer({ scrollBars: 'autoHide' });
    list.child = new Border({ children: [cards, line], margin: [0, 10, 5, 10] });

    const heading = new TextBlock({ dock: 'top', margin: [14, 14, 7, 14], fontWeight: 600 });
    counters.push(() => (heading.runs = [title, { text: `  ${cards.children.length}`, foreground: palette.muted }]));
    const child = new DockPanel({ children: [heading, list] });
    const column = new Border({ child, width: 188, cornerRadius: 14, background: dark ? '#0e0f14' : '#eeeef3' });
    acceptCards(column, cards, line, recount);
    return column;
  });

  recount();
  const row = new StackPanel({ orientation: 'horizontal', spacing: 12, margin: 18, children: columns });
  return new ScrollViewer({ scrolls: 'x', child: row.set({ alignX: 'center' }) });
}

export default {
  title: 'Kanban board',
  hint: 'Drag cards; the columns scroll near their edges. With a finger, swipe to scroll and hold to pick up.',
  group: 'Input',
  order: 42,

  mount(host, { palette, dark }) {
    const root = makeBoard(palette, dark).set({
      fontFamily: 'Inter Variable, sans-serif',
      fontSize: 13,
      foreground: palette.text,
    });
    const surface = new Surface(host, { root, background: palette.background });
    return () => surface.destroy();
  },
} satisfies Demo;
