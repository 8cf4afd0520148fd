// Moves apart straight and curved routes that join the same two elements along the same line.
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { pointAlong, sampleRoute, split } from '../connector/segments.js';
import { isFloating, type RouteEnd, type RoutePoint } from '../routing/router.js';
import { advance, directionTo, mix, rightOf } from '../vectors.js';
import { toShared, type Plan } from './plan.js';

/** How far from the line through an element's middle an end may lie, as a part of the element's breadth. */
const SLIDE = 0.35;
/** Lines that have room for it lie this many times the spacing apart, so that their arrowheads are clear of each other. */
const SPREAD = 1.5;
/** The room between two texts that lie side by side, and one above the other. */
const TEXT_GAP = { x: 14, y: 4 };

/** A plan, with points a quarter, a half and three quarters of the way along it as the first plan of its bunch runs. */
interface Member {
  readonly plan: Plan;
  readonly probes: readonly Point[];
  readonly sign: number;
}

/** New routes for those of some parallel plans, in paint order, that have to move. */
export function fanOut(plans: readonly Plan[]): Map<Plan, readonly RoutePoint[]> {
  const bunches: Member[][] = [];
  for (const plan of plans) {
    if (plan.spacing === 0 || plan.kind === 'loop') continue;
    const points = sampleRoute(plan.route);
    const probes = [0.25, 0.5, 0.75].map((fraction) => toShared(plan, pointAlong(points, fraction)));
    const isAlong = ([first]: Member[], ours: readonly Point[]): boolean =>
      ours.every((probe, i) => distance(probe, first.probes[i]) < plan.spacing * 0.99);
    const bunch = bunches.find((members) => isAlong(members, probes) || isAlong(members, probes.toReversed()));
    if (bunch) bunch.push({ plan, probes, sign: runsWith(bunch[0].probes, probes) ? 1 : -1 });
    else bunches.push([{ plan, probes, sign: 1 }]);
  }
  return new Map(bunches.filter((bunch) => bunch.length > 1).flatMap(spread));
}

function runsWith(ours: readonly Point[], theirs: readonly Point[]): boolean {
  return distance(ours[0], theirs[0]) <= distance(ours[0], theirs[2]);
}

/** Routes of other kinds stay in the middle, and the rest lie side by side, each with room for its text. */
function spread(bunch: readonly Member[]): [Plan, readonly RoutePoint[]][] {
  const isMovable = ({ plan }: Member): boolean => plan.kind === 'straight' || plan.kind === 'curved';
  const [movable, fixed] = [bunch.filter(isMovable), bunch.filter((member) => !isMovable(member))];
  const points = sampleRoute(bunch[0].plan.route);
  const normal = rightOf(directionTo(pointAlong(points, 0.45), pointAlong(points, 0.55)));
  const widthOf = ({ plan: { spacing, textSize } }: Member): number => {
    const text = textSize
      ? Math.abs(normal.x) * (textSize.width + TEXT_GAP.x) + Math.abs(normal.y) * (textSize.height + TEXT_GAP.y)
      : 0;
    return 2 * Math.ceil(Math.max(spacing * SPREAD, text) / 2 - 1e-6);
  };
  const half = movable.length >> 1;
  const row = [...movable.slice(0, half), ...fixed, ...movable.slice(half)];
  const widthOfAll = (members: readonly Member[]): number => members.reduce((sum, one) => sum + widthOf(one), 0);
  let edge = fixed.length > 0 ? -widthOfAll(movable.slice(0, half)) - widthOfAll(fixed) / 2 : -widthOfAll(row) / 2;
  const offsets = row.map((member) => (edge += widthOf(member)) - widthOf(member) / 2);
  const widest = Math.max(-offsets[0], offsets[offsets.length - 1]);

  return row.flatMap((member, i): [Plan, readonly RoutePoint[]][] => {
    if (!isMovable(member) || offsets[i] === 0) return [];
    return [[member.plan, offsetRoute(member.plan, offsets[i] * member.sign, widest)]];
  });
}

/** A route moved to its right. Its ends go as far as their elements let the `widest` of the bunch go, and it bows. */
function offsetRoute({ route, request }: Plan, offset: number, widest: number): RoutePoint[] {
  const last = route.length - 1;
  const slide = (end: RouteEnd, tip: Point, next: Point, toRight: number): Point => {
    if (!isFloating(end)) return tip;
    const outward = directionTo(tip, next);
    const aside = rightOf(outward);
    const breadth = Math.min(end.bounds.width / Math.abs(aside.x), end.bounds.height / Math.abs(aside.y)) || 0;
    return end.exit(outward, advance(end.point, aside, toRight * Math.min(1, (breadth * SLIDE) / widest)));
  };
  const start = slide(request.from, route[0], route[1].controls?.[0] ?? route[1], offset);
  const finish = slide(request.to, route[last], route[last].controls?.[1] ?? route[last - 1], -offset);

  if (last === 1 && !route[1].controls) {
    const normal = rightOf(directionTo(route[0], route[1]));
    const [was, is] = [mix(route[0], route[1], 0.5), mix(start, finish, 0.5)];
    const bow = offset - (is.x - was.x) * normal.x - (is.y - was.y) * normal.y;
    if (Math.abs(bow) < 0.5) return [start, finish];
    // The middle of a cubic curve goes three quarters as far as its controls.
    const control = (fraction: number): Point => advance(mix(start, finish, fraction), normal, (bow * 4) / 3);
    return [start, { ...finish, controls: [control(0.3), control(0.7)] }];
  }

  const stops = last === 1 ? halved(route[0], route[1]) : route;
  const moved = stops.map((stop, i) => {
    if (i === 0 || i === stops.length - 1) return i === 0 ? start : finish;
    const into = directionTo(stop.controls?.[1] ?? stops[i - 1], stop);
    const onward = directionTo(stop, stops[i + 1].controls?.[0] ?? stops[i + 1]);
    // A corner moves further than the lines that meet at it, though a sharp one is held back.
    const mitre = Math.max(0.5, 1 + into.x * onward.x + into.y * onward.y);
    return advance(stop, rightOf(advance(into, onward, 1)), offset / mitre);
  });
  return stops.map(({ controls }, i) => {
    if (!controls || i === 0) return moved[i];
    const scale = distance(moved[i - 1], moved[i]) / (distance(stops[i - 1], stops[i]) || 1);
    const carry = (control: Point, at: number): Point => advance(moved[at], advance(control, stops[at], -1), scale);
    return { ...moved[i], controls: [carry(controls[0], i - 1), carry(controls[1], i)] };
  });
}

/** One curve as two, so that its middle can move. */
function halved(start: Point, end: RoutePoint): RoutePoint[] {
  const halves = split([start, ...end.controls!, end], 0.5);
  return [start, ...halves.map(([, first, second, { x, y }]) => ({ x, y, controls: [first, second] as const }))];
}
