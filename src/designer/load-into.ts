import { Canvas } from '../../layout/canvas.js';
import type { UIElement } from '../../layout/ui-element.js';
import { localValues } from '../../scene/properties/value-store.js';
import { bindingOf } from '../../scene/properties/binding/binding.js';
import { checkFits } from '../../scene/tree/attachment.js';
import { isSaved } from '../files/registry.js';
import { at } from '../files/scene-file-error.js';

/** A file's root as a canvas: any other becomes the only child of one. Throws if it is too deep for where `canvas` is. */
export function asDocumentOf(canvas: Canvas, loaded: UIElement): Canvas {
  return at('root', () => {
    const source = loaded.constructor === Canvas ? loaded : new Canvas({ children: [loaded] });
    for (const child of source.children) checkFits(canvas, child);
    return source;
  });
}

/** Makes a canvas what a loaded one is, so that it saves to the same text. */
export function loadInto(canvas: Canvas, source: Canvas): void {
  const children = [...source.children];
  source.children.clear();
  canvas.children.clear();
  for (const [property] of localValues(canvas)) {
    if (isSaved(canvas, property) && !bindingOf(canvas, property)) canvas.clearValue(property);
  }
  for (const [property, value] of localValues(source)) {
    if (isSaved(source, property) && !bindingOf(canvas, property)) canvas.setValue(property, value);
  }
  canvas.id = source.id;
  canvas.children.replace(children);
}
