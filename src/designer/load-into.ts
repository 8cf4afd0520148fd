import { Canvas } from '../../layout/canvas.js';
import type { UIElement } from '../../layout/ui-element.js';
import { localValues } from '../../scene/properties/value-store.js';
import { bindingOf } from '../../scene/properties/binding/binding.js';
import { isSaved } from '../files/registry.js';

/** Makes a canvas what a loaded one is, so that it saves to the same text. Any other root becomes its only child. */
export function loadInto(canvas: Canvas, loaded: UIElement): void {
  const source = loaded.constructor === Canvas ? loaded : new Canvas({ children: [loaded] });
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
