import type { FlatEdge, FlatGraph } from './flat-graph.js';

/** A node of a spanning tree. */
export interface Branch {
  /** An index in the graph's nodes; -1 at the root, which only holds the graph's own roots together. */
  readonly index: number;
  /** The edge that reaches it. */
  readonly edge: FlatEdge | null;
  readonly children: Branch[];
}

/**
 * A breadth-first tree along the edges. Its roots are the sources, and then the first node of each cycle that those do not
 * reach. Children are in the order of their ports.
 */
export function spanningTree({ nodes, edges }: FlatGraph): Branch {
  const leaving = nodes.map((): FlatEdge[] => []);
  for (const edge of edges.toSorted((a, b) => a.fromShift - b.fromShift)) leaving[edge.from].push(edge);
  const entered = new Set(edges.map(({ to }) => to));
  const all = [...nodes.keys()];
  const seen = new Set<number>();
  const root: Branch = { index: -1, edge: null, children: [] };
  function grow(parent: Branch, index: number, edge: FlatEdge | null): Branch {
    seen.add(index);
    parent.children.push({ index, edge, children: [] });
    return parent.children.at(-1)!;
  }
  const starts = [...all.filter((index) => !entered.has(index)), ...all.filter((index) => leaving[index].length > 0)];
  for (const start of starts) {
    const waiting = seen.has(start) ? [] : [grow(root, start, null)];
    for (const branch of waiting) {
      for (const edge of leaving[branch.index]) if (!seen.has(edge.to)) waiting.push(grow(branch, edge.to, edge));
    }
  }
  return root;
}
