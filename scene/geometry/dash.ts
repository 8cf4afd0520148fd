import type { Bounds } from './bounds.js';
import { IN, OUT, VERTEX, type FlatSubpath } from './flat-subpath.js';

/** A stretch of a subpath, as distances from its start. */
type Span = [from: number, to: number];

/** The length of the longest dash and gap together. */
export function longestDashCycle(pattern: readonly number[]): number {
  return pattern.reduce((longest, length, i) => (i % 2 ? Math.max(longest, pattern[i - 1] + length) : longest), 0);
}

/** Cuts the subpaths of one stroke into dashes. */
export class Dasher {
  private readonly period: number;

  /** With `joinsUp`, each run of dashes becomes one, from the start of its first to the end of its last. */
  constructor(
    private readonly pattern: readonly number[],
    private readonly offset: number,
    private readonly joinsUp: boolean,
    private dashesLeft: number,
  ) {
    this.period = pattern.reduce((sum, length) => sum + length);
  }

  /** The dashes, or `null` if they are too many. Those outside `view` may be shortened or left out. */
  dash(subpaths: readonly FlatSubpath[], view?: Bounds): FlatSubpath[] | null {
    const cutters: (() => FlatSubpath[])[] = [];
    for (const subpath of subpaths) {
      const vertices = subpath.closed ? subpath.vertices.concat(subpath.vertices.slice(0, VERTEX)) : subpath.vertices;
      const distances = measure(vertices);
      const total = distances[distances.length - 1];
      const visible: Span[] = view && total > 0 ? spansInView(vertices, distances, view) : [[0, total]];
      const spans = visible.flatMap(([from, to]) => (this.joinsUp ? this.joined(from, to) : this.inked(from, to)));
      if (this.dashesLeft < 0) return null;
      cutters.push(() => cutAll(subpath, vertices, distances, spans));
    }
    return cutters.flatMap((cutter) => cutter());
  }

  private joined(from: number, to: number): Span[] {
    const first = this.inked(from, Math.min(to, from + 2 * this.period))[0];
    const last = this.inked(Math.max(from, to - 2 * this.period), to).at(-1);
    return first && last ? [[first[0], last[1]]] : [];
  }

  private inked(from: number, to: number): Span[] {
    const { pattern, period } = this;
    const spans: Span[] = [];
    // Whole periods that would pass the limit need not be walked.
    if (Math.floor((to - from) / period) > this.dashesLeft) this.dashesLeft = -1;
    // Counting from the span's start keeps the steps from being lost to rounding far along a path.
    let position = -((((from + this.offset) % period) + period) % period);
    for (let index = 0; position < to - from || position <= 0; index = (index + 2) % pattern.length) {
      if (--this.dashesLeft < 0) break;
      const end = position + pattern[index];
      if (end > 0 || position === 0) spans.push([from + Math.max(0, position), end < to - from ? from + end : to]);
      position = end + pattern[index + 1];
    }
    return spans;
  }
}

function cutAll(
  subpath: FlatSubpath,
  vertices: readonly number[],
  distances: readonly number[],
  spans: readonly Span[],
): FlatSubpath[] {
  const total = distances[distances.length - 1];
  if (spans.length === 1 && spans[0][0] === 0 && spans[0][1] === total) return [subpath];

  const dashes = spans.map((span) => cut(vertices, distances, span));
  if (subpath.closed && spans.length > 1 && spans[0][0] === 0 && spans[spans.length - 1][1] === total) {
    const last = dashes.pop()!;
    dashes[0] = last.slice(0, -VERTEX).concat(vertices.slice(0, VERTEX), dashes[0].slice(VERTEX));
  }
  return dashes.map((dash) => ({ vertices: dash, closed: false }));
}

/** The distance along the subpath to each vertex. */
function measure(vertices: readonly number[]): number[] {
  const distances = [0];
  let total = 0;
  for (let at = VERTEX; at < vertices.length; at += VERTEX) {
    const stepX = vertices[at] - vertices[at - VERTEX];
    const stepY = vertices[at + 1] - vertices[at - VERTEX + 1];
    const cosine =
      vertices[at + IN] * vertices[at - VERTEX + OUT] + vertices[at + IN + 1] * vertices[at - VERTEX + OUT + 1];
    // An arc is longer than its chord by a 24th of its squared angle, which would add up to shift far dashes.
    total += Math.sqrt(stepX * stepX + stepY * stepY) * (cosine > 1 - 1e-12 ? 1 : 1 + (1 - cosine) / 12);
    distances.push(total);
  }
  return distances;
}

function spansInView(vertices: readonly number[], distances: readonly number[], view: Bounds): Span[] {
  const spans: Span[] = [];
  for (let index = 1; index < distances.length; index++) {
    const at = (index - 1) * VERTEX;
    const [enterX, leaveX] = crossing(vertices[at], vertices[at + VERTEX], view.minX, view.maxX);
    const [enterY, leaveY] = crossing(vertices[at + 1], vertices[at + VERTEX + 1], view.minY, view.maxY);
    const enter = Math.max(0, enterX, enterY);
    const leave = Math.min(1, leaveX, leaveY);
    if (!(enter <= leave)) continue;
    const length = distances[index] - distances[index - 1];
    const from = distances[index - 1] + enter * length;
    const to = distances[index] - (1 - leave) * length;
    const latest = spans.at(-1);
    if (latest?.[1] === from) latest[1] = to;
    else spans.push([from, to]);
  }
  return spans;
}

/** The shares of the way from `from` to `to` between which a value lies from `min` to `max`. */
function crossing(from: number, to: number, min: number, max: number): Span {
  if (from === to) return from >= min && from <= max ? [0, 1] : [1, 0];
  const atMin = (min - from) / (to - from);
  const atMax = (max - from) / (to - from);
  return from < to ? [atMin, atMax] : [atMax, atMin];
}

function cut(vertices: readonly number[], distances: readonly number[], [from, to]: Span): number[] {
  if (distances.length === 1) return vertices.slice();
  const dash: number[] = [];
  let index = pieceAt(distances, from);
  pushBetween(dash, vertices, distances, index, from);
  if (to === from) return dash;
  while (index + 2 < distances.length && distances[index + 1] < to) {
    index++;
    for (let at = index * VERTEX; at < (index + 1) * VERTEX; at++) dash.push(vertices[at]);
  }
  pushBetween(dash, vertices, distances, index, to);
  return dash;
}

/** The index of the vertex that starts the piece in which a distance falls. */
function pieceAt(distances: readonly number[], distance: number): number {
  let low = 0;
  let high = distances.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (distances[middle] <= distance) low = middle;
    else high = middle - 1;
  }
  return low;
}

function pushBetween(
  dash: number[],
  vertices: readonly number[],
  distances: readonly number[],
  index: number,
  distance: number,
): void {
  const share = (distance - distances[index]) / (distances[index + 1] - distances[index]) || 0;
  const at = index * VERTEX;
  const next = at + VERTEX;
  const mix = (first: number, second: number): number => vertices[first] + (vertices[second] - vertices[first]) * share;
  const x = mix(at + OUT, next + IN);
  const y = mix(at + OUT + 1, next + IN + 1);
  const length = Math.sqrt(x * x + y * y) || 1;
  dash.push(mix(at, next), mix(at + 1, next + 1), x / length, y / length, x / length, y / length, 0);
}
