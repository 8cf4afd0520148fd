import type { UIElement } from '../../../layout/ui-element.js';
import { isTextOp } from '../../../scene/drawing/text-content.js';
import { recordedOps } from '../../../scene/internals.js';
import { bareFamily } from '../../browser/page-fonts.js';
import { embeddedFonts } from '../../elements/text/embedded-fonts.js';
import type { EmbeddedFont } from '../../platform/fonts.js';
import { paintedWith } from './exported-elements.js';
import { escapeXml, tag } from './markup.js';

/** The fonts of some elements, whose drawings are up to date. */
export interface UsedFonts {
  /** The characters that are drawn, by their CSS `font`. */
  readonly textByFont: ReadonlyMap<string, string>;
  /** Those of the fonts that the scene carries in `embeddedFonts`. */
  readonly carried: readonly EmbeddedFont[];
}

/** Reads that from the drawings. */
export function usedFonts(elements: readonly UIElement[]): UsedFonts {
  const painted = elements.flatMap(paintedWith);
  const characters = new Map<string, Set<string>>();
  const families = new Set<string>();
  for (const op of painted.flatMap(recordedOps).filter(isTextOp)) {
    for (const { font, text } of op.content._fragments) {
      const seen = characters.get(font.css) ?? new Set();
      characters.set(font.css, seen);
      for (const character of text) seen.add(character);
      for (const family of font.family.split(',')) families.add(bareFamily(family));
    }
  }
  const holders = [...elements.flatMap((element) => [...element.ancestors()]), ...painted];
  const carried = [...new Set(holders.flatMap((holder) => holder.getValue(embeddedFonts)))];
  return {
    textByFont: new Map([...characters].map(([font, seen]) => [font, [...seen].join('')])),
    carried: carried.filter(({ family }) => families.has(bareFamily(family))),
  };
}

/** A `<style>` with a rule for each font, and a line break; or nothing. */
export function fontStyleTag(fonts: readonly EmbeddedFont[]): string {
  const rules = new Set(fonts.map(fontFaceRule));
  return rules.size === 0 ? '' : `${tag('style', {}, [...rules].map(escapeXml).join('\n'))}\n`;
}

// The fields may come from a file, so none may end its declaration.
function fontFaceRule({ family, source, weight, style, unicodeRange }: EmbeddedFont): string {
  const descriptors = Object.entries({ 'font-weight': weight, 'font-style': style, 'unicode-range': unicodeRange })
    .filter(([, value]) => value !== undefined && /^[\w\s.,+?-]+$/.test(value))
    .map(([name, value]) => ` ${name}: ${value};`);
  return `@font-face { font-family: ${cssString(family)}; src: url(${cssString(source)});${descriptors.join('')} }`;
}

function cssString(text: string): string {
  return `"${text.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}
