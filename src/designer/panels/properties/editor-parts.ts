import { UIElement } from '../../../../layout/ui-element.js';
import type { ColorPicker } from '../../../controls/color/color-picker.js';
import type { Slider } from '../../../controls/ranges/slider.js';
import type { TextBox } from '../../../controls/text/text-box.js';
import { resource } from '../../../styles/resource.js';
import { inWords, typeNameOf } from '../names.js';
import { isSameValue, type FieldEdit } from './field-edit.js';

/** The height of a line. */
export const LINE_HEIGHT = 26;

/** The size of the controls in a grid. */
export const COMPACT = {
  minWidth: 0,
  minHeight: LINE_HEIGHT,
  fontSize: resource('fontSizeSmall'),
  padding: [0, 6, 0, 6],
} as const;

/** What stands for values that differ. */
export const MIXED = 'Mixed';

/** A value in a few words. */
export function textOf(value: unknown): string {
  if (value === null || value === undefined || value === Infinity) return 'None';
  if (value instanceof UIElement) return value.name || typeNameOf(value);
  if (Array.isArray(value)) return `${value.length} ${value.length === 1 ? 'item' : 'items'}`;
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'string') return inWords(value);
  return typeof value === 'object' || typeof value === 'function' ? 'Custom' : String(value);
}

/** Has Escape take back what has been typed, and has the box show the true value once the typing is over. */
export function typedInto(box: TextBox, edit: FieldEdit, show: () => void): void {
  const settle = (): void => void (edit._error.peek() || box.isInvalid || show());
  box.watch('isFocusWithin', (isWithin) => isWithin || settle());
  box.on('keydown', (event) => {
    if (event.key === 'Enter' && !box.multiline) settle();
    if (event.key !== 'Escape' || !(edit._hasStep || edit._error.peek() || box.isInvalid)) return;
    event.handled = true;
    // A number box shows its value again only when that changes.
    box.text = '';
    edit.cancel();
    show();
  });
}

/** Has a drag that ends where it began, as a cancelled one does, leave every target as it was. */
export function cancelWithDrag(control: Slider | ColorPicker, edit: FieldEdit): void {
  let before: unknown;
  const element = control as Slider;
  element.on('pointerdown', () => (before = control.value), { tunnel: true });
  element.watch('isDragging', (isDragging) => {
    if (isDragging) return;
    if (isSameValue(control.value, before)) edit.cancel();
    else edit.commit();
  });
}
