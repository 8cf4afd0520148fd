import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Size } from '../../../scene/geometry/primitives.js';
import type { QuadBatch } from '../batch/quad-batch.js';
import type { Layer } from '../gpu/commands.js';
import type { Device } from '../gpu/device.js';
import { RenderTexture } from '../gpu/render-texture.js';
import { ShelfPacker } from './shelf-packer.js';

const SMALLEST_SIDE = 256;

/** In pixels: how far a page grows to hold more layers, and the most in all pages, during a frame and after it. */
const LARGEST_SHARED_PAGE = 8 * 2 ** 20;
const MAX_IN_USE = 96 * 2 ** 20;
const MAX_KEPT = 15 * 2 ** 20;

/** A large canvas may keep more: this many times its own pixels. */
const CANVASES_KEPT = 10;

/** A page that has not been used for this many frames is freed. */
const FRAMES_KEPT = 120;

/** The steps by which a layer at one depth of nesting becomes what the depth above reads, in order. */
export const Step = { CONTENT: 0, FIRST_SHRINK: 1, BLUR_X: 6, BLUR_Y: 7, RETAINED: 8, MASK: 9, FILTERED: 10 } as const;

/** The `pass` of the layers of one step. */
export function passOf(depth: number, step: number): number {
  return 16 * (depth + 1) - step;
}

/** A texture that all the layers of one pass share. */
interface Page {
  texture: RenderTexture;
  readonly packer: ShelfPacker;
  /** Rises when its layers are dropped. */
  generation: number;
  lastUse: number;
  /** The pixels that the frame `lastUse` has asked for. */
  demand: number;
}

/** A layer, and where it came from. */
export interface PackedLayer extends Layer {
  readonly page: Page;
  readonly generation: number;
}

const areaOf = ({ width, height }: Size): number => width * height;

/**
 * Packs layers into textures, one for each pass, so that any number of siblings cost one switch of render target. Only
 * one layer of a pass is open at a time, so a full page can start again as soon as the batch has been submitted. Sides
 * are powers of two, which makes texture coordinates exact.
 */
export class LayerAtlas {
  private readonly pages = new Map<number, Page>();
  private frame = 0;

  constructor(
    private readonly device: Device,
    private readonly batch: QuadBatch,
  ) {}

  /** A cleared layer, or `null` if the area is empty or the memory is not there. It may submit the batch. */
  allocate(area: Bounds, depth: number, step: number): PackedLayer | null {
    const width = area.maxX - area.minX;
    const height = area.maxY - area.minY;
    if (!(width > 0 && height > 0)) return null;
    const pass = passOf(depth, step);
    const page = this.pageFor(pass, step === Step.RETAINED);
    page.demand += width * height;
    const corner = this.place(page, width, height);
    if (!corner) return null;

    const { texture, generation } = page;
    const [originX, originY] = [area.minX - corner.x, area.minY - corner.y];
    const layer = { texture, area: new Bounds().copy(area), originX, originY, pass, page, generation };
    this.batch.clear(layer, layer.area, null);
    return layer;
  }

  /** Whether a retained layer still has its pixels. If so, it counts as used. */
  use({ page, generation, area }: PackedLayer): boolean {
    if (generation !== page.generation) return false;
    this.touch(page);
    page.demand += (area.maxX - area.minX) * (area.maxY - area.minY);
    return true;
  }

  /** Ends a frame: frees the pages that have fallen out of use, and more if they take too much. */
  trim(pixelsToKeep = Math.max(MAX_KEPT, CANVASES_KEPT * areaOf(this.device))): void {
    const oldestKept = ++this.frame - FRAMES_KEPT;
    let pixels = this.pixels;
    for (const [pass, page] of [...this.pages].sort((a, b) => a[1].lastUse - b[1].lastUse)) {
      if (pixels <= pixelsToKeep && page.lastUse >= oldestKept) return;
      pixels -= areaOf(page.texture);
      page.texture.destroy();
      page.generation++;
      this.pages.delete(pass);
    }
  }

  private get pixels(): number {
    return [...this.pages.values()].reduce((sum, { texture }) => sum + areaOf(texture), 0);
  }

  private pageFor(pass: number, isRetained: boolean): Page {
    let page = this.pages.get(pass);
    if (!page) {
      const texture = new RenderTexture(SMALLEST_SIDE, SMALLEST_SIDE);
      this.pages.set(pass, (page = { texture, packer: new ShelfPacker(), generation: 0, lastUse: -1, demand: 0 }));
    }
    if (page.lastUse !== this.frame && (!isRetained || this.mayOverflow(page))) empty(page);
    this.touch(page);
    return page;
  }

  /**
   * Whether a frame like the last, whose first group is already new, could fill a page. That would repeat every pass.
   */
  private mayOverflow({ texture, packer, demand }: Page): boolean {
    const expected = Math.min(demand, 4 * areaOf(this.batch.scope.clipRect.toRect()));
    return 1.5 * expected > texture.width * (texture.height - packer.bottom);
  }

  private touch(page: Page): void {
    if (page.lastUse !== this.frame) page.demand = 0;
    page.lastUse = this.frame;
  }

  private place(page: Page, width: number, height: number): Point | null {
    for (;;) {
      const { texture, packer } = page;
      const corner = packer.place(width, height, texture);
      if (corner) return corner;

      const larger = this.largerSize(page, width, height);
      if (!larger && (width > texture.width || height > texture.height)) return null;
      if (larger && !texture.isAllocated) {
        Object.assign(texture, larger);
        continue;
      }
      this.batch.submit();
      empty(page);
      if (!larger) continue;
      texture.destroy();
      page.texture = new RenderTexture(larger.width, larger.height);
    }
  }

  /** The size that a full page should grow to, or `null` if it should not or cannot. */
  private largerSize({ texture, demand }: Page, width: number, height: number): Size | null {
    const size = { width: Math.max(texture.width, sideFor(width)), height: Math.max(texture.height, sideFor(height)) };
    if (areaOf(size) === areaOf(texture)) {
      // A page that is mostly layers from earlier frames needs only emptying.
      const isOutgrown = !texture.isAllocated || demand > areaOf(texture) / 2;
      if (!isOutgrown || areaOf(texture) >= LARGEST_SHARED_PAGE) return null;
      size[size.width > size.height ? 'height' : 'width'] *= 2;
    }
    const fits = Math.max(size.width, size.height) <= this.device.maxSize;
    return fits && this.pixels - areaOf(texture) + areaOf(size) <= MAX_IN_USE ? size : null;
  }
}

function empty(page: Page): void {
  page.packer.clear();
  page.generation++;
}

function sideFor(length: number): number {
  return 2 ** Math.ceil(Math.log2(length));
}
