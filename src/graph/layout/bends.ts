import { squaredGap } from '../../../scene/geometry/contour.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { fromFlow, type FlatEdge, type FlatGraph } from './flat-graph.js';
import type { GraphDirection } from './layout-algorithm.js';
import type { Link } from './problem.js';

/** A bend this near the line between its neighbours is left out. */
const TOLERANCE = 3;

/** Gives a link the fewest waypoints that follow an edge's bends, and the place along them of its label. */
export function followBends(link: Link, edge: FlatEdge, { nodes }: FlatGraph, direction: GraphDirection): void {
  const { bends } = edge;
  if (link.isOrthogonal || bends.length === 0) return;
  const [from, to] = [nodes[edge.from], nodes[edge.to]];
  const ahead = Math.sign(to.x - from.x);
  const route: Point[] = [
    { x: from.x + (ahead * from.width) / 2, y: from.y + edge.fromShift },
    ...bends,
    { x: to.x - (ahead * to.width) / 2, y: to.y + edge.toShift },
  ];

  const kept = [route[0]];
  for (let i = 1; i < route.length - 1; i++) {
    const [start, point, end] = [kept.at(-1)!, route[i], route[i + 1]];
    const gap = squaredGap(point.x - start.x, point.y - start.y, end.x - start.x, end.y - start.y);
    if (gap > TOLERANCE ** 2) kept.push(point);
  }
  link.waypoints = kept.slice(1).map((point) => fromFlow(point, direction));

  const labelIndex = bends.findIndex(({ isLabel }) => isLabel);
  if (labelIndex < 0 || (bends.length === 1 && kept.length === 1)) return;
  const lengthTo = (last: number): number =>
    route.slice(1, last + 1).reduce((sum, point, i) => sum + distance(route[i], point), 0);
  link.labelPosition = Math.round((100 * lengthTo(labelIndex + 1)) / (lengthTo(route.length - 1) || 1)) / 100;
}
