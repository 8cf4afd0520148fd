import { Border, Button, CheckBox, Grid, RadioButton, RangeBase, StackPanel, TextBlock, WrapPanel } from 'scenewright';
import type { PropertyField, PropertyFields, UIElement } from 'scenewright';
import { Field } from './field.js';

/** A test for `when`. */
function is(...types: (abstract new () => UIElement)[]) {
  return (target: UIElement) => types.some((type) => target instanceof type);
}

const tracks = (label: string, key: 'columns' | 'rows', track: unknown): PropertyField<number> => ({
  label,
  min: 1,
  max: 12,
  isInteger: true,
  get: (target) => (target instanceof Grid ? Math.max(1, target[key].length) : undefined),
  set: (target, count) => target.set({ [key]: Array(count).fill(track) }),
});

/** What the property grid offers. A field shows for the elements that have it. */
export const FIELDS: PropertyFields = {
  Content: [
    'caption',
    { property: 'label', when: is(RangeBase) },
    { property: 'content', label: 'Text', when: is(Button, CheckBox, RadioButton) },
    ...['text', 'placeholder', 'kind', 'value', 'min', 'max', 'variant'],
    { property: 'options', when: (target) => target instanceof Field && target.kind === 'choice' },
    { property: 'isRequired', label: 'Required' },
    { property: 'isChecked', label: 'Checked', kind: 'boolean' },
    { property: 'tag', label: 'Action', choices: ['submit', 'reset', 'nothing'], when: is(Button) },
    { property: 'fontSize', min: 6, max: 96, when: is(TextBlock) },
    { property: 'fontWeight', choices: [400, 500, 600], when: is(TextBlock) },
  ],
  Panel: [
    { property: 'orientation', when: is(StackPanel, WrapPanel) },
    tracks('Columns', 'columns', '*'),
    tracks('Rows', 'rows', { size: 'auto', min: 30 }),
    { property: 'spacing', label: 'Gap' },
    { property: 'columnSpacing', label: 'Column gap' },
    { property: 'rowSpacing', label: 'Row gap' },
    ...['padding', 'cornerRadius'].map((property) => ({ property, when: is(Border) })),
  ],
  Layout: [{ label: 'Size', parts: ['width', 'height'] }, 'margin', 'alignX', 'alignY'],
  Cell: ['column', 'row', 'columnSpan'],
};
