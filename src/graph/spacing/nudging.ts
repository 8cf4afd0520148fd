import { BoxGrid } from '../box-grid.js';
import { areRivals, compareLanes, Firmness, gapBetween, type Lane } from './lanes.js';
import type { Plan } from './plan.js';

/** Where lanes do not fit, their gaps shrink by this factor, up to so many times. */
const SQUEEZE = 0.75;
const MOST_SQUEEZES = 10;

/**
 * Moves apart the segments of orthogonal routes that would share a stretch. Each set of lanes that are joined by rivalry
 * is solved by itself, from the plans alone, and only when one of them has changed. So the result has no history.
 */
export class Nudger {
  readonly #grids = [new BoxGrid<Lane>(), new BoxGrid<Lane>()];
  readonly #stale = new Set<Lane>();

  add(lane: Lane): void {
    const grid = this.#grids[Number(lane.isLevel)];
    for (const other of grid.search(lane.box)) {
      if (!areRivals(lane, other)) continue;
      lane.rivals.push(other);
      other.rivals.push(lane);
    }
    grid.add(lane);
    this.#stale.add(lane);
  }

  delete(lane: Lane): void {
    this.#grids[Number(lane.isLevel)].delete(lane);
    this.#stale.delete(lane);
    for (const other of lane.rivals) {
      other.rivals.splice(other.rivals.indexOf(lane), 1);
      this.#stale.add(other);
    }
  }

  /** Has a lane placed again, though it is the same. */
  invalidate(lane: Lane): void {
    this.#stale.add(lane);
  }

  /** Brings the shifts up to date, and calls back with the plan of each lane that has moved. */
  update(onMoved: (plan: Plan) => void): void {
    for (const first of this.#stale) {
      const lanes = [first];
      first.rank = 0;
      for (const { rivals } of lanes) {
        for (const rival of rivals) if (rival.rank < 0) rival.rank = lanes.push(rival);
      }
      lanes.sort(compareLanes).forEach((lane, rank) => (lane.rank = rank));
      const positions = separate(lanes);
      for (const lane of lanes) {
        const shift = positions[lane.rank] - lane.position;
        if (shift !== lane.shift) onMoved(lane.plan);
        lane.shift = shift;
        lane.rank = -1;
        this.#stale.delete(lane);
      }
    }
  }
}

/** That the lane of rank `after` should lie at least `gap` beyond that of rank `before`. */
interface Constraint {
  readonly before: number;
  readonly after: number;
  readonly wanted: number;
  gap: number;
}

/** Positions for sorted lanes. One that lands on the edge of a frame is confined to one side of it, and all are placed again. */
function separate(lanes: readonly Lane[]): number[] {
  const [least, most] = [lanes.map(({ low }) => low), lanes.map(({ high }) => high)];
  for (;;) {
    const positions = place(lanes, least, most);
    let isSettled = true;
    for (const lane of lanes) {
      if (lane.edges.length > 0 && keepOffEdge(lane, positions[lane.rank], least, most)) isSettled = false;
    }
    if (isSettled) return positions;
  }
}

/**
 * Narrows the bounds of a lane that is on an edge to one side of that edge: the nearer, unless only the other leaves
 * room for its rivals. Returns false if it is on none, or cannot reach either side.
 */
function keepOffEdge(lane: Lane, position: number, least: number[], most: number[]): boolean {
  const { rank, rivals } = lane;
  const edge = lane.edges.find(([before, after]) => position > before && position < after);
  if (!edge) return false;
  const [before, after] = edge;
  const sides = (position - before <= after - position ? [before, after] : [after, before]).filter(
    (side) => side >= least[rank] && side <= most[rank],
  );
  const leavesRoom = (side: number): boolean =>
    rivals.every((rival) => {
      const gap = gapBetween(rival, lane);
      return rival.rank < rank ? least[rival.rank] + gap <= side : most[rival.rank] - gap >= side;
    });
  const side = sides.find(leavesRoom) ?? sides.at(0);
  if (side === before) most[rank] = before;
  else if (side === after) least[rank] = after;
  return side !== undefined;
}

/** Positions for sorted lanes, within bounds. The firmest are placed first, and then stay where they are. */
function place(lanes: readonly Lane[], least: readonly number[], most: readonly number[]): number[] {
  let positions = lanes.map(({ position }, i) => Math.min(Math.max(position, least[i]), most[i]));
  if (lanes.length === 1) return positions;
  for (const firmness of Object.values(Firmness)) {
    const constraints: Constraint[] = [];
    for (const lane of lanes) {
      if (lane.firmness > firmness) continue;
      for (const rival of lane.rivals) {
        if (rival.rank > lane.rank || Math.max(lane.firmness, rival.firmness) !== firmness) continue;
        const gap = gapBetween(rival, lane);
        constraints.push({ before: rival.rank, after: lane.rank, wanted: gap, gap });
      }
    }
    if (constraints.length === 0) continue;
    const low = lanes.map((lane, i) => (lane.firmness === firmness ? least[i] : positions[i]));
    const high = lanes.map((lane, i) => (lane.firmness === firmness ? most[i] : positions[i]));
    positions = solve(positions, low, high, constraints);
  }
  return positions;
}

/**
 * Positions near the wanted ones, within bounds, that meet constraints sorted by `after`. Pushing lanes only up meets
 * them, and so does pushing them only down. So does the mean of the two, which spreads a bunch evenly about its middle.
 */
function solve(wanted: number[], low: number[], high: number[], constraints: readonly Constraint[]): number[] {
  const scales = wanted.map(() => 1);
  const [least, most] = [low.slice(), high.slice()];
  for (let round = 0; ; round++) {
    pushUp(least, constraints);
    pushDown(most, constraints);
    if (round === MOST_SQUEEZES || !squeeze(scales, least, most, constraints)) break;
    for (let i = 0; i < scales.length; i++) {
      least[i] = low[i];
      most[i] = high[i];
    }
  }
  const [up, down] = [wanted.slice(), wanted.slice()];
  pushUp(up, constraints);
  pushDown(down, constraints);
  return wanted.map((_, i) => {
    const position = Math.min(Math.max((up[i] + down[i]) / 2, least[i]), most[i]);
    return Math.min(Math.max(position, low[i]), high[i]);
  });
}

/** Narrows the gaps beside the lanes that have no room. Returns false if there are none. */
function squeeze(scales: number[], least: number[], most: number[], constraints: readonly Constraint[]): boolean {
  let isTight = false;
  for (let i = 0; i < scales.length; i++) {
    if (least[i] <= most[i]) continue;
    scales[i] *= SQUEEZE;
    isTight = true;
  }
  if (!isTight) return false;
  for (const constraint of constraints) {
    const gap = constraint.wanted * Math.max(scales[constraint.before], scales[constraint.after]);
    constraint.gap = gap > 2 ? Math.floor(gap) : gap;
  }
  return true;
}

function pushUp(positions: number[], constraints: readonly Constraint[]): void {
  for (let i = 0; i < constraints.length; i++) {
    const { before, after, gap } = constraints[i];
    if (positions[after] < positions[before] + gap) positions[after] = positions[before] + gap;
  }
}

function pushDown(positions: number[], constraints: readonly Constraint[]): void {
  for (let i = constraints.length - 1; i >= 0; i--) {
    const { before, after, gap } = constraints[i];
    if (positions[before] > positions[after] - gap) positions[before] = positions[after] - gap;
  }
}
