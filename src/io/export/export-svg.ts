import type { UIElement } from '../../../layout/ui-element.js';
import { checkBoolean, validate } from '../../../scene/properties/checks.js';
import { checkPlain } from '../../../scene/properties/validate-options.js';
import { fetchWebFonts } from '../../browser/web-font-files.js';
import type { EmbeddedFont } from '../../platform/fonts.js';
import { resolveOptions, ExportView, type ExportOptions } from './export-view.js';
import { resolveElements, type ExportedElements } from './exported-elements.js';
import { withLoadedContent } from './loaded-content.js';
import { tag, tidy } from './markup.js';
import { withUpToDateTree } from './offscreen-stage.js';
import { fontStyleTag, usedFonts } from './svg-fonts.js';
import { SvgRenderer } from './svg-renderer.js';

/**
 * With `embedFonts`, the file holds the web fonts that its text uses. They must be fetched, so it comes as a promise.
 *
 * @example
 * ```ts
 * import { Rectangle, exportSvg } from 'scenewright';
 *
 * console.log(exportSvg(new Rectangle({ width: 120, height: 60, fill: 'gold' }), { padding: 16 }));
 * ```
 */
export function exportSvg(
  elements: UIElement | Iterable<UIElement>,
  options: ExportOptions & { readonly embedFonts: true },
): Promise<string>;
/** Several elements of one tree, such as a selection, placed and stacked as they are there. */
export function exportSvg(elements: Iterable<UIElement>, options?: ExportOptions): string;
/** An element and all that is inside it, as the text of an SVG file that needs no other. It works in Node too. */
export function exportSvg(element: UIElement, options?: ExportOptions): string;
export function exportSvg(
  given: UIElement | Iterable<UIElement>,
  options: ExportOptions & { readonly embedFonts?: boolean } = {},
): string | Promise<string> {
  const exported = resolveElements('exportSvg', given);
  validate('exportSvg', 'the options', options, checkPlain);
  const { embedFonts = false, ...rest } = options;
  validate('exportSvg', 'embedFonts', embedFonts, checkBoolean);
  const resolved = resolveOptions('exportSvg', rest);
  return embedFonts ? writeWithFonts(exported, resolved) : write(exported, resolved, []);
}

async function writeWithFonts(exported: ExportedElements, options: Required<ExportOptions>): Promise<string> {
  const { elements } = exported;
  const readFonts = (): ReturnType<typeof usedFonts> => withUpToDateTree(elements[0], () => usedFonts(elements));
  if (!('document' in globalThis)) return write(exported, options, readFonts().carried);
  return withLoadedContent(elements, async () => {
    const { textByFont, carried } = readFonts();
    return write(exported, options, [...carried, ...(await fetchWebFonts('exportSvg', textByFont, carried))]);
  });
}

function write(exported: ExportedElements, options: Required<ExportOptions>, fonts: readonly EmbeddedFont[]): string {
  return withUpToDateTree(exported.elements[0], () => {
    const view = new ExportView(exported, options);
    const { width, height } = view;
    const renderer = new SvgRenderer(options.scale);
    view.paint(renderer, 1, { x: 0, y: 0, width, height });
    const { markup } = renderer;
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': markup.includes(' xlink:href="') ? 'http://www.w3.org/1999/xlink' : undefined,
      width: width * options.scale,
      height: height * options.scale,
      viewBox: `0 0 ${tidy(width)} ${tidy(height)}`,
    };
    return `${tag('svg', attributes, `\n${fontStyleTag(fonts)}${markup}\n`)}\n`;
  });
}
