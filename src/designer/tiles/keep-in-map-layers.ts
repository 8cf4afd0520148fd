import type { Behavior } from '../../../input/input-element.js';
import { Canvas } from '../../../layout/canvas.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { validate } from '../../../scene/properties/checks.js';
import { TileMap } from '../../elements/tile-maps/tile-map.js';
import { transient } from '../../model/transient.js';
import type { Designer } from '../designer.js';
import { isLocked } from '../model/element-lists.js';
import { checkDesigner } from '../panels/check-designer.js';
import { isMapLayer, isObjectLayer, isPlainCanvas } from './map-layers.js';

/**
 * A behaviour for a `Designer` whose document is one `TileMap`. What is drawn, pasted or inserted goes into an object
 * layer, within the same undo step: the one that was last selected in, or else the top one, or else a new one. Tiled
 * blends whole layers, so that is a layer with the object's blend mode.
 */
export function keepInMapLayers(): Behavior {
  return (designer) => {
    validate('keepInMapLayers', 'the element', designer, checkDesigner);
    const { canvas, history, selection } = designer as Designer;
    let lastUsed: UIElement | undefined;

    function followSelection(): void {
      const last = selection.items.at(-1);
      if (last?.closest(TileMap)) lastUsed = [last, ...last.ancestors()].find(isLayerOfObjects) ?? lastUsed;
    }
    const isLayerOfObjects = (element: UIElement): boolean => element !== canvas && isObjectLayer(element);

    function layerFor({ blendMode }: UIElement, map: TileMap): UIElement {
      const layers = openLayersIn(map).filter((layer) => layer.blendMode === blendMode);
      const found = layers.find((layer) => layer === lastUsed) ?? layers.at(-1);
      if (found) return found;
      const name = blendMode === 'normal' ? 'Objects' : `Objects (${blendMode})`;
      const layer = new Canvas({ name, x: map.originX, blendMode });
      map.children.add(layer);
      return layer;
    }

    function adoptStrays(): void {
      const map = [...canvas.children].find((child) => child instanceof TileMap);
      if (!map) return;
      const { items } = selection;
      for (const stray of [...canvas.children, ...map.children]) {
        if (stray instanceof TileMap || stray.getValue(transient)) continue;
        if (!isMapLayer(stray)) {
          const layer = layerFor(stray, map);
          stray.reparent(layer);
          stray.clearValue('blendMode');
          // A copy has taken on the opacity of the layer that it came from.
          if (stray.opacity === layer.opacity) stray.clearValue('opacity');
        } else if (stray.parent !== map) stray.reparent(map);
      }
      selection.set(items.filter((item) => canvas.contains(item)));
    }

    const stops = [selection.on('change', followSelection), history.addNormalizer(adoptStrays)];
    return () => stops.forEach((stop) => stop());
  };
}

/** The object layers that are neither hidden nor locked, from the bottom up. */
function openLayersIn(parent: UIElement): UIElement[] {
  return [...parent.children]
    .filter((child) => isPlainCanvas(child) && child.visibility === 'visible' && !isLocked(child))
    .flatMap((child) => (isObjectLayer(child) ? child : openLayersIn(child)));
}
