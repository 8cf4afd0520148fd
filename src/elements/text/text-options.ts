import { FONT_SETTINGS, type FontStyle, type FontWeight } from '../../../layout/text-properties.js';
import type { FlowDirection } from '../../../layout/ui-element.js';
import { quote } from '../../../scene/describe.js';
import { checkPaint, type Paint } from '../../../scene/paint/paint.js';
import { checkBoolean, checkLength, checkString } from '../../../scene/properties/checks.js';
import { between, oneOf, or, wholeFrom, type Check } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';

/** Where lines sit. `'start'` and `'end'` follow `flowDirection`. `'justify'` widens each line that wraps. */
export type TextAlign = 'start' | 'center' | 'end' | 'left' | 'right' | 'justify';

/** The font of some text, and its lines. Any element will do as one. */
export interface TextStyle {
  /** In pixels. The default is 14. */
  readonly fontSize?: number;
  /** A CSS list of families. The default is `'system-ui, sans-serif'`. */
  readonly fontFamily?: string;
  /** From 1 to 1000, `'normal'` or `'bold'`. */
  readonly fontWeight?: FontWeight;
  /** Whether the text is italic. */
  readonly fontStyle?: FontStyle;
  /** Whether a line runs under the text. */
  readonly underline?: boolean;
  /** Whether a line runs through the text. */
  readonly strikethrough?: boolean;
  /** Pixels added after each character. It may be negative. */
  readonly letterSpacing?: number;
  /** Pixels added to each space. It may be negative. */
  readonly wordSpacing?: number;
  /** The paint of the letters' outlines, which lies over their fill. */
  readonly stroke?: Paint;
  /** The width of that stroke, which is centred on the outlines and takes no room. The default is 1. */
  readonly strokeWidth?: number;
}

/** A stretch of text in a style of its own. What it leaves out comes from the text round it. */
export interface TextRun extends TextStyle {
  /** What it says. */
  readonly text: string;
  /** Its own paint. */
  readonly foreground?: Paint;
}

/** How text is laid out. Any element will do as one, and supplies the font that it inherits. */
export interface TextOptions extends TextStyle {
  /** A multiple of the font size. The default is 1.3. */
  readonly lineHeight?: number;
  /** Whether a line that is too long goes on in the next. The default is true. */
  readonly wrap?: boolean;
  /** Whether text that is cut short ends in "…". */
  readonly ellipsis?: boolean;
  /** Lines after this many are left out. */
  readonly maxLines?: number;
  /** Where shorter lines sit against the longest. The default is `'start'`. */
  readonly textAlign?: TextAlign;
  /** The direction of paragraphs. Words of either direction read correctly in both. */
  readonly flowDirection?: FlowDirection;
}

/** The longest text, in UTF-16 code units. */
export const LONGEST_TEXT = 1_000_000;

const TOO_LONG = `must be at most ${LONGEST_TEXT} characters long; show longer text as a list of paragraphs`;

/** Accepts a string that is not too long to lay out. */
export const checkText: Check = (value) =>
  checkString(value) ?? ((value as string).length > LONGEST_TEXT ? TOO_LONG : undefined);

/** Accepts a `TextAlign`. */
export const checkTextAlign: Check = /* @__PURE__ */ oneOf('start', 'center', 'end', 'left', 'right', 'justify');

/** Accepts a letter or word spacing. */
export const checkSpacing: Check = /* @__PURE__ */ between(-10_000, 10_000);

/** Accepts the width of a stroke on text. */
export const checkTextStrokeWidth: Check = /* @__PURE__ */ between(0, 10_000);

/** Accepts a count of lines, or `Infinity`. */
export const checkMaxLines: Check = /* @__PURE__ */ or(/* @__PURE__ */ wholeFrom(1), Infinity);

/** Accepts a width, or `Infinity`. */
export const checkRoom: Check = /* @__PURE__ */ or(checkLength, Infinity);

const STYLE_CHECKS: Readonly<Record<keyof TextStyle, Check>> = {
  fontSize: (value) => FONT_SETTINGS.fontSize.validate(value),
  fontFamily: (value) => FONT_SETTINGS.fontFamily.validate(value),
  fontWeight: (value) => FONT_SETTINGS.fontWeight.validate(value),
  fontStyle: (value) => FONT_SETTINGS.fontStyle.validate(value),
  underline: checkBoolean,
  strikethrough: checkBoolean,
  letterSpacing: checkSpacing,
  wordSpacing: checkSpacing,
  stroke: checkPaint,
  strokeWidth: checkTextStrokeWidth,
};

/** The rule that a value breaks as a list of runs, if any. */
export function checkRuns(value: unknown): string | undefined {
  const rule = "must be a list of strings and runs, such as ['a ', { text: 'bold', fontWeight: 'bold' }]";
  if (!Array.isArray(value)) return rule;
  const checks: Record<string, Check> = { ...STYLE_CHECKS, text: checkString, foreground: checkPaint };
  let length = 0;
  for (const run of value) {
    const text: unknown = typeof run === 'string' ? run : run?.text;
    if (typeof text !== 'string') return rule;
    length += text.length;
    for (const [name, setting] of typeof run === 'string' ? [] : Object.entries(run)) {
      if (!Object.hasOwn(checks, name)) return `cannot set ${name}; a run has ${Object.keys(checks).join(', ')}`;
      const broken = setting === undefined ? undefined : checks[name](setting);
      if (broken) return `has a run whose ${name} is ${quote(setting)}, but ${broken}`;
    }
  }
  return length > LONGEST_TEXT ? TOO_LONG : undefined;
}

/** Throws in the name of `who` at a bad option. */
export function checkOptions(who: string, options: TextOptions): void {
  validateOptions(who, options, {
    ...STYLE_CHECKS,
    lineHeight: FONT_SETTINGS.lineHeight.validate,
    wrap: checkBoolean,
    ellipsis: checkBoolean,
    maxLines: checkMaxLines,
    textAlign: checkTextAlign,
    flowDirection: oneOf('ltr', 'rtl'),
  });
}

/** How much of a line's spare room lies to its left: 0, a half or all. */
export function alignmentShare({ textAlign = 'start', flowDirection }: TextOptions): number {
  if (textAlign === 'center') return 0.5;
  if (textAlign === 'justify') return flowDirection === 'rtl' ? 1 : 0;
  return textAlign === 'right' || textAlign === (flowDirection === 'rtl' ? 'start' : 'end') ? 1 : 0;
}
