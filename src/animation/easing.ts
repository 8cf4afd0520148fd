import { between, checkFinite, validate, oneOf, wholeFrom, type Check } from '../../scene/properties/checks.js';

/** From the fraction of the time that has passed to the fraction of the way, which may overshoot 0 and 1. */
export type EasingFunction = (progress: number) => number;

const OVERSHOOT = 1.7;

const NAMED = {
  linear: (t) => t,
  easeIn: (t) => t ** 3,
  easeOut: (t) => 1 - (1 - t) ** 3,
  easeInOut: (t) => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3),
  back: (t) => 1 + (OVERSHOOT + 1) * (t - 1) ** 3 + OVERSHOOT * (t - 1) ** 2,
  spring: (t) => 1 - (1 - t) * Math.exp(-4 * t) * Math.cos(5 * Math.PI * t),
  bounce: (t) => 1 - (1 - t) ** 1.5 * Math.abs(Math.cos(3.5 * Math.PI * t ** 1.6)),
} satisfies Record<Exclude<Easing, EasingFunction>, EasingFunction>;

/** How an animation gathers and loses speed: a name, or a function of your own. */
export type Easing = 'linear' | 'easeIn' | 'easeOut' | 'easeInOut' | 'back' | 'spring' | 'bounce' | EasingFunction;

/** Accepts the name of an easing, or a function. */
export const checkEasing: Check = (value) => {
  const rule = typeof value === 'function' ? undefined : oneOf(...Object.keys(NAMED))(value);
  return rule && `${rule}, or a function`;
};

/** The function that an easing stands for. */
export function toEasingFunction(easing: Easing): EasingFunction {
  return typeof easing === 'function' ? easing : NAMED[easing];
}

/** The easing that CSS writes as `cubic-bezier(x1, y1, x2, y2)`. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): EasingFunction {
  for (const x of [x1, x2]) validate('cubicBezier', 'each x', x, between(0, 1));
  for (const y of [y1, y2]) validate('cubicBezier', 'each y', y, checkFinite);
  const along = (s: number, first: number, second: number): number =>
    3 * s * (1 - s) * ((1 - s) * first + s * second) + s ** 3;

  return (progress) => {
    if (progress <= 0 || progress >= 1) return progress;
    // x never falls along such a curve, so halving finds the place.
    let s = 0.5;
    for (let step = 0.25; step > 1e-7; step /= 2) s += along(s, x1, x2) < progress ? step : -step;
    return along(s, y1, y2);
  };
}

/** The easing that CSS writes as `steps(count, position)`: it holds still, and moves in equal jumps. */
export function steps(
  count: number,
  position: 'start' | 'end' | 'jump-start' | 'jump-end' | 'jump-none' | 'jump-both' = 'end',
): EasingFunction {
  validate(
    'steps',
    'the position',
    position,
    oneOf('start', 'end', 'jump-start', 'jump-end', 'jump-none', 'jump-both'),
  );
  validate('steps', 'the count', count, wholeFrom(position === 'jump-none' ? 2 : 1));
  const first = position.endsWith('start') || position === 'jump-both' ? 1 : 0;
  const jumps = count + (position === 'jump-both' ? 1 : position === 'jump-none' ? -1 : 0);
  // A time that is exactly on a step may fall just short of it in floating point.
  return (progress) => Math.min(Math.floor(progress * count + 1e-9) + first, jumps) / jumps;
}
