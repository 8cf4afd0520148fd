import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import type { GpuTools } from '../content-type.js';
import type { Layer } from '../gpu/commands.js';
import { RenderTexture } from '../gpu/render-texture.js';
import { beginBlit } from '../layers/blit.js';
import { passOf, Step } from '../layers/layer-atlas.js';
import type { ScopeStack } from '../layers/scope-stack.js';
import { ShelfPacker } from '../layers/shelf-packer.js';
import type { PictureStore, StoredPicture } from './compositor.js';

/** Pictures up to half this side share pages, so that many small ones take few draw calls. */
const PAGE_SIDE = 1024;

/** In pixels: the most in all pages. A large canvas may have `CANVASES_KEPT` times its own. */
const MAX_KEPT = 2 ** 24;
const CANVASES_KEPT = 4;

/** A page that has not been used for this many frames is freed. */
const FRAMES_KEPT = 600;

interface Page {
  readonly texture: RenderTexture;
  /** `null` if one picture has the page to itself. */
  readonly packer: ShelfPacker | null;
  lastUse: number;
}

/** The part of a page that one element's pictures take in turn. */
interface Slot extends Rect {
  readonly page: Page;
  lastUse: number;
}

/** Keeps pictures in textures. Unlike retained groups, one that changes in every frame never displaces the others. */
export class GpuPictures implements PictureStore {
  readonly #tools: GpuTools;
  readonly #scopes: ScopeStack;
  readonly #pages = new Set<Page>();
  readonly #slots = new WeakMap<StoredPicture, Slot>();
  #frame = 0;

  constructor(tools: GpuTools, scopes: ScopeStack) {
    this.#tools = tools;
    this.#scopes = scopes;
  }

  record(area: Bounds, paint: () => void, former?: StoredPicture): StoredPicture | null {
    const { batch } = this.#tools;
    const { width, height } = area.toRect();
    const slot = this.#reuse(former && this.#slots.get(former), width, height) ?? this.#allocate(width, height);
    if (!slot) return null;
    this.#touch(slot);

    const { depth } = this.#scopes;
    const [frame, provisionalQuads] = [this.#frame, batch.provisionalQuads];
    const layer: Layer = {
      texture: slot.page.texture,
      area: new Bounds().copy(area),
      originX: area.minX - slot.x,
      originY: area.minY - slot.y,
      pass: passOf(depth, Step.FILTERED),
    };
    batch.clear(layer, layer.area, null);
    this.#scopes.pushLayer(layer);
    paint();
    this.#scopes.pop();

    const isExact = batch.provisionalQuads === provisionalQuads;
    const pages = this.#pages;
    const picture: StoredPicture = {
      get isUsable() {
        return isExact && pages.has(slot.page);
      },
      draw: (shift, opacity) => {
        // Deeper layers are drawn first, and would find the picture not there yet.
        if (frame === this.#frame && this.#scopes.depth > depth) batch.submit();
        this.#touch(slot);
        this.#blit(layer, shift, opacity);
      },
    };
    this.#slots.set(picture, slot);
    return picture;
  }

  endFrame(): void {
    this.#frame++;
    for (const page of this.#pages) if (page.lastUse < this.#frame - FRAMES_KEPT) this.#free(page);
  }

  destroy(): void {
    for (const page of this.#pages) this.#free(page);
  }

  #blit({ texture, area, originX, originY }: Layer, { x, y }: Point, opacity: number): void {
    const { batch } = this.#tools;
    beginBlit(batch, texture, opacity, 1, -originX - x, -originY - y);
    batch.add(area.minX + x, area.minY + y, area.maxX + x, area.maxY + y);
  }

  #touch(slot: Slot): void {
    slot.lastUse = slot.page.lastUse = this.#frame;
  }

  #reuse(slot: Slot | undefined, width: number, height: number): Slot | null {
    if (!slot || !this.#pages.has(slot.page)) return null;
    const fits = width <= slot.width && height <= slot.height;
    if (!fits && slot.page.packer) return null;
    // Quads that read the former picture may still be waiting.
    if (slot.lastUse === this.#frame) this.#tools.batch.submit();
    if (fits) return slot;
    this.#free(slot.page);
    return null;
  }

  #allocate(wantedWidth: number, wantedHeight: number): Slot | null {
    const isShared = Math.max(wantedWidth, wantedHeight) <= PAGE_SIDE / 2;
    // The room to spare lets a picture grow a little in place.
    const step = isShared ? 8 : 128;
    const [width, height] = [wantedWidth, wantedHeight].map((length) => step * Math.ceil(length / step));
    for (const page of isShared ? this.#pages : []) {
      const corner = page.packer?.place(width, height, page.texture);
      if (corner) return { ...corner, width, height, page, lastUse: -1 };
    }
    const texture = isShared ? new RenderTexture(PAGE_SIDE, PAGE_SIDE) : new RenderTexture(width, height);
    if (!this.#makeRoom(texture)) return null;
    const page = { texture, packer: isShared ? new ShelfPacker() : null, lastUse: this.#frame };
    page.packer?.place(width, height, texture);
    this.#pages.add(page);
    return { x: 0, y: 0, width, height, page, lastUse: -1 };
  }

  /** Frees the pages that have been unused for longest, but none that this frame has used. */
  #makeRoom({ width, height }: RenderTexture): boolean {
    const { device } = this.#tools;
    let spare = Math.max(MAX_KEPT, CANVASES_KEPT * device.width * device.height) - width * height;
    if (spare < 0 || Math.max(width, height) > device.maxSize) return false;
    for (const { texture } of this.#pages) spare -= texture.width * texture.height;
    for (const page of [...this.#pages].sort((a, b) => a.lastUse - b.lastUse)) {
      if (spare >= 0 || page.lastUse === this.#frame) break;
      spare += page.texture.width * page.texture.height;
      this.#free(page);
    }
    return spare >= 0;
  }

  #free(page: Page): void {
    page.texture.destroy();
    this.#pages.delete(page);
  }
}
