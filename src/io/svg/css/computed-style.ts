import { clamp, type Size } from '../../../../scene/geometry/primitives.js';
import { typefaceOf } from '../../../elements/text/typeface.js';
import { checkLimit } from '../limits.js';
import { parseLength, type Units } from './lengths.js';
import { PROPERTIES } from './properties.js';
import { expandShorthand } from './shorthands.js';
import { parseAmount } from './values.js';

/** A property and its value as written. */
export interface Setting {
  readonly name: string;
  readonly value: string;
}

const FONT_SIZES = 'xx-small x-small small medium large x-large xx-large xxx-large';
const FONT_PIXELS = [9, 10, 13, 16, 18, 24, 32, 48];
const MOST_VARIABLES = 256;

/** The values of an element's properties, after the cascade and inheritance. */
export class ComputedStyle implements Units {
  fontSize: number;
  readonly rootFontSize: number;
  /** Only what the element itself sets. The rest is looked up in its ancestors. */
  readonly #own = new Map<string, string>();

  /** `settings` run from the weakest to the strongest. */
  constructor(
    readonly parent: ComputedStyle | null,
    readonly page: Size,
    settings: readonly Setting[] = [],
  ) {
    this.fontSize = parent?.fontSize ?? 16;
    for (const { name, value } of settings) if (name.startsWith('--')) this.#own.set(name, value);
    const longhands: [string, string][] = [];
    for (const { name, value: written } of settings) {
      if (name.startsWith('--')) continue;
      const value = written.includes('var(') ? this.#substitute(written) : written;
      if (value !== '') longhands.push(...(expandShorthand(name, value) ?? [[name, value] as [string, string]]));
    }
    // Other lengths are relative to the font.
    for (const [name, value] of longhands) if (name.startsWith('font-')) this.#set(name, value);
    this.rootFontSize = parent?.parent ? parent.rootFontSize : this.fontSize;
    for (const [name, value] of longhands) if (!name.startsWith('font-')) this.#set(name, value);
  }

  get(name: string): string {
    const rule = PROPERTIES.get(name)!;
    return (rule.inherits ? this.#lookUp(name) : this.#own.get(name)) ?? rule.initial;
  }

  /** Whether the element sets a property itself. */
  has(name: string): boolean {
    return this.#own.has(name);
  }

  /** An opacity, from 0 to 1. */
  opacity(name: string): number {
    return clamp(parseAmount(this.get(name))!, 0, 1);
  }

  /** A colour property, with `currentcolor` resolved. */
  color(name: string): string {
    const color = this.get(name);
    return color === 'currentcolor' ? this.get('color') : color;
  }

  /** A length property in pixels, where 100% is `whole`. */
  length(name: string, whole: number): number | undefined {
    return parseLength(this.get(name), whole, this);
  }

  /** What the element's children inherit, variables included. */
  inherited(): Map<string, string> {
    const values = this.parent?.inherited() ?? new Map<string, string>();
    for (const [name, value] of this.#own) if (PROPERTIES.get(name)?.inherits ?? true) values.set(name, value);
    return values;
  }

  glyphSize(unit: 'ex' | 'ch'): number {
    const face = typefaceOf(this.get('font-family'), 1000, Number(this.get('font-weight')), 'normal');
    const { width, ink } = face.measure(unit === 'ex' ? 'x' : '0');
    // A measurer that knows no outlines gives the font's whole height, and CSS then assumes half an em.
    return (this.fontSize * (unit === 'ch' ? width : -ink.top < face.ascent ? -ink.top : 500)) / 1000;
  }

  #lookUp(name: string): string | undefined {
    for (let style: ComputedStyle | null = this; style; style = style.parent) {
      const value = style.#own.get(name);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  #set(name: string, written: string): void {
    const rule = PROPERTIES.get(name);
    if (!rule) return;
    const above = (): string => this.parent?.get(name) ?? rule.initial;
    let value: string | undefined;
    if (written === 'inherit') value = above();
    else if (written === 'initial') value = rule.initial;
    else if (written === 'unset' || written === 'revert') value = rule.inherits ? above() : rule.initial;
    else if (name === 'font-size') value = this.#computeFontSize(written.toLowerCase());
    else if (name === 'font-weight') value = computeWeight(written.toLowerCase(), Number(above()));
    else value = rule.compute(written, this);
    if (value === undefined) return;
    this.#own.set(name, name === 'color' && value === 'currentcolor' ? above() : value);
    if (name === 'font-size') this.fontSize = parseFloat(value);
  }

  #computeFontSize(written: string): string | undefined {
    const parent = this.parent ?? new ComputedStyle(null, this.page);
    const relative = written === 'larger' ? '1.2em' : written === 'smaller' ? `${1 / 1.2}em` : written;
    const size = parseLength(relative, parent.fontSize, parent) ?? FONT_PIXELS[FONT_SIZES.split(' ').indexOf(written)];
    return size >= 0 ? `${size}px` : undefined;
  }

  /** Fills in `var()`. A value that names no variable, or goes round in a circle, is unset. */
  #substitute(written: string): string {
    let value = written;
    for (let count = 0, start = value.indexOf('var('); start >= 0; start = value.indexOf('var(')) {
      let end = start + 4;
      for (let depth = 1; end < value.length; end++) {
        if (value[end] === '(') depth++;
        else if (value[end] === ')' && --depth === 0) break;
      }
      const [name, ...fallback] = value.slice(start + 4, end).split(',');
      const found = this.#lookUp(name.trim()) ?? (fallback.length > 0 ? fallback.join(',').trim() : undefined);
      if (found === undefined || ++count > MOST_VARIABLES) return 'unset';
      value = value.slice(0, start) + found + value.slice(end + 1);
      checkLimit('variable', value.length);
    }
    return value;
  }
}

function computeWeight(written: string, above: number): string | undefined {
  if (written === 'normal' || written === 'bold') return written === 'bold' ? '700' : '400';
  if (written === 'bolder') return above < 350 ? '400' : above < 550 ? '700' : '900';
  if (written === 'lighter') return above < 550 ? '100' : above < 750 ? '400' : '700';
  return Number(written) >= 1 && Number(written) <= 1000 ? written : undefined;
}
