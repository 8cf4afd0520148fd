import { Border, Button, Command, Form, Grid, NumberBox, ScrollViewer, StackPanel } from 'scenewright';
import { Surface, TextBlock, TextBox, bound, computed, darkTheme, keyBinding, lightTheme } from 'scenewright';
import { resource, signal, type UIElement } from 'scenewright';
import type { Demo } from './gallery/demo.js';

const PRICE_OF_SEAT = 8;
const MESSAGE_ROOM = 25;

/** What is being entered. Only values that pass their rules ever get here. */
class Workspace {
  readonly name = signal('');
  readonly email = signal('');
  readonly password = signal('');
  readonly seats = signal<number | null>(5);
  readonly discount = signal<number | null>(null);
  readonly notes = signal('');
  readonly news = signal('');

  readonly price = computed(() => {
    const total = (this.seats.value ?? 0) * PRICE_OF_SEAT * (1 - (this.discount.value ?? 0) / 100);
    return `${total.toLocaleString(undefined, { style: 'currency', currency: 'EUR' })} a month`;
  });

  async save(): Promise<void> {
    this.news.value = 'Saving…';
    await new Promise((resolve) => setTimeout(resolve, 700));
    this.news.value = `Saved ${this.name.value}`;
  }
}

// A rule returns a message when it is broken.
const isNamed = (name: string) => name.trim() === '' && 'Give the workspace a name.';
const isEmail = (email: string) =>
  !/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email) && 'Enter an address like team@example.com.';
const isLong = (password: string) => password.length < 8 && 'Use at least 8 characters.';
const isGiven = (seats: number | null) => seats === null && 'Enter a number.';

/** A field under its caption, with a line of room below for a message. */
function captioned(field: UIElement, column = 0): UIElement {
  const caption = new TextBlock({
    text: field.label,
    fontSize: 12,
    fontWeight: 500,
    foreground: resource('textMuted'),
  });
  return new StackPanel({ column, spacing: 5, margin: [0, 0, MESSAGE_ROOM, 0], children: [caption, field] });
}

function makeFields(workspace: Workspace): UIElement[] {
  const name = new TextBox({ label: 'Name', placeholder: 'Analytical Engines', maxLength: 60 });
  name.bind('text', workspace.name, { twoWay: true, validate: isNamed });

  // These two are checked when the focus leaves, not while they are half typed.
  const email = new TextBox({ label: 'Email', placeholder: 'team@example.com', inputMode: 'email' });
  email.bind('text', workspace.email, { twoWay: true, validate: isEmail, updateOn: 'blur' });

  const isRevealed = signal(false);
  const password = new TextBox({ label: 'Password', password: computed(() => !isRevealed.value), autocorrect: false });
  password.bind('text', workspace.password, { twoWay: true, validate: isLong, updateOn: 'blur' });
  const reveal = new Button({ content: computed(() => (isRevealed.value ? 'Hide' : 'Show')), minWidth: 64 });
  reveal.on('click', () => (isRevealed.value = !isRevealed.value));
  reveal.set({ column: 1, alignY: 'end', margin: [0, 0, MESSAGE_ROOM, 0] });

  const seats = new NumberBox({ label: 'Seats', min: 1, max: 500, decimals: 0 });
  seats.bind('value', workspace.seats, { twoWay: true, validate: isGiven });

  const discount = new NumberBox({ label: 'Discount, %', placeholder: 'None', min: 0, max: 50, step: 0.5 });
  discount.bind('value', workspace.discount, { twoWay: true });

  const notes = new TextBox({ label: 'Notes', placeholder: 'Any language, any length', multiline: true });
  notes.set({ minHeight: 65, maxHeight: 116, text: bound(workspace.notes, { twoWay: true }) });

  return [
    captioned(name),
    captioned(email),
    new Grid({ columns: ['*', 'auto'], columnSpacing: 12, children: [captioned(password), reveal] }),
    new Grid({ columns: ['*', '*'], columnSpacing: 12, children: [captioned(seats), captioned(discount, 1)] }),
    captioned(notes),
  ];
}

function makeForm(workspace: Workspace): Form {
  const form = new Form();
  const save = new Command({ execute: () => workspace.save(), canExecute: form.signal('isValid') });
  // Enter says what is still missing, which a disabled button cannot.
  form.attach(keyBinding(['Enter', 'Mod+Enter'], () => form.validate() && save.execute()));

  const title = new TextBlock({ role: 'heading', text: 'New workspace', fontSize: 17, fontWeight: 600 });
  const price = new TextBlock({ text: workspace.price, fontWeight: 500, alignY: 'center' });
  const news = new TextBlock({ role: 'status', text: workspace.news, foreground: resource('textMuted'), column: 1 });
  news.set({ wrap: false, ellipsis: true, textAlign: 'end', alignY: 'center' });
  const button = new Button({ content: 'Save', variant: 'primary', command: save, minWidth: 72, column: 2 });
  const footer = new Grid({ columns: ['auto', '*', 'auto'], columnSpacing: 12, children: [price, news, button] });

  form.child = new StackPanel({ children: [title.set({ margin: [0, 0, 18, 0] }), ...makeFields(workspace), footer] });
  return form;
}

export default {
  title: 'Validated form',
  hint: 'Type, paste and undo. Try 1,5 or abc as a number, or press Enter to see what is missing.',
  group: 'Controls and data',
  order: 52,

  mount(host, { dark, palette }) {
    const card = new Border({
      child: makeForm(new Workspace()),
      maxWidth: 460,
      margin: 12,
      padding: 24,
      alignY: 'center',
      background: resource('surface'),
      borderColor: resource('border'),
      borderWidth: 1,
      cornerRadius: resource('radiusLarge'),
      shadow: resource('shadowSmall'),
    });
    const root = new ScrollViewer({ child: card, resources: dark ? darkTheme : lightTheme });
    root.set({ fontFamily: 'Inter Variable, sans-serif', fontSize: 13 });
    const surface = new Surface(host, { root, background: palette.background });
    return () => surface.destroy();
  },
} satisfies Demo;
