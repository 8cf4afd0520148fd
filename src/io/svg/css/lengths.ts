import type { Size } from '../../../../scene/geometry/primitives.js';
import { NUMBER, splitValue } from './values.js';

/** What the relative units stand for. */
export interface Units {
  readonly fontSize: number;
  readonly rootFontSize: number;
  /** The size of the whole picture, for `vw` and `vh`. */
  readonly page: Size;
  /** The height of the font's x, and the width of its 0. */
  glyphSize(unit: 'ex' | 'ch'): number;
}

const LENGTH = /* @__PURE__ */ new RegExp(`^(${NUMBER})([a-zA-Z]*|%)$`);
const PIXELS: Readonly<Record<string, number>> = {
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
};

/** Browsers keep lengths in 32-bit floats. Beyond this, products of them would overflow. */
const LONGEST = 3e38;

/** A length in pixels, where 100% is `whole`, or `undefined` for what is no length. */
export function parseLength(text: string | undefined, whole: number, units: Units): number | undefined {
  if (text === undefined) return undefined;
  const written = text.trim();
  const found = LENGTH.exec(written);
  let length = NaN;
  if (found) length = Number(found[1]) * (found[2] ? sizeOfUnit(found[2].toLowerCase(), whole, units) : 1);
  else if (/^(calc)?\(.{1,200}\)$/s.test(written)) length = calculate(written, whole, units);
  return Math.abs(length) <= LONGEST ? length : undefined;
}

function sizeOfUnit(unit: string, whole: number, units: Units): number {
  if (Object.hasOwn(PIXELS, unit)) return PIXELS[unit];
  if (unit === '%') return whole / 100;
  if (unit === 'em' || unit === 'ic') return units.fontSize;
  if (unit === 'rem') return units.rootFontSize;
  if (unit === 'ex' || unit === 'ch') return units.glyphSize(unit);
  const { width, height } = units.page;
  if (unit === 'vw' || unit === 'vh') return (unit === 'vw' ? width : height) / 100;
  return unit === 'vmin' || unit === 'vmax' ? Math[unit === 'vmin' ? 'min' : 'max'](width, height) / 100 : NaN;
}

function calculate(text: string, whole: number, units: Units): number {
  const tokens = splitValue(text.slice(text.indexOf('(') + 1, -1).replace(/[*/]/g, ' $& '));
  let [sum, term] = [0, 0];
  for (let at = 0; at < tokens.length; at += 2) {
    const operator = tokens[at - 1] ?? '+';
    const value = parseLength(tokens[at], whole, units) ?? NaN;
    if (operator === '*' || operator === '/') term *= operator === '*' ? value : 1 / value;
    else [sum, term] = [sum + term, operator === '-' ? -value : value];
  }
  return sum + term;
}

const POSITIONS: ReadonlyMap<string, string> = new Map([
  ['left', '0%'],
  ['top', '0%'],
  ['center', '50%'],
  ['right', '100%'],
  ['bottom', '100%'],
]);

/** A length or a keyword of a CSS position, in pixels. */
export function parsePosition(text: string, whole: number, units: Units): number | undefined {
  return parseLength(POSITIONS.get(text) ?? text, whole, units);
}
