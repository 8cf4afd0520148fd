import type { Color } from '../../scene/paint/color.js';

const colors = new WeakMap<Color, string>();

/** A colour as a canvas takes it. */
export function cssOf(color: Color): string {
  let css = colors.get(color);
  if (!css) {
    const { r, g, b, a } = color;
    colors.set(color, (css = `rgb(${Math.round(255 * r)} ${Math.round(255 * g)} ${Math.round(255 * b)}/${a})`));
  }
  return css;
}
