import { Button, CheckBox, ComboBox, DockPanel, Ellipse, Grid, NumberBox, ScrollViewer } from 'scenewright';
import { StackPanel, TextBlock, TextBox, UniformGrid, computed, effect, resource } from 'scenewright';
import { locked, whileLoaded, type Designer, type Props, type Signal, type UIElement } from 'scenewright';
import { INKS } from './block.js';
import { nameOf } from './layers.js';
import { dash, fontSize, ink, measure, ofConnector, side, weight, words, type Trait } from './traits.js';
import { ICON_BUTTON, commandButton, heading } from './widgets.js';

const ARROWS = ['none', 'arrow', 'triangle', 'diamond', 'circle', 'bar'];
const ALIGNMENTS = ['alignLeft', 'alignCenter', 'alignRight', 'alignTop', 'alignMiddle', 'alignBottom'] as const;

const HINTS = [
  ['Edit a label', 'Double click'],
  ['Connect', 'C'],
  ['Drag a copy', 'Alt'],
  ['Pan', 'Space'],
  ['Show everything', 'F'],
];

/** What the inspector shows while nothing is selected. */
function canvasSettings(designer: Designer): UIElement {
  const grid = new CheckBox({ content: 'Snap to the grid', isChecked: true, fontSize: 12 });
  const shapes = new CheckBox({ content: 'Snap to shapes', isChecked: true, fontSize: 12, margin: [0, 0, 8, 0] });
  for (const box of [grid, shapes]) {
    box.watch('isChecked', () => {
      designer.snapping = { ...(grid.isChecked && { grid: 10 }), elements: shapes.isChecked === true };
    });
  }
  const hints = HINTS.map(([text, keys]) => {
    const children = [new TextBlock({ text: keys, dock: 'right' }), new TextBlock({ text })];
    return new DockPanel({ children, margin: [3, 0, 3, 0], foreground: resource('textMuted') });
  });
  return new StackPanel({ spacing: 2, children: [grid, shapes, ...hints] });
}

/** Fields for what is selected. A field whose elements disagree is blank, and one that none has is left out. */
export function makeInspector(designer: Designer, revision: Signal<number>): UIElement {
  const { selection, history } = designer;
  const having = <Value>(trait: Trait<Value>): UIElement[] =>
    selection.items.filter((element) => trait.read(element) !== undefined);
  const shownIf = (test: () => boolean) => computed(() => (test() ? 'visible' : 'collapsed'));

  function shared<Value>(trait: Trait<Value>): Value | null {
    void revision.value;
    const values = new Set(having(trait).map(trait.read));
    return values.size === 1 ? [...values][0]! : null;
  }

  /** Typing in one field makes one step. */
  function apply<Value>(trait: Trait<Value>, value: Value): void {
    const elements = having(trait).filter((element) => !element.getValue(locked));
    const mergeKey = [trait.label, ...elements.map(({ id }) => id)].join();
    history.transact(trait.label, () => elements.forEach((element) => trait.write(element, value)), { mergeKey });
  }

  /** Keeps a control showing a trait, and returns what the control calls when its value changes. */
  function link<Value>(control: UIElement, trait: Trait<Value>, show: (value: Value | null) => void) {
    let isShowing = false;
    control.set({ label: trait.label, fontSize: 12, enabled: computed(() => having(trait).length > 0) });
    const follow = (): void => {
      const value = shared(trait);
      isShowing = true;
      show(value);
      isShowing = false;
    };
    control.attach(whileLoaded(() => effect(follow)));
    return (value: Value | null): void => void (isShowing || value === null || apply(trait, value));
  }

  function numberField(trait: Trait<number>, props?: Props<NumberBox>): UIElement {
    const box = new NumberBox({ decimals: 1, min: -100_000, max: 100_000, placeholder: '–', ...props });
    box.watch(
      'value',
      link(box, trait, (value) => (box.value = value)),
    );
    return box;
  }

  function textField(trait: Trait<string>): UIElement {
    const box = new TextBox({ multiline: true, maxHeight: 64 });
    box.watch(
      'text',
      link(box, trait, (text) => (box.text = text ?? '')),
    );
    return box;
  }

  function choiceField(trait: Trait<string>, items: string[]): UIElement {
    const box = new ComboBox({ items, placeholder: '–', minWidth: 0 });
    box.watch(
      'selectedItem',
      link(box, trait, (item) => (box.selectedItem = item)),
    );
    return box;
  }

  function swatch([label, color]: [string, string]): UIElement {
    const button = new Button({ ...ICON_BUTTON, label, width: 26, height: 26, minWidth: 0, minHeight: 0 });
    button.on('click', () => apply(ink, color));
    return button.set({
      content: new Ellipse({ width: 18, height: 18, fill: color }),
      cornerRadius: 13,
      borderWidth: 1.5,
      borderColor: computed(() => (shared(ink) === color ? color : 'transparent')),
    });
  }

  function line<Value>(text: string, trait: Trait<Value>, ...fields: UIElement[]): UIElement {
    const caption = new TextBlock({ text, alignY: 'center', foreground: resource('textMuted') });
    const children = [caption, new UniformGrid({ column: 1, rows: 1, columnSpacing: 6, children: fields })];
    return new Grid({ columns: [58, '*'], children, visibility: shownIf(() => having(trait).length > 0) });
  }

  const [x, width, rotation] = [measure('X', 'x'), side('Width', 'width'), measure('Rotation', 'rotation')];
  const [route, start, end] = [
    ofConnector('Route', 'route'),
    ofConnector('Start', 'fromArrow'),
    ofConnector('End', 'toArrow'),
  ];
  const alignments = ALIGNMENTS.map((name) => commandButton(designer, name));
  const fields = [
    canvasSettings(designer).set({ visibility: shownIf(() => selection.items.length === 0) }),
    new UniformGrid({ rows: 1, children: alignments, visibility: shownIf(() => selection.items.length > 1) }),
    new UniformGrid({
      rows: 1,
      children: Object.entries(INKS).map(swatch),
      visibility: shownIf(() => having(ink).length > 0),
    }),
    line('Text', words, textField(words)),
    line('Position', x, numberField(x), numberField(measure('Y', 'y'))),
    line('Size', width, numberField(width, { min: 1 }), numberField(side('Height', 'height'), { min: 1 })),
    line('Route', route, choiceField(route, ['straight', 'curved', 'orthogonal'])),
    line('Ends', end, choiceField(start, ARROWS), choiceField(end, ARROWS)),
    line(
      'Line',
      weight,
      numberField(weight, { min: 0, max: 40, step: 0.25, decimals: 2 }),
      choiceField(dash, ['solid', 'dashed']),
    ),
    line('Font size', fontSize, numberField(fontSize, { min: 1, max: 400 })),
    line('Angle', rotation, numberField(rotation)),
  ];

  const title = computed(() => {
    const { items } = selection;
    void revision.value;
    if (items.length === 0) return 'Canvas';
    return items.length === 1 ? nameOf(items[0]) : `${items.length} selected`;
  });
  const form = new StackPanel({ spacing: 6, margin: [2, 12, 12, 12], children: fields });
  return new DockPanel({ children: [heading(title), new ScrollViewer({ child: form })] });
}
