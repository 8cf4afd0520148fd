import type { ImageContent } from '../../../scene/drawing/operations.js';
import { canReadPixels } from '../../render/images/can-read-pixels.js';
import { PixelReader } from '../../render/images/pixel-reader.js';

const PAGE_BITS = 8;
const PAGE = 1 << PAGE_BITS;

const maps = new WeakMap<ImageContent, AlphaMap>();
/** It is `null` in a browser that scrambles what is read. */
let reader: PixelReader | null | undefined;

/** The alpha of a picture's pixels, a byte each. A square page of them is read when it is first asked about. */
export class AlphaMap {
  readonly #content: ImageContent;
  readonly #version: number;
  readonly #pagesAcross: number;
  readonly #pages: Uint8Array[] = [];

  private constructor(content: ImageContent) {
    this.#content = content;
    this.#version = content._version;
    this.#pagesAcross = Math.ceil(content.width / PAGE);
  }

  /** The map of a picture as it is now, or `null` if its pixels cannot be read. */
  static of(content: ImageContent): AlphaMap | null {
    if (!content._pixels) return null;
    if (reader === undefined) reader = canReadPixels() ? new PixelReader() : null;
    if (!reader) return null;
    let map = maps.get(content);
    if (!map || map.#version !== content._version) maps.set(content, (map = new AlphaMap(content)));
    return map;
  }

  /** Whether any pixel of a row, from `left` up to `right`, has at least an alpha from 0 to 255. */
  hasSolid(row: number, left: number, right: number, least: number): boolean {
    const start = (row % PAGE) * PAGE;
    for (let x = left; x < right;) {
      const page = this.#pageAt(x >> PAGE_BITS, row >> PAGE_BITS);
      const end = Math.min(right, (x | (PAGE - 1)) + 1);
      for (; x < end; x++) if (page[start + (x % PAGE)] >= least) return true;
    }
    return false;
  }

  #pageAt(column: number, row: number): Uint8Array {
    const index = row * this.#pagesAcross + column;
    if (!this.#pages[index]) {
      const { data } = reader!.read(this.#content, { x: column * PAGE, y: row * PAGE, width: PAGE, height: PAGE });
      const page = (this.#pages[index] = new Uint8Array(PAGE * PAGE));
      for (let i = 0; i < page.length; i++) page[i] = data[4 * i + 3];
      reader!.forget();
    }
    return this.#pages[index];
  }
}
