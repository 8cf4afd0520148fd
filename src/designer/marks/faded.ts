import { parseColor } from '../../../scene/paint/color.js';

/** A CSS colour with its alpha multiplied. */
export function faded(color: string, alpha: number): string {
  const { r = 0, g = 0, b = 0, a = 1 } = parseColor(color) ?? {};
  return `rgb(${r * 255} ${g * 255} ${b * 255} / ${(a * alpha).toFixed(3)})`;
}
