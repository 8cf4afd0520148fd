import { quote } from '../../scene/describe.js';
import { dataUrlOf } from '../platform/data-url.js';
import type { EmbeddedFont } from '../platform/fonts.js';
import { bareFamily } from './page-fonts.js';

/** A `@font-face` rule, with the addresses of its files in order of preference. */
interface FaceRule {
  readonly face: FontFace;
  readonly urls: readonly string[];
}

/**
 * The files of the page's web fonts that some texts need, by the CSS `font` of each. A family in `known` is left out.
 * It rejects, in the name of `who`, if the file of one cannot be had.
 */
export async function fetchWebFonts(
  who: string,
  textByFont: ReadonlyMap<string, string>,
  known: readonly EmbeddedFont[],
): Promise<EmbeddedFont[]> {
  // The browser knows which faces a text uses, by weight, style and range. One that fails is not what is on screen.
  const lists = await Promise.all(
    [...textByFont].map(([font, text]) => document.fonts.load(font, text).catch(() => [])),
  );
  const skipped = new Set(known.map(({ family }) => bareFamily(family)));
  const faces = [...new Set(lists.flat())].filter(({ family }) => !skipped.has(bareFamily(family)));
  if (faces.length === 0) return [];
  const sheets = [...document.styleSheets, ...document.adoptedStyleSheets];
  const rules = (await Promise.all(sheets.map(rulesInSheet))).flat();

  async function fetchFile(face: FontFace): Promise<EmbeddedFont> {
    const { family, weight, style, unicodeRange } = face;
    const rule = rules.findLast((one) => keyOf(one.face) === keyOf(face));
    for (const url of rule?.urls ?? []) {
      const response = await fetch(url).catch(() => null);
      if (!response?.ok) continue;
      const type = response.headers.get('content-type')?.match(/^font\/\w+/)?.[0] ?? 'application/octet-stream';
      const source = dataUrlOf(type, new Uint8Array(await response.arrayBuffer()));
      return { family: family.replace(/^"(.*)"$/, '$1'), source, weight, style, unicodeRange };
    }
    const problem = rule
      ? `${quote(rule.urls[0])} cannot be fetched`
      : 'no @font-face rule that can be read names its file';
    throw new Error(`${who}: the font ${family} cannot be embedded: ${problem}. Give it in embeddedFonts instead.`);
  }
  // A face that the system supplies has no file.
  const isLocal = (face: FontFace): boolean =>
    rules.some((rule) => rule.urls.length === 0 && keyOf(rule.face) === keyOf(face));
  return Promise.all(faces.filter((face) => !isLocal(face)).map(fetchFile));
}

function keyOf({ family, weight, style, unicodeRange }: FontFace): string {
  // WebKit spells a range in either case.
  return [bareFamily(family), weight, style, unicodeRange.toLowerCase()].join('\n');
}

async function rulesInSheet(sheet: CSSStyleSheet): Promise<FaceRule[]> {
  const base = sheet.href ?? document.baseURI;
  try {
    return await rulesIn(sheet.cssRules, base);
  } catch {
    // The rules of a sheet from another origin are hidden, but a font service lets its text be fetched.
    const text = await fetch(base).then(
      (response) => response.text(),
      () => '',
    );
    const copy = new CSSStyleSheet();
    copy.replaceSync(text);
    return rulesIn(copy.cssRules, base);
  }
}

async function rulesIn(list: CSSRuleList, base: string): Promise<FaceRule[]> {
  const found = [...list].map((rule) => {
    if (rule instanceof CSSImportRule) return rule.styleSheet ? rulesInSheet(rule.styleSheet) : [];
    if (rule instanceof CSSGroupingRule) return rulesIn(rule.cssRules, base);
    return rule instanceof CSSFontFaceRule ? [readRule(rule.style, base)] : [];
  });
  return (await Promise.all(found)).flat();
}

function readRule(style: CSSStyleDeclaration, base: string): FaceRule {
  const read = (name: string): string | undefined => style.getPropertyValue(name) || undefined;
  const urls = [...(read('src') ?? '').matchAll(/url\("?([^")]*)"?\)(?!\s*format\("?(?:embedded-opentype|svg))/g)];
  // A face that is never loaded spells the descriptors as the page's own faces do.
  const descriptors = { weight: read('font-weight'), style: read('font-style'), unicodeRange: read('unicode-range') };
  const face = new FontFace(bareFamily(read('font-family') ?? ''), 'local(none)', descriptors);
  return { face, urls: urls.map(([, url]) => new URL(url, base).href) };
}
