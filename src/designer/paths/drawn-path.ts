import { cornersOf, type Point } from '../../../scene/geometry/primitives.js';
import { validate } from '../../../scene/properties/checks.js';
import { Path } from '../../elements/shapes/path.js';
import { boundsIn, isWithin, updateLayout } from '../model/boxes.js';
import { placesFreely } from '../model/placement.js';
import type { ToolContext } from '../tools/tool.js';
import { DropZones } from '../transform/drop-zones.js';

/** A grey that shows on light and on dark, since a document's colours do not follow the theme. */
export const DRAWING_COLOR = '#737b8c';

/** Calls a tool's `create` option, and checks what it makes. */
export function createPath(tool: string, create: () => Path): Path {
  const path = create();
  validate(tool, 'what create returns', path, (value) => (value instanceof Path ? undefined : 'must be a Path'));
  return path;
}

/** Moves a new path from the canvas into the frame or inner canvas that it was begun on, if it lies wholly inside. */
export function moveIntoPanel(path: Path, start: Point, context: ToolContext): void {
  const { canvas } = context;
  updateLayout(canvas);
  const panel = new DropZones(canvas, context, new Set([path])).panelAt(start);
  if (panel === canvas || !placesFreely(panel)) return;
  const room = boundsIn(panel, canvas).toRect();
  if (cornersOf(boundsIn(path, canvas).toRect()).every((corner) => isWithin(corner, room))) path.reparent(panel);
}
