import type { Size } from '../../scene/geometry/primitives.js';

/**
 * Turns files and URLs (`Encoded`) into something that a renderer can draw (`Pixels`), and reports when that changes.
 * `browserImages` implements it.
 */
export interface ImageLoader<Encoded, Pixels> {
  /** Fetches and decodes a picture. Aborting drops the download. */
  decode(source: Encoded, signal: AbortSignal): Promise<Pixels>;
  /** The size of some pixels, or `null` while they are on their way. Throws if they will never be usable. */
  inspect(pixels: Pixels): Size | null;
  /** Calls back when there are new pixels, other than by a video playing, or loading has failed, until `signal` aborts. */
  listen(pixels: Pixels, signal: AbortSignal, onChange: () => void): void;
  /** Calls back once, when a video shows its next frame. For any other pixels it never does. */
  onNextFrame(pixels: Pixels, callback: () => void): void;
}
