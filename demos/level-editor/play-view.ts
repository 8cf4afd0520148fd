import { Border, Button, Canvas, TextBlock, UIElement, computed, keyBinding, whileLoaded } from 'scenewright';
import type { Game } from './game.js';

/** Keys are by `code`, so that the letters are in the same places on every keyboard. */
const MOVES = [
  { move: 'left', keys: ['ArrowLeft', 'KeyA'], pad: { content: '←', alignX: 'start', margin: 12 } },
  { move: 'right', keys: ['ArrowRight', 'KeyD'], pad: { content: '→', alignX: 'start', margin: [12, 12, 12, 84] } },
  { move: 'jump', keys: ['ArrowUp', 'KeyW', 'Space'], pad: { content: '↑', alignX: 'end', margin: 12 } },
] as const;

/** Shows a game, and runs it for as long as it is shown. */
export function playView(game: Game, leave: () => void): UIElement {
  const { world, hero, held, coins, hasWon } = game;
  const text = computed(() => `${hasWon.value ? 'Level complete!' : 'Arrows run and jump.'} Coins: ${coins.value}`);
  const child = new TextBlock({ role: 'status', text, foreground: 'white', fontWeight: 600, margin: [8, 14, 8, 14] });
  const score = new Border({ child, background: '#0008', alignX: 'center', alignY: 'start', cornerRadius: 16 });
  const stage = new Canvas({ children: [world.set({ transformOrigin: { x: 0, y: 0 } })], clipToBounds: true });
  const view = new UIElement({
    children: [stage, score.set({ margin: 12 })],
    background: world.background,
    role: 'application',
  });

  for (const { move, keys, pad } of MOVES) {
    for (const type of ['keydown', 'keyup'] as const) {
      view.on(type, (event) => {
        if (!keys.some((code) => code === event.code)) return;
        held[move] = type === 'keydown';
        event.handled = true;
      });
    }
    const button = new Button({ ...pad, label: move, width: 60, height: 60, cornerRadius: 30, alignY: 'end' });
    button.set({ opacity: 0.6, fontSize: 20, focusable: false }).watch('isPressed', (is) => (held[move] = is));
    view.children.add(button);
  }

  /** Scales the world to cover the view, and keeps the hero near the middle. */
  function onFrame(_: number, elapsed: number): void {
    game.pass(elapsed);
    const { width, height } = world.localBounds;
    const scale = Math.ceil(Math.max(view.actualWidth / width, view.actualHeight / height) * 2) / 2;
    const pan = (room: number, length: number, at: number) =>
      Math.round(Math.min(0, Math.max(room - length * scale, room / 2 - (at + 0.5) * world.tileWidth * scale)));
    const [x, y] = [pan(view.actualWidth, width, hero.x), pan(view.actualHeight, height, hero.y)];
    world.set({ x, y, scaleX: scale, scaleY: scale });
  }
  const behaviors = [keyBinding('Escape', leave), whileLoaded(() => view.surface?.everyFrame(onFrame))];
  view.set({ label: 'Game', focusable: true, showFocusRing: false, behaviors }).focus();
  return view;
}
