import { Border, Button, CheckBox, Grid, ProgressBar, RadioButton, Separator, Slider } from 'scenewright';
import { StackPanel, TextBlock, WrapPanel, type UIElement } from 'scenewright';
import { Field } from './field.js';

const BOX = 'M2.5 2.5h11v11h-11z';
const INPUT = 'M1.5 4.5h13v7h-13z';
const RING = 'M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11';
/** An empty panel needs some size to be dropped into. */
const ROOM = { minWidth: 48, minHeight: 30 };

const stack = (...children: UIElement[]) => new StackPanel({ ...ROOM, spacing: 22, children });
const row = (...children: UIElement[]) => stack(...children).set({ orientation: 'horizontal', spacing: 8 });
const wrap = (...children: UIElement[]) => new WrapPanel({ ...ROOM, columnSpacing: 16, rowSpacing: 8, children });
const grid = (...children: UIElement[]) =>
  new Grid({ ...ROOM, columns: ['*', '*'], columnSpacing: 12, rowSpacing: 22, children });
const heading = (text = 'Heading', fontSize = 16) => new TextBlock({ text, fontSize, fontWeight: 600, wrap: true });
const note = (text = 'A few words of help.') => new TextBlock({ text, opacity: 0.65, wrap: true });
const field = (caption: string, kind: Field['kind'], placeholder = '') => new Field({ caption, kind, placeholder });

/** What the toolbox offers, by name. */
export const CATALOG: Record<string, [icon: string, create: () => UIElement]> = {
  Stack: ['M2.5 2.5h11v4h-11zM2.5 9.5h11v4h-11z', stack],
  Row: ['M2.5 2.5h4v11h-4zM9.5 2.5h4v11h-4z', row],
  Grid: [`${BOX}M8 2.5v11M2.5 8h11`, grid],
  Wrap: ['M2.5 3h4v4h-4zM9 3h4.5v4H9zM2.5 9.5h7v4h-7z', wrap],
  Card: [`${BOX}M5 5.5h6M5 8h3`, () => new Border({ padding: 16, child: stack() })],
  Divider: ['M1.5 8h13M5 4h6M5 12h6', () => new Separator()],
  Heading: ['M4 3v10M12 3v10M4 8h8', heading],
  Note: ['M2.5 4h11M2.5 8h11M2.5 12h6', note],
  Text: [`${INPUT}M4.5 7v2`, () => field('Text', 'text')],
  Paragraph: [`${BOX}M5 5.5h6M5 8h6M5 10.5h3`, () => field('Paragraph', 'paragraph')],
  Number: ['M6.5 2.5l-2 11M11.5 2.5l-2 11M3 6h10.5M2.5 10H13', () => field('Number', 'number')],
  Choice: [`${INPUT}M9 7.3l1.5 1.5L12 7.3`, () => field('Choice', 'choice', 'Choose').set({ options: 'One, Two' })],
  'Check box': [`${BOX}M5.5 8l2 2 3-4`, () => new CheckBox({ content: 'Check box' })],
  Radio: [`${RING}M8 7a1 1 0 100 2 1 1 0 000-2`, () => new RadioButton({ content: 'Option' })],
  Slider: ['M1.5 8H7M11 8h3.5M9 6a2 2 0 100 4 2 2 0 000-4', () => new Slider({ label: 'Slider', value: 40 })],
  Progress: ['M3 6h10a2 2 0 010 4H3a2 2 0 010-4M3.5 8H8', () => new ProgressBar({ label: 'Progress', value: 60 })],
  Button: ['M5 4.5h6a3.5 3.5 0 010 7H5a3.5 3.5 0 010-7M6 8h4', () => new Button({ content: 'Button' })],
};

/** The form that the designer opens on. */
export function sampleForm(): UIElement {
  const team = field('Team', 'text', 'Research').set({ isRequired: true });
  const email = field('Email', 'email', 'team@example.com').set({ isRequired: true, column: 1 });
  const room = field('Room', 'choice', 'Any').set({ options: 'Atrium, Library, Studio' });
  const book = new Button({ content: 'Book the room', variant: 'primary', tag: 'submit' });
  const child = stack(
    stack(heading('Book a room', 22), note('We will confirm by email.')).set({ name: 'Header', spacing: 4 }),
    grid(team, email).set({ name: 'Contact' }),
    grid(room, new Slider({ label: 'Seats', min: 1, max: 20, value: 8, column: 1 })).set({ name: 'Booking' }),
    field('Notes', 'paragraph', 'Anything we should set up?'),
    wrap(...['Screen', 'Whiteboard', 'Coffee'].map((content) => new CheckBox({ content }))).set({ name: 'Extras' }),
    row(new Button({ content: 'Clear', tag: 'reset' }), book).set({ name: 'Actions', alignX: 'end' }),
  );
  return new Border({ name: 'Page', width: 400, padding: 28, child });
}
