import type { Point } from '../../../scene/geometry/primitives.js';
import { Group } from '../../elements/group.js';
import { boxRound, layOut, wayBetween } from '../model/boxes.js';
import { duplicateElements } from '../model/copies.js';
import { editable, withoutConnectors } from '../model/element-lists.js';
import { placesFreely } from '../model/placement.js';
import { DropZones, type Drop } from '../transform/drop-zones.js';
import { holdsMod, type Gesture } from '../transform/gesture.js';
import { Mover } from '../transform/mover.js';
import type { ToolContext } from './tool.js';

/** Drags the selection, or copies of it, from a press at `grip`. `show` is told where it would be dropped. */
export function moveGesture(
  context: ToolContext,
  grip: Point,
  copies: boolean,
  show: (drop: Drop | null) => void,
): Gesture {
  const { canvas, selection, snapper } = context;
  if (copies) selection.set(duplicateElements(editable(selection.items), canvas));
  layOut(canvas);
  const elements = editable(selection.items);
  const shapes = withoutConnectors(elements);
  const box = boxRound(shapes, canvas);
  const zones = new DropZones(canvas, context, new Set(elements));
  const firstPanel = zones.panelAt(grip);
  const snap = shapes.length > 0 ? snapper.begin(elements) : null;
  // What is in a group stays in it, however far it goes.
  const canLeave = shapes.length > 0 && !shapes.some(({ parent }) => parent instanceof Group);
  const isRearranging = !placesFreely(firstPanel) && shapes.every(({ parent }) => parent === firstPanel);
  const mover = new Mover(elements, canvas);
  mover.lift((element) => !placesFreely(element.parent));
  let drop: Drop | null = null;

  return {
    move(point, keys) {
      drop = canLeave && (zones.panelAt(point) !== firstPanel || isRearranging) ? zones.dropAt(point) : null;
      if (drop) mover.lift(() => true);
      show(drop);

      const way = wayBetween(grip, point);
      const isLevel = Math.abs(way.x) >= Math.abs(way.y);
      const goes = { x: !keys.shiftKey || isLevel, y: !keys.shiftKey || !isLevel };
      const free = { ...box, x: box.x + (goes.x ? way.x : 0), y: box.y + (goes.y ? way.y : 0) };
      const isSnapping = !holdsMod(keys) && !drop?.mark;
      mover.moveBy(wayBetween(box, snap?.box(free, isSnapping ? goes : {}) ?? free));
    },
    end: () => mover.finish(drop),
    close() {
      snap?.end();
      show(null);
    },
  };
}
