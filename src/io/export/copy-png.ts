import type { UIElement } from '../../../layout/ui-element.js';
import { writePng } from '../../browser/picture-clipboard.js';
import { exportPng } from './export-png.js';
import type { ExportOptions } from './export-view.js';

/** Puts what `exportPng` makes on the system's clipboard. Browsers allow that only in answer to a click or a key. */
export function copyPng(elements: UIElement | Iterable<UIElement>, options?: ExportOptions): Promise<void> {
  return writePng('copyPng', () => exportPng(elements as UIElement, options));
}
