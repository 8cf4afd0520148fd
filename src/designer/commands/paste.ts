import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { Connector } from '../../graph/connector/connector.js';
import { MIDDLE, ORIGIN, boundsIn, pointAt, updateLayout, vectorBetween } from '../model/boxes.js';
import { editable, withoutConnectors } from '../model/element-lists.js';
import { takeFreeCells } from '../model/grid-cells.js';
import { isContainer } from '../model/picker.js';
import { placesFreely, putValue } from '../model/placement.js';
import { stacked } from '../model/stacking.js';
import { followWithWaypoints, pointsOf } from '../model/waypoints.js';
import type { ToolContext } from '../tools/tool.js';
import { dropElements } from '../transform/drop-elements.js';
import { DropZones, type Drop } from '../transform/drop-zones.js';
import { moveElements } from './arrange.js';

/** Pasted text wraps at this many times the size of its font, or at this fraction of the view if that is less. */
const TEXT_WIDTH = { ems: 40, ofView: 0.8 };

/** Where pasted elements go. */
export interface PasteTarget {
  /** The point of the canvas that a person chose, if any. */
  readonly at: Point | null;
  /** How far they are put from where they were. */
  readonly offset: number;
}

/** Adds plain text as a block that fits across the view. */
export function pasteText(text: string, target: PasteTarget, context: ToolContext): void {
  const { canvas, viewer } = context;
  const block = new TextBlock({ text });
  const drop = dropFor(target, context);
  canvas.children.add(block);
  updateLayout(canvas);
  const room = Math.ceil(Math.min(block.fontSize * TEXT_WIDTH.ems, viewer.visibleRect.width * TEXT_WIDTH.ofView));
  if (block.actualWidth > room && room > 0) block.width = room;
  land([block], target, drop, context, false);
}

/** Adds copies where they were if that is in view, and else in the middle of the view. */
export function pasteElements(elements: readonly UIElement[], target: PasteTarget, context: ToolContext): void {
  const drop = dropFor(target, context);
  for (const element of elements) context.canvas.children.add(element);
  land(elements, target, drop, context, true);
}

/** The panel that is at the chosen point; with none, the place after the selection, if a panel lays that out. */
function dropFor({ at }: PasteTarget, context: ToolContext): Drop | null {
  if (at) return new DropZones(context.canvas, context, new Set()).dropAt(at);
  const [beside] = editable(context.selection.items);
  const panel = beside?.parent;
  if (!panel || placesFreely(panel) || !isContainer(panel, context)) return null;
  return { panel, before: panel.children.at(panel.children.indexOf(beside) + 1) };
}

function land(
  elements: readonly UIElement[],
  { at, offset }: PasteTarget,
  drop: Drop | null,
  { canvas, viewer, selection }: ToolContext,
  hasPlace: boolean,
): void {
  updateLayout(canvas);
  const shapes = withoutConnectors(elements);
  const boxes = (shapes.length > 0 ? shapes : elements).map((element) => boundsOfNew(element, canvas));
  const view = viewer.visibleRect;
  function isSeenAfter(by: Point): boolean {
    const seen = Bounds.of({ ...view, x: view.x - by.x, y: view.y - by.y }).inflate(-view.width / 100);
    return boxes.some((box) => box.overlaps(seen));
  }
  function centringOf(box: Bounds): Point {
    const { x, y } = vectorBetween(pointAt(box.toRect(), MIDDLE), at ?? pointAt(view, MIDDLE));
    return { x: Math.round(x), y: Math.round(y) };
  }
  const centring = centringOf(unionOf(boxes));
  const choices = (at ? [] : hasPlace ? [ORIGIN, centring] : [centring]).map(({ x, y }) => ({
    x: x + offset,
    y: y + offset,
  }));
  // Elements that are far apart may have nothing in their middle.
  const by = [...choices, centring].find(isSeenAfter) ?? centringOf(boxes[0] ?? new Bounds());
  moveElements(elements, by, canvas);

  if (drop && shapes.length > 0) {
    const follow = followWithWaypoints(shapes, canvas);
    dropElements(drop, placesFreely(drop.panel) ? elements : shapes, canvas);
    takeFreeCells(shapes);
    follow();
  }
  if (!drop || placesFreely(drop.panel)) raise(elements);
  selection.set(elements);
}

/** The box around an element that has just been added. A connector has no route until the next frame. */
function boundsOfNew(element: UIElement, root: UIElement): Bounds {
  if (!(element instanceof Connector)) return boundsIn(element, root);
  const { from, to, waypoints } = pointsOf(element);
  const box = new Bounds();
  for (const point of [from, ...waypoints, to]) if (point) box.add(point.x, point.y, point.x, point.y);
  return box.inflate(element.strokeWidth / 2).transform(transformToAncestor(element, root));
}

function unionOf(boxes: readonly Bounds[]): Bounds {
  const all = new Bounds();
  for (const box of boxes) all.union(box);
  return all;
}

/** Gives new siblings the `zIndex` that they need so that nothing covers them, and keeps their own order. */
export function raise(elements: readonly UIElement[]): void {
  const panel = elements[0]?.parent;
  if (!panel) return;
  updateLayout(panel);
  const pasted = new Set(elements);
  const order = stacked(elements);
  const box = unionOf(elements.map((element) => boundsOfNew(element, panel)));
  const covers = (other: UIElement): boolean =>
    other.zIndex > order[0].zIndex && !pasted.has(other) && boundsIn(other, panel).overlaps(box);
  const top = stacked([...panel.children].filter(covers)).at(-1);
  if (!top) return;
  const rise = top.zIndex - order[0].zIndex;
  for (const element of elements) putValue(element, 'zIndex', Math.max(top.zIndex, element.zIndex + rise));
}
