import type { Color } from '../../../scene/paint/color.js';
import { canReadPixels } from '../images/can-read-pixels.js';

let isReadable: boolean | undefined;

/** Fills an empty canvas with a picture that is multiplied by a colour. */
export function drawTinted(context: OffscreenCanvasRenderingContext2D, pixels: CanvasImageSource, tint: Color): void {
  const { width, height } = context.canvas;
  const { r, g, b, a } = tint;
  context.drawImage(pixels, 0, 0, width, height);
  if ((isReadable ??= canReadPixels())) {
    const image = context.getImageData(0, 0, width, height);
    const { data } = image;
    for (let i = 0; i < data.length; i += 4) {
      data[i] *= r;
      data[i + 1] *= g;
      data[i + 2] *= b;
      data[i + 3] *= a;
    }
    return context.putImageData(image, 0, 0);
  }
  // The canvas's own multiplying is right only for opaque pixels: it leaves translucent ones too near the tint.
  context.globalCompositeOperation = 'multiply';
  context.fillStyle = `rgb(${r * 255} ${g * 255} ${b * 255})`;
  context.fillRect(0, 0, width, height);
  context.globalCompositeOperation = 'destination-in';
  context.globalAlpha = a;
  context.drawImage(pixels, 0, 0, width, height);
}
