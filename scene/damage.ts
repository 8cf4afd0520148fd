import { Bounds } from './geometry/bounds.js';
import { translation } from './geometry/matrix.js';

/** Each region costs a walk of the tree and a draw call, so beyond this many the closest two are joined. */
const MOST_REGIONS = 8;

/** Antialiasing and pixel snapping take paint up to this many device pixels beyond a shape's true edge. */
export const PAINT_BLEED = 2;

const areaOf = (box: Bounds): number => (box.maxX - box.minX) * (box.maxY - box.minY);

/** Pixels that can be moved instead of painted again. All is in whole device pixels. */
interface Slide {
  /** Where they go. They come from `x`, `y` before that. */
  readonly to: Bounds;
  readonly x: number;
  readonly y: number;
  /** All that has changed, which holds `to`. */
  readonly window: Bounds;
}

/** The parts of a canvas that must be painted again: a few rectangles of whole device pixels that do not overlap. */
export class Damage {
  /** Whether the whole canvas is damaged, so that nothing more need be added. */
  isFull = false;
  /** Whether moving pixels is possible, and likely to be quicker than painting them. It allows one slide. */
  maySlide = false;
  /** To be done before the regions are painted. */
  slide: Slide | null = null;
  /** What `take` last handed over. */
  taken: readonly Bounds[] = [];

  #regions: Bounds[] = [];
  #pixelRatio = 1;
  readonly #canvas = new Bounds().set(0, 0, 0, 0);
  readonly #incoming = new Bounds();

  /** Starts again on a canvas of a new size, all of it damaged. */
  resize(deviceWidth: number, deviceHeight: number, pixelRatio: number): void {
    this.#canvas.set(0, 0, deviceWidth, deviceHeight);
    this.#pixelRatio = pixelRatio;
    this.addAll();
  }

  addAll(): void {
    this.isFull = true;
    this.slide = null;
    this.#regions = areaOf(this.#canvas) > 0 ? [new Bounds().copy(this.#canvas)] : [];
  }

  /** Adds a box of surface pixels. */
  add(box: Bounds): void {
    if (this.isFull || box.isEmpty) return;
    const incoming = this.#toDevice(box, PAINT_BLEED, this.#incoming);
    if (incoming.isEmpty || areaOf(incoming) === 0) return;
    if (this.#regions.some((region) => region.contains(incoming))) return;

    const grown = new Bounds().copy(incoming);
    this.#absorbOverlapping(grown);
    if (this.#regions.length >= MOST_REGIONS) this.#absorbOverlapping(grown.union(this.#closestTo(grown)));
    this.#regions.push(grown);
    if (areaOf(grown) > areaOf(this.#canvas) * 0.8) this.addAll();
  }

  /** Notes that all in `area`, a part of `window`, has moved. Returns false unless that was by whole device pixels. */
  addSlide(window: Bounds, area: Bounds, byX: number, byY: number): boolean {
    const ratio = this.#pixelRatio;
    const x = Math.round(byX * ratio);
    const y = Math.round(byY * ratio);
    if (this.isFull || Math.hypot(byX * ratio - x, byY * ratio - y) > 1e-6) return false;
    const from = this.#toDevice(area, -PAINT_BLEED, new Bounds());
    const to = new Bounds().copy(from).transform(translation(x, y)).intersect(from);
    if (to.isEmpty) return false;
    this.slide = { to, x, y, window: this.#toDevice(window, PAINT_BLEED, new Bounds()) };
    this.maySlide = false;
    return true;
  }

  /** Hands over the damaged regions, and forgets them. */
  take(): readonly Bounds[] {
    this.taken = this.slide ? afterSlide(this.#regions, this.slide) : this.#regions;
    this.slide = null;
    this.#regions = [];
    this.isFull = false;
    return this.taken;
  }

  #toDevice({ minX, minY, maxX, maxY }: Bounds, margin: number, out: Bounds): Bounds {
    const ratio = this.#pixelRatio;
    out.set(minX * ratio, minY * ratio, maxX * ratio, maxY * ratio);
    return out.inflate(margin).roundOut().intersect(this.#canvas);
  }

  #absorbOverlapping(grown: Bounds): void {
    for (;;) {
      const index = this.#regions.findIndex((region) => region.overlaps(grown));
      if (index < 0) return;
      grown.union(this.#regions.splice(index, 1)[0]);
    }
  }

  #closestTo(box: Bounds): Bounds {
    const growth = (region: Bounds): number => areaOf(this.#incoming.copy(region).union(box)) - areaOf(region);
    return this.#regions.reduce((best, region) => (growth(region) < growth(best) ? region : best));
  }
}

/** Adds the strips that a slide leaves bare, and the places that it has carried damaged pixels to. These may overlap. */
function afterSlide(regions: Bounds[], { to, x, y, window }: Slide): Bounds[] {
  const carried = regions.map((region) => new Bounds().copy(region).transform(translation(x, y)).intersect(to));
  const strips = [
    new Bounds().set(window.minX, window.minY, window.maxX, to.minY),
    new Bounds().set(window.minX, to.minY, to.minX, to.maxY),
    new Bounds().set(to.maxX, to.minY, window.maxX, to.maxY),
    new Bounds().set(window.minX, to.maxY, window.maxX, window.maxY),
  ];
  return [...regions, ...carried, ...strips].filter((region) => !region.isEmpty && areaOf(region) > 0);
}
