// The method of Brandes and Köpf. Vertices are joined into level blocks, each to a median neighbour, and the blocks are
// packed. That is done towards each of the four corners, and a vertex goes to the mean of its middle two places.
import type { Checkpoint, FlatGraph } from '../flat-graph.js';
import type { Layering, Segment, Vertex } from './layers.js';
import { endOrder, startOrder } from './ordering.js';

/** The most room that an edge keeps from its neighbours in a layer. */
const EDGE_SPACING = 16;

/** Each vertex's block, by the index of its first vertex, and how far below that one's centre it is. */
interface Blocks {
  readonly roots: Int32Array;
  readonly offsets: Float64Array;
}

/** Sets each vertex's `y`, so that as many segments as can be are level. Each lane has an origin of its own. */
export async function alignVertices(layering: Layering, graph: FlatGraph, checkpoint: Checkpoint): Promise<void> {
  const { layers, vertices } = layering;
  for (const layer of layers) {
    favourLongEdges(layer);
    for (const { before, after } of layer) {
      if (before.length > 1) before.sort((a, b) => startOrder(a) - startOrder(b));
      if (after.length > 1) after.sort((a, b) => endOrder(a) - endOrder(b));
    }
    await checkpoint(0);
  }

  const candidates: Float64Array[] = [];
  for (const isForward of [true, false]) {
    for (const sign of [1, -1]) {
      const rows = (isForward ? layers : layers.toReversed()).map((layer) => (sign > 0 ? layer : layer.toReversed()));
      const blocks = joinBlocks(rows, vertices.length, isForward, sign);
      await checkpoint(candidates.length / 4);
      candidates.push(packBlocks(rows, blocks, sign, graph.nodeSpacing));
      await checkpoint(candidates.length / 4);
    }
  }

  const lanes: Vertex[][] = [];
  for (const vertex of vertices) (lanes[vertex.lane] ??= []).push(vertex);
  // The mean centres a node between its neighbours, which would put a jog in each of its orthogonal edges.
  const isOrthogonal = graph.edges.filter((edge) => edge.isOrthogonal).length > graph.edges.length / 2;
  lanes.forEach((lane) => (isOrthogonal ? takeStraightest : balance)(lane, candidates));
}

/** A segment that crosses the inner part of a long edge gives way to it, so that the long edge is straight. */
function favourLongEdges(layer: readonly Vertex[]): void {
  const isInner = ({ start, end }: Segment): boolean => start.kind !== 'node' && end.kind !== 'node';
  for (const sign of [1, -1]) {
    let limit = -Infinity;
    for (const { before } of sign > 0 ? layer : layer.toReversed()) {
      for (const segment of before) {
        const order = sign * segment.start.order;
        if (isInner(segment) && segment.canAlign) limit = Math.max(limit, order);
        else if (order < limit) segment.canAlign = false;
      }
    }
  }
}

function joinBlocks(rows: readonly (readonly Vertex[])[], count: number, isForward: boolean, sign: number): Blocks {
  const roots = new Int32Array(count).map((_, index) => index);
  const offsets = new Float64Array(count);
  for (const row of rows) {
    let taken = -Infinity;
    for (const vertex of row) {
      const segments = (isForward ? vertex.before : vertex.after).filter(({ canAlign }) => canAlign);
      const [low, high] = [(segments.length - 1) >> 1, segments.length >> 1];
      for (const median of segments.length === 0 ? [] : sign > 0 ? [low, high] : [high, low]) {
        const { start, end, startShift, endShift } = segments[median];
        const other = isForward ? start : end;
        if (sign * other.order <= taken) continue;
        taken = sign * other.order;
        roots[vertex.index] = roots[other.index];
        offsets[vertex.index] = offsets[other.index] + (isForward ? startShift - endShift : endShift - startShift);
        break;
      }
    }
  }
  return { roots, offsets };
}

/** Packs the blocks towards the top, or with a `sign` of -1 the bottom. Returns the centre of each vertex. */
function packBlocks(
  rows: readonly (readonly Vertex[])[],
  { roots, offsets }: Blocks,
  sign: number,
  spacing: number,
): Float64Array {
  const marginOf = ({ kind, height }: Vertex): number =>
    (height + (kind === 'node' ? spacing : Math.min(spacing, EDGE_SPACING))) / 2;
  // For each block, those that follow it in some layer, and by how much at least.
  const followers = new Map<number, Map<number, number>>();
  const waitingFor = new Int32Array(roots.length);
  for (const row of rows) {
    for (let i = 1; i < row.length; i++) {
      const [first, second] = [row[i - 1], row[i]];
      if (first.lane !== second.lane) continue;
      const [block, next] = [roots[first.index], roots[second.index]];
      const gap = marginOf(first) + marginOf(second) + sign * (offsets[first.index] - offsets[second.index]);
      const gaps = followers.get(block) ?? followers.set(block, new Map()).get(block)!;
      if (!gaps.has(next)) waitingFor[next]++;
      gaps.set(next, Math.max(gap, gaps.get(next) ?? -Infinity));
    }
  }

  const places = new Float64Array(roots.length);
  const sorted = [...followers.keys()].filter((block) => waitingFor[block] === 0);
  for (const block of sorted) {
    for (const [next, gap] of followers.get(block) ?? []) {
      places[next] = Math.max(places[next], places[block] + gap);
      if (--waitingFor[next] === 0) sorted.push(next);
    }
  }
  // A block that nothing pushed would be left at the edge, far from its followers.
  for (const block of sorted.reverse()) {
    let latest = Infinity;
    for (const [next, gap] of followers.get(block) ?? []) latest = Math.min(latest, places[next] - gap);
    if (latest < Infinity) places[block] = latest;
  }
  return offsets.map((offset, index) => sign * places[roots[index]] + offset);
}

/** Takes the candidate in which segments climb and fall the least. */
function takeStraightest(lane: readonly Vertex[], candidates: readonly Float64Array[]): void {
  const segments = lane.flatMap(({ after }) => after).filter(({ canAlign }) => canAlign);
  const costs = candidates.map((centres) =>
    segments.reduce((sum, { start, end, startShift, endShift }) => {
      // The root makes two small jogs cost more than one large one.
      return sum + Math.sqrt(Math.abs(centres[start.index] + startShift - centres[end.index] - endShift));
    }, 0),
  );
  const best = candidates[costs.indexOf(Math.min(...costs))];
  for (const vertex of lane) vertex.y = best[vertex.index];
}

/** Lines the four candidates up with the narrowest. Even ones were packed towards the top. */
function balance(lane: readonly Vertex[], candidates: readonly Float64Array[]): void {
  const spans = candidates.map((centres) => ({
    top: lane.reduce((least, { index, height }) => Math.min(least, centres[index] - height / 2), Infinity),
    bottom: lane.reduce((most, { index, height }) => Math.max(most, centres[index] + height / 2), -Infinity),
  }));
  const narrowest = spans.reduce((best, span) => (span.bottom - span.top < best.bottom - best.top ? span : best));
  const shifts = spans.map(({ top, bottom }, i) => (i % 2 === 0 ? narrowest.top - top : narrowest.bottom - bottom));
  for (const vertex of lane) {
    const [a, b, c, d] = candidates.map((centres, i) => centres[vertex.index] + shifts[i]);
    vertex.y = (a + b + c + d - Math.min(a, b, c, d) - Math.max(a, b, c, d)) / 2;
  }
}
