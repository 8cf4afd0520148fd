import { computed } from '@preact/signals-core';
import { bidForDrag } from '../../../../input/drag-arbiter.js';
import { Grid } from '../../../../layout/grid/grid.js';
import type { UIElement } from '../../../../layout/ui-element.js';
import { clamp } from '../../../../scene/geometry/primitives.js';
import { Slider } from '../../../controls/ranges/slider.js';
import { NumberBox } from '../../../controls/text/number-box.js';
import type { BoundField } from './bound-field.js';
import { COMPACT, MIXED, cancelWithDrag, textOf, typedInto } from './editor-parts.js';
import type { FieldEdit } from './field-edit.js';

type Options = BoundField['options'];

function stepOf({ step, isInteger, min = -Infinity, max = Infinity, label }: Options): number {
  return step ?? (isInteger ? 1 : max - min <= 1 ? 0.01 : max - min <= 10 || /^Scale/.test(label) ? 0.1 : 1);
}

const rounded = (value: number, { decimals = 2, step = 1 }: Options): number =>
  Number(value.toFixed(clamp(Math.ceil(-Math.log10(step)), Math.min(decimals, 20), 20))) + 0;

/** A number box, beside a slider if the range is short. Emptying it gives a special value, such as `'auto'`. */
export function numberEditor(edit: FieldEdit): UIElement {
  const { options } = edit._field.peek();
  const { min, max, isInteger, specialValues = [] } = options;
  const step = stepOf(options);
  const isNumber = (): boolean => !edit.isMixed && Number.isFinite(edit.value);
  const placeholder = computed(() => (edit.isMixed ? MIXED : isNumber() ? '' : textOf(edit.value)));
  const box = new NumberBox({ ...COMPACT, min, max, step, decimals: isInteger ? 0 : null, placeholder });
  box.set({ aria: computed(() => (placeholder.value ? { description: placeholder.value } : {})) });
  let wasMixed = false;
  const show = edit._connect(
    box,
    'value',
    () => (isNumber() ? rounded(edit.value as number, options) : null),
    (value) => {
      if (!edit._hasStep) wasMixed = edit.isMixed;
      if (value !== null) edit.set(value);
      else if (specialValues.length > 0 && !wasMixed) edit.set(specialValues[0]);
      else edit.cancel();
    },
  );
  typedInto(box, edit, show);

  const hasSlider = options.slider ?? (min === 0 && (max === 1 || max === 100));
  if (!hasSlider || min === undefined || max === undefined) return box;
  const slider = new Slider({ min, max, step, minWidth: 0, label: options.label, alignY: 'center' });
  edit._connect(
    slider,
    'value',
    () => (Number.isFinite(edit.value) ? edit.value : min),
    (value) => edit.set(value),
  );
  cancelWithDrag(slider, edit);
  box.set({ column: 1, label: options.label });
  return new Grid({ columns: ['*', 50], columnSpacing: 6, children: [slider, box] });
}

/** Lets a sideways drag on a caption change a number, or every side or corner. Shift goes ten times as fast. */
export function scrubWith(caption: UIElement, edit: FieldEdit): void {
  caption.set({ cursor: 'ew-resize', background: 'transparent' });
  caption.on('pointerdown', (press) => {
    const { options, holders } = edit._field.peek();
    const step = stepOf(options);
    const { kind, property, excludesMin, max = Infinity } = options;
    const { min = kind === 'number' || property === 'margin' ? -Infinity : 0 } = options;
    const measured =
      property === 'width' ? holders[0].actualWidth : property === 'height' ? holders[0].actualHeight : 0;
    const starts = [edit.value].flat().map((one) => (Number.isFinite(one) ? (one as number) : measured));
    const largest = Math.max(...starts);
    let value = largest;
    let lastX = press.getPosition().x;
    function move(event: typeof press): void {
      const { x } = event.getPosition();
      value = clamp(value + (x - lastX) * step * (event.shiftKey ? 10 : 1), excludesMin ? min + step : min, max);
      lastX = x;
      const stepped = Math.round(value / step) * step;
      const values = starts.map((start) => clamp(rounded(stepped - (largest - start), options), min, max));
      edit.set(new Set(values).size === 1 ? values[0] : values);
    }
    const session = { move, end: () => edit.commit(), cancel: () => edit.cancel(), cursor: 'ew-resize' };
    if (press.button !== 0) return;
    bidForDrag(caption, press, { start: ({ x, y }) => (Math.abs(x) >= Math.abs(y) ? session : null) });
  });
}
