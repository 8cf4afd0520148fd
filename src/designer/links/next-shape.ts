import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { keepInFrames } from '../frames/keep-in-frames.js';
import { MIDDLE, boundsIn, pointAt, updateLayout, vectorBetween } from '../model/boxes.js';
import { duplicatesOf } from '../model/copies.js';
import { withoutConnectors } from '../model/element-lists.js';
import { fitGroups, placesFreely, shift } from '../model/placement.js';
import { editableText } from '../tools/editable-text.js';
import type { ToolContext } from '../tools/tool.js';
import { dropElements } from '../transform/drop-elements.js';
import { DropZones } from '../transform/drop-zones.js';

/** The room that a new shape leaves between itself and one that it steps aside from. */
const CLEARANCE = 30;

/** Adds a copy of a shape over it, with its label emptied. */
export function addBlankCopy(source: UIElement, context: ToolContext): UIElement {
  const copies = duplicatesOf([source], context.canvas);
  const copy = copies.get(source)!;
  // Those are the copies of its loops.
  for (const other of copies.values()) if (other !== copy) other.remove();
  const label = editableText(copy, context);
  if (label instanceof TextBlock && label !== copy) {
    label.text = '';
    label.clearValue('runs');
  }
  return copy;
}

/** Puts a new sibling a gap away from a shape, along an axis. If another is there, it steps aside by the least it can. */
export function placeBeside(shape: UIElement, source: UIElement, direction: Point, gap: number, root: UIElement): void {
  updateLayout(root);
  const [from, own] = [boundsIn(source, root), boundsIn(shape, root).toRect()];
  const { x, y, width, height } = from.toRect();
  const wanted = {
    ...own,
    x: x + (width - own.width) / 2 + direction.x * ((width + own.width) / 2 + gap),
    y: y + (height - own.height) / 2 + direction.y * ((height + own.height) / 2 + gap),
  };
  const others = withoutConnectors([...shape.parent!.children])
    .filter((other) => other !== shape && other !== source && other.isVisible)
    .map((other) => boundsIn(other, root))
    .filter((box) => !box.contains(from));
  const [axis, side] = direction.x === 0 ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const lane = Bounds.of(wanted).inflate(axis === 'x' ? 1e9 : 0, axis === 'y' ? 1e9 : 0);
  const inLane = others.filter((box) => box.overlaps(lane));
  const beside = inLane.flatMap((box) => {
    const rect = box.toRect();
    return [rect[axis] + rect[side] + CLEARANCE, rect[axis] - CLEARANCE - own[side]];
  });
  const free = [wanted[axis], ...beside]
    .sort((a, b) => Math.abs(a - wanted[axis]) - Math.abs(b - wanted[axis]))
    .map((start) => ({ ...wanted, [axis]: start }))
    .find((rect) => !inLane.some((box) => box.overlaps(Bounds.of(rect))));
  shift(shape, vectorBetween(own, free ?? wanted), root);
  keepInFrames([shape]);
  fitGroups([shape.parent], root);
}

/** Centres a new shape on a point of the canvas, in the container that is there. */
export function placeAt(shape: UIElement, point: Point, context: ToolContext): void {
  const { canvas, snapper } = context;
  const oldParent = shape.parent;
  updateLayout(canvas);
  const drop = new DropZones(canvas, context, new Set([shape])).dropAt(point);
  const box = boundsIn(shape, canvas).toRect();
  const by = vectorBetween(pointAt(box, MIDDLE), point);
  const snap = snapper.begin([shape]);
  shift(
    shape,
    vectorBetween(box, snap.box({ ...box, x: Math.round(box.x + by.x), y: Math.round(box.y + by.y) })),
    canvas,
  );
  snap.end();
  updateLayout(canvas);
  dropElements(drop, [shape], canvas);
  if (placesFreely(shape.parent)) keepInFrames([shape]);
  fitGroups([oldParent, shape.parent], canvas);
}
