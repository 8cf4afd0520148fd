import { bytesOfDataUrl } from '../platform/data-url.js';
import type { EmbeddedFont } from '../platform/fonts.js';
import { checkFonts } from './page-fonts.js';

const added = new Map<string, Promise<boolean>>();

/** Adds fonts to the page, each once, and resolves to those that cannot be read. With no page it does nothing. */
export async function loadFontFaces(fonts: readonly EmbeddedFont[]): Promise<EmbeddedFont[]> {
  if (fonts.length === 0 || !globalThis.document?.fonts) return [];
  const areLoaded = await Promise.all(fonts.map(addOnce));
  checkFonts();
  return fonts.filter((_, index) => !areLoaded[index]);
}

function addOnce(font: EmbeddedFont): Promise<boolean> {
  const key = [font.family, font.weight, font.style, font.unicodeRange, font.source].join('\n');
  if (!added.has(key)) added.set(key, add(font));
  return added.get(key)!;
}

async function add({ family, source, weight, style, unicodeRange }: EmbeddedFont): Promise<boolean> {
  const face = new FontFace(family, bytesOfDataUrl(source) ?? new Uint8Array(), { weight, style, unicodeRange });
  document.fonts.add(face);
  return face.loaded.then(
    () => true,
    () => false,
  );
}
