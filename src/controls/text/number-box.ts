import type { AriaStates } from '../../../input/accessibility/aria.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { accepting, checkFinite, checkPositive, or, wholeFrom, type Check } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { NumberText } from './number-text.js';
import { TextBox, type InputMode } from './text-box.js';

/** How many steps Shift and the page keys take at once. */
const LARGE_STEP = 10;
const MOST_DECIMALS = 20;
/** No number needs more characters, so longer text is refused unread. */
const LONGEST_NUMBER = 400;

const checkLocale: Check = (value) => {
  try {
    if (value === null || (typeof value === 'string' && new Intl.Locale(value))) return undefined;
  } catch {
    // The rule below says what is wrong.
  }
  return "must be a language tag such as 'de-DE', or null";
};

const checkDecimals: Check = /* @__PURE__ */ accepting(
  { kind: 'number', min: 0, max: MOST_DECIMALS, isInteger: true, specialValues: [null] },
  (value) =>
    value === null || (!wholeFrom(0)(value) && (value as number) <= MOST_DECIMALS)
      ? undefined
      : `must be a whole number from 0 to ${MOST_DECIMALS}, or null`,
);

/** A text box for a number. Text that is no acceptable number stays as it was typed, and is shown as an error. */
export class NumberBox extends TextBox {
  /** The number, or `null` while the box is empty. It follows the text as it is typed. */
  declare value: number | null;
  /** The least that a person can enter. The default is `-Infinity`. */
  declare min: number;
  /** The most that a person can enter. The default is `Infinity`. */
  declare max: number;
  /** What the up and down arrows add and take away. The default is 1. */
  declare step: number;
  /** The most decimal places that are shown and accepted. With `null`, the default, there is no limit. */
  declare decimals: number | null;
  /** How numbers are written, as a language tag. With `null`, the default, as the browser does. */
  declare locale: string | null;

  static {
    declareType(this, 'NumberBox', { omit: ['text'] });
    const limitChanged = (box: NumberBox): void => {
      if (box.#hasError) box.#commit();
      box._describe();
    };
    const formatChanged = (box: NumberBox): void => {
      box.#knownFormat = null;
      if (box.#isEdited) box.#commit();
      else box.#showValue();
    };
    overrideDefaults(this, { role: 'spinbutton', selectAllOnFocus: true, autocorrect: false });
    defineProperty(this, 'value', {
      default: null,
      validate: or(checkFinite, null),
      changed: (box, value) => (value === box.#entered ? box._describe() : box.#showValue()),
    });
    defineProperty(this, 'min', { default: -Infinity, validate: or(checkFinite, -Infinity), changed: limitChanged });
    defineProperty(this, 'max', { default: Infinity, validate: or(checkFinite, Infinity), changed: limitChanged });
    defineProperty(this, 'step', { default: 1, validate: checkPositive });
    defineProperty(this, 'decimals', { default: null, validate: checkDecimals, changed: formatChanged });
    defineProperty(this, 'locale', { default: null, validate: checkLocale, changed: formatChanged });
  }

  #knownFormat: NumberText | null = null;
  #hasError = false;
  /** Whether the text has changed since it was last written from the value. */
  #isEdited = false;
  #isShowing = false;
  /** The value before the edit. Bad text goes back to it, not to whatever was typed on the way. */
  #settled: number | null = null;
  /** The value that the text is giving, which must not rewrite the text. */
  #entered: number | null | undefined;

  constructor(props?: Props<NumberBox>) {
    super();
    this.watch('text', () => this.#isShowing || this.#textEdited());
    this.watch('isFocusWithin', (isWithin) => isWithin || this.#commit());
    this.on('keydown', (event) => this.#stepByKey(event));
    this.set(props);
  }

  /** Reads the text now, and shows an error if it is no acceptable number. */
  override commitEdits(): void {
    this.#commit();
    super.commitEdits();
  }

  /** @internal */
  override _states(): AriaStates {
    const finite = (limit: number): number | undefined => (Number.isFinite(limit) ? limit : undefined);
    return {
      ...super._states(),
      placeholder: undefined,
      valueNow: this.password ? undefined : (this.value ?? undefined),
      valueText: (!this.password && this.text) || undefined,
      valueMin: finite(this.min),
      valueMax: finite(this.max),
    };
  }

  /** @internal The number pads of phones have no minus sign. */
  override _usualInputMode(): InputMode {
    if (this.min < 0) return 'text';
    return this.decimals === 0 ? 'numeric' : 'decimal';
  }

  get #format(): NumberText {
    return (this.#knownFormat ??= new NumberText(this.locale, this.decimals));
  }

  #read(): number | null {
    return this.text.length > LONGEST_NUMBER ? NaN : this.#format.read(this.text);
  }

  #showValue(): void {
    this.#settled = this.value;
    this.#isEdited = false;
    this.#isShowing = true;
    this.text = this.#format.write(this.value);
    this.#isShowing = false;
    this.#setError(null);
    this._describe();
  }

  /** Half-typed text is not an error yet. */
  #textEdited(): void {
    const number = this.#read();
    const problem = this.#problemWith(number);
    this.#isEdited = true;
    if (!problem || this.#hasError) this.#setError(problem);
    if (!problem) this.#enter(number);
  }

  #commit(): void {
    if (!this.#isEdited) return;
    const number = this.#read();
    const problem = this.#problemWith(number);
    this.#enter(problem ? this.#settled : number);
    if (problem) this.#setError(problem);
    else this.#showValue();
  }

  #enter(value: number | null): void {
    this.#entered = value;
    if (value !== this.value) this.value = value;
    this.#entered = undefined;
  }

  #problemWith(number: number | null): string | null {
    const { min, max, decimals } = this;
    const format = this.#format;
    if (number === null) return null;
    if (Number.isNaN(number)) {
      return decimals === 0 ? 'Enter a whole number.' : `Enter a number, such as ${format.example}.`;
    }
    if (number < min || number > max) {
      if (max === Infinity) return `Enter ${format.write(min)} or more.`;
      if (min === -Infinity) return `Enter ${format.write(max)} or less.`;
      return `Enter a number from ${format.write(min)} to ${format.write(max)}.`;
    }
    if (format.losesDigits(this.text, number)) return 'Enter a number with fewer digits.';
    if (decimals === null || Number(number.toFixed(decimals)) === number) return null;
    return decimals === 0
      ? 'Enter a whole number.'
      : `Use at most ${decimals} decimal place${decimals > 1 ? 's' : ''}.`;
  }

  #setError(message: string | null): void {
    this.#hasError = message !== null;
    this.setError<NumberBox>('text', message);
  }

  #stepByKey(event: KeyInputEvent): void {
    const [, kind, way] = /^(Arrow|Page)(Up|Down)$/.exec(event.key) ?? [];
    if (!way || this.readOnly || event.ctrlKey || event.altKey || event.metaKey) return;
    event.handled = true;
    const from = (this.#isEdited ? this.#read() : this.value) ?? 0;
    if (!Number.isFinite(from)) return this.#commit();
    const steps = (way === 'Up' ? 1 : -1) * (kind === 'Page' || event.shiftKey ? LARGE_STEP : 1);
    // Rounding to the places of the two terms keeps 0.1 + 0.2 at 0.3.
    const places = Math.min(Math.max(placesOf(from), placesOf(this.step)), this.decimals ?? MOST_DECIMALS);
    const stepped = clamp(Number((from + steps * this.step).toFixed(places)), this.min, this.max);
    if (Number.isFinite(stepped)) this.#enter(stepped + 0);
    this.#showValue();
    this.selectAll();
  }
}

/** How many decimal places a number has when it is written in full. */
function placesOf(number: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}
