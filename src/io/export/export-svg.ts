import type { UIElement } from '../../../layout/ui-element.js';
import { tag, tidy } from './markup.js';
import { whileCurrent } from './offscreen-stage.js';
import { settleOptions, Sheet, type ExportOptions } from './sheet.js';
import { SvgRenderer } from './svg-renderer.js';

/** An element and all that is inside it, as the text of an SVG file that needs no other. It works in Node too. */
export function exportSvg(element: UIElement, options: ExportOptions = {}): string {
  const settled = settleOptions('exportSvg', element, options);
  return whileCurrent(element, () => {
    const sheet = new Sheet(element, settled);
    const { width, height } = sheet;
    const renderer = new SvgRenderer();
    sheet.paint(renderer, 1, { x: 0, y: 0, width, height });
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      width: width * settled.scale,
      height: height * settled.scale,
      viewBox: `0 0 ${tidy(width)} ${tidy(height)}`,
    };
    return `${tag('svg', attributes, `\n${renderer.markup}\n`)}\n`;
  });
}
