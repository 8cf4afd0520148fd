import { Border, Button, Canvas, CheckBox, Command, Ellipse, Grid, Path, Polyline } from 'scenewright';
import { StackPanel, Surface, TextBlock, TextBox, UIElement, UniformGrid, Viewbox } from 'scenewright';
import { computed, darkTheme, effect, keyBinding, lightTheme, resource } from 'scenewright';
import type { Demo } from '../gallery/demo.js';
import { COLUMNS, Game, ROWS, type Rider } from './game.js';

const CELL = 12;
/** The keys are for up, right, down and left. */
const SEATS = [
  { color: '#0ea5e9', keys: ['W', 'D', 'S', 'A'], hint: 'W A S D' },
  { color: '#f97316', keys: ['Up', 'Right', 'Down', 'Left'], hint: 'Arrows' },
];

const middleOf = (cell: number) => (cell + 0.5) * CELL;
/** A cycle that has hit the edge stays in sight. */
const cornerOf = (cell: number, count: number) => Math.max(0, Math.min(cell, count - 1)) * CELL;

function makeCycle(rider: Rider, color: string): UIElement[] {
  const points = computed(() => rider.trail.value.map(({ x, y }) => ({ x: middleOf(x), y: middleOf(y) })));
  const line = { points, lineCap: 'round', lineJoin: 'round' } as const;
  const head = new Ellipse({
    x: computed(() => cornerOf(rider.head.value.x, COLUMNS)),
    y: computed(() => cornerOf(rider.head.value.y, ROWS)),
    width: CELL,
    height: CELL,
    fill: computed(() => (rider.hasCrashed.value ? '#e11d48' : 'white')),
    zIndex: 1,
    stroke: color,
    strokeWidth: 3,
    shadow: { color, blur: 12 },
  });
  const glow = new Polyline({ ...line, stroke: `${color}2e`, strokeWidth: CELL });
  return [glow, new Polyline({ ...line, stroke: color, strokeWidth: 4 }), head];
}

function makeArena(game: Game): UIElement {
  const [width, height] = [COLUMNS * CELL, ROWS * CELL];
  const every = (count: number) => Array.from({ length: count / 4 - 1 }, (_, index) => (index + 1) * 4 * CELL);
  const lines = [...every(COLUMNS).map((x) => `M${x} 0V${height}`), ...every(ROWS).map((y) => `M0 ${y}H${width}`)];
  const floor = new Path({ data: lines.join(''), stroke: resource('hover') });
  const cycles = game.riders.flatMap((rider, seat) => makeCycle(rider, SEATS[seat].color));
  return new Border({
    child: new Canvas({ width, height, children: [floor, ...cycles] }),
    background: resource('surface'),
    borderColor: resource('borderControl'),
    borderWidth: 1,
    cornerRadius: resource('radiusLarge'),
    clipToBounds: true,
  });
}

function makeHeader(game: Game, play: Command): UIElement {
  const headline = new TextBlock({ role: 'status', text: game.headline, fontSize: 17, fontWeight: 600 });
  const button = new Button({ content: 'Start a round', variant: 'primary', command: play, column: 1 });
  return new Grid({ columns: ['*', 'auto'], children: [headline.set({ alignY: 'center' }), button] });
}

function makePlayer(rider: Rider, seat: number): UIElement {
  const { color, hint } = SEATS[seat];
  const who = `Player ${seat + 1}`;
  const name = new TextBox({ label: who, placeholder: who, maxLength: 14, selectAllOnFocus: true, column: 1 });
  name.bind('text', rider.name, { twoWay: true });
  const dot = new Ellipse({ width: 10, height: 10, fill: color });
  const score = new TextBlock({ role: 'text', text: computed(() => String(rider.score.value)), column: 2 });
  score.set({ fontSize: 22, fontWeight: 600, minWidth: 20, textAlign: 'center', alignY: 'center' });

  // For fingers. They turn on the press, and leave the focus where the keys are heard.
  const turns = [-1, 1].map((side) => {
    const button = new Button({ content: side < 0 ? 'Left' : 'Right', focusable: false });
    button.on('pointerdown', () => rider.turn(side), { tunnel: true });
    return button.set({ label: `${who}, turn ${side < 0 ? 'left' : 'right'}` });
  });
  const computer = new CheckBox({ content: 'Computer', label: `${who} is the computer` });
  computer.bind('isChecked', rider.isComputer, { twoWay: true });
  const keys = new TextBlock({ text: hint, fontSize: 11, foreground: resource('textSubtle'), alignY: 'center' });

  return new StackPanel({
    spacing: 8,
    children: [
      new Grid({ columns: ['auto', '*', 'auto'], columnSpacing: 8, children: [dot, name, score] }),
      new UniformGrid({ rows: 1, columnSpacing: 8, children: turns }),
      new Grid({ columns: ['*', 'auto'], children: [computer, keys.set({ column: 1 })] }),
    ],
  });
}

function makeScene(game: Game): UIElement {
  const stage = new UIElement({ role: 'application', label: 'Arena', focusable: true, showFocusRing: false });
  const play = new Command({
    execute() {
      stage.focus();
      game.start();
    },
    canExecute: () => !game.isRunning.value,
  });
  stage.child = new Viewbox({ child: makeArena(game) });
  stage.attach(keyBinding(['Space', 'Enter'], play));

  // A text box keeps the keys that it uses, so typing a name steers nobody.
  const behaviors = SEATS.flatMap(({ keys }, seat) =>
    keys.map((key, heading) => keyBinding(key, () => game.riders[seat].steer(heading))),
  );
  const players = new UniformGrid({ row: 2, rows: 1, columnSpacing: 24, children: game.riders.map(makePlayer) });
  const children = [makeHeader(game, play), stage.set({ row: 1 }), players];
  stage.focus();
  return new Grid({ rows: ['auto', '*', 'auto'], rowSpacing: 16, margin: 16, maxWidth: 640, behaviors, children });
}

export default {
  title: 'Light cycles',
  hint: 'W A S D against the arrows, or tick Computer to play alone. The game is a view model.',
  group: 'Controls and data',
  order: 68,

  mount(host, { dark, palette }) {
    const game = new Game();
    const root = makeScene(game);
    root.set({ resources: dark ? darkTheme : lightTheme, fontFamily: 'Inter Variable, sans-serif', fontSize: 13 });
    const surface = new Surface(host, { root, background: palette.background });

    // Frames run only during a round.
    const stop = effect(() =>
      game.isRunning.value ? surface.everyFrame((_, elapsed) => game.pass(elapsed)) : undefined,
    );
    return () => {
      stop();
      surface.destroy();
    };
  },
} satisfies Demo;
