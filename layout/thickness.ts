import { isFiniteNumber, type Check } from '../scene/properties/checks.js';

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

/** A thickness that its giver can no longer change. */
export function copyThickness(thickness: Thickness): Thickness {
  return typeof thickness === 'number' ? thickness : [...thickness];
}

function everySide(value: unknown, isGood: (side: unknown) => boolean): boolean {
  return Array.isArray(value) ? value.length === 4 && value.every(isGood) : isGood(value);
}

export const checkMargin: Check = (value) =>
  everySide(value, isFiniteNumber) ? undefined : 'must be a finite number or [top, right, bottom, left]';

export const checkThickness: Check = (value) =>
  everySide(value, (side) => isFiniteNumber(side) && side >= 0)
    ? undefined
    : 'must be a finite number, 0 or more, or [top, right, bottom, left] of those';
