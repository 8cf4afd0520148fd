import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { Group } from '../../elements/group.js';
import { TileMap } from '../../elements/tile-maps/tile-map.js';
import { Frame } from '../../graph/frames/frame.js';
import { isLoose, reframeConnectors } from '../frames/loose-connectors.js';
import { boxAround, updateLayout, vectorBetween } from '../model/boxes.js';
import { duplicateElements } from '../model/copies.js';
import { connectorsTo, editable, withoutConnectors } from '../model/element-lists.js';
import { placesFreely } from '../model/placement.js';
import { DropZones, type Drop } from '../transform/drop-zones.js';
import { holdsMod, type Gesture } from '../transform/gesture.js';
import { Mover } from '../transform/mover.js';
import type { ToolContext } from './tool.js';

/** Drags the selection, or copies of it, from the point `press`. `show` is told where it would be dropped. */
export function moveGesture(
  context: ToolContext,
  press: Point,
  copies: boolean,
  show: (drop: Drop | null) => void,
): Gesture {
  const { canvas, selection, snapper } = context;
  const made = copies ? duplicateElements(editable(selection.items), canvas) : [];
  if (copies) selection.set(made);
  updateLayout(canvas);
  const elements = editable(selection.items);
  const shapes = withoutConnectors(elements);
  const box = boxAround(shapes, canvas);
  const zones = new DropZones(canvas, context, new Set(elements));
  const firstPanel = zones.panelAt(press);
  const snap = shapes.length > 0 ? snapper.begin(elements) : null;
  // What is in a group, or in a layer of a map, stays in it, however far it goes.
  const canLeave =
    shapes.length > 0 && !shapes.some(({ parent }) => parent instanceof Group || parent?.closest(TileMap));
  const isRearranging = !placesFreely(firstPanel) && shapes.every(({ parent }) => parent === firstPanel);
  const mover = new Mover(elements, canvas);
  // A frame grows to hold its members, and would run ahead of one that is being dragged out.
  mover.lift(({ parent }) => !placesFreely(parent) || parent instanceof Frame);
  let drop: Drop | null = null;

  return {
    move(point, keys) {
      drop = canLeave && (zones.panelAt(point) !== firstPanel || isRearranging) ? zones.dropAt(point) : null;
      if (drop) mover.lift(() => true);
      show(drop);

      const delta = vectorBetween(press, point);
      const isHorizontal = Math.abs(delta.x) >= Math.abs(delta.y);
      const goes = { x: !keys.shiftKey || isHorizontal, y: !keys.shiftKey || !isHorizontal };
      const free = { ...box, x: box.x + (goes.x ? delta.x : 0), y: box.y + (goes.y ? delta.y : 0) };
      const isSnapping = !holdsMod(keys) && !drop?.indicator;
      mover.moveBy(vectorBetween(box, snap?.box(free, isSnapping ? goes : {}) ?? free));
    },
    subjects: () => mover.subjects,
    end() {
      mover.finish(drop && isStillThere(drop, canvas) ? drop : null);
      const attached = connectorsTo(new Set(shapes), 'either', canvas);
      reframeConnectors(editable([...elements, ...attached].filter(isLoose)), context);
    },
    cancel() {
      mover.cancel();
      for (const copy of made) copy.remove();
    },
    close() {
      snap?.end();
      show(null);
    },
  };
}

/** Other code may have removed a drop's place since the last move. */
function isStillThere({ panel, before, swaps }: Drop, root: UIElement): boolean {
  return root.contains(panel) && [before, swaps].every((child) => !child || child.parent === panel);
}
