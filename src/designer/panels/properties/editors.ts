import { computed } from '@preact/signals-core';
import { DockPanel } from '../../../../layout/panels/dock-panel.js';
import type { UIElement } from '../../../../layout/ui-element.js';
import { parseColor } from '../../../../scene/paint/color.js';
import type { Paint } from '../../../../scene/paint/paint.js';
import { Button } from '../../../controls/buttons/button.js';
import { CheckBox } from '../../../controls/buttons/check-box.js';
import { ColorPicker } from '../../../controls/color/color-picker.js';
import { ColorSwatch } from '../../../controls/color/color-swatch.js';
import { ComboBox } from '../../../controls/items/combo-box.js';
import { Popup } from '../../../controls/popups/popup.js';
import { TextBox } from '../../../controls/text/text-box.js';
import { TextBlock } from '../../../elements/text/text-block.js';
import { ScrollViewer } from '../../../elements/viewers/scroll-viewer.js';
import { resource } from '../../../styles/resource.js';
import { isPlain } from './default-fields.js';
import { COMPACT, LINE_HEIGHT, MIXED, cancelWithDrag, textOf, typedInto } from './editor-parts.js';
import { isSameValue, type FieldEdit } from './field-edit.js';
import { numberEditor } from './number-editor.js';

const ONE_LINE = { wrap: false, ellipsis: true, alignY: 'center' } as const;

/** The control for a field's kind of value. */
export function editorFor(edit: FieldEdit): UIElement {
  const { kind } = edit._field.peek().options;
  if (kind === 'boolean') return checkEditor(edit);
  if (kind === 'number') return numberEditor(edit);
  if (kind === 'string') return stringEditor(edit);
  if (kind === 'choice') return choiceEditor(edit);
  if (kind === 'color' || kind === 'paint') return paintEditor(edit);
  const isList = kind === 'list' && (edit.value === null || [edit.value].flat().every(isPlain));
  if (isList || kind === 'thickness' || kind === 'cornerRadius') return listEditor(edit);
  const text = computed(() => (edit.isMixed ? MIXED : textOf(edit.value)));
  return new TextBlock({ ...ONE_LINE, text, role: 'text', margin: [0, 7, 0, 7], foreground: resource('textSubtle') });
}

const allowsNull = (edit: FieldEdit): boolean => edit._field.peek().options.specialValues?.includes(null) ?? false;

function checkEditor(edit: FieldEdit): UIElement {
  const box = new CheckBox({ minHeight: LINE_HEIGHT, fontSize: COMPACT.fontSize });
  const shown = (): unknown => (edit.isMixed ? 'mixed' : Boolean(edit.value));
  const show = edit._connect(box, 'isChecked', shown, (value) => {
    edit.set(value);
    edit.commit();
  });
  box.on('click', () => show());
  return box;
}

function textEditor(edit: FieldEdit, write: (value: unknown) => string, read: (text: string) => unknown): TextBox {
  const placeholder = computed(() => (edit.isMixed ? MIXED : allowsNull(edit) ? 'None' : ''));
  const box = new TextBox({ ...COMPACT, placeholder, autocorrect: false, selectAllOnFocus: true });
  const shown = (): string =>
    edit.isMixed || edit.value === null || edit.value === undefined ? '' : write(edit.value);
  let wasMixed = false;
  const show = edit._connect(box, 'text', shown, (text) => {
    if (!edit._hasStep) wasMixed = edit.isMixed;
    if (text === '' && wasMixed) edit.cancel();
    else edit.set(text === '' && allowsNull(edit) ? null : read(text as string));
  });
  typedInto(box, edit, show);
  return box;
}

function stringEditor(edit: FieldEdit): UIElement {
  const box = textEditor(edit, String, String);
  if (!edit._field.peek().options.multiline) return box;
  return box.set({ multiline: true, selectAllOnFocus: false, maxHeight: 90, padding: [4, 6, 4, 6] });
}

/** Values between commas, such as a margin's `4, 8, 4, 8` or a grid's `100, auto, *`. */
function listEditor(edit: FieldEdit): UIElement {
  const isList = edit._field.peek().options.kind === 'list';
  function read(text: string): unknown {
    const isOfWords = isList && /[a-z]{2} +[a-z]/i.test(text.replaceAll('auto', '*'));
    const words = text.split(isOfWords ? ',' : /[\s,]+/).map((word) => word.trim());
    const values = words.filter(Boolean).map((word) => (Number.isFinite(Number(word)) ? Number(word) : word));
    if (isList || values.length > 2) return values;
    return values.length === 2 ? [...values, ...values] : (values[0] ?? 0);
  }
  return textEditor(edit, (value) => [value].flat().join(', '), read);
}

function choiceEditor(edit: FieldEdit): UIElement {
  const { choices = [], specialValues = [], choiceText } = edit._field.peek().options;
  // A choice may be `null`, which a combo box takes for no item.
  const items = [...new Set([...choices, ...specialValues])].map((value) => ({ value }));
  const box = new ComboBox({
    ...COMPACT,
    padding: [0, 2, 0, 6],
    items,
    itemText: ({ value }) => (choiceText ?? textOf)(value),
    placeholder: computed(() => (edit.isMixed ? MIXED : textOf(edit.value))),
    aria: computed(() => (edit.isMixed ? { description: MIXED } : {})),
  });
  const shown = (): number => (edit.isMixed ? -1 : items.findIndex(({ value }) => isSameValue(value, edit.value)));
  const show = edit._connect(box, 'selectedIndex', shown, (index) => {
    // The box's own update may come after it was shown a value, and that is no edit.
    if (index === shown()) return;
    edit.set(items[index as number].value);
    edit.commit();
  });
  box.on('selectionchanged', (event) => {
    event.handled = true;
    if (edit._error.peek()) show();
  });
  return box;
}

function paintEditor(edit: FieldEdit): UIElement {
  const paint = computed((): Paint => {
    const value = (edit.value ?? null) as Paint;
    return typeof value === 'string' && !parseColor(value) ? null : value;
  });
  const text = computed(() => {
    const { value } = paint;
    if (edit.isMixed) return MIXED;
    return typeof value === 'string' ? value : textOf(value?.kind);
  });
  const isBlank = computed(() => edit.isMixed || paint.value === null);
  const swatch = new ColorSwatch({ value: paint, width: 16, height: 16, alignY: 'center', margin: [0, 6, 0, 0] });
  const caption = new TextBlock({ ...ONE_LINE, text, opacity: computed(() => (isBlank.value ? 0.62 : 1)) });
  const button = new Button({ ...COMPACT, padding: [0, 4, 0, 4], contentAlignX: 'stretch', fontWeight: 400 });
  swatch.set({ visibility: computed(() => (edit.isMixed ? 'collapsed' : 'visible')) });
  const popup = new Popup({ role: 'dialog', label: edit.label, padding: 0, align: 'end', tabNavigation: 'cycle' });
  button.on('click', () => {
    popup.content ??= new ScrollViewer({ child: pickerFor(edit, paint).set({ margin: 10 }) });
    popup.toggle(button);
  });
  popup.on('opened', () => popup.focus());
  const aria = computed(
    () => ({ hasPopup: 'dialog', expanded: popup.signal('isOpen').value, description: text.value }) as const,
  );
  return button.set({ content: new DockPanel({ children: [swatch, caption] }), aria });
}

function pickerFor(edit: FieldEdit, paint: { readonly value: Paint }): ColorPicker {
  const { kind, swatches } = edit._field.peek().options;
  const picker = new ColorPicker({ swatches, allowGradient: kind === 'paint', allowNone: allowsNull(edit) });
  edit._connect(
    picker,
    'value',
    () => paint.value,
    (value) => edit.set(value),
  );
  cancelWithDrag(picker, edit);
  // A swatch that the first target has already changes nothing in the picker, but the others should get it.
  picker.on('click', ({ target }) => edit.isMixed && target.closest(Button) && edit.set(picker.value), {
    handledToo: true,
  });
  // The pointer's events in a popup do not reach its owner's line.
  for (const name of ['pointerdown', 'focusin'] as const) picker.on(name, () => edit.commit(), { tunnel: true });
  return picker;
}
