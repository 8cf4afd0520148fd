import { clamp, type Rect } from '../../../scene/geometry/primitives.js';
import { followBends } from './bends.js';
import type { Component } from './components.js';
import { flatten, fromFlow, type Checkpoint } from './flat-graph.js';
import { layOutInLayers } from './layered/layered-layout.js';
import { removeOverlaps } from './overlaps.js';
import { boundsAround, moveBox, moveLink, type Box, type Link, type Problem } from './problem.js';

/** The names of each axis of a stack of lanes: along a lane, and across it. */
const AXES = {
  rows: {
    along: { at: 'x', size: 'width', start: 'left', end: 'right' },
    across: { at: 'y', size: 'height', start: 'top', end: 'bottom' },
  },
  columns: {
    along: { at: 'y', size: 'height', start: 'top', end: 'bottom' },
    across: { at: 'x', size: 'width', start: 'left', end: 'right' },
  },
} as const;

/** How much of an edge shows beside its label, arrowhead included. */
const LINE_BESIDE_LABEL = 36;

/**
 * Lays the members of all a stack's lanes out as one layered graph that flows along the lanes, and fits the lanes to
 * them. `fixed` is what must not be covered. Returns the members that are not where the layout wanted them.
 */
export async function arrangeLanes(
  stack: Box,
  { boxes, edges }: Component,
  problem: Problem,
  fixed: readonly Rect[],
  checkpoint: Checkpoint,
): Promise<Set<Box>> {
  const isRows = stack.kind === 'rows';
  const { along, across } = AXES[isRows ? 'rows' : 'columns'];
  const [forward, backward] = isRows ? (['right', 'left'] as const) : (['down', 'up'] as const);
  const direction = problem.direction === backward ? backward : forward;
  const lanes = stack.children.toSorted((a, b) => a[across.at] - b[across.at]);
  const graph = flatten(boxes, edges, direction, problem, (box) => lanes.indexOf(box.parent!));
  await layOutInLayers(graph, checkpoint);

  const spans = lanes.map(() => ({ start: Infinity, end: -Infinity }));
  function include(lane: number, centre: number, breadth: number): void {
    spans[lane].start = Math.min(spans[lane].start, centre - breadth / 2);
    spans[lane].end = Math.max(spans[lane].end, centre + breadth / 2);
  }
  for (const { lane, y, height } of graph.nodes) include(lane, y, height);
  for (const { from, to, bends, label } of graph.edges) {
    for (const { lane, y, isLabel } of bends) include(lane, y, isLabel ? label!.height : 0);
    const ends = [graph.nodes[from], graph.nodes[to]];
    if (!label || ends[0].x !== ends[1].x) continue;
    // The label of an edge that goes straight across lies between the two lanes' members.
    const shortfall = label.height + LINE_BESIDE_LABEL - stack.spacing - 2 * lanes[ends[0].lane].insets[across.end];
    for (const { lane, y, height } of ends) include(lane, y, height + Math.max(0, shortfall));
  }

  // A lane that changed its breadth would move the locked elements in those after it.
  const lastPinned = lanes.findLastIndex(({ isPinned }) => isPinned);
  const squeezed = new Set<Box>();
  let next = stack[across.at];
  const shifts = lanes.map((lane, index) => {
    const { start, end } = spans[index];
    const by = next - lane[across.at];
    moveBox(lane, isRows ? 0 : by, isRows ? by : 0);
    const insets = lane.insets[across.start] + lane.insets[across.end];
    if (index > lastPinned && lane.children.length > 0) {
      lane[across.size] = Math.max(Math.ceil(end - start + insets), lane.minSize[across.size]);
    }
    for (const member of lane.children) {
      const least = member.isPinned ? member[across.at] - next + lane.insets[across.end] : insets;
      lane[across.size] = Math.max(lane[across.size], least + member[across.size]);
    }
    if (end - start + insets > lane[across.size] + 1e-6) squeezed.add(lane);
    next += lane[across.size] + stack.spacing;
    return lane[across.at] + lane.insets[across.start] + (lane[across.size] - insets - start - end) / 2;
  });
  for (const node of graph.nodes) node.y += shifts[node.lane];
  for (const edge of graph.edges) edge.bends = edge.bends.map((bend) => ({ ...bend, y: bend.y + shifts[bend.lane] }));

  const starts = boxes.map((box, index) => fromFlow(graph.nodes[index], direction)[along.at] - box[along.size] / 2);
  const inset = (side: 'start' | 'end'): number => Math.max(...lanes.map(({ insets }) => insets[along[side]]));
  const advance = stack[along.at] + inset('start') - starts.reduce((a, b) => Math.min(a, b), Infinity);
  const links: Link[] = edges.map(({ link }, index) => {
    followBends(link, graph.edges[index], graph, direction);
    moveLink(link, isRows ? advance : 0, isRows ? 0 : advance);
    return link;
  });
  boxes.forEach((box, index) => {
    if (box.isPinned) return;
    const lane = box.parent!;
    const least = lane[across.at] + lane.insets[across.start];
    const most = lane[across.at] + lane[across.size] - lane.insets[across.end] - box[across.size];
    const place = [starts[index] + advance, clamp(graph.nodes[index].y - box[across.size] / 2, least, most)];
    const [x, y] = isRows ? place : place.reverse();
    moveBox(box, x - box.x, y - box.y);
  });

  const [pinned, free] = [true, false].map((isPinned) => boxes.filter((box) => box.isPinned === isPinned));
  const directions = [fromFlow({ x: 1, y: 0 }, forward)];
  const displaced = removeOverlaps(free, [...fixed, ...pinned], { gap: problem.nodeSpacing, directions });

  const content = boundsAround(boxes, links).toRect();
  const end = boxes.length > 0 ? content[along.at] + content[along.size] - stack[along.at] : inset('start');
  const needed = end + inset('end');
  const leastOf = (lane: Box): number => (lane.kind === 'node' && lane.isPinned ? lane : lane.minSize)[along.size];
  stack[along.size] = Math.max(needed, stack.minSize[along.size], ...lanes.map(leastOf));
  stack[across.size] = Math.max(next - stack.spacing - stack[across.at], stack.minSize[across.size]);
  for (const lane of lanes) lane[along.size] = stack[along.size];
  return new Set([...displaced, ...pinned, ...free.filter(({ parent }) => squeezed.has(parent!))]);
}
