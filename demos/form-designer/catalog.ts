import { Border, Button, CheckBox, Grid, ProgressBar, RadioButton, Resources, Separator, Slider } from 'scenewright';
import { StackPanel, Style, TextBlock, WrapPanel, resource, type UIElement } from 'scenewright';
import { Field } from './field.js';

/** A kind of element that the toolbox offers. */
export interface Entry {
  name: string;
  icon: string;
  create(): UIElement;
  matches(element: UIElement): boolean;
}

function entry<T extends UIElement>(name: string, icon: string, create: () => T, is?: (element: T) => boolean): Entry {
  let type: unknown;
  const matches = (element: UIElement) =>
    element.constructor === (type ??= create().constructor) && (is?.(element as T) ?? true);
  return { name, icon, create, matches };
}

const BOX = 'M3 2.5h10l.5.5v10l-.5.5H3l-.5-.5V3z';
const INPUT = 'M2 4.5h12l.5.5v6l-.5.5H2l-.5-.5V5z';

/** An empty panel needs some size to be dropped into. */
const ROOM = { minWidth: 48, minHeight: 30 };

const stack = () => new StackPanel({ ...ROOM, spacing: 22 });
const field = (name: string, icon: string, kind: Field['kind'], props = {}) =>
  entry(
    name,
    icon,
    () => new Field({ kind, caption: name, ...props }),
    (one) => one.kind === kind,
  );

export const CATALOG: Record<string, Entry[]> = {
  Panels: [
    entry('Stack', 'M2.5 2.5h11v4h-11zM2.5 9.5h11v4h-11z', stack, (panel) => panel.orientation === 'vertical'),
    entry(
      'Row',
      'M2.5 2.5h4v11h-4zM9.5 2.5h4v11h-4z',
      () => new StackPanel({ ...ROOM, orientation: 'horizontal', spacing: 8 }),
    ),
    entry(
      'Grid',
      `${BOX}M8 2.5v11M2.5 8h11`,
      () => new Grid({ ...ROOM, columns: ['*', '*'], columnSpacing: 12, rowSpacing: 22 }),
    ),
    entry(
      'Wrap',
      'M2.5 3h4v4h-4zM9 3h4.5v4H9zM2.5 9.5h7v4h-7z',
      () => new WrapPanel({ ...ROOM, columnSpacing: 16, rowSpacing: 8 }),
    ),
    entry('Card', `${BOX}M5 5.5h6M5 8h3`, () => new Border({ padding: 16, child: stack() })),
  ],
  Inputs: [
    field('Text', `${INPUT}M4.5 7v2`, 'text'),
    field('Paragraph', `${BOX}M5 5.5h6M5 8h6M5 10.5h3`, 'paragraph'),
    field('Number', 'M6.5 2.5l-2 11M11.5 2.5l-2 11M3 6h10.5M2.5 10H13', 'number'),
    field('Choice', `${INPUT}M9 7.3l1.5 1.5L12 7.3`, 'choice', { options: 'One, Two, Three', placeholder: 'Choose' }),
    entry('Check box', `${BOX}M5.5 8l2 2 3-4`, () => new CheckBox({ content: 'Check box' })),
    entry(
      'Radio',
      'M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11M8 7a1 1 0 100 2 1 1 0 000-2',
      () => new RadioButton({ content: 'Option' }),
    ),
    entry(
      'Slider',
      'M1.5 8H7M11 8h3.5M9 6a2 2 0 100 4 2 2 0 000-4',
      () => new Slider({ label: 'Slider', value: 40, minWidth: 80 }),
    ),
    entry('Button', 'M5 4.5h6a3.5 3.5 0 010 7H5a3.5 3.5 0 010-7M6 8h4', () => new Button({ content: 'Button' })),
  ],
  Content: [
    entry(
      'Heading',
      'M4 3v10M12 3v10M4 8h8',
      () => new TextBlock({ text: 'Heading', fontSize: 16, fontWeight: 600, wrap: true }),
      (text) => text.fontWeight === 600,
    ),
    entry(
      'Note',
      'M2.5 4h11M2.5 8h11M2.5 12h6',
      () => new TextBlock({ text: 'A few words of help.', opacity: 0.65, wrap: true }),
    ),
    entry('Divider', 'M1.5 8h13M5 4h6M5 12h6', () => new Separator()),
    entry(
      'Progress',
      'M3 6h10a2 2 0 010 4H3a2 2 0 010-4M3.5 8H8',
      () => new ProgressBar({ label: 'Progress', value: 60, minWidth: 80 }),
    ),
  ],
};

/** The name and the icon of an element's kind, also for those that only a file can bring. */
export function kindOf(element: UIElement): Pick<Entry, 'name' | 'icon'> {
  const known = Object.values(CATALOG).flatMap((entries) => entries.filter(({ matches }) => matches(element)));
  return known[0] ?? (element instanceof Field ? CATALOG.Inputs[0] : { name: 'Element', icon: BOX });
}

/** What a person calls an element: its name, or else the words on it. */
export function titleOf(element: UIElement): string {
  const { caption, text, content } = element as { caption?: unknown; text?: unknown; content?: unknown };
  const words = [element.name, caption, text, content, element.label].find((one) => one && typeof one === 'string');
  return (words as string | undefined) ?? kindOf(element).name;
}

/** A card's colours are a style's, so no file holds them and a form follows the theme. */
export const formLook = new Resources({
  styles: [
    new Style({
      target: Border,
      values: { background: resource('surface'), borderColor: resource('border'), borderWidth: 1, cornerRadius: 12 },
    }),
  ],
});

/** The form that the designer opens on. */
export function sampleForm(): UIElement {
  const pair = (name: string, left: UIElement, right: UIElement) =>
    new Grid({
      name,
      columns: ['*', '*'],
      columnSpacing: 12,
      rowSpacing: 22,
      children: [left, right.set({ column: 1 })],
    });
  const title = new TextBlock({ text: 'Book a room', fontSize: 22, fontWeight: 600, wrap: true });
  const lead = new TextBlock({ text: 'We will confirm by email within the hour.', opacity: 0.65, wrap: true });
  const extras = ['Screen', 'Whiteboard', 'Coffee'].map((content) => new CheckBox({ content }));
  const buttons = [
    new Button({ content: 'Clear', tag: 'reset' }),
    new Button({ content: 'Book the room', variant: 'primary', tag: 'submit' }),
  ];
  const children = [
    new StackPanel({ name: 'Header', spacing: 4, children: [title, lead] }),
    pair(
      'Contact',
      new Field({ caption: 'Team', placeholder: 'Research', isRequired: true }),
      new Field({ caption: 'Email', kind: 'email', placeholder: 'team@example.com', isRequired: true }),
    ),
    pair(
      'Booking',
      new Field({ caption: 'Room', kind: 'choice', placeholder: 'Any', options: 'Atrium, Library, Studio' }),
      new Field({ caption: 'Seats', kind: 'number', placeholder: '8' }),
    ),
    new Field({ caption: 'Notes', kind: 'paragraph', placeholder: 'Anything we should set up?' }),
    new WrapPanel({ name: 'Extras', columnSpacing: 16, rowSpacing: 8, children: extras }),
    new Separator(),
    new StackPanel({ name: 'Actions', orientation: 'horizontal', spacing: 8, alignX: 'end', children: buttons }),
  ];
  extras[0].isChecked = true;
  return new Border({ name: 'Page', width: 400, padding: 28, child: new StackPanel({ spacing: 22, children }) });
}
