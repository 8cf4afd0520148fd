import { Border, Button, ButtonBase, CheckBox, ComboBox, ContentSlot, Grid, NumberBox, RadioButton } from 'scenewright';
import { RangeBase, ScrollViewer, StackPanel, TextBlock, TextBox, UIElement, WrapPanel } from 'scenewright';
import { computed, resource, signal, whileLoaded, type Designer, type Signal } from 'scenewright';
import { following, heading, icon, note, row } from '../editor-frame/parts.js';
import { kindOf } from './catalog.js';
import { FIELD_KINDS, Field } from './field.js';

/** Makes the line of the inspector for one property, with the control that suits it. */
function linesFor<T extends UIElement>(element: T, { history }: Designer, revision: Signal<number>) {
  /** Shows `read()` in a property of a control, and makes a person's run of changes to it one step of undo. */
  function line<V>(label: string, control: UIElement, value: Signal<V>, read: () => V, write: (value: V) => void) {
    control.attach(whileLoaded(() => revision.subscribe(() => (value.value = read()))));
    control.attach(
      whileLoaded(() =>
        value.subscribe((next) => {
          if (next !== read()) history.transact(label, () => write(next), { mergeKey: `${element.id} ${label}` });
        }),
      ),
    );
    control.set({ label, column: 1, minWidth: 0, minHeight: 28, fontSize: 12 });
    return new Grid({ columns: [76, '*'], children: [note(label, { alignY: 'center' }), control] });
  }
  const assign = (key: keyof T) => (value: unknown) => void Object.assign(element, { [key]: value });

  function count(
    label: string,
    [min, max]: number[],
    read: () => number | null,
    write: (n: number | null) => void,
    placeholder = '',
  ) {
    const box = new NumberBox({ min, max, placeholder });
    return line(label, box, box.signal('value'), read, write);
  }

  return {
    count,
    text(label: string, key: keyof T) {
      const box = new TextBox({ selectAllOnFocus: true });
      return line(
        label,
        box,
        box.signal('text'),
        () => (typeof element[key] === 'string' ? element[key] : ''),
        assign(key),
      );
    },
    number(label: string, key: keyof T & string, min = 0, max = 2000) {
      const read = () => (element.hasValue(key as 'width') && typeof element[key] === 'number' ? element[key] : null);
      const write = (n: number | null) => (n === null ? element.clearValue(key as 'width') : assign(key)(n));
      const isLength = key === 'width' || key === 'height';
      return count(label, [min, max], read, write, isLength ? 'Auto' : read() === null ? String(element[key]) : '');
    },
    flag(label: string, key: keyof T) {
      const box = new CheckBox();
      return line(label, box, box.signal('isChecked'), () => element[key] === true, assign(key));
    },
    pick(label: string, key: keyof T, items: readonly (string | number)[], itemText = capitalized) {
      const box = new ComboBox<unknown>({ items, itemText, placeholder: 'None' });
      const read = () => items.find((item) => item === element[key]) ?? null;
      return line(label, box, box.signal('selectedItem'), read, assign(key));
    },
  };
}

const capitalized = (item: unknown) => String(item).replace(/^./, (first) => first.toUpperCase());
const WEIGHTS: Record<string, string> = { 400: 'Regular', 500: 'Medium', 600: 'Semibold' };

/** The lines for what only an element of this kind has. */
function ownLines(element: UIElement, linesOf: <T extends UIElement>(element: T) => ReturnType<typeof linesFor<T>>) {
  if (element instanceof Field) {
    const { text, pick, flag } = linesOf(element);
    const options = text('Options', 'options');
    options.set({ visibility: computed(() => (element.signal('kind').value === 'choice' ? 'visible' : 'collapsed')) });
    return [
      text('Caption', 'caption'),
      text('Placeholder', 'placeholder'),
      pick('Type', 'kind', FIELD_KINDS),
      options,
      flag('Required', 'isRequired'),
    ];
  }
  if (element instanceof TextBlock) {
    const { text, number, pick } = linesOf(element);
    return [
      text('Text', 'text'),
      number('Size', 'fontSize', 6, 96),
      pick('Weight', 'fontWeight', [400, 500, 600], (weight) => WEIGHTS[String(weight)]),
    ];
  }
  if (element instanceof Button) {
    const { text, pick } = linesOf(element);
    return [
      text('Text', 'content'),
      pick('Style', 'variant', ['default', 'primary', 'danger', 'ghost']),
      pick('Action', 'tag', ['submit', 'reset', 'nothing']),
    ];
  }
  if (element instanceof CheckBox || element instanceof RadioButton) {
    const { text, flag } = linesOf<ButtonBase & { isChecked: unknown }>(element);
    return [text('Text', 'content'), flag('Checked', 'isChecked')];
  }
  if (element instanceof RangeBase) {
    const { text, number } = linesOf(element);
    return [text('Label', 'label'), number('Value', 'value'), number('Maximum', 'max', 1)];
  }
  const name = linesOf(element).text('Name', 'name');
  if (element instanceof StackPanel) {
    const { pick, number } = linesOf(element);
    return [name, pick('Direction', 'orientation', ['vertical', 'horizontal']), number('Gap', 'spacing')];
  }
  if (element instanceof Grid) {
    const { count, number } = linesOf(element);
    const tracks = (label: string, key: 'columns' | 'rows', track: unknown) =>
      count(
        label,
        [1, 12],
        () => Math.max(1, element[key].length),
        (n) => n && element.set({ [key]: Array(Math.round(n)).fill(track) }),
      );
    return [
      name,
      tracks('Columns', 'columns', '*'),
      tracks('Rows', 'rows', { size: 'auto', min: 30 }),
      number('Column gap', 'columnSpacing'),
      number('Row gap', 'rowSpacing'),
    ];
  }
  if (element instanceof WrapPanel) {
    const { number } = linesOf(element);
    return [name, number('Column gap', 'columnSpacing'), number('Row gap', 'rowSpacing')];
  }
  if (!(element instanceof Border)) return [name];
  const { number } = linesOf(element);
  return [name, number('Padding', 'padding'), number('Corners', 'cornerRadius')];
}

function section(title: UIElement, lines: UIElement[]): UIElement {
  const child = new StackPanel({ spacing: 6, children: [title.set({ margin: [0, 0, 4, 0] }), ...lines] });
  return new Border({ child, padding: 12, borderColor: resource('border'), borderWidth: [0, 0, 1, 0] });
}

function sheetFor(element: UIElement, designer: Designer, revision: Signal<number>): UIElement {
  const linesOf = <T extends UIElement>(one: T) => linesFor(one, designer, revision);
  const { number, pick } = linesOf(element);
  const aligns = ['stretch', 'start', 'center', 'end'];
  const inGrid = following(revision, () => (element.parent instanceof Grid ? 'visible' : 'collapsed'));
  const cell = [number('Column', 'column', 0, 11), number('Row', 'row', 0, 11), number('Span', 'columnSpan', 1, 12)];
  const size = [number('Width', 'width'), number('Height', 'height'), number('Margin', 'margin')];
  const kind = kindOf(element);
  return new StackPanel({
    children: [
      section(row([icon(kind.icon), heading(kind.name)], { spacing: 6 }), ownLines(element, linesOf)),
      section(heading('Layout'), [...size, pick('Across', 'alignX', aligns), pick('Down', 'alignY', aligns)]),
      section(heading('Cell'), cell).set({ visibility: inGrid }),
    ],
  });
}

/** The properties of the selected element. `revision` changes with the document. */
export function inspector(designer: Designer, revision: Signal<number>): UIElement {
  const content = signal<UIElement | null>(null);
  const viewer = new ScrollViewer({ child: new ContentSlot({ content }) });
  function show(): void {
    const { items } = designer.selection;
    const [title, advice] =
      items.length === 0
        ? ['Nothing selected', 'Click a part of the form to change it, or drag in something new.']
        : [`${items.length} selected`, 'Drag them to move them together, or select one to change it.'];
    content.value =
      items.length === 1 ? sheetFor(items[0], designer, revision) : section(heading(title), [note(advice)]);
  }
  viewer.attach(
    whileLoaded(() => {
      show();
      return designer.selection.on('change', show);
    }),
  );
  return viewer;
}
