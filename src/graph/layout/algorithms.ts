import { checkPoints } from '../../../scene/drawing/path-data.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { checkPoint, validate } from '../../../scene/properties/checks.js';
import { followBends } from './bends.js';
import type { Component } from './components.js';
import { flatten, fromFlow, offsetOf } from './flat-graph.js';
import { layOutByForces } from './force-layout.js';
import { layOutInLayers } from './layered/layered-layout.js';
import type { GraphLayoutAlgorithm, GraphLayoutInput } from './layout-algorithm.js';
import { unlessAborted, type Pacer } from './pacer.js';
import type { Problem } from './problem.js';
import { layOutAsTree } from './tree-layout.js';

/** The built-in algorithms, by name. */
export const ALGORITHMS = { layered: layOutInLayers, tree: layOutAsTree, force: layOutByForces };

/** A built-in algorithm's name, or a user's function. */
export type Algorithm = keyof typeof ALGORITHMS | GraphLayoutAlgorithm;

/** Returns a corner for each box, and gives the links waypoints, all from an origin of the algorithm's choice. */
export async function runAlgorithm(
  algorithm: Algorithm,
  component: Component,
  problem: Problem,
  pacer: Pacer,
): Promise<Point[]> {
  if (typeof algorithm === 'function') return runCustom(algorithm, component, problem, pacer);
  const { boxes, edges } = component;
  const { checkpoint } = pacer.share(boxes.length);
  if (boxes.length === 1) return [{ x: 0, y: 0 }];
  const direction = algorithm === 'force' ? 'right' : problem.direction;
  const graph = flatten(boxes, edges, direction, problem);
  await ALGORITHMS[algorithm](graph, checkpoint);
  edges.forEach(({ link }, index) => followBends(link, graph.edges[index], graph, direction));
  return boxes.map(({ width, height }, index) => {
    const { x, y } = fromFlow(graph.nodes[index], direction);
    return { x: x - width / 2, y: y - height / 2 };
  });
}

async function runCustom(
  algorithm: GraphLayoutAlgorithm,
  { boxes, edges }: Component,
  { direction, nodeSpacing, layerSpacing }: Problem,
  pacer: Pacer,
): Promise<Point[]> {
  const graph: GraphLayoutInput = {
    nodes: boxes.map(({ id, x, y, width, height, isPinned }) => ({ id, x, y, width, height, isLocked: isPinned })),
    edges: edges.map((edge) => ({
      id: edge.link.id,
      from: edge.from.id,
      to: edge.to.id,
      fromOffset: offsetOf(edge, 'from'),
      toOffset: offsetOf(edge, 'to'),
      label: edge.link.label,
    })),
    direction,
    nodeSpacing,
    layerSpacing,
  };
  const { signal } = pacer;
  const { report, checkpoint } = pacer.share(boxes.length);
  const answer = await unlessAborted(algorithm(graph, { signal, onProgress: report }), signal);
  await checkpoint(1);
  for (const { link } of edges) {
    const points = answer?.waypoints && Object.hasOwn(answer.waypoints, link.id) ? answer.waypoints[link.id] : [];
    validate('arrangeGraph', `the algorithm's waypoints['${link.id}']`, points, checkPoints);
    link.waypoints = [...points];
  }
  return boxes.map(({ id }) => {
    const corner = answer?.positions?.[id];
    validate('arrangeGraph', `the algorithm's positions['${id}']`, corner, checkPoint);
    return corner;
  });
}
