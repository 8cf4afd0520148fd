import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import type { GraphDirection } from './layout-algorithm.js';

/** A node, a frame or a stack of lanes, in the coordinates of the canvas. A layout moves and resizes it in place. */
export interface Box {
  readonly id: string;
  /** `'rows'` and `'columns'` are stacks of lanes. A `'node'` moves as a whole, and has no children here. */
  readonly kind: 'node' | 'frame' | 'rows' | 'columns';
  readonly parent: Box | null;
  readonly children: Box[];
  /** Whether it is locked, or holds something that is. Its corner then stays where it is. */
  isPinned: boolean;
  x: number;
  y: number;
  width: number;
  height: number;
  /** For a frame, the room between its sides and its members. */
  readonly insets: { readonly top: number; readonly right: number; readonly bottom: number; readonly left: number };
  readonly minSize: Size;
  /** For a stack, the gap between its lanes. */
  readonly spacing: number;
  /** The connectors for which this is the innermost frame or stack that holds both ends. */
  readonly links: Link[];
}

/** A connector between two boxes. */
export interface Link {
  readonly id: string;
  readonly from: Box;
  readonly to: Box;
  /** From the corner of the box. */
  readonly fromOffset: Point | null;
  readonly toOffset: Point | null;
  readonly label: Size | null;
  /** Whether its route is orthogonal, which goes around nodes with no waypoints. */
  readonly isOrthogonal: boolean;
  waypoints: Point[];
  /** The fraction of the route at which room was left for the label, if the waypoints lead there. */
  labelPosition: number | null;
}

/** How far apart nodes are put. */
export interface Spacing {
  readonly nodeSpacing: number;
  readonly layerSpacing: number;
}

/** All that a layout needs, in a form that can be posted to a worker. */
export interface Problem extends Spacing {
  /** The canvas first, and each box before those inside it. */
  readonly boxes: Box[];
  readonly links: Link[];
  readonly direction: GraphDirection;
}

/** Moves a box with all that is inside it. */
export function moveBox(box: Box, dx: number, dy: number): void {
  box.x += dx;
  box.y += dy;
  for (const child of box.children) moveBox(child, dx, dy);
  for (const link of box.links) moveLink(link, dx, dy);
}

/** Moves a link's waypoints. */
export function moveLink(link: Link, dx: number, dy: number): void {
  link.waypoints = link.waypoints.map(({ x, y }) => ({ x: x + dx, y: y + dy }));
}

/** The box around some rectangles, and the waypoints of some links. */
export function boundsAround(rects: readonly Rect[], links: readonly Link[] = []): Bounds {
  const all = new Bounds();
  for (const { x, y, width, height } of rects) all.add(x, y, x + width, y + height);
  for (const { waypoints } of links) for (const { x, y } of waypoints) all.add(x, y, x, y);
  return all;
}
