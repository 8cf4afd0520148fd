import type { UIElement } from '../../../layout/ui-element.js';
import { tag, tidy } from './markup.js';
import { withUpToDateTree } from './offscreen-stage.js';
import { resolveOptions, ExportView, type ExportOptions } from './export-view.js';
import { SvgRenderer } from './svg-renderer.js';

/** An element and all that is inside it, as the text of an SVG file that needs no other. It works in Node too. */
export function exportSvg(element: UIElement, options: ExportOptions = {}): string {
  const resolved = resolveOptions('exportSvg', element, options);
  return withUpToDateTree(element, () => {
    const view = new ExportView(element, resolved);
    const { width, height } = view;
    const renderer = new SvgRenderer(resolved.scale);
    view.paint(renderer, 1, { x: 0, y: 0, width, height });
    const { markup } = renderer;
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': markup.includes(' xlink:href="') ? 'http://www.w3.org/1999/xlink' : undefined,
      width: width * resolved.scale,
      height: height * resolved.scale,
      viewBox: `0 0 ${tidy(width)} ${tidy(height)}`,
    };
    return `${tag('svg', attributes, `\n${markup}\n`)}\n`;
  });
}
