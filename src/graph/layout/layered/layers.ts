import type { Size } from '../../../../scene/geometry/primitives.js';
import { isOnFlank, type FlatGraph } from '../flat-graph.js';

/** A node, or the place at which an edge crosses a layer. */
export interface Vertex extends Size {
  /** Its place among all the vertices. The graph's nodes come first, in their order. */
  readonly index: number;
  readonly rank: number;
  readonly lane: number;
  readonly kind: 'node' | 'bend' | 'label';
  readonly before: Segment[];
  readonly after: Segment[];
  /** Its place in its layer. */
  order: number;
  /** Its centre, across the layer. */
  y: number;
}

/** The part of an edge between two neighbouring layers. */
export interface Segment {
  readonly start: Vertex;
  readonly end: Vertex;
  /** How far below each vertex's centre it is attached. */
  readonly startShift: number;
  readonly endShift: number;
  /** Whether to try to make it level. */
  canAlign: boolean;
}

/** A graph in which every segment joins a layer to the next. */
export interface Layering {
  readonly vertices: readonly Vertex[];
  layers: Vertex[][];
  /** For each edge, the vertices between its ends, from the lower rank to the higher. */
  readonly chains: readonly (readonly Vertex[])[];
  /** 2 if every other layer holds labels and no nodes, and otherwise 1. */
  readonly stride: number;
}

const NO_SIZE: Size = { width: 0, height: 0 };

/** Puts the nodes in layers, with a vertex wherever an edge crosses one. A label is a vertex that has its size. */
export function buildLayers({ nodes, edges }: FlatGraph, ranks: readonly number[]): Layering {
  const stride = edges.some(({ label }) => label) ? 2 : 1;
  const vertices: Vertex[] = [];
  function add(kind: Vertex['kind'], rank: number, lane: number, { width, height }: Size): Vertex {
    const index = vertices.length;
    vertices.push({ index, kind, rank, lane, width, height, before: [], after: [], order: 0, y: 0 });
    return vertices[index];
  }
  nodes.forEach((node, i) => add('node', ranks[i] * stride, node.lane, node));

  const chains = edges.map(({ from, to, fromShift, toShift, label, isOrthogonal }) => {
    if (ranks[from] === ranks[to]) return [];
    const isForward = ranks[from] < ranks[to];
    const [first, last] = (isForward ? [from, to] : [to, from]).map((index) => vertices[index]);
    const [firstShift, lastShift] = isForward ? [fromShift, toShift] : [toShift, fromShift];
    const middle = ((first.rank + last.rank) >> 1) | (stride - 1);
    const chain: Vertex[] = [];
    for (let rank = first.rank + 1; rank < last.rank; rank++) {
      const size = rank === middle ? label : null;
      chain.push(add(size ? 'label' : 'bend', rank, (rank <= middle ? first : last).lane, size ?? NO_SIZE));
    }
    let start = first;
    for (const end of [...chain, last]) {
      const segment = join(start, end, start === first ? firstShift : 0, end === last ? lastShift : 0);
      // An orthogonal edge into another lane has to turn anyway, so it takes no node out of line.
      if (isOrthogonal && first.lane !== last.lane && (start === first || end === last)) segment.canAlign = false;
      start = end;
    }
    return chain;
  });

  const count = vertices.reduce((most, { rank }) => Math.max(most, rank + 1), 0);
  const layers = Array.from({ length: count }, (): Vertex[] => []);
  for (const vertex of depthFirst(vertices)) layers[vertex.rank].push(vertex);
  return { vertices, layers, chains, stride };
}

function join(start: Vertex, end: Vertex, startShift: number, endShift: number): Segment {
  // An edge at a port on a node's flank has to turn anyway.
  const canAlign = start.lane === end.lane && !isOnFlank(start, startShift) && !isOnFlank(end, endShift);
  const segment = { start, end, startShift, endShift, canAlign };
  start.after.push(segment);
  end.before.push(segment);
  return segment;
}

/** In this order a tree has no crossings. */
function depthFirst(vertices: readonly Vertex[]): Set<Vertex> {
  const seen = new Set<Vertex>();
  const waiting = vertices.filter(({ before }) => before.length === 0).reverse();
  for (let vertex = waiting.pop(); vertex; vertex = waiting.pop()) {
    if (seen.has(vertex)) continue;
    seen.add(vertex);
    for (let i = vertex.after.length - 1; i >= 0; i--) waiting.push(vertex.after[i].end);
  }
  return seen;
}
