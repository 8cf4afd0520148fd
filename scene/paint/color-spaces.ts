import { clamp } from '../geometry/primitives.js';

// Conversions to sRGB, with channels in the units CSS gives them. Results may lie outside 0 to 1.

/** The three channels of a colour. */
export type Triple = readonly [number, number, number];

/** From a hue in degrees and two percentages. */
export function hslToRgb(hue: number, saturation: number, lightness: number): Triple {
  const middle = clamp(lightness / 100, 0, 1);
  const swing = clamp(saturation / 100, 0, 1) * Math.min(middle, 1 - middle);
  const channel = (primary: number): number => {
    const away = Math.abs(((((hue - primary) % 360) + 540) % 360) - 180);
    return middle + swing * clamp((90 - away) / 30, -1, 1);
  };
  return [channel(0), channel(120), channel(240)];
}

/** From a hue in degrees and percentages of white and black. */
export function hwbToRgb(hue: number, whiteness: number, blackness: number): Triple {
  const total = Math.max(100, whiteness + blackness);
  const pure = 1 - (whiteness + blackness) / total;
  const [r, g, b] = hslToRgb(hue, 100, 50).map((channel) => channel * pure + whiteness / total);
  return [r, g, b];
}

/** From CIE Lab, whose white is D50. */
export function labToRgb(lightness: number, a: number, b: number): Triple {
  const expand = (value: number): number => (value > 6 / 29 ? value ** 3 : (108 / 841) * (value - 4 / 29));
  const level = (clamp(lightness, 0, 100) + 16) / 116;
  const x = 0.9642957 * expand(level + a / 500);
  const y = expand(level);
  const z = 0.8251046 * expand(level - b / 200);
  return [
    encode(3.134136 * x - 1.617386 * y - 0.490662 * z),
    encode(-0.978795 * x + 1.916254 * y + 0.033443 * z),
    encode(0.071955 * x - 0.228977 * y + 1.405386 * z),
  ];
}

/** From Oklab. */
export function oklabToRgb(lightness: number, a: number, b: number): Triple {
  const level = clamp(lightness, 0, 1);
  const long = (level + 0.3963378 * a + 0.2158038 * b) ** 3;
  const medium = (level - 0.1055613 * a - 0.0638542 * b) ** 3;
  const short = (level - 0.0894842 * a - 1.2914855 * b) ** 3;
  return [
    encode(4.0767417 * long - 3.3077116 * medium + 0.2309699 * short),
    encode(-1.268438 * long + 2.6097574 * medium - 0.3413194 * short),
    encode(-0.0041961 * long - 0.7034186 * medium + 1.7076147 * short),
  ];
}

function encode(linear: number): number {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
}
