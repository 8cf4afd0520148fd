import type { FontStyle, FontWeight } from '../../../layout/text-properties.js';
import type { Font } from '../../../scene/drawing/text-content.js';
import { validate, type Check } from '../../../scene/properties/checks.js';
import { browserFonts } from '../../browser/browser-fonts.js';
import type { TextMeasurer } from '../../platform/fonts.js';
import { NumberedLabels, type Measurement } from './numbered-labels.js';
import { fixedMeasurer } from './fixed-measurer.js';
import { graphemeEnds } from './graphemes.js';
import { invalidateAllText } from './text-service.js';

const MOST_TYPEFACES = 512;
const MOST_MEASUREMENTS = 4096;
const LONGEST_REMEMBERED = 200;

const typefaces = new Map<string, Typeface>();
let customMeasurer: TextMeasurer | null = null;
let defaultMeasurer: TextMeasurer | null = null;
let latest: { family: string; size: number; weight: FontWeight; style: FontStyle; typeface: Typeface } | null = null;
let generation = 0;

/** A font, with what has been measured in it. */
export class Typeface implements Font {
  readonly css: string;
  readonly ascent: number;
  readonly descent: number;
  /** @internal */ readonly _window: object | undefined;
  /** @internal */ readonly _letterSpacing: number;
  /** What is added for each character, where the measurer knows nothing of letter spacing. */
  readonly #addedSpacing: number;
  readonly #measurements = new Map<string, Measurement>();
  /** Only the browser is known to be slow, and to set digits a pair at a time. */
  readonly #numbered: NumberedLabels | null;

  constructor(
    readonly family: string,
    readonly size: number,
    readonly weight: number,
    readonly style: FontStyle,
    letterSpacing: number,
    private readonly measurer: TextMeasurer,
  ) {
    this.css = `${style} ${weight} ${size}px ${family}`;
    this._window = browserFonts.windowWith(family);
    const isBrowser = measurer !== customMeasurer && measurer !== fixedMeasurer;
    this._letterSpacing = letterSpacing;
    this.#addedSpacing = isBrowser ? 0 : letterSpacing;
    this.#numbered = isBrowser && letterSpacing === 0 ? new NumberedLabels((part) => this.measure(part)) : null;
    ({ ascent: this.ascent, descent: this.descent } = measurer.heightsOf(this));
  }

  measure(text: string, isRightToLeft = false): Measurement {
    // No line has a newline in it.
    const key = isRightToLeft ? `\n${text}` : text;
    const known = this.#measurements.get(key);
    if (known) return known;
    const composed = isRightToLeft ? null : this.#numbered?.measure(text);
    if (composed) return composed;
    const measured = this.measurer.measure(text, this, isRightToLeft);
    let ink = measured.ink ?? { left: 0, top: -this.ascent, right: measured.width, bottom: this.descent };
    const added = this.#addedSpacing && this.#addedSpacing * [...graphemeEnds(text, 0, text.length)].length;
    if (added) ink = { ...ink, left: ink.left + Math.min(added, 0), right: ink.right + Math.max(added, 0) };
    const measurement = { width: Math.max(0, measured.width + added), ink };
    if (this.#measurements.size >= MOST_MEASUREMENTS) this.#measurements.clear();
    if (text.length <= LONGEST_REMEMBERED) this.#measurements.set(key, measurement);
    return measurement;
  }
}

/** The shared typeface for settings that have been checked. */
export function typefaceOf(
  family: string,
  size: number,
  weight: FontWeight,
  style: FontStyle,
  letterSpacing = 0,
): Typeface {
  // Labels come in long runs of one font.
  if (
    latest?.family === family &&
    latest.size === size &&
    latest.weight === weight &&
    latest.style === style &&
    latest.typeface._letterSpacing === letterSpacing
  ) {
    return latest.typeface;
  }
  const key = `${style} ${weight} ${size} ${letterSpacing} ${family}`;
  let typeface = typefaces.get(key);
  if (!typeface) {
    const numericWeight = weight === 'normal' ? 400 : weight === 'bold' ? 700 : weight;
    typeface = new Typeface(quoteFamilies(family), size, numericWeight, style, letterSpacing, currentMeasurer());
    if (typefaces.size >= MOST_TYPEFACES) typefaces.clear();
    typefaces.set(key, typeface);
  }
  latest = { family, size, weight, style, typeface };
  return typeface;
}

/** Rises whenever all that has been measured goes out of date. */
export function fontGeneration(): number {
  return generation;
}

const checkMeasurer: Check = (value) => {
  const { measure, heightsOf } = (value ?? {}) as Partial<TextMeasurer>;
  const isMeasurer = typeof measure === 'function' && typeof heightsOf === 'function';
  return value === null || isMeasurer ? undefined : 'must have the methods measure and heightsOf, or be null';
};

/** Replaces the way all text is measured, and lays it out again. `null` restores the default. */
export function setTextMeasurer(measurer: TextMeasurer | null): void {
  validate('setTextMeasurer', 'the measurer', measurer, checkMeasurer);
  customMeasurer = measurer;
  forgetMeasurements();
}

/** Has all text measured and drawn again. */
function forgetMeasurements(): void {
  typefaces.clear();
  latest = null;
  defaultMeasurer = null;
  generation++;
  invalidateAllText();
}

function currentMeasurer(): TextMeasurer {
  if (customMeasurer) return customMeasurer;
  if (!defaultMeasurer) browserFonts.watch(forgetMeasurements);
  return (defaultMeasurer ??= browserFonts.createMeasurer() ?? fixedMeasurer);
}

/** A canvas ignores a whole font over one name that CSS would want quoted, such as Source Sans 3. */
function quoteFamilies(list: string): string {
  const names = (list.match(/\s*(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^,]+)/g) ?? []).map((item) => {
    const name = item.replace(/[\n\r\f]/g, '').trim();
    const inside = /^(["'])(.*)\1$/.exec(name)?.[2] ?? name.replace(/^["']/, '');
    // CSS's own escapes stay. A bare quote, or a backslash at the end, would break out of the string.
    return inside.trim().replace(/\\.|["\\]/g, (found) => (found.length > 1 ? found : `\\${found}`));
  });
  const isKeyword = (name: string): boolean =>
    /^-?[a-z][a-z-]*$/i.test(name) && !/^(default|inherit|initial|unset|revert)$/i.test(name);
  return names.map((name) => (isKeyword(name) ? name : `"${name}"`)).join(', ') || 'sans-serif';
}
