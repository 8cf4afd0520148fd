import { checkPaint } from '../scene/paint/paint.js';
import { accepting, isFiniteNumber, oneOf, type Check } from '../scene/properties/checks.js';
import { defineProperty, type ClassOf } from '../scene/properties/define-property.js';
import type { UIElement } from './ui-element.js';

/** How heavy letters are: from 1 to 1000, where `'normal'` is 400 and `'bold'` is 700. */
export type FontWeight = number | 'normal' | 'bold';

/** Whether letters are upright or slanted. */
export type FontStyle = 'normal' | 'italic';

const upTo = (value: unknown, most: number): boolean => isFiniteNumber(value) && value > 0 && value <= most;

function aboveZeroUpTo(max: number, rule: string): Check {
  return accepting({ kind: 'number', min: 0, excludesMin: true, max }, (value) =>
    upTo(value, max) ? undefined : rule,
  );
}

/** The default and the rule of each setting that chooses a font or spaces its lines. */
export const FONT_SETTINGS = {
  fontSize: {
    default: 14,
    validate: /* @__PURE__ */ aboveZeroUpTo(10_000, 'must be a number of pixels above 0, up to 10000'),
  },
  fontFamily: {
    default: 'system-ui, sans-serif',
    validate: (value) =>
      typeof value === 'string' && value.trim() ? undefined : "must be a list of names, such as 'Inter, sans-serif'",
  },
  fontWeight: {
    default: 'normal',
    validate: /* @__PURE__ */ accepting(
      { kind: 'number', min: 1, max: 1000, specialValues: ['normal', 'bold'] },
      (value) =>
        value === 'normal' || value === 'bold' || (upTo(value, 1000) && (value as number) >= 1)
          ? undefined
          : "must be a number from 1 to 1000, 'normal' or 'bold'",
    ),
  },
  fontStyle: { default: 'normal', validate: /* @__PURE__ */ oneOf('normal', 'italic') },
  lineHeight: {
    default: 1.3,
    validate: /* @__PURE__ */ aboveZeroUpTo(10, 'must be a multiple of the font size up to 10, such as 1.5'),
  },
} as const satisfies Record<string, { default: unknown; validate: Check }>;

/** Defines the inherited properties of text, which any element can set for all that is inside it. */
export function defineTextProperties(type: ClassOf<UIElement>): void {
  for (const name of Object.keys(FONT_SETTINGS) as (keyof typeof FONT_SETTINGS)[]) {
    defineProperty(type, name, { ...FONT_SETTINGS[name], inherits: true, affects: ['measure', 'draw'] });
  }
  defineProperty(type, 'foreground', { default: 'black', validate: checkPaint, inherits: true, affects: 'draw' });
}
