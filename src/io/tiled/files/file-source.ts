import type { Where } from '../tiled-map-error.js';

/** An image that a map names. */
export interface FoundImage {
  /** What elements show: a `data:` URL for a dropped file, so that a scene file can hold it. */
  readonly url: string;
  readonly bytes?: Uint8Array;
}

/**
 * Where a map's files come from. A path is counted from the map's folder. A file that cannot be had rejects with an
 * error whose message finishes the sentence "The file …".
 */
export interface FileSource {
  /** What errors call the map. */
  readonly where: Where;
  readonly map: Uint8Array;
  read(path: string): Promise<Uint8Array>;
  findImage(path: string): Promise<FoundImage>;
}

/** Says whether a URL that a file names may be fetched. */
export type AllowUrl = (url: string) => boolean;
