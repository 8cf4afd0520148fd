import type { ColorFunction } from '../../../scene/effects/filter.js';

/** What a colour function does to a colour that is not premultiplied, by the formulas of CSS Filter Effects. */
export interface ColorMatrix {
  /** Three rows, which give red, green and blue from the old three. */
  readonly rows: readonly (readonly number[])[];
  /** Added to each of those. */
  readonly offset: number;
  /** Multiplies alpha. */
  readonly alpha: number;
}

type Rows = ColorMatrix['rows'];

const LUMA = [0.213, 0.715, 0.072];
const GREY = [0.2126, 0.7152, 0.0722];
const BLACK = [0, 0, 0];
const SEPIA: Rows = [
  [0.393, 0.769, 0.189],
  [0.349, 0.686, 0.168],
  [0.272, 0.534, 0.131],
];
const HUE_SINE: Rows = [
  [-0.213, -0.715, 0.928],
  [0.143, 0.14, -0.283],
  [-0.787, 0.715, 0.072],
];

/** The matrix of a colour function. */
export function colorMatrixOf({ name, amount }: ColorFunction): ColorMatrix {
  const share = Math.min(amount, 1);
  const plain = { rows: scaling(1), offset: 0, alpha: 1 };
  switch (name) {
    case 'brightness':
      return { ...plain, rows: scaling(amount) };
    case 'contrast':
      return { ...plain, rows: scaling(amount), offset: (1 - amount) / 2 };
    case 'invert':
      return { ...plain, rows: scaling(1 - 2 * share), offset: share };
    case 'opacity':
      return { ...plain, alpha: share };
    case 'grayscale':
      return { ...plain, rows: towardsIdentity([GREY, GREY, GREY], 1 - share) };
    case 'sepia':
      return { ...plain, rows: towardsIdentity(SEPIA, 1 - share) };
    case 'saturate':
      return { ...plain, rows: towardsIdentity([LUMA, LUMA, LUMA], amount) };
    case 'hue-rotate': {
      const angle = (amount * Math.PI) / 180;
      const rows = towardsIdentity([LUMA, LUMA, LUMA], Math.cos(angle));
      return { ...plain, rows: rows.map((row, i) => row.map((cell, j) => cell + Math.sin(angle) * HUE_SINE[i][j])) };
    }
  }
}

function scaling(factor: number): Rows {
  return towardsIdentity([BLACK, BLACK, BLACK], factor);
}

function towardsIdentity(rows: Rows, share: number): Rows {
  return rows.map((row, i) => row.map((cell, j) => cell * (1 - share) + (i === j ? share : 0)));
}
