import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { HEADER_HEIGHT, keepInside, type DockGeometry, type TabsBox } from './dock-geometry.js';
import type { DockNode, DockSide } from './dock-layout.js';
import { isLeading, orientationOf, type Destination } from './layout-edits.js';

/** How near to an edge of the workspace, and of the document, a pane docks there. */
const WORKSPACE_REACH = 14;
const DOCUMENT_REACH = 56;
/** The part of a pane, from each edge, in which a drop splits it. */
const SPLIT_REACH = 0.3;
const CLOSE_SIZE: Size = { width: 112, height: 40 };

/** A pane that is being dragged. */
export interface DraggedPane {
  readonly name: string;
  /** Its length if it docks beside the document. */
  readonly dockSize: number;
  /** Its box if it floats, from the pointer. */
  readonly floating: Rect;
  readonly closable: boolean;
}

/** What a drop would do, and the box that shows it. */
export interface DropTarget {
  readonly destination: Destination;
  readonly preview: Rect;
}

/** Finds the gap in a row of tabs that is nearest to an x: the pane after it, if any, and where it is. */
export type GapFinder = (tabs: TabsBox, x: number) => { readonly before?: string; readonly x: number };

/** Where a pane is dropped to close it. */
export function closeBox({ width, height }: Size): Rect {
  const y = height - CLOSE_SIZE.height - DOCUMENT_REACH - 8;
  return { x: Math.round((width - CLOSE_SIZE.width) / 2), y, ...CLOSE_SIZE };
}

/** What dropping a pane at a point of the workspace would do. */
export function findDropTarget(
  { tabs, document }: DockGeometry,
  size: Size,
  pane: DraggedPane,
  point: Point,
  findGap: GapFinder,
): DropTarget {
  const whole = { x: 0, y: 0, ...size };
  const dock = (target: DockNode | null, rect: Rect, side: DockSide, most = pane.dockSize): DropTarget => {
    const [axis, extent] =
      orientationOf(side) === 'horizontal' ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const length = Math.max(1, Math.min(most, Math.round(rect[extent] / 2)));
    const start = isLeading(side) ? rect[axis] : rect[axis] + rect[extent] - length;
    return {
      destination: { kind: 'side', target, side, size: length },
      preview: { ...rect, [axis]: start, [extent]: length },
    };
  };

  if (pane.closable && holds(closeBox(size), point)) return { destination: { kind: 'close' }, preview: closeBox(size) };
  const isOwn = ({ names }: TabsBox): boolean => names.length === 1 && names[0] === pane.name;
  const over = tabs.findLast((box) => holds(box.rect, point) && !(isOwn(box) && box.mode === 'floating'));
  if (over && point.y < over.rect.y + HEADER_HEIGHT) {
    const { before, x } = findGap(over, point.x);
    const preview = { x: x - 1, y: over.rect.y + 5, width: 3, height: HEADER_HEIGHT - 10 };
    return { destination: { kind: 'tab', target: over.node, before }, preview };
  }

  const [edge, gap] = nearestSide(whole, point);
  if (gap < WORKSPACE_REACH && over?.mode !== 'floating') return dock(null, whole, edge);
  if (over && !isOwn(over)) {
    const [side, part] = nearestSide(over.rect, point, over.rect);
    if (part < SPLIT_REACH && over.mode === 'docked') return dock(over.node, over.rect, side, Infinity);
    return { destination: { kind: 'tab', target: over.node }, preview: over.rect };
  }
  if (document && holds(document.rect, point)) {
    const [side, distance] = nearestSide(document.rect, point);
    if (distance < DOCUMENT_REACH) return dock(document.node, document.rect, side);
  }
  const bounds = keepInside({ ...pane.floating, x: point.x + pane.floating.x, y: point.y + pane.floating.y }, size);
  return { destination: { kind: 'float', bounds }, preview: bounds };
}

function holds({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
}

/** The side of a box that a point is nearest to, and how far inside it the point is, in units of some size. */
function nearestSide(rect: Rect, { x, y }: Point, unit: Size = { width: 1, height: 1 }): [DockSide, number] {
  const distances: [DockSide, number][] = [
    ['left', (x - rect.x) / unit.width],
    ['right', (rect.x + rect.width - x) / unit.width],
    ['top', (y - rect.y) / unit.height],
    ['bottom', (rect.y + rect.height - y) / unit.height],
  ];
  return distances.reduce((nearest, side) => (side[1] < nearest[1] ? side : nearest));
}
