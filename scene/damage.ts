import { Bounds } from './geometry/bounds.js';

/** Each region costs a walk of the tree and a draw call, so beyond this many the closest two are joined. */
const MOST_REGIONS = 8;

/** Antialiasing and pixel snapping take paint up to this many device pixels beyond a shape's true edge. */
export const PAINT_BLEED = 2;

const areaOf = (box: Bounds): number => (box.maxX - box.minX) * (box.maxY - box.minY);

/** The parts of a canvas that must be painted again: a few rectangles of whole device pixels that do not overlap. */
export class Damage {
  /** Whether the whole canvas is damaged, so that nothing more need be added. */
  isFull = false;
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

  /** Hands over the damaged regions, and forgets them. */
  take(): readonly Bounds[] {
    this.taken = this.#regions;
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
