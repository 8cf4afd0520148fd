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
    const renderer = new SvgRenderer();
    view.paint(renderer, 1, { x: 0, y: 0, width, height });
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      width: width * resolved.scale,
      height: height * resolved.scale,
      viewBox: `0 0 ${tidy(width)} ${tidy(height)}`,
    };
    return `${tag('svg', attributes, `\n${renderer.markup}\n`)}\n`;
  });
}
