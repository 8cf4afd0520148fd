import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { hierarchy, tree } from 'd3-hierarchy';
import { clamp, type Point } from '../../../scene/geometry/primitives.js';
import type { Checkpoint, FlatGraph } from './flat-graph.js';
import { spanningTree, type Branch } from './spanning-tree.js';

/** A large graph gets fewer ticks, so that about this many nodes are moved in all. */
const WORK = 80_000;
/** Collisions would keep the graph from untangling, so they start this far through. */
const COLLISIONS_START = 0.6;

/** Edges pull like springs and nodes repel. The same graph always gives the same result. */
export async function layOutByForces(graph: FlatGraph, checkpoint: Checkpoint): Promise<void> {
  const { nodes, edges, nodeSpacing, layerSpacing } = graph;
  const radii = nodes.map(({ width, height }) => Math.hypot(width, height) / 2);
  const reach = (2 * radii.reduce((sum, radius) => sum + radius, 0)) / nodes.length + layerSpacing;
  const pinned = nodes.filter(({ isPinned }) => isPinned);
  const mean = (axis: 'x' | 'y'): number => pinned.reduce((sum, node) => sum + node[axis] / pinned.length, 0);
  const centre = { x: mean('x'), y: mean('y') };
  const bodies = radialStart(graph, reach).map(({ x, y }, index) => ({
    x: centre.x + x,
    y: centre.y + y,
    ...(nodes[index].isPinned && { fx: nodes[index].x, fy: nodes[index].y }),
  }));
  const springs = edges.map(({ from, to, label }) => ({
    source: from,
    target: to,
    length: radii[from] + radii[to] + layerSpacing / 2 + (label ? Math.hypot(label.width, label.height) : 0),
  }));

  const ticks = clamp(Math.round(WORK / nodes.length), 60, 300);
  const pull = forceLink<(typeof bodies)[number], (typeof springs)[number]>(springs).distance(({ length }) => length);
  const push = forceManyBody()
    .strength(-(reach ** 2) / 50)
    .theta(1.1);
  const simulation = forceSimulation(bodies)
    .stop()
    .alphaDecay(1 - 0.005 ** (1 / ticks))
    .force('pull', pull)
    .force('push', push)
    .force('x', forceX(centre.x).strength(0.02))
    .force('y', forceY(centre.y).strength(0.02));
  const collide = forceCollide((_, index) => radii[index] + nodeSpacing / 2);
  for (let tick = 0; tick < ticks; tick++) {
    if (tick === Math.round(ticks * COLLISIONS_START)) simulation.force('collide', collide);
    simulation.tick();
    await checkpoint((tick + 1) / ticks);
  }
  nodes.forEach((node, index) => {
    if (node.isPinned) return;
    node.x = Math.round(bodies[index].x - node.width / 2) + node.width / 2;
    node.y = Math.round(bodies[index].y - node.height / 2) + node.height / 2;
  });
}

/** A spanning tree drawn in rings, which has few crossings to undo. */
function radialStart(graph: FlatGraph, step: number): Point[] {
  const root = tree<Branch>().size([2 * Math.PI, 1])(hierarchy(spanningTree(graph)));
  const ring = Math.min(step, (2 * step * Math.sqrt(graph.nodes.length)) / root.height);
  const innermost = root.children?.length === 1 ? 1 : 0;
  const points: Point[] = [];
  for (const { data, depth, x: angle } of root.descendants().slice(1)) {
    const radius = (depth - innermost) * ring;
    points[data.index] = { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  }
  return points;
}
