import { hexOf, parseColor, type Color } from '../../../scene/paint/color.js';

/** A tint that changes nothing. */
export const WHITE: Color = { kind: 'color', r: 1, g: 1, b: 1, a: 1 };

/** Reads `#AARRGGBB`, `#RRGGBB` or a name. Tiled ignores a colour that it cannot read, and so does this. */
export function readColor(text: string | undefined): Color | null {
  return text ? parseColor(text.trim().replace(/^#([\da-f]{2})([\da-f]{6})$/i, '#$2$1')) : null;
}

/** A colour as Tiled writes it, with any alpha first. */
export function tiledColor(color: Color): string {
  const hex = hexOf(color);
  return `#${hex.slice(7)}${hex.slice(1, 7)}`;
}

/** A paint as Tiled writes it, which is `written` if that is the same colour. Only a plain colour can be written. */
export function colorField(paint: unknown, written: string | undefined): string | undefined {
  const [color, old] = [typeof paint === 'string' ? parseColor(paint) : null, readColor(written)];
  return (color && hexOf(color)) === (old && hexOf(old)) ? written : color ? tiledColor(color) : undefined;
}

/** Combines two colours channel by channel. */
export function combine(one: Color, other: Color, join: (one: number, other: number) => number): Color {
  const [r, g, b, a] = (['r', 'g', 'b', 'a'] as const).map((channel) => join(one[channel], other[channel]));
  return { kind: 'color', r, g, b, a };
}
