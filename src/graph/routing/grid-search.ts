import FlatQueue from 'flatqueue';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point } from '../../../scene/geometry/primitives.js';

/** Where a search may start or finish. */
export interface Endpoint extends Point {
  /** The index in `COMPASS` of the direction of travel through it, or -1 for any. */
  readonly heading: number;
  /** What using it adds to the length. */
  cost: number;
}

/** A path between two endpoints: its corners, and the heading that it arrives with. */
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
 * Other lines cost very slightly more for each unit that they lie to the right of the middle, below it, to its left or
 * above it. The rates are unrelated, so that no two paths cost the same, and the order of the search decides nothing.
 */
const OFF_CENTER_RATES = [1e-7, 1.7320508e-7, 2.236068e-7, 1.4142136e-7];
/** Costs that are closer than this differ only by rounding. */
const COST_EPSILON = 1e-9;

/** The cost of each state, and the state before it; for a first state, the complement of its start's index. */
let states: { costs: Float64Array; previous: Int32Array; isDone: Uint8Array } | undefined;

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
  const across = [midway.x];
  const down = [midway.y];
  for (const { x, y } of [...starts, ...finishes]) {
    across.push(x);
    down.push(y);
  }
  for (const { minX, minY, maxX, maxY } of obstacles) {
    across.push(minX, maxX);
    down.push(minY, maxY);
  }
  const xs = linesThrough(across);
  const ys = linesThrough(down);
  const width = xs.length;
  const nodeOf = ({ x, y }: Point): number => lineAt(ys, y) * width + lineAt(xs, x);
  const blocked = blockedMoves(xs, ys, obstacles);
  const columnRates = ratesOf(xs, midway.x, 0);
  const rowRates = ratesOf(ys, midway.y, 1);
  const finishNodes = finishes.map(nodeOf);
  const goals = new Float64Array(finishes.flatMap(({ x, y, heading, cost }) => [x, y, heading, cost]));

  const { costs, previous, isDone } = clearStates(blocked.length * 4);
  const queue = new FlatQueue<number>();
  function reach(column: number, row: number, heading: number, cost: number, from: number): void {
    const state = (row * width + column) * 4 + heading;
    if (cost >= costs[state] - COST_EPSILON) return;
    costs[state] = cost;
    previous[state] = from;
    isDone[state] = 0;
    queue.push(state, cost + leastCost(xs[column], ys[row], heading, goals));
  }
  starts.forEach((start, i) => {
    for (const heading of start.heading < 0 ? [0, 1, 2, 3] : [start.heading]) {
      reach(lineAt(xs, start.x), lineAt(ys, start.y), heading, start.cost, ~i);
    }
  });

  let best = { state: -1, finish: finishes[0], cost: Infinity };
  while (queue.length > 0 && queue.peekValue()! < best.cost) {
    const state = queue.pop()!;
    if (isDone[state]) continue;
    if (--budget.steps <= 0) return null;
    isDone[state] = 1;
    const node = state >> 2;
    const heading = state & 3;
    for (let i = 0; i < finishes.length; i++) {
      if (finishNodes[i] !== node) continue;
      const finish = finishes[i];
      const cost = costs[state] + finish.cost + (finish.heading < 0 ? 0 : turnCost(heading, finish.heading));
      if (cost < best.cost - COST_EPSILON) best = { state, finish, cost };
    }
    const column = node % width;
    const row = (node - column) / width;
    for (let next = 0; next < 4; next++) {
      if (blocked[node] & (1 << next) || (next ^ heading) === 2) continue;
      const cost = costs[state] + (next === heading ? 0 : BEND_COST);
      const step = next < 2 ? 1 : -1;
      if (next & 1) {
        reach(column, row + step, next, cost + (ys[row + step] - ys[row]) * step * columnRates[column], state);
      } else reach(column + step, row, next, cost + (xs[column + step] - xs[column]) * step * rowRates[row], state);
    }
  }
  if (best.state < 0) return null;

  const points: Point[] = [];
  let state = best.state;
  for (let after = -1; state >= 0; after = state & 3, state = previous[state]) {
    const node = state >> 2;
    const isCorner = (state & 3) !== after || previous[state] < 0;
    if (isCorner) points.push({ x: xs[node % width], y: ys[Math.floor(node / width)] });
  }
  return { start: starts[~state], finish: best.finish, points: points.reverse(), heading: best.state & 3 };
}

/** The arrays are kept from search to search, since making them would take longer than most searches. */
function clearStates(count: number): NonNullable<typeof states> {
  if (!states || states.costs.length < count) {
    states = { costs: new Float64Array(count), previous: new Int32Array(count), isDone: new Uint8Array(count) };
  }
  states.costs.fill(Infinity, 0, count);
  return states;
}

/** What a unit of travel costs along each column (axis 0) or each row (axis 1). */
function ratesOf(lines: readonly number[], middle: number, axis: number): number[] {
  return lines.map((line) => {
    const offset = Math.abs(line - middle);
    return offset <= EPSILON ? MIDWAY_RATE : 1 + offset * OFF_CENTER_RATES[line > middle ? axis : axis + 2];
  });
}

function turnCost(from: number, to: number): number {
  if (from === to) return 0;
  return (from ^ to) === 2 ? Infinity : BEND_COST;
}

/** The A* heuristic: no path from a point costs less than this. `goals` has each finish's x, y, heading and cost. */
function leastCost(x: number, y: number, heading: number, goals: Float64Array): number {
  let least = Infinity;
  for (let i = 0; i < goals.length; i += 4) {
    const dx = goals[i] - x;
    const dy = goals[i + 1] - y;
    const last = goals[i + 2];
    const aside = Math.abs(heading & 1 ? dx : dy);
    const isTurned = last >= 0 && last !== heading;
    const isAcross = last < 0 || (last ^ heading) & 1;
    let bends = aside > EPSILON || isTurned ? (isAcross ? 1 : 2) : 0;
    // One bend is enough only if the finish lies ahead, both now and after it.
    if (bends === 1 && last >= 0 && Math.min(aheadBy(dx, dy, heading), aheadBy(dx, dy, last)) < -EPSILON) bends = 3;
    const cost = (Math.abs(dx) + Math.abs(dy)) * MIDWAY_RATE + bends * BEND_COST + goals[i + 3];
    if (cost < least) least = cost;
  }
  return least;
}

function aheadBy(dx: number, dy: number, heading: number): number {
  return (heading & 1 ? dy : dx) * (heading < 2 ? 1 : -1);
}

function linesThrough(values: number[]): number[] {
  const lines: number[] = [];
  for (const value of Float64Array.from(values).sort()) {
    if (lines.length === 0 || value - lines[lines.length - 1] > EPSILON) lines.push(value);
  }
  return lines;
}

function lineAt(lines: readonly number[], value: number): number {
  let low = 0;
  for (let high = lines.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (value - lines[middle] <= EPSILON) high = middle;
    else low = middle + 1;
  }
  return low;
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
