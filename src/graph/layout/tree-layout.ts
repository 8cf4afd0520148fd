import { hierarchy, tree } from 'd3-hierarchy';
import type { Checkpoint, FlatGraph } from './flat-graph.js';
import { spanningTree, type Branch } from './spanning-tree.js';

/** A tidy tree: each parent is centred on its children. Edges that are not in the spanning tree have no say. */
export async function layOutAsTree(graph: FlatGraph, checkpoint: Checkpoint): Promise<void> {
  const { nodes, nodeSpacing, layerSpacing } = graph;
  // Labels are half-way along their edges, where siblings' edges are half as far apart.
  const breadthOf = ({ index, edge }: Branch): number => Math.max(nodes[index].height, 2 * (edge?.label?.height ?? 0));
  const tidy = tree<Branch>()
    .nodeSize([1, 1])
    .separation((a, b) => (breadthOf(a.data) + breadthOf(b.data)) / 2 + nodeSpacing);
  const placed = tidy(hierarchy(spanningTree(graph)))
    .descendants()
    .slice(1);

  const levels: { width: number; label: number; middle: number }[] = [];
  for (const { depth, data } of placed) {
    const level = (levels[depth - 1] ??= { width: 0, label: 0, middle: 0 });
    level.width = Math.max(level.width, nodes[data.index].width);
    level.label = Math.max(level.label, data.edge?.label?.width ?? 0);
  }
  let x = 0;
  for (const level of levels) {
    level.middle = x + level.label + level.width / 2;
    x = level.middle + level.width / 2 + layerSpacing;
  }
  for (const { depth, data, x: across } of placed) {
    nodes[data.index].x = levels[depth - 1].middle;
    nodes[data.index].y = across;
  }
  await checkpoint(1);
}
