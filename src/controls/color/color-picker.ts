import { StackPanel } from '../../../layout/panels/stack-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { parseColor } from '../../../scene/paint/color.js';
import { checkPaint, type Paint } from '../../../scene/paint/paint.js';
import { checkBoolean, type Check } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { Control } from '../control.js';
import { shownIf, templateBorder } from '../template-parts.js';
import { alphaStrip, colorArea, hueStrip } from './color-tracks.js';
import { paintTypeOf, type PaintType } from './paint-stops.js';
import { gradientFields, swatchButtons, textFields, typeButtons } from './picker-fields.js';
import { PickerState } from './picker-state.js';

const SWATCHES = ['#1b1c26', '#8f92a5', '#ffffff', '#e5484d', '#f76b15', '#ffc53d', '#30a46c', '#0090ff', '#8e4ec6'];

const checkColors: Check = (value) =>
  Array.isArray(value) && value.every((color) => typeof color === 'string' && parseColor(color))
    ? undefined
    : "must be a list of colours, such as ['tomato', '#3366ff']";

/** Picks a colour by hue, saturation and opacity, as text or from swatches, and edits the stops of a gradient. */
export class ColorPicker extends Control {
  /** The colour or gradient. A person's changes give `#rrggbb`, `#rrggbbaa`, or a swatch as it was listed. */
  declare value: Paint;
  /** The colours that one click picks. */
  declare swatches: readonly string[];
  /** Whether a person can change the opacity. The default is true. */
  declare allowAlpha: boolean;
  /** Whether a person can turn a colour into a gradient. The stops of one that `value` holds can always be edited. */
  declare allowGradient: boolean;
  /** Whether a person can choose `null`, for no paint. */
  declare allowNone: boolean;
  /** Whether a pointer is changing the value. */
  declare readonly isDragging: boolean;

  static readonly #isDragging = defineProperty(ColorPicker, 'isDragging', { default: false, readOnly: true });

  static {
    declareType(this, 'scenewright.ColorPicker');
    overrideDefaults(this, { role: 'group', label: 'Colour picker' });
    defineProperty(this, 'value', {
      default: '#000000',
      validate: checkPaint,
      changed: (picker, value) => picker.#state.follow(value),
    });
    defineProperty(this, 'swatches', {
      default: Object.freeze(SWATCHES),
      validate: checkColors,
      normalize: (colors) => Object.freeze([...colors]),
    });
    defineProperty(this, 'allowAlpha', { default: true, validate: checkBoolean });
    defineProperty(this, 'allowGradient', { default: false, validate: checkBoolean });
    defineProperty(this, 'allowNone', { default: false, validate: checkBoolean });
  }

  static override readonly defaultStyle: Style = new Style({
    target: ColorPicker,
    values: { template: (picker: ColorPicker) => picker.#build(), width: 232, foreground: resource('text') },
    triggers: [{ when: { isEnabled: false }, values: { opacity: resource('disabledOpacity') } }],
  });

  readonly #state: PickerState = new PickerState({
    value: (this as ColorPicker).signal('value'),
    write: (value) => (this.value = value),
    setDragging: (isDragging) => this.setValue(ColorPicker.#isDragging, isDragging),
  });

  constructor(props?: Props<ColorPicker>) {
    super();
    this.set(props);
  }

  #build(this: ColorPicker): UIElement {
    const state = this.#state;
    const allowsAlpha = (): boolean => this.signal('allowAlpha').value;
    const offers = (type: PaintType): boolean =>
      type === 'solid' ||
      type === paintTypeOf(state.value) ||
      this.signal(type === 'none' ? 'allowNone' : 'allowGradient').value;
    const children = [
      typeButtons(state, offers),
      gradientFields(state),
      colorArea(state).set({ margin: [2, 0, 6, 0] }),
      hueStrip(state),
      alphaStrip(state).set({ visibility: shownIf(allowsAlpha) }),
      textFields(state, allowsAlpha).set({ margin: [6, 0, 0, 0] }),
      swatchButtons(state, () => this.signal('swatches').value),
    ];
    return templateBorder(this, { child: new StackPanel({ children }) });
  }
}
