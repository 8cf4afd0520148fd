import { accepting, isFiniteNumber, type Check } from '../scene/properties/checks.js';

/** One length for all four sides, or `[top, right, bottom, left]`. */
export type Thickness = number | Sides;

/** Lengths for `[top, right, bottom, left]`. */
export type Sides = readonly [number, number, number, number];

const NO_SIDES: Sides = [0, 0, 0, 0];

/** A thickness with all four sides spelt out. */
export function sidesOf(thickness: Thickness): Sides {
  if (typeof thickness !== 'number') return thickness;
  return thickness === 0 ? NO_SIDES : [thickness, thickness, thickness, thickness];
}

/** The left and right sides together. */
export function widthOf(thickness: Thickness): number {
  return typeof thickness === 'number' ? 2 * thickness : thickness[1] + thickness[3];
}

/** The top and bottom sides together. */
export function heightOf(thickness: Thickness): number {
  return typeof thickness === 'number' ? 2 * thickness : thickness[0] + thickness[2];
}

/** The top side. */
export function topOf(thickness: Thickness): number {
  return typeof thickness === 'number' ? thickness : thickness[0];
}

/** The left side, which is the one given for the right if the thickness is mirrored. */
export function leftOf(thickness: Thickness, isMirrored = false): number {
  return typeof thickness === 'number' ? thickness : thickness[isMirrored ? 1 : 3];
}

/** A thickness that its giver can no longer change. */
export function copyThickness(thickness: Thickness): Thickness {
  return typeof thickness === 'number' ? thickness : [...thickness];
}

function everySide(value: unknown, isGood: (side: unknown) => boolean): boolean {
  return Array.isArray(value) ? value.length === 4 && [...value].every(isGood) : isGood(value);
}

export const checkMargin: Check = /* @__PURE__ */ accepting({ kind: 'thickness' }, (value) =>
  everySide(value, isFiniteNumber) ? undefined : 'must be a finite number or [top, right, bottom, left]',
);

export const checkThickness: Check = /* @__PURE__ */ accepting({ kind: 'thickness', min: 0 }, (value) =>
  everySide(value, (side) => isFiniteNumber(side) && side >= 0)
    ? undefined
    : 'must be a finite number, 0 or more, or [top, right, bottom, left] of those',
);
