import { Bounds } from './geometry/bounds.js';

/** Each region costs a walk of the tree and a draw call, so beyond this many the closest two are joined. */
const MOST_REGIONS = 8;

/** Antialiasing and pixel snapping take paint up to this many device pixels beyond a shape's true edge. */
export const PAINT_BLEED = 2;

/** Takes note of what has changed. */
export interface DamageSink {
  /** Whether nothing more need be added. */
  readonly isFull: boolean;
  /** Adds a box of surface pixels, whose margin of `screenOverflow` is for what keeps its screen size. */
  add(box: Bounds, screenOverflow: number): void;
}

/** The parts of a canvas that must be painted again: a few rectangles of whole device pixels that do not overlap. */
export class Damage implements DamageSink {
  /** Whether the whole canvas is damaged, so that nothing more need be added. */
  isFull = false;
  /** What `take` last handed over. */
  taken: readonly Bounds[] = [];
  /** All the device pixels. */
  readonly canvas = new Bounds().set(0, 0, 0, 0);

  #regions: Bounds[] = [];
  #pixelRatio = 1;
  readonly #incoming = new Bounds();

  get hasRegions(): boolean {
    return this.#regions.length > 0;
  }

  /** Starts again on a canvas of a new size, all of it damaged. */
  resize(deviceWidth: number, deviceHeight: number, pixelRatio: number): void {
    this.canvas.set(0, 0, deviceWidth, deviceHeight);
    this.#pixelRatio = pixelRatio;
    this.addAll();
  }

  addAll(): void {
    this.isFull = true;
    this.#regions = this.canvas.hasArea ? [new Bounds().copy(this.canvas)] : [];
  }

  /** Adds a box of surface pixels. */
  add(box: Bounds): void {
    if (this.isFull || box.isEmpty) return;
    const ratio = this.#pixelRatio;
    const pixels = this.#incoming.set(box.minX * ratio, box.minY * ratio, box.maxX * ratio, box.maxY * ratio);
    this.addPixels(pixels.inflate(PAINT_BLEED).roundOut());
  }

  /** Adds a box of whole device pixels. */
  addPixels(pixels: Bounds): void {
    const incoming = this.#incoming.copy(pixels).intersect(this.canvas);
    if (this.isFull || !incoming.hasArea) return;
    if (this.#regions.some((region) => region.contains(incoming))) return;

    const grown = new Bounds().copy(incoming);
    this.#absorbOverlapping(grown);
    if (this.#regions.length >= MOST_REGIONS) this.#absorbOverlapping(grown.union(this.#closestTo(grown)));
    this.#regions.push(grown);
    if (grown.area > this.canvas.area * 0.8) this.addAll();
  }

  /** Hands over the damaged regions, and forgets them. */
  take(): readonly Bounds[] {
    this.taken = this.#regions;
    this.#regions = [];
    this.isFull = false;
    return this.taken;
  }

  #absorbOverlapping(grown: Bounds): void {
    for (;;) {
      const index = this.#regions.findIndex((region) => region.overlaps(grown));
      if (index < 0) return;
      grown.union(this.#regions.splice(index, 1)[0]);
    }
  }

  #closestTo(box: Bounds): Bounds {
    const growth = (region: Bounds): number => this.#incoming.copy(region).union(box).area - region.area;
    return this.#regions.reduce((best, region) => (growth(region) < growth(best) ? region : best));
  }
}
