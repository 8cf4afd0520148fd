import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, transformPoint } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import type { Line } from '../../elements/shapes/line.js';
import { updateLayout, roundOffPoint, vectorBetween } from '../model/boxes.js';
import { fitGroups, placesFreely, snapshotValues, shift } from '../model/placement.js';
import type { Snapper } from '../snapping/snapper.js';
import { alongAngle, holdsMod, type Gesture } from './gesture.js';

/** A line's two ends, in an ancestor's coordinates. */
export function lineEnds(line: Line, root: UIElement): [Point, Point] {
  const toRoot = transformToAncestor(line, root);
  return [transformPoint(toRoot, { x: line.x1, y: line.y1 }), transformPoint(toRoot, { x: line.x2, y: line.y2 })];
}

/** Drags one end of a line from the point `press`, while the other stays where it is. */
export function lineEndGesture(
  line: Line,
  end: 0 | 1,
  root: UIElement,
  press: Point,
  snapper: Snapper | null,
): Gesture {
  updateLayout(root);
  const ends = lineEnds(line, root);
  const fixed = ends[1 - end];
  const offset = vectorBetween(press, ends[end]);
  const intoLine = invert(transformToAncestor(line, root)) ?? IDENTITY;
  const snap = snapper?.begin([line]);
  return {
    move(point, keys) {
      const free = { x: point.x + offset.x, y: point.y + offset.y };
      const snapped = snap?.point(free, holdsMod(keys) || keys.shiftKey ? {} : undefined) ?? free;
      const { x, y } = roundOffPoint(transformPoint(intoLine, keys.shiftKey ? alongAngle(fixed, free, 15) : snapped));
      line.set(end === 0 ? { x1: x, y1: y } : { x2: x, y2: y });
      // A turned line pivots on its middle, which has just moved.
      updateLayout(root);
      if (placesFreely(line.parent)) shift(line, vectorBetween(lineEnds(line, root)[1 - end], fixed), root);
    },
    end: () => fitGroups([line.parent], root),
    cancel: snapshotValues(line, ['x', 'y', 'x1', 'y1', 'x2', 'y2']),
    close: () => snap?.end(),
  };
}
