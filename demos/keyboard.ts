import { Border, Command, FocusRing, StackPanel, Surface, TextBlock, UniformGrid, Viewbox } from 'scenewright';
import { arrowNavigation, clickOnKeys, effect, formatKeys, keyBinding, signal } from 'scenewright';
import type { Behavior, UIElement } from 'scenewright';
import type { Demo, Palette } from './gallery/demo.js';

const SEATS = [...'ABCDE'].flatMap((row) => [1, 2, 3, 4, 5, 6, 7, 8].map((number) => row + number));
const SOLD = ['A3', 'A4', 'B7', 'C4', 'C5', 'C6', 'D1', 'D2', 'E5'];

/** The state and the commands, which know nothing of elements or keys. */
class Booking {
  readonly sold = signal(SOLD);
  readonly picked = signal<string[]>([]);
  readonly news = signal('No seats picked');

  readonly undo = this.#command('Undo', () => this.#pick(this.picked.value.slice(0, -1)));
  readonly clear = this.#command('Clear', () => this.#pick([]));
  readonly book = this.#command('Book', async () => {
    const seats = this.picked.value;
    this.news.value = 'Booking…';
    await new Promise((resolve) => setTimeout(resolve, 900));
    this.sold.value = [...this.sold.value, ...seats];
    this.#pick(this.picked.value.filter((seat) => !seats.includes(seat)));
    this.news.value = `Booked ${seats.join(', ')}`;
  });

  toggle(seat: string): void {
    const picked = this.picked.value;
    this.#pick(picked.includes(seat) ? picked.filter((other) => other !== seat) : [...picked, seat]);
  }

  #pick(seats: string[]): void {
    this.picked.value = seats;
    this.news.value = seats.join(', ') || 'No seats picked';
  }

  #command(label: string, execute: () => unknown): Command {
    return new Command({ label, execute, canExecute: () => this.picked.value.length > 0 });
  }
}

/** Something that a pointer, Enter, Space and a screen reader can all press. */
function pressable(action: () => unknown): Behavior {
  return (element) => {
    element.set({ focusable: true, cursor: 'pointer' });
    element.attach(clickOnKeys());
    element.on('click', action);
  };
}

function makeSeat(name: string, booking: Booking, { accent, background, border, surface, text }: Palette): UIElement {
  const child = new TextBlock({ text: name, fontSize: 11, fontWeight: 500, alignX: 'center', alignY: 'center' });
  const seat = new Border({ child, width: 36, height: 36, cornerRadius: 9, borderWidth: 1 });
  seat.set({ role: 'checkbox', label: `Seat ${name}`, behaviors: [pressable(() => booking.toggle(name))] });

  effect(() => {
    const checked = booking.picked.value.includes(name);
    const enabled = !booking.sold.value.includes(name);
    seat.set({ enabled, aria: { checked }, opacity: enabled ? 1 : 0.3, foreground: checked ? surface : text });
    seat.set({ background: checked ? accent : enabled ? background : border, borderColor: checked ? accent : border });
  });
  return seat;
}

function makeButton(command: Command, keys: string, { background, border, muted }: Palette): UIElement {
  const caption = new TextBlock({ text: command.label, fontWeight: 600, alignX: 'center' });
  const hint = new TextBlock({ text: formatKeys(keys), fontSize: 11, foreground: muted, alignX: 'center' });
  const child = new StackPanel({ children: [caption, hint] });
  const button = new Border({ child, padding: 8, cornerRadius: 9, background, borderColor: border, borderWidth: 1 });
  button.set({ role: 'button', label: command.label, behaviors: [pressable(() => command.execute())] });

  effect(() => {
    const enabled = command.canExecute();
    button.set({ enabled, opacity: enabled ? 1 : 0.45 });
  });
  return button;
}

function makeScene(palette: Palette): UIElement {
  const booking = new Booking();
  const shortcuts = Object.entries({ 'Mod+Z': booking.undo, Escape: booking.clear, 'Mod+Enter': booking.book });

  // Each group is one tab stop that remembers its place, and the arrow keys move within it.
  const group = { tabNavigation: 'once', behaviors: [arrowNavigation({ wrap: true })], columnSpacing: 8 } as const;
  const seats = new UniformGrid({ ...group, role: 'group', label: 'Seats', columns: 8, rowSpacing: 8 });
  const actions = new UniformGrid({ ...group, role: 'toolbar', label: 'Booking', rows: 1 });
  seats.children = SEATS.map((name) => makeSeat(name, booking, palette));
  actions.children = shortcuts.map(([keys, command]) => makeButton(command, keys, palette));

  const title = new TextBlock({ role: 'heading', text: 'Pick your seats', fontSize: 18, fontWeight: 600 });
  const oneLine = { wrap: false, ellipsis: true };
  const status = new TextBlock({ role: 'status', text: booking.news, foreground: palette.muted, ...oneLine });

  const card = new Border({
    child: new StackPanel({ width: 344, spacing: 18, children: [title, seats, status, actions] }),
    padding: 24,
    cornerRadius: 16,
    background: palette.surface,
    borderColor: palette.border,
    borderWidth: 1,
  });
  // On the root, shortcuts work wherever the focus is.
  const behaviors = shortcuts.map(([keys, command]) => keyBinding(keys, command));
  return new Viewbox({ child: card, margin: 12, maxWidth: 394, behaviors });
}

export default {
  title: 'Keyboard and commands',
  hint: 'Arrows move and skip sold seats, Space picks, Tab goes between the groups. Screen readers get every name.',
  group: 'Input',
  order: 40,

  mount(host, { palette }) {
    const root = makeScene(palette).set({
      fontFamily: 'Inter Variable, sans-serif',
      fontSize: 13,
      foreground: palette.text,
    });
    const surface = new Surface(host, { root, background: palette.background });
    surface.focusRing = new FocusRing({ stroke: palette.accent });
    root.focus({ focusVisible: true });
    return () => surface.destroy();
  },
} satisfies Demo;
