import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { isVertical, type Edge } from './flat-graph.js';
import type { GraphDirection } from './layout-algorithm.js';
import type { Box } from './problem.js';

/** How far from a member an edge passes, best first. A frame's default padding has room for them all. */
const CLEARANCES = [10, 15, 5];
/** An edge this near a member is in its way. */
const MARGIN = 4;

/**
 * Finds ways for edges that end inside a frame, past the members between their ends and the frame's side, and sets their
 * `exits`. Call it before the siblings are laid out, and the function that it returns afterwards, to add the waypoints.
 */
export function leadThroughFrames(edges: readonly Edge[], direction: GraphDirection): () => void {
  const [along, across, length, breadth] = isVertical(direction)
    ? (['y', 'x', 'height', 'width'] as const)
    : (['x', 'y', 'width', 'height'] as const);
  const flow = direction === 'right' || direction === 'down' ? 1 : -1;
  /** Where a box ends for an edge that heads one way along the flow. */
  const sideOf = (box: Box, heading: number): number => box[along] + (heading > 0 ? box[length] : 0);
  const pointAt = (a: number, b: number): Point => (along === 'x' ? { x: a, y: b } : { x: b, y: a });
  const tracks = new Map<Box, Set<number>>();

  /** The way from a link's end to the side of the sibling that holds it, both included, from that sibling's corner. */
  function wayOut(edge: Edge, end: 'from' | 'to', heading: number): Point[] {
    const [node, offset] = [edge.link[end], edge.link[`${end}Offset`]];
    let level = node[across] + (offset?.[across] ?? node[breadth] / 2);
    const way = [pointAt(sideOf(node, heading), level)];
    for (let box = node; box !== edge[end]; box = box.parent!) {
      const frame = box.parent!;
      const ahead = frame.children.filter((one) => (sideOf(one, -heading) - sideOf(box, heading)) * heading > 0);
      const spans = merge(ahead.map((one) => [one[across], one[across] + one[breadth]]));
      const isFree = (track: number): boolean =>
        spans.every(([low, high]) => track < low - MARGIN || track > high + MARGIN);
      if (frame.kind !== 'frame' || isFree(level)) continue;
      const taken = tracks.get(frame) ?? tracks.set(frame, new Set()).get(frame)!;
      const cost = (track: number, rank: number): number =>
        Math.abs(track - level) + rank * 20 + (taken.has(track) ? 1000 : 0);
      const choices = CLEARANCES.flatMap((gap, rank) =>
        spans.flatMap(([low, high]) => [low - gap, high + gap]).map((track) => ({ track, cost: cost(track, rank) })),
      );
      level = choices.sort((a, b) => a.cost - b.cost).find(({ track }) => isFree(track))!.track;
      taken.add(level);
      const near = ahead.reduce((least, one) => Math.min(least, sideOf(one, -heading) * heading), Infinity);
      const far = ahead.reduce((most, one) => Math.max(most, sideOf(one, heading) * heading), -Infinity);
      way.push(...[near - CLEARANCES[0], far + CLEARANCES[0]].map((stop) => pointAt(stop * heading, level)));
    }
    way.push(pointAt(sideOf(edge[end], heading), level));
    return way.map(({ x, y }) => ({ x: x - edge[end].x, y: y - edge[end].y }));
  }

  const crossing = edges.filter(({ link, from, to }) => !link.isOrthogonal && (link.from !== from || link.to !== to));
  const plans = crossing.map((edge) => {
    const ways = { from: wayOut(edge, 'from', flow), to: wayOut(edge, 'to', -flow) };
    for (const end of ['from', 'to'] as const) if (ways[end].length > 2) (edge.exits ??= {})[end] = ways[end].at(-1);
    return { edge, ways };
  });

  return () => {
    for (const { edge, ways } of plans) {
      const { link, from, to } = edge;
      if ((sideOf(to, -flow) - sideOf(from, flow)) * flow <= 0) continue;
      const out = ways.from.map(({ x, y }) => ({ x: from.x + x, y: from.y + y }));
      const into = ways.to.map(({ x, y }) => ({ x: to.x + x, y: to.y + y })).reverse();
      const [before, between, after] = [out, [out.at(-1)!, ...link.waypoints, into[0]], into].map(lengthOf);
      link.waypoints = [...out.slice(1, -1), ...link.waypoints, ...into.slice(1, -1)];
      // The room for the label is between the two siblings.
      const fraction = (before + (link.labelPosition ?? 0.5) * between) / (before + between + after);
      if (link.label) link.labelPosition = Math.round(fraction * 1000) / 1000;
    }
  };
}

/** Joins the intervals that overlap. */
function merge(intervals: number[][]): number[][] {
  const merged: number[][] = [];
  for (const [low, high] of intervals.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1]) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

function lengthOf(line: readonly Point[]): number {
  return line.slice(1).reduce((sum, point, i) => sum + distance(line[i], point), 0);
}
