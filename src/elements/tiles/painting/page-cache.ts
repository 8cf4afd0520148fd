import { Bounds } from '../../../../scene/geometry/bounds.js';
import { shifted } from '../chunk-tree.js';
import { changedCells, type TileOp, type TileOwner } from '../tile-op.js';
import type { Level } from './level.js';
import { rasterize, workFor } from './rasterize.js';

/** The texels along the side of a page, and with the gutter of one that filtering reads. */
export const PAGE_SIDE = 256;
export const STORED_SIDE = PAGE_SIDE + 2;

/** Pages that the latest frame did not use are freed, oldest first, while there are more than this. They take 68 MB. */
const MOST_PAGES = 256;

/** A page is rasterized in strips of about this much work, so that a gesture can leave one unfinished. */
const STRIP_WORK = 300_000;

/** Where a renderer keeps the texels of pages. */
export interface PageStore<Image> {
  /** A transparent square of `STORED_SIDE`. */
  create(): Image;
  write(image: Image, x: number, y: number, texels: ImageData): void;
  destroy(image: Image): void;
}

/** A square of one level of a layer. Its boxes are in the level's texels. */
export class Page<Image> {
  /** It has none until something is drawn on it. */
  image: Image | null = null;
  /** With the gutter. */
  readonly stored: Bounds;
  /** What has to be rasterized before it is shown. */
  readonly stale: Bounds;
  /** Round all that was ever drawn on it, and round its animated tiles. */
  readonly painted = new Bounds();
  readonly animated = new Bounds();
  /** Whether every texel that it has ever had was opaque. */
  isOpaque = true;
  lastFrame = 0;

  constructor(
    readonly level: Level,
    readonly box: Bounds,
  ) {
    this.stored = new Bounds().copy(box).inflate(1);
    this.stale = new Bounds().copy(this.stored);
  }

  markStale(box: Bounds): void {
    const part = new Bounds().copy(box).intersect(this.stored);
    if (part.hasArea) this.stale.union(part);
  }
}

interface LayerPages<Image> {
  /** What the pages show, where they are not stale. */
  op: TileOp;
  readonly pages: Map<string, Page<Image>>;
}

/** One renderer's rasters of tile layers. Drawing a layer costs a few pages, however many tiles they show. */
export class PageCache<Image> {
  readonly #store: PageStore<Image>;
  readonly #layers = new Map<TileOwner, LayerPages<Image>>();
  #frame = 0;

  constructor(store: PageStore<Image>) {
    this.#store = store;
  }

  /** The pages of a level that are needed to show an area of a layer. Some may be stale. */
  pagesFor(op: TileOp, level: Level, area: Bounds): Page<Image>[] {
    const { pages } = this.#follow(op);
    const box = Bounds.of(op).intersect(area).transform(level.toTexels).inflate(1);
    const found: Page<Image>[] = [];
    for (let y = Math.floor(box.minY / PAGE_SIDE) * PAGE_SIDE; y < box.maxY; y += PAGE_SIDE) {
      for (let x = Math.floor(box.minX / PAGE_SIDE) * PAGE_SIDE; x < box.maxX; x += PAGE_SIDE) {
        const key = `${level.key} ${x} ${y}`;
        let page = pages.get(key);
        if (!page) pages.set(key, (page = new Page(level, new Bounds().set(x, y, x + PAGE_SIDE, y + PAGE_SIDE))));
        page.lastFrame = this.#frame;
        found.push(page);
      }
    }
    return found;
  }

  /** The work that it would take to bring some pages up to date. */
  workFor(op: TileOp, pages: readonly Page<Image>[]): number {
    return pages.reduce((sum, { level, stale }) => sum + (stale.hasArea ? workFor(op, level, stale) : 0), 0);
  }

  /** Rasterizes what is stale in some pages, or as much of it as a budget of work allows. */
  update(op: TileOp, pages: readonly Page<Image>[], budget = Infinity): void {
    let left = budget;
    for (const page of pages) {
      const { stale, level } = page;
      while (stale.hasArea && left > 0) {
        const work = workFor(op, level, stale);
        const height = stale.maxY - stale.minY;
        const rows = Math.min(height, Math.ceil((height * STRIP_WORK) / work));
        const strip = new Bounds().set(stale.minX, stale.minY, stale.maxX, stale.minY + rows);
        if (work > 0 || page.image) this.#draw(op, page, strip);
        else page.isOpaque = false;
        left -= (work * rows) / height;
        if (rows === height) stale.clear();
        else stale.minY += rows;
      }
    }
  }

  endFrame(): void {
    let count = 0;
    for (const [owner, { pages }] of this.#layers) {
      if (owner.isShown) count += pages.size;
      else this.#drop(owner);
    }
    if (count > MOST_PAGES) this.#trim(count - MOST_PAGES);
    this.#frame++;
  }

  destroy(): void {
    for (const owner of this.#layers.keys()) this.#drop(owner);
  }

  #draw(op: TileOp, page: Page<Image>, box: Bounds): void {
    const raster = rasterize(op, page.level, box);
    const painted = raster.findPainted();
    page.painted.union(shifted(painted, box.minX, box.minY));
    page.animated.union(shifted(raster.animated, box.minX, box.minY));
    page.isOpaque &&= raster.isOpaque;
    if (painted.isEmpty && !page.image) return;
    page.image ??= this.#store.create();
    this.#store.write(page.image, box.minX - page.stored.minX, box.minY - page.stored.minY, raster.toImageData());
  }

  /** Marks what differs between an operation and the last one of its layer. */
  #follow(op: TileOp): LayerPages<Image> {
    let layer = this.#layers.get(op.owner);
    if (layer?.op === op) return layer;
    if (layer && (layer.op.set !== op.set || layer.op.order !== op.order)) this.#drop(op.owner);
    layer = this.#layers.get(op.owner) ?? { op, pages: new Map() };
    this.#layers.set(op.owner, layer);

    const { layout, reach } = op.set;
    const areas = changedCells(layer.op.tiles, op.tiles).map((cells) => layout.areaOf(cells, reach));
    const box = new Bounds();
    for (const page of layer.pages.values()) {
      for (const area of areas) page.markStale(box.copy(area).transform(page.level.toTexels).inflate(1).roundOut());
      if (layer.op.time !== op.time) page.markStale(page.animated);
    }
    layer.op = op;
    return layer;
  }

  #trim(count: number): void {
    const unused = [...this.#layers.values()]
      .flatMap(({ pages }) => [...pages].map(([key, page]) => ({ pages, key, page })))
      .filter(({ page }) => page.lastFrame !== this.#frame)
      .sort((one, other) => one.page.lastFrame - other.page.lastFrame);
    for (const { pages, key, page } of unused.slice(0, count)) {
      if (page.image) this.#store.destroy(page.image);
      pages.delete(key);
    }
  }

  #drop(owner: TileOwner): void {
    for (const { image } of this.#layers.get(owner)!.pages.values()) if (image) this.#store.destroy(image);
    this.#layers.delete(owner);
  }
}
