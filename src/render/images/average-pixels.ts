import type { Size } from '../../../scene/geometry/primitives.js';

/** Rows of RGBA bytes with straight alpha, as in `ImageData`. */
export interface Pixels extends Size {
  readonly data: Uint8ClampedArray;
}

/** Shrinks with a box filter: each new pixel is the mean of the area that it covers, weighted by alpha. */
export function averagePixels(from: Pixels, width: number, height: number): Pixels {
  const source = from.data;
  const data = new Uint8ClampedArray(4 * width * height);
  const across = from.width / width;
  const down = from.height / height;
  for (let row = 0, out = 0; row < height; row++) {
    const top = row * down;
    const bottom = Math.min(top + down, from.height);
    for (let column = 0; column < width; column++, out += 4) {
      const left = column * across;
      const right = Math.min(left + across, from.width);
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let y = top | 0; y < bottom; y++) {
        const share = Math.min(y + 1, bottom) - Math.max(y, top);
        for (let x = left | 0, at = 4 * (y * from.width + x); x < right; x++, at += 4) {
          const weight = source[at + 3] * share * (Math.min(x + 1, right) - Math.max(x, left));
          red += source[at] * weight;
          green += source[at + 1] * weight;
          blue += source[at + 2] * weight;
          alpha += weight;
        }
      }
      if (alpha === 0) continue;
      data[out] = red / alpha;
      data[out + 1] = green / alpha;
      data[out + 2] = blue / alpha;
      data[out + 3] = alpha / (across * down);
    }
  }
  return { data, width, height };
}
