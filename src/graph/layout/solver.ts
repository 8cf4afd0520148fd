import { distance, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { runAlgorithm, type Algorithm } from './algorithms.js';
import { componentsOf, packInRows, type Component } from './components.js';
import { Confiner } from './confine.js';
import { isVertical, type Edge } from './flat-graph.js';
import { leadThroughFrames } from './frame-exits.js';
import { arrangeLanes } from './lanes.js';
import { areWithin, removeOverlaps } from './overlaps.js';
import { Pacer } from './pacer.js';
import { boundsAround, moveBox, moveLink, type Box, type Problem } from './problem.js';

/** Moves and resizes a problem's boxes, and gives its links waypoints. It needs no elements, so it runs in a worker too. */
export async function solve(
  problem: Problem,
  algorithm: Algorithm,
  signal?: AbortSignal,
  onProgress?: (fraction: number) => void,
): Promise<void> {
  const pacer = new Pacer(problem.boxes.length - 1, signal, onProgress);
  await new Solver(problem, algorithm, pacer).arrange(problem.boxes[0]);
}

/** Lays out each frame's members, and then the frame as one node among its siblings. */
class Solver {
  readonly #problem: Problem;
  readonly #algorithm: Algorithm;
  readonly #pacer: Pacer;
  readonly #confiner: Confiner;
  /** The boxes that are known to be in their last places: those that are locked, and those laid out beside them. */
  readonly #settled: Box[];

  constructor(problem: Problem, algorithm: Algorithm, pacer: Pacer) {
    this.#problem = problem;
    this.#algorithm = algorithm;
    this.#pacer = pacer;
    this.#confiner = new Confiner(problem.boxes, problem.nodeSpacing);
    this.#settled = problem.boxes.filter(({ kind, isPinned }) => kind === 'node' && isPinned);
  }

  async arrange(container: Box): Promise<void> {
    if (container.children.length === 0) return;
    const hasLanes = container.kind !== 'frame';
    const boxes = hasLanes ? container.children.flatMap(({ children }) => children) : container.children;
    for (const box of boxes) await this.arrange(box);

    const graph = { boxes, edges: edgesAmong(boxes, container) };
    // A frame that is not pinned is moved later as a whole, so it does not matter what it covers now.
    const fixed = container.isPinned ? this.#settled : [];
    const isLayered = !hasLanes && this.#algorithm === 'layered';
    const addWays = isLayered ? leadThroughFrames(graph.edges, this.#problem.direction) : null;
    let strays: Set<Box>;
    if (hasLanes) {
      const { checkpoint } = this.#pacer.share(boxes.length + container.children.length);
      strays = await arrangeLanes(container, graph, this.#problem, fixed, checkpoint);
    } else {
      strays = await this.#arrangeFreely(container, graph, fixed);
    }
    for (const { link, from, to } of graph.edges) {
      if (strays.has(from) || strays.has(to)) Object.assign(link, { waypoints: [], labelPosition: null });
    }
    if (!hasLanes) fitFrame(container);
    if (container.isPinned) this.#confiner.confine(container);
    addWays?.();
    if (container.isPinned) for (const box of boxes) if (!box.isPinned) this.#settled.push(box);
  }

  /** Returns the boxes that are not where the algorithm wanted them, so that its waypoints no longer suit them. */
  async #arrangeFreely(frame: Box, graph: Component, fixed: readonly Rect[]): Promise<Set<Box>> {
    const { nodeSpacing, layerSpacing, direction } = this.#problem;
    const [pinned, free] = [true, false].map((isPinned) => graph.boxes.filter((box) => box.isPinned === isPinned));
    if (free.length === 0) return new Set();
    // A canvas has no sides, so there a graph keeps the corner that it had.
    const corner =
      frame.parent || frame.insets.top > 0
        ? { x: frame.x + frame.insets.left, y: frame.y + frame.insets.top }
        : undefined;
    const origin = corner ?? boundsAround(free).toRect();

    const strays = new Set<Box>();
    const loose: Component[] = [];
    const anchored: Box[] = [];
    for (const component of typeof this.#algorithm === 'function' ? [graph] : componentsOf(graph)) {
      const corners = await runAlgorithm(this.#algorithm, component, this.#problem, this.#pacer);
      for (const stray of place(component, corners, corner)) strays.add(stray);
      if (component.boxes.some(({ isPinned }) => isPinned)) for (const box of component.boxes) anchored.push(box);
      else loose.push(component);
    }

    const gap = Math.max(nodeSpacing, layerSpacing);
    const extents = loose.map((component) => extentOf(component));
    packInRows(extents, gap).forEach(({ x, y }, i) => move(loose[i], x - extents[i].x, y - extents[i].y));
    if (loose.length > 0) {
      const packed = { boxes: loose.flatMap(({ boxes }) => boxes), edges: loose.flatMap(({ edges }) => edges) };
      const start = corner ? extentOf(packed) : boundsAround(packed.boxes).toRect();
      move(packed, origin.x - start.x, origin.y - start.y);
      // They go past what is in their way together, which keeps their shape.
      const axis = isVertical(direction) ? 'x' : 'y';
      let extent = extentOf(packed);
      for (const box of anchored.sort((a, b) => a[axis] - b[axis])) {
        if (!areWithin(extent, box, 0)) continue;
        const by = box[axis] + (axis === 'x' ? box.width : box.height) + gap - extent[axis];
        move(packed, axis === 'x' ? by : 0, axis === 'y' ? by : 0);
        extent = { ...extent, [axis]: extent[axis] + by };
      }
    }
    for (const box of removeOverlaps(free, [...fixed, ...pinned], { gap: nodeSpacing, corner })) strays.add(box);
    return strays;
  }
}

/** A container's links, as edges between the boxes that are laid out together in it. */
function edgesAmong(boxes: readonly Box[], container: Box): Edge[] {
  const siblings = new Set(boxes);
  const holderOf = (box: Box | null): Box | null => (!box || siblings.has(box) ? box : holderOf(box.parent));
  return container.links.flatMap((link) => {
    const [from, to] = [holderOf(link.from), holderOf(link.to)];
    return from && to && from !== to ? { link, from, to } : [];
  });
}

/**
 * Puts boxes where an algorithm said, shifted so that the pinned ones, which stay, are as near their places as can be.
 * Returns those that are not at their places.
 */
function place({ boxes, edges }: Component, corners: readonly Point[], least: Point | undefined): Box[] {
  const pinned = [...boxes.keys()].filter((i) => boxes[i].isPinned);
  const shiftOn = (axis: 'x' | 'y'): number => {
    const mean = pinned.reduce((sum, i) => sum + (boxes[i][axis] - corners[i][axis]) / pinned.length, 0);
    if (!least) return mean;
    return boxes.reduce((most, box, i) => (box.isPinned ? most : Math.max(most, least[axis] - corners[i][axis])), mean);
  };
  const [dx, dy] = [shiftOn('x'), shiftOn('y')];
  for (const { link } of edges) moveLink(link, dx, dy);
  return boxes.filter((box, i) => {
    const wanted = { x: corners[i].x + dx, y: corners[i].y + dy };
    if (!box.isPinned) moveBox(box, wanted.x - box.x, wanted.y - box.y);
    return distance(box, wanted) > 1;
  });
}

function move({ boxes, edges }: Component, dx: number, dy: number): void {
  for (const box of boxes) moveBox(box, dx, dy);
  for (const { link } of edges) moveLink(link, dx, dy);
}

function extentOf({ boxes, edges }: Component): Rect {
  const links = edges.map(({ link }) => link);
  return boundsAround(boxes, links).toRect();
}

function fitFrame(frame: Box): void {
  const { maxX, maxY } = boundsAround(frame.children, frame.links);
  frame.width = Math.max(maxX + frame.insets.right - frame.x, frame.minSize.width);
  frame.height = Math.max(maxY + frame.insets.bottom - frame.y, frame.minSize.height);
}
