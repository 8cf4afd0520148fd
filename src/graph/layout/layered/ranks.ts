import type { FlatGraph } from '../flat-graph.js';

const MOST_PASSES = 20;

/** A node at the other end of an edge, and the fewest layers that the edge spans. */
interface Neighbour {
  readonly node: number;
  readonly span: number;
}

/**
 * The layer of each node, counted from 0. Only an edge that closes a cycle points back, and only one that may cross
 * between swimlanes stays in a layer.
 */
export function rankNodes(graph: FlatGraph): number[] {
  const order = flowOrder(graph);
  const place: number[] = [];
  order.forEach((node, index) => (place[node] = index));
  const before = graph.nodes.map((): Neighbour[] => []);
  const after = graph.nodes.map((): Neighbour[] => []);
  const across = new Map<string, number>();
  for (const { from, to, mayCross } of graph.edges) {
    const [first, second] = place[from] < place[to] ? [from, to] : [to, from];
    // A node has one neighbour straight across in each lane. An edge to a second would have to go around the first.
    const sides = [`${from} ${graph.nodes[to].lane}`, `${to} ${graph.nodes[from].lane}`];
    const crosses = mayCross && (across.get(sides[0]) ?? to) === to && (across.get(sides[1]) ?? from) === from;
    if (crosses) across.set(sides[0], to).set(sides[1], from);
    const span = crosses ? 0 : 1;
    after[first].push({ node: second, span });
    before[second].push({ node: first, span });
  }

  const ranks = graph.nodes.map(() => 0);
  const earliest = (node: number): number =>
    before[node].reduce((most, one) => Math.max(most, ranks[one.node] + one.span), 0);
  const latest = (node: number): number =>
    after[node].reduce((least, one) => Math.min(least, ranks[one.node] - one.span), Infinity);
  for (const node of order) ranks[node] = earliest(node);

  // Each node moves towards the side on which it has more edges. One with as many on each goes both ways in turn, so
  // that a whole chain can follow its end.
  const pull = (node: number): number => after[node].length - before[node].length;
  for (let pass = 0, last = ''; pass < MOST_PASSES && last !== (last = ranks.join()); pass++) {
    for (const node of order.toReversed()) if (pull(node) >= 0 && after[node].length > 0) ranks[node] = latest(node);
    for (const node of order) if (pull(node) <= 0 && before[node].length > 0) ranks[node] = earliest(node);
  }
  const used = new Map([...new Set(ranks)].sort((a, b) => a - b).map((rank, index) => [rank, index]));
  return ranks.map((rank) => used.get(rank)!);
}

/** The reverse postorder of a depth-first search that starts at the sources: a topological order, but for cycles. */
function flowOrder({ nodes, edges }: FlatGraph): number[] {
  const targets = nodes.map((): number[] => []);
  for (const { from, to } of edges.toReversed()) targets[from].push(to);
  const entered = new Set(edges.map(({ to }) => to));
  const all = [...nodes.keys()];
  const seen = new Set<number>();
  const finished: number[] = [];
  for (const start of [...all.filter((node) => !entered.has(node)), ...all]) {
    const path = seen.has(start) ? [] : [start];
    seen.add(start);
    while (path.length > 0) {
      const next = targets[path.at(-1)!].pop();
      if (next === undefined) finished.push(path.pop()!);
      else if (!seen.has(next)) {
        seen.add(next);
        path.push(next);
      }
    }
  }
  return finished.reverse();
}
