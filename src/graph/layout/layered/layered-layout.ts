import type { Bend, Checkpoint, FlatGraph } from '../flat-graph.js';
import { alignVertices } from './alignment.js';
import { buildLayers, type Vertex } from './layers.js';
import { orderLayers } from './ordering.js';
import { rankNodes } from './ranks.js';

/** The share of the time that ordering takes. */
const ORDERING = 0.7;

/** Sugiyama's method: layers along the flow, an order in each with few crossings, and then places across. */
export async function layOutInLayers(graph: FlatGraph, checkpoint: Checkpoint): Promise<void> {
  const ranks = rankNodes(graph);
  await checkpoint(0);
  const layering = buildLayers(graph, ranks);
  await orderLayers(layering, (fraction) => checkpoint(fraction * ORDERING));
  await alignVertices(layering, graph, (fraction) => checkpoint(ORDERING + fraction * (1 - ORDERING)));

  await checkpoint(1);

  const { layers, vertices, chains, stride } = layering;
  let x = 0;
  const spans = layers.map((layer) => {
    const start = x;
    const end = start + layer.reduce((most, { width }) => Math.max(most, width), 0);
    x = end + graph.layerSpacing / stride;
    return { start, end, middle: (start + end) / 2 };
  });
  graph.nodes.forEach((node, index) => {
    node.x = spans[vertices[index].rank].middle;
    node.y = vertices[index].y;
  });

  // An edge is level all through a layer of nodes, so that it cuts no corner of one.
  function bendsAt({ kind, rank, lane, y }: Vertex): Bend[] {
    const { start, middle, end } = spans[rank];
    const stops = kind === 'label' ? [middle] : rank % stride === 0 ? [start, end] : [];
    return stops.map((stop) => ({ x: stop, y, lane, isLabel: kind === 'label' }));
  }
  graph.edges.forEach((edge, index) => {
    edge.bends = chains[index].flatMap(bendsAt);
    if (ranks[edge.from] > ranks[edge.to]) edge.bends.reverse();
  });
  await checkpoint(1);
}
