import { Canvas } from '../../../layout/canvas.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { ImageLayer } from '../../elements/tile-maps/image-layer.js';
import { TileLayer } from '../../elements/tiles/tile-layer.js';

/** Object layers and groups of layers are canvases of no subclass. */
export function isPlainCanvas(element: UIElement): boolean {
  return element.constructor === Canvas;
}

/** Whether an element of a map is a layer or a group of layers, and not an object. */
export function isMapLayer(element: UIElement): boolean {
  return element instanceof TileLayer || element instanceof ImageLayer || isPlainCanvas(element);
}

/** Whether an element of a map is a layer that holds objects. */
export function isObjectLayer(element: UIElement): boolean {
  return isPlainCanvas(element) && ![...element.children].some(isMapLayer);
}
