import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY } from '../../../scene/geometry/matrix.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { MIDDLE, ORIGIN, boundsIn, boxAround, frameOf, updateLayout, pointAt } from '../model/boxes.js';
import { withoutConnectors } from '../model/element-lists.js';
import { placesFreely, shift } from '../model/placement.js';
import { followWithWaypoints } from '../model/waypoints.js';
import { fitParents, limit, stretchOf, turnOf } from '../transform/handle-gestures.js';
import { Mover } from '../transform/mover.js';
import { Reshaper } from '../transform/reshaper.js';

type Axis = 'x' | 'y';

const LENGTH = { x: 'width', y: 'height' } as const;

/** The elements that are positioned by their own `x` and `y`. */
export function placeable(elements: readonly UIElement[]): UIElement[] {
  return withoutConnectors(elements).filter(({ parent }) => placesFreely(parent));
}

/** Moves elements by a distance in the root's coordinates. */
export function moveElements(elements: readonly UIElement[], distance: Point, root: UIElement): void {
  const mover = new Mover(elements, root);
  mover.moveBy(distance);
  mover.finish();
}

/** Lines up the edges or centres that are at a fraction of each element's length. */
export function alignElements(elements: readonly UIElement[], axis: Axis, fraction: number, root: UIElement): void {
  updateLayout(root);
  const follow = followWithWaypoints(elements, root);
  const lineOf = (box: Rect): number => box[axis] + box[LENGTH[axis]] * fraction;
  const line = lineOf(boxAround(elements, root));
  for (const { element, box } of boxesOf(elements, root)) {
    shift(element, { ...ORIGIN, [axis]: line - lineOf(box) }, root);
  }
  follow();
  fitParents({ elements, root });
}

/** Makes the gaps between elements equal, in the room that they take now. */
export function distributeElements(elements: readonly UIElement[], axis: Axis, root: UIElement): void {
  updateLayout(root);
  const follow = followWithWaypoints(elements, root);
  const whole = boxAround(elements, root);
  const row = boxesOf(elements, root).sort((a, b) => pointAt(a.box, MIDDLE)[axis] - pointAt(b.box, MIDDLE)[axis]);
  const filled = row.reduce((sum, { box }) => sum + box[LENGTH[axis]], 0);
  const gap = (whole[LENGTH[axis]] - filled) / (row.length - 1);
  let position = whole[axis];
  for (const { element, box } of row) {
    shift(element, { ...ORIGIN, [axis]: position - box[axis] }, root);
    position += box[LENGTH[axis]] + gap;
  }
  follow();
  fitParents({ elements, root });
}

/** Turns elements about their common centre. */
export function rotateElements(elements: readonly UIElement[], degrees: number, root: UIElement): void {
  const reshaper = new Reshaper(elements, root);
  const frame = frameOf(withoutConnectors(elements), root);
  if (frame) reshaper.turn(turnOf(frame, degrees));
  fitParents({ elements, root });
}

/** Mirrors elements within the box around them. */
export function flipElements(elements: readonly UIElement[], axis: Axis, root: UIElement): void {
  const reshaper = new Reshaper(elements, root);
  const frame = { box: boxAround(withoutConnectors(elements), root), matrix: IDENTITY };
  reshaper.stretch(stretchOf(frame, { x: 1, y: 1, [axis]: -1 }, MIDDLE));
  fitParents({ elements, root });
}

/** Makes the box around some elements wider or higher, keeping its top left corner fixed. */
export function growElements(elements: readonly UIElement[], by: Point, root: UIElement): void {
  const reshaper = new Reshaper(elements, root);
  const shapes = withoutConnectors(elements);
  const frame = frameOf(shapes, root);
  if (!frame) return;
  const limits = reshaper.limitsAlong(frame.matrix);
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const length = frame.box[LENGTH[axis]];
    return length > 0 ? limit(Math.max(0, 1 + by[axis] / length), limits[axis], length) : 1;
  });
  const factors = limits.keepsRatio ? { x: x * y, y: x * y } : { x, y };
  reshaper.stretch(stretchOf(frame, factors, ORIGIN), shapes.length === 1 ? ORIGIN : MIDDLE);
  fitParents({ elements, root });
}

function boxesOf(elements: readonly UIElement[], root: UIElement): { element: UIElement; box: Rect }[] {
  return elements.map((element) => ({ element, box: boundsIn(element, root).toRect() }));
}
