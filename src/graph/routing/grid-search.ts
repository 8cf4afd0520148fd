import FlatQueue from 'flatqueue';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { COMPASS } from '../vectors.js';

/** Where a search may start or finish. */
export interface Endpoint extends Point {
  /** The index in `COMPASS` of the direction of travel through it, or -1 for any. */
  readonly heading: number;
  /** What using it adds to the length. */
  cost: number;
}

/** A path between two endpoints: every grid point on it, and the heading that it arrives with. */
interface GridPath<End extends Endpoint> {
  readonly start: End;
  readonly finish: End;
  readonly points: Point[];
  readonly heading: number;
}

/** How many more steps searches may take before they give up. */
export interface Budget {
  steps: number;
}

/** A bend costs as much as this much length. */
export const BEND_COST = 40;
/** Travel along the lines midway between the ends is a little cheaper, so that a Z bends in the middle. */
const MIDWAY_RATE = 0.999;
const EPSILON = 1e-6;

/**
 * The cheapest axis-aligned path from any start to any finish that enters no obstacle: A* over the grid of
 * lines through the endpoints and along the obstacles' edges. A state is a grid point and a heading.
 */
export function searchGrid<End extends Endpoint>(
  starts: readonly End[],
  finishes: readonly End[],
  obstacles: readonly Bounds[],
  midway: Point,
  budget: Budget,
): GridPath<End> | null {
  const keyPoints = [...starts, ...finishes, midway];
  const xs = linesThrough(keyPoints.map(({ x }) => x).concat(obstacles.flatMap(({ minX, maxX }) => [minX, maxX])));
  const ys = linesThrough(keyPoints.map(({ y }) => y).concat(obstacles.flatMap(({ minY, maxY }) => [minY, maxY])));
  const nodeOf = ({ x, y }: Point): number => lineAt(ys, y) * xs.length + lineAt(xs, x);
  const pointOf = (node: number): Point => ({ x: xs[node % xs.length], y: ys[Math.floor(node / xs.length)] });
  const blocked = blockedMoves(xs, ys, obstacles);
  const strides = [1, xs.length, -1, -xs.length];
  const midColumn = lineAt(xs, midway.x);
  const midRow = lineAt(ys, midway.y);
  const finishNodes = finishes.map(nodeOf);

  const costs = new Array<number>(blocked.length * 4).fill(Infinity);
  /** The state before each; for a first state, the complement of its start's index. */
  const previous = new Array<number>(costs.length).fill(0);
  const queue = new FlatQueue<number>();
  function reach(state: number, cost: number, from: number): void {
    if (cost >= costs[state] - EPSILON) return;
    costs[state] = cost;
    previous[state] = from;
    // Rounded, so that floating-point error does not choose between routes that cost the same.
    queue.push(state, Math.round((cost + leastCost(pointOf(state >> 2), state & 3, finishes)) * 1e4) / 1e4);
  }
  starts.forEach((start, i) => {
    for (const heading of start.heading < 0 ? [0, 1, 2, 3] : [start.heading]) {
      reach(nodeOf(start) * 4 + heading, start.cost, ~i);
    }
  });

  let best: { state: number; finish: End; cost: number } | null = null;
  while (queue.length > 0 && queue.peekValue()! < (best?.cost ?? Infinity) - EPSILON && budget.steps-- > 0) {
    const state = queue.pop()!;
    const node = state >> 2;
    const heading = state & 3;
    for (let i = 0; i < finishes.length; i++) {
      if (finishNodes[i] !== node) continue;
      const finish = finishes[i];
      const cost = costs[state] + finish.cost + (finish.heading < 0 ? 0 : turnCost(heading, finish.heading));
      if (cost < (best?.cost ?? Infinity)) best = { state, finish, cost };
    }
    const column = node % xs.length;
    const row = (node - column) / xs.length;
    for (let next = 0; next < 4; next++) {
      if (blocked[node] & (1 << next)) continue;
      const { x, y } = COMPASS[next];
      const length = Math.abs(xs[column + x] - xs[column] + ys[row + y] - ys[row]);
      const rate = (x === 0 ? column === midColumn : row === midRow) ? MIDWAY_RATE : 1;
      reach((node + strides[next]) * 4 + next, costs[state] + length * rate + turnCost(heading, next), state);
    }
  }
  if (!best) return null;

  const points: Point[] = [];
  let state = best.state;
  for (; state >= 0; state = previous[state]) points.push(pointOf(state >> 2));
  return { start: starts[~state], finish: best.finish, points: points.reverse(), heading: best.state & 3 };
}

function turnCost(from: number, to: number): number {
  if (from === to) return 0;
  return (from ^ to) === 2 ? Infinity : BEND_COST;
}

/** The A* heuristic: no path from a point to a finish costs less than this. */
function leastCost({ x, y }: Point, heading: number, finishes: readonly Endpoint[]): number {
  let least = Infinity;
  for (const finish of finishes) {
    const aside = Math.abs(heading & 1 ? finish.x - x : finish.y - y);
    const isTurned = finish.heading >= 0 && finish.heading !== heading;
    const isAcross = finish.heading < 0 || (finish.heading ^ heading) & 1;
    const bends = aside > EPSILON || isTurned ? (isAcross ? 1 : 2) : 0;
    const length = Math.abs(finish.x - x) + Math.abs(finish.y - y);
    least = Math.min(least, length * MIDWAY_RATE + bends * BEND_COST + finish.cost);
  }
  return least;
}

function linesThrough(values: number[]): number[] {
  const lines: number[] = [];
  for (const value of Float64Array.from(values).sort()) {
    if (lines.length === 0 || value - lines[lines.length - 1] > EPSILON) lines.push(value);
  }
  return lines;
}

function lineAt(lines: readonly number[], value: number): number {
  return lines.findIndex((line) => value - line <= EPSILON);
}

/** For each grid point, a bit for each heading that leads into an obstacle or off the grid. */
function blockedMoves(xs: readonly number[], ys: readonly number[], obstacles: readonly Bounds[]): number[] {
  const width = xs.length;
  const blocked = new Array<number>(width * ys.length).fill(0);
  for (let row = 0; row < ys.length; row++) {
    blocked[row * width + width - 1] |= 1;
    blocked[row * width] |= 4;
  }
  for (let column = 0; column < width; column++) {
    blocked[blocked.length - width + column] |= 2;
    blocked[column] |= 8;
  }
  for (const obstacle of obstacles) {
    const [left, right] = [lineAt(xs, obstacle.minX), lineAt(xs, obstacle.maxX)];
    const [top, bottom] = [lineAt(ys, obstacle.minY), lineAt(ys, obstacle.maxY)];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const node = row * width + column;
        if (row > top && row < bottom) blocked[node] |= (column < right ? 1 : 0) | (column > left ? 4 : 0);
        if (column > left && column < right) blocked[node] |= (row < bottom ? 2 : 0) | (row > top ? 8 : 0);
      }
    }
  }
  return blocked;
}
