import { Border, Button, Canvas, Picture, StackPanel, TextBlock, UIElement } from 'scenewright';
import { computed, effect, keyBinding, resource, whileLoaded } from 'scenewright';
import { icon, note, row } from '../editor-frame/parts.js';
import type { Game, Move } from './game.js';
import { CELL, frameOf, spriteSheet } from './sprites.js';

/** By `code`, so that the letters are in the same places on every keyboard. */
const KEYS: Record<string, Move | undefined> = {
  ArrowLeft: 'left',
  KeyA: 'left',
  ArrowRight: 'right',
  KeyD: 'right',
  ArrowUp: 'jump',
  KeyW: 'jump',
  Space: 'jump',
};
const GLASS = { background: '#141522b3', foreground: 'white', margin: 12 };

/** Each button holds its own pointer, so one thumb can run while the other jumps. */
function padButton(game: Game, move: Move, data: string): UIElement {
  const button = new Border({ ...GLASS, margin: 0, width: 60, height: 60, cornerRadius: 30, child: icon(data) });
  button.set({ role: 'button', label: move, opacity: 0.7 });
  button.on('pointerdown', (event) => {
    button.set({ opacity: 1 }).capturePointer(event.pointerId);
    game.hold(move, true);
    event.handled = true;
  });
  button.on('lostcapture', () => {
    button.opacity = 0.7;
    game.hold(move, false);
  });
  return button;
}

function controls(game: Game): UIElement[] {
  if (!matchMedia('(any-pointer: coarse)').matches) {
    const child = new TextBlock({ text: 'Arrows to run, Space to jump, Esc to edit', fontSize: 12 });
    return [new Border({ ...GLASS, child, padding: [7, 12, 7, 12], cornerRadius: 15, alignX: 'end', alignY: 'start' })];
  }
  const run = [padButton(game, 'left', 'M10 3L5 8l5 5'), padButton(game, 'right', 'M6 3l5 5-5 5')];
  const jump = padButton(game, 'jump', 'M3 10l5-5 5 5').set({ alignX: 'end', alignY: 'end', margin: 12 });
  return [row(run, { spacing: 10, margin: 12, alignX: 'start', alignY: 'end' }), jump];
}

/** Scales the world to cover the view, and keeps the hero near the middle. */
function follow({ world, hero }: Game, { actualWidth, actualHeight }: UIElement): void {
  const [width, height] = [Number(world.width), Number(world.height)];
  const scale = Math.min(Math.ceil(Math.max(actualWidth / width, actualHeight / height) * 4) / 4, 3);
  const pan = (view: number, length: number, at: number) =>
    Math.round(Math.min(0, Math.max(view - length * scale, view / 2 - (at + CELL / 2) * scale)));
  const [x, y] = [pan(actualWidth, width, hero.x), pan(actualHeight, height, hero.y)];
  world.set({ x, y, scaleX: scale, scaleY: scale });
}

/** Shows a game, and runs it for as long as it is shown. */
export function playView(game: Game, actions: { again(): void; leave(): void }): UIElement {
  const count = computed(() => `${game.coins.value} of ${game.coinCount} coins`);
  const coin = new Picture({ source: spriteSheet(), sourceRect: frameOf('coin'), sampling: 'nearest' });
  const score = new Border({ ...GLASS, padding: [7, 12, 7, 8], cornerRadius: 15, alignX: 'start', alignY: 'start' });
  score.child = row([coin, new TextBlock({ role: 'status', text: count, fontWeight: 600 })], { spacing: 6 });

  const again = new Button({ content: 'Play again', variant: 'primary', margin: [8, 0, 0, 0] });
  again.on('click', actions.again);
  const title = new TextBlock({ role: 'status', text: 'Level complete', fontSize: 20, fontWeight: 600 });
  const ending = new Border({
    child: new StackPanel({ spacing: 6, children: [title, note('').set({ text: count }), again] }),
    visibility: computed(() => (game.hasWon.value ? 'visible' : 'collapsed')),
    background: resource('surfaceRaised'),
    shadow: resource('shadowLarge'),
    cornerRadius: 14,
    padding: 24,
    alignX: 'center',
    alignY: 'center',
  });

  const stage = new Canvas({ children: [game.world.set({ transformOrigin: { x: 0, y: 0 } })] });
  const view = new UIElement({ children: [stage, score, ...controls(game), ending], background: '#dff3ff' });
  view.set({ role: 'application', label: 'Game', focusable: true, showFocusRing: false });
  for (const name of ['keydown', 'keyup'] as const) {
    view.on(name, (event) => {
      const move = KEYS[event.code];
      if (move) game.hold(move, name === 'keydown');
      event.handled = move !== undefined;
    });
  }
  function onFrame(_: number, elapsed: number): void {
    game.pass(elapsed);
    follow(game, view);
  }
  view.on('sizechanged', () => follow(game, view));
  view.attach(keyBinding('Escape', actions.leave));
  view.attach(whileLoaded(() => effect(() => (game.hasWon.value ? undefined : view.surface?.everyFrame(onFrame)))));
  view.focus();
  return view;
}
