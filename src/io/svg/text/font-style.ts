import { clamp } from '../../../../scene/geometry/primitives.js';
import type { TextRun } from '../../../elements/text/text-options.js';
import { typefaceOf, type Typeface } from '../../../elements/text/typeface.js';
import { fontFamilyOf } from '../fonts.js';
import type { Scope } from '../scope.js';

/** What a run of text can set. */
export type RunStyle = { -readonly [Name in Exclude<keyof TextRun, 'text'>]?: TextRun[Name] };

/** Properties that text elements have nothing for, with the value that needs nothing. */
const UNSUPPORTED = {
  'font-stretch': /^(normal|100%)$/,
  'font-variant': /^(normal|none)$/,
  'font-size-adjust': /^none$/,
  'font-variation-settings': /^normal$/,
  'font-feature-settings': /^normal$/,
  'text-shadow': /^none$/,
  'unicode-bidi': /^(?!.*override)/,
};

/** The font and spacing of a scope's text. It warns of settings that are lost. */
export function fontStyleOf({ document, node, style }: Scope): RunStyle {
  for (const [name, harmless] of Object.entries(UNSUPPORTED)) {
    if (!harmless.test(style.get(name))) document.warn(node, 'approximated', `its ${name} is not applied`);
  }
  const weight = Number(style.get('font-weight'));
  const font: RunStyle = {
    fontFamily: fontFamilyOf(document, style),
    fontSize: clamp(style.fontSize, 1e-6, 10_000),
    fontWeight: weight === 400 ? 'normal' : weight === 700 ? 'bold' : weight,
    fontStyle: /^(italic|oblique)/.test(style.get('font-style')) ? 'italic' : 'normal',
  };
  const letterSpacing = style.length('letter-spacing', style.fontSize);
  const wordSpacing = style.length('word-spacing', style.fontSize);
  return { ...font, ...(letterSpacing && { letterSpacing }), ...(wordSpacing && { wordSpacing }) };
}

/** The measurements of a run's font. */
export function typefaceOfRun({ fontFamily, fontSize, fontWeight, fontStyle }: RunStyle): Typeface {
  return typefaceOf(fontFamily!, fontSize!, fontWeight!, fontStyle!);
}

/** Text as `text-transform` shows it. */
export function transformCase({ style }: Scope, text: string): string {
  const transform = style.get('text-transform');
  if (transform === 'capitalize') return text.replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase());
  return transform === 'uppercase' ? text.toUpperCase() : transform === 'lowercase' ? text.toLowerCase() : text;
}

/** The properties of a text element that shows some runs: plain `text`, which a designer can edit, if they are alike. */
export function contentOfRuns(runs: readonly TextRun[]): RunStyle & { text?: string; runs?: TextRun[] } {
  const { text: _, ...first } = runs[0];
  const names = [...new Set(runs.flatMap((run) => Object.keys(run)))].filter(
    (name) => name !== 'text',
  ) as (keyof RunStyle)[];
  const differing = names.filter((name) => runs.some((run) => run[name] !== first[name]));
  if (differing.length === 0) return { ...first, text: runs.map(({ text }) => text).join('') };
  const pick = (run: RunStyle, keep: (name: keyof RunStyle) => boolean): RunStyle =>
    Object.fromEntries(names.filter((name) => name in run && keep(name)).map((name) => [name, run[name]]));
  // A run with no paint of its own takes the element's, so an unpainted one needs that to be none.
  const shared = pick(first, (name) => !differing.includes(name) || name.startsWith('font'));
  return {
    foreground: null,
    ...shared,
    runs: runs.map((run) => ({ text: run.text, ...pick(run, (name) => run[name] !== shared[name]) })),
  };
}
