import type { EmbeddedFont } from '../../platform/fonts.js';
import { bytesOfDataUrl, dataUrlOf } from '../../platform/data-url.js';
import type { ComputedStyle } from './css/computed-style.js';
import { parseUrl, splitValue, unquote } from './css/values.js';
import type { SvgDocument } from './svg-document.js';

const DESCRIPTORS = { 'font-weight': 'weight', 'font-style': 'style', 'unicode-range': 'unicodeRange' } as const;

/**
 * The fonts of a file's `@font-face` rules. Each family is renamed after its content, so that the subset in one file
 * cannot replace the page's own font, or that of another file.
 */
export async function readFonts(document: SvgDocument): Promise<EmbeddedFont[]> {
  const families = new Map<string, EmbeddedFont[]>();
  for (const declarations of document.fontFaces) {
    const values = new Map(declarations.map(({ name, value }) => [name, value]));
    const family = unquote(values.get('font-family') ?? '');
    const urls = splitValue(values.get('src') ?? '', ',').flatMap((source) => parseUrl(source)?.url ?? []);
    if (!family || urls.length === 0) continue;
    const source = urls.find((url) => bytesOfDataUrl(url)) ?? (await fetchFont(document, urls));
    if (!source) {
      const why = `${urls[0].slice(0, 100)} is not allowed by allowUrl, or cannot be read`;
      document.warn(document.root, 'approximated', `the font ${family} is left out, since ${why}`);
      continue;
    }
    const descriptors = Object.entries(DESCRIPTORS).flatMap(([name, key]) =>
      values.has(name) ? [[key, values.get(name)]] : [],
    );
    const font: EmbeddedFont = { family, source, ...Object.fromEntries(descriptors) };
    if (!families.get(family.toLowerCase())?.push(font)) families.set(family.toLowerCase(), [font]);
  }
  return [...families].flatMap(([key, fonts]) => {
    const family = `${fonts[0].family.replace(/[^\p{L}\d -]/gu, '')} ${hashOf(JSON.stringify(fonts))}`;
    document.fontAliases.set(key, family);
    return fonts.map((font) => ({ ...font, family }));
  });
}

/** The `fontFamily` for a style, with each embedded family before the installed one of its name. */
export function fontFamilyOf({ fontAliases }: SvgDocument, style: ComputedStyle): string {
  const names = splitValue(style.get('font-family'), ',').flatMap((name) => {
    const alias = fontAliases.get(unquote(name).toLowerCase());
    return alias ? [`"${alias}"`, name] : name;
  });
  return names.join(', ') || 'serif';
}

async function fetchFont({ allowUrl, budget }: SvgDocument, urls: readonly string[]): Promise<string | undefined> {
  const url = urls.find((candidate) => !/^data:|\.(eot|svg)\b/i.test(candidate) && allowUrl(candidate));
  if (url === undefined) return undefined;
  const buffer = await fetch(url, { credentials: 'omit', redirect: 'error' })
    .then((response) => (response.ok ? response.arrayBuffer() : null))
    .catch(() => null);
  if (!buffer) return undefined;
  budget.spend('characters', buffer.byteLength);
  return dataUrlOf('application/octet-stream', new Uint8Array(buffer));
}

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}
