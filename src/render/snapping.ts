/** What is thinner than this many pixels is not snapped: it fades, where a whole pixel would make it swell. */
export const THINNEST_SNAPPED = 0.5;

/** The nearest pixel boundary. The bias settles halves that two neighbours computed with different rounding errors. */
export function snap(position: number): number {
  return Math.floor(position + 0.5001);
}

/** A stroke's width in whole pixels, unless it is thin enough to fade. */
export function snapWidth(width: number): number {
  return width < THINNEST_SNAPPED ? width : snap(width);
}
