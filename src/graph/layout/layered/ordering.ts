import { clamp } from '../../../../scene/geometry/primitives.js';
import type { Checkpoint } from '../flat-graph.js';
import type { Layering, Segment, Vertex } from './layers.js';

/** A large graph gets fewer sweeps, so that about this many vertices are sorted in all. */
const WORK = 400_000;

/** Orders each layer to reduce crossings, by sweeps of the barycentre method. The lanes keep their order. */
export async function orderLayers(layering: Layering, checkpoint: Checkpoint): Promise<void> {
  const { layers, vertices } = layering;
  const keys = new Float64Array(vertices.length);
  for (const layer of layers) renumber(layer.sort((a, b) => a.lane - b.lane));
  let best = { crossings: Infinity, layers };

  const sweeps = clamp(Math.round(WORK / vertices.length), 4, 24);
  for (let sweep = 0; sweep <= sweeps && best.crossings > 0; sweep++) {
    const isForward = sweep % 2 === 1;
    let crossings = 0;
    for (let i = 0; i < layers.length; i++) {
      const rank = isForward ? i : layers.length - 1 - i;
      // The first pass only counts. Ties go each way in turn, which gets a sweep out of a local minimum.
      if (sweep > 0) sortLayer(layers[rank], isForward, sweep % 4 === 3, keys);
      const left = isForward ? rank - 1 : rank;
      if (i > 0) crossings += countCrossings(layers[left], layers[left + 1]);
      await checkpoint((sweep + i / layers.length) / (sweeps + 1));
    }
    if (crossings < best.crossings) best = { crossings, layers: layers.map((layer) => [...layer]) };
  }
  layering.layers = best.layers;
  best.layers.forEach(renumber);
}

/** Where a segment starts in its layer. A port counts as a fraction of a place, so that ports have an order too. */
export function startOrder({ start, startShift }: Segment): number {
  return start.order + startShift / (2 * start.height + 1);
}

/** Where a segment ends in its layer. */
export function endOrder({ end, endShift }: Segment): number {
  return end.order + endShift / (2 * end.height + 1);
}

function renumber(layer: readonly Vertex[]): void {
  layer.forEach((vertex, order) => (vertex.order = order));
}

/** A vertex with no neighbours on the side that is looked at stays next to the one above it. */
function sortLayer(layer: Vertex[], isForward: boolean, flipsTies: boolean, keys: Float64Array): void {
  let key = -1;
  for (const vertex of layer) {
    const segments = isForward ? vertex.before : vertex.after;
    let sum = 0;
    for (const segment of segments) sum += isForward ? startOrder(segment) : endOrder(segment);
    key = segments.length > 0 ? sum / segments.length : key + 1e-6;
    keys[vertex.index] = key;
  }
  const tie = flipsTies ? -1 : 1;
  renumber(layer.sort((a, b) => a.lane - b.lane || keys[a.index] - keys[b.index] || tie * (a.order - b.order)));
}

/** Counts the inversions among the segments' ends with a Fenwick tree. */
function countCrossings(left: readonly Vertex[], right: readonly Vertex[]): number {
  const tree = new Int32Array(right.length + 1);
  let crossings = 0;
  let seen = 0;
  for (const { after } of left) {
    if (after.length > 1) after.sort((a, b) => a.startShift - b.startShift || a.end.order - b.end.order);
    for (const { end } of after) {
      crossings += seen++;
      for (let i = end.order + 1; i > 0; i -= i & -i) crossings -= tree[i];
      for (let i = end.order + 1; i < tree.length; i += i & -i) tree[i]++;
    }
  }
  // Segments that end on one node cross if they come in another order than its ports.
  for (const { before } of right) {
    if (before.length < 2) continue;
    before.sort((a, b) => startOrder(a) - startOrder(b) || a.endShift - b.endShift);
    for (let i = 1; i < before.length; i++) if (before[i].endShift < before[i - 1].endShift) crossings++;
  }
  return crossings;
}
