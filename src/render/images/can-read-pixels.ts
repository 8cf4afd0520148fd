/** Some browsers add noise of up to this much to what is read, which nobody sees. */
const SLIGHT_NOISE = 8;

/** Whether a canvas gives back what was drawn. Firefox's `privacy.resistFingerprinting` gives random stripes instead. */
export function canReadPixels(): boolean {
  const context = new OffscreenCanvas(4, 4).getContext('2d', { willReadFrequently: true })!;
  context.fillRect(0, 0, 4, 4);
  return context.getImageData(0, 0, 4, 4).data.every((byte, i) => (i % 4 === 3 ? 255 - byte : byte) <= SLIGHT_NOISE);
}
