import { hexOf, parseColor, type Color } from '../../../scene/paint/color.js';

/** A colour as a picker shows it. The hue is in degrees, and the others run from 0 to 1. */
export interface Hsv {
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
  readonly alpha: number;
}

/** A grey has no hue and black has no saturation, so they keep those of `previous`. */
export function toHsv(css: string, previous?: Hsv): Hsv {
  const { r, g, b, a: alpha } = parseColor(css)!;
  const brightness = Math.max(r, g, b);
  const chroma = brightness - Math.min(r, g, b);
  const saturation = brightness > 0 ? chroma / brightness : (previous?.saturation ?? 0);
  if (chroma === 0) return { hue: previous?.hue ?? 0, saturation, brightness, alpha };
  const sector = brightness === r ? (g - b) / chroma : brightness === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  return { hue: (sector * 60 + 360) % 360, saturation, brightness, alpha };
}

/** The colour in hexadecimal. */
export function fromHsv({ hue, saturation, brightness, alpha }: Hsv): string {
  const [r, g, b] = [5, 3, 1].map((phase) => {
    const sector = (phase + hue / 60) % 6;
    return brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  });
  return hexOf({ r, g, b, a: alpha });
}

/** The colour that a person means by some text: any CSS colour, or hexadecimal digits with no `#`. */
export function readColor(text: string): Color | null {
  return parseColor(text) ?? parseColor(`#${text.trim()}`);
}
