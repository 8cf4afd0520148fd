import type { Point, Size } from '../../../scene/geometry/primitives.js';
import type { GraphDirection } from './layout-algorithm.js';
import type { Box, Link, Spacing } from './problem.js';

/** A node of a graph with no nesting, turned so that the graph flows to the right. `x` and `y` are its centre. */
export interface FlatNode extends Size {
  readonly isPinned: boolean;
  /** The swimlane that it must stay in, or 0. */
  readonly lane: number;
  x: number;
  y: number;
}

/** An edge of such a graph, between two different nodes. */
export interface FlatEdge {
  /** An index in the nodes. */
  readonly from: number;
  readonly to: number;
  /** How far below the node's centre it is attached. */
  readonly fromShift: number;
  readonly toShift: number;
  readonly label: Size | null;
  /** Whether it is drawn with right angles, around what is in its way. */
  readonly isOrthogonal: boolean;
  /** Whether its ends may share a layer: it can go straight across from one swimlane to the next. */
  readonly mayCross: boolean;
  /** Set by an algorithm that leaves a way free for the edge. */
  bends: Bend[];
}

/** A point that an edge passes through. */
export interface Bend extends Point {
  readonly lane: number;
  readonly isLabel: boolean;
}

/** What the built-in algorithms work on. They write the centres and the bends. */
export interface FlatGraph extends Spacing {
  readonly nodes: readonly FlatNode[];
  readonly edges: readonly FlatEdge[];
}

/** Reports how much of an algorithm's work is done. Awaiting it lets the page run, and throws after an abort. */
export type Checkpoint = (fraction: number) => Promise<void>;

/** A link, with the siblings that hold its ends. */
export interface Edge {
  readonly link: Link;
  readonly from: Box;
  readonly to: Box;
  /** Where it crosses the side of a frame, from the frame's corner, if that is not level with its end. */
  exits?: { from?: Point; to?: Point };
}

/** Whether a direction runs up or down. */
export function isVertical(direction: GraphDirection): boolean {
  return direction === 'down' || direction === 'up';
}

/** Whether an edge that is attached with some shift leaves a node across the flow. */
export function isOnFlank({ height }: Size, shift: number): boolean {
  return shift !== 0 && Math.abs(shift) > height / 2 - 1;
}

/** Takes a point of a flat graph to the canvas's axes. */
export function fromFlow({ x, y }: Point, direction: GraphDirection): Point {
  const along = direction === 'left' || direction === 'up' ? -x : x;
  return isVertical(direction) ? { x: y, y: along } : { x: along, y };
}

/** Where one end of an edge is attached, from the corner of the sibling that holds it. */
export function offsetOf(edge: Edge, end: 'from' | 'to'): Point | null {
  const [inner, outer, offset] = [edge.link[end], edge[end], edge.link[`${end}Offset`]];
  if (inner === outer) return offset;
  if (edge.exits?.[end]) return edge.exits[end];
  const { x, y } = offset ?? { x: inner.width / 2, y: inner.height / 2 };
  return { x: inner.x - outer.x + x, y: inner.y - outer.y + y };
}

/** Describes some siblings to an algorithm. Only `'right'` keeps the centres meaningful as input. */
export function flatten(
  boxes: readonly Box[],
  edges: readonly Edge[],
  direction: GraphDirection,
  { nodeSpacing, layerSpacing }: Spacing,
  laneOf: (box: Box) => number = () => 0,
): FlatGraph {
  const turn = ({ width, height }: Size): Size =>
    isVertical(direction) ? { width: height, height: width } : { width, height };
  const shiftOf = (edge: Edge, end: 'from' | 'to'): number => {
    const offset = offsetOf(edge, end);
    return offset ? offset[isVertical(direction) ? 'x' : 'y'] - turn(edge[end]).height / 2 : 0;
  };
  const opensSideways = (edge: Edge, end: 'from' | 'to'): boolean =>
    offsetOf(edge, end) === null || isOnFlank(turn(edge[end]), shiftOf(edge, end));
  const mayCross = (edge: Edge): boolean =>
    Math.abs(laneOf(edge.from) - laneOf(edge.to)) === 1 && opensSideways(edge, 'from') && opensSideways(edge, 'to');
  const indexes = new Map(boxes.map((box, index) => [box, index]));
  return {
    nodeSpacing,
    layerSpacing,
    nodes: boxes.map((box) => {
      const { x, y, width, height, isPinned } = box;
      return { ...turn(box), x: x + width / 2, y: y + height / 2, isPinned, lane: laneOf(box) };
    }),
    edges: edges.map((edge) => ({
      from: indexes.get(edge.from)!,
      to: indexes.get(edge.to)!,
      fromShift: shiftOf(edge, 'from'),
      toShift: shiftOf(edge, 'to'),
      label: edge.link.label && turn(edge.link.label),
      isOrthogonal: edge.link.isOrthogonal,
      mayCross: edge.link.isOrthogonal && mayCross(edge),
      bends: [],
    })),
  };
}
