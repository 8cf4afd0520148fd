import { computed, effect, untracked } from '@preact/signals-core';
import { Grid } from '../../../layout/grid/grid.js';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { UniformGrid } from '../../../layout/panels/uniform-grid.js';
import { WrapPanel } from '../../../layout/panels/wrap-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { hexOf, parseColor } from '../../../scene/paint/color.js';
import type { Props } from '../../../scene/properties/props.js';
import { resource } from '../../styles/resource.js';
import { Button } from '../buttons/button.js';
import { DASH, glyph } from '../glyph.js';
import { elementAfterKey } from '../key-stepping.js';
import { shownIf } from '../template-parts.js';
import { NumberBox } from '../text/number-box.js';
import { TextBox } from '../text/text-box.js';
import { ColorSwatch } from './color-swatch.js';
import { stopStrip } from './color-tracks.js';
import { fromHsv, readColor } from './hsv.js';
import { angleOf, paintTypeOf, withAngle, type PaintType } from './paint-stops.js';
import type { PickerState } from './picker-state.js';

const SMALL = { minHeight: 26, minWidth: 0, fontSize: resource('fontSizeSmall') };
const TYPE_NAMES = { none: 'None', solid: 'Solid', linear: 'Linear', radial: 'Radial', conic: 'Conic' };

/** A box for a whole number, which shows `read()` and passes on what a person enters. */
function wholeNumberBox(props: Props<NumberBox>, read: () => number | null, write: (value: number) => void): NumberBox {
  const box = new NumberBox({ ...SMALL, width: 48, decimals: 0, min: 0, textAlign: 'end', ...props });
  const show = (): void => {
    const value = read();
    untracked(() => (box.value = value));
  };
  box.attach(whileLoaded(() => effect(show)));
  box.watch('value', (value) => value === null || value === read() || write(value));
  box.on('focusout', () => box.text === '' && show());
  return box;
}

/** The colour as text, and its opacity as a number. Text is read on Enter, and when the focus leaves. */
export function textFields(state: PickerState, allowsAlpha: () => boolean): UIElement {
  const box = new TextBox({ ...SMALL, name: 'text', label: 'Colour', selectAllOnFocus: true, autocorrect: false });
  const shown = computed(() => {
    const type = paintTypeOf(state.value);
    return type === 'none' || type === null ? '' : fromHsv({ ...state.hsv.value, alpha: 1 });
  });
  function show(text: string): void {
    box.text = text;
    box.setError('text', null);
  }
  function read(): void {
    if (box.text === shown.value || box.text.trim() === '') return show(shown.value);
    const color = readColor(box.text);
    if (!color) return box.setError('text', 'Enter a colour, such as #3366ff or tomato.');
    // The text does not show the opacity, so text that names none leaves it alone.
    const namesAlpha = color.a < 1 || /^#?([\da-f]{4}){1,2}$/i.test(box.text.trim());
    state.setColor(hexOf({ ...color, a: !allowsAlpha() ? 1 : namesAlpha ? color.a : state.hsv.value.alpha }));
    show(shown.value);
  }
  box.attach(whileLoaded(() => shown.subscribe(show)));
  box.on('focusout', read);
  box.on('keydown', ({ key }) => key === 'Enter' && read());

  const alpha = wholeNumberBox(
    { label: 'Opacity in percent', max: 100, margin: [0, 0, 0, 6], visibility: shownIf(allowsAlpha) },
    () => Math.round(state.hsv.value.alpha * 100),
    (value) => state.adjust({ alpha: value / 100 }),
  );
  const preview = new ColorSwatch({ value: computed(() => state.value), width: 26, margin: [0, 6, 0, 0] });
  const text = new DockPanel({ children: [preview, box] });
  return new Grid({ columns: ['*', 'auto'], children: [text, alpha.set({ column: 1 })] });
}

/** Makes a panel of buttons one tab stop, within which the arrow keys move. */
function withArrowKeys<Panel extends UIElement>(panel: Panel, onMove?: (button: UIElement) => void): Panel {
  panel.tabNavigation = 'once';
  (panel as UIElement).on('keydown', (event) => {
    const [buttons, { key, target }] = [[...panel.children], event];
    const next = elementAfterKey(key, buttons, target, 'x') ?? elementAfterKey(key, buttons, target, 'y');
    if (!next) return;
    event.handled = true;
    next.focus();
    onMove?.(next);
  });
  return panel;
}

/** The choice between no paint, a solid colour and the kinds of gradient. */
export function typeButtons(state: PickerState, offers: (type: PaintType) => boolean): UIElement {
  const types = Object.keys(TYPE_NAMES) as PaintType[];
  const children = types.map((type) => {
    const isChosen = computed(() => paintTypeOf(state.value) === type);
    const button = new Button({ ...SMALL, content: TYPE_NAMES[type], role: 'radio', variant: 'ghost', padding: 0 });
    button.on('click', () => isChosen.value || state.setType(type));
    isChosen.subscribe((checked) => {
      // The focus enters a radio group at its checked button.
      button.set({ aria: { checked }, tabIndex: checked ? 1 : 0 });
      if (checked) button.set({ background: resource('selection'), foreground: resource('accentText') });
      else for (const name of ['background', 'foreground'] as const) button.clearValue(name);
    });
    return button.set({ visibility: shownIf(() => offers(type)) });
  });
  const visibility = shownIf(() => types.filter(offers).length > 1);
  const panel = new UniformGrid({ rows: 1, columnSpacing: 2, role: 'radiogroup', label: 'Type of paint', children });
  return withArrowKeys(panel, (button) => button.click()).set({ visibility, margin: [0, 0, 4, 0] });
}

/** A gradient's stops, the buttons that add and remove one, and its angle. */
export function gradientFields(state: PickerState): UIElement {
  const tool = { ...SMALL, width: 24, padding: 0, variant: 'ghost' } as const;
  const add = new Button({ ...tool, column: 1, label: 'Add a stop', content: glyph(`${DASH}M8 4.75V11.25`) });
  const remove = new Button({ ...tool, column: 2, label: 'Remove the stop', content: glyph(DASH) });
  add.on('click', () => state.addStop());
  remove.set({ enabled: computed(() => state.stops.value.length > 2) }).on('click', () => state.removeStop());
  const angle = wholeNumberBox(
    { label: 'Angle in degrees', column: 3, width: 42, min: -360, max: 360, padding: [0, 6, 0, 6] },
    () => angleOf(state.value),
    (value) => (state.value = withAngle(state.value, value)),
  );
  return new Grid({
    columns: ['*', 'auto', 'auto', 'auto'],
    margin: [0, 0, 4, 0],
    visibility: shownIf(() => state.stops.value.length > 0),
    children: [
      stopStrip(state).set({ margin: [0, 4, 0, 0] }),
      add,
      remove,
      angle.set({ visibility: shownIf(() => angleOf(state.value) !== null) }),
    ],
  });
}

/** A button for each of some colours. */
export function swatchButtons(state: PickerState, colors: () => readonly string[]): UIElement {
  function buttonFor(color: string): Button {
    const hex = hexOf(parseColor(color)!);
    const checked = computed(() => state.value !== null && fromHsv(state.hsv.value) === hex);
    const button = new Button({ ...SMALL, role: 'radio', label: color, variant: 'ghost', width: 26, padding: 2 });
    button.on('click', () => state.setColor(color));
    return button.set({
      content: new ColorSwatch({ value: color, width: 18, height: 18 }),
      aria: computed(() => ({ checked: checked.value })),
      borderColor: computed(() => (checked.value ? button.signal('foreground').value : 'transparent')),
    });
  }
  const panel = new WrapPanel({ name: 'swatches', role: 'radiogroup', label: 'Swatches', margin: [6, -2, -2, -2] });
  const fill = (list: readonly string[]): void => void (panel.children = list.map(buttonFor));
  panel.attach(whileLoaded(() => computed(colors).subscribe(fill)));
  return withArrowKeys(panel).set({ visibility: shownIf(() => colors().length > 0) });
}
