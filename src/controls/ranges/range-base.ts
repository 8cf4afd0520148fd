import { clamp } from '../../../scene/geometry/primitives.js';
import { checkFinite } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import { Control } from '../control.js';

/** What a slider and a progress bar share: a value between two limits. */
export abstract class RangeBase extends Control {
  /** The number shown. It reads as the nearer limit while it is outside them. */
  declare value: number;
  /** The lower limit. The default is 0. */
  declare min: number;
  /** The upper limit. The default is 100. It counts as `min` while it is below that. */
  declare max: number;
  /** How far the value is from `min` to `max`, from 0 to 1: what a template shows. */
  declare readonly fraction: number;

  static readonly #fraction = defineProperty(RangeBase, 'fraction', { default: 0, readOnly: true });

  static {
    const changed = (range: RangeBase): void => {
      range.coerceValue('value');
      range.#noteFraction();
    };
    defineProperty(this, 'min', { default: 0, validate: checkFinite, changed });
    defineProperty(this, 'max', { default: 100, validate: checkFinite, changed });
    defineProperty(this, 'value', {
      default: 0,
      validate: checkFinite,
      coerce: ({ min, max }, value) => clamp(value, min, Math.max(min, max)),
      changed: (range) => range.#noteFraction(),
    });
  }

  #noteFraction(): void {
    const { value, min, max } = this;
    this.setValue(RangeBase.#fraction, max > min ? clamp((value - min) / (max - min), 0, 1) : 0);
  }
}
