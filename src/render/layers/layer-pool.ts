import { RenderTarget, TextureSource } from 'pixi.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { PLAIN_TEXTURE } from '../pixi/open-pixi.js';

const SMALLEST_SIDE = 64;
const MOST_PIXELS_IN_USE = 96 * 2 ** 20;
const MOST_PIXELS_KEPT = 16 * 2 ** 20;

/** A layer or a program that has not been used for this many frames may be freed. */
export const FRAMES_KEPT = 120;

/** A texture that is drawn on in place of the canvas. */
export interface Layer {
  readonly target: RenderTarget;
  /** The pixels that it stands for. They start at the texture's top left corner, and need not fill it. */
  readonly area: Bounds;
}

/** Lends out layers. Their sides are powers of two, so that texture coordinates are exact and sizes repeat. */
export class LayerPool {
  private readonly free: RenderTarget[] = [];
  private readonly lent = new Set<RenderTarget>();
  private readonly lastUse = new WeakMap<RenderTarget, number>();
  private pixelsInUse = 0;
  private frame = 0;

  constructor(private readonly maxSize: number) {}

  /** A layer with stale contents, or `null` if the area is empty or the memory is not there. */
  borrow(area: Bounds): Layer | null {
    if (!(area.maxX > area.minX && area.maxY > area.minY)) return null;
    const width = sideFor(area.maxX - area.minX);
    const height = sideFor(area.maxY - area.minY);
    if (Math.max(width, height) > this.maxSize || this.pixelsInUse + width * height > MOST_PIXELS_IN_USE) return null;

    const index = this.free.findLastIndex((target) => target.width === width && target.height === height);
    const target = index < 0 ? createTarget(width, height) : this.free.splice(index, 1)[0];
    this.lent.add(target);
    this.pixelsInUse += width * height;
    return { target, area: new Bounds().copy(area) };
  }

  giveBack({ target }: Pick<Layer, 'target'>): void {
    this.lent.delete(target);
    this.pixelsInUse -= target.width * target.height;
    this.free.push(target);
    this.lastUse.set(target, this.frame);
  }

  /** Takes back every layer and frees the longest unused. Nothing that uses a layer may be waiting to be submitted. */
  trim(pixelsToKeep = MOST_PIXELS_KEPT): void {
    for (const target of this.lent) this.giveBack({ target });
    let pixels = this.free.reduce((sum, target) => sum + target.width * target.height, 0);
    const oldestKept = ++this.frame - FRAMES_KEPT;
    while (this.free.length > 0 && (pixels > pixelsToKeep || this.lastUse.get(this.free[0])! < oldestKept)) {
      const target = this.free.shift()!;
      const texture = target.colorTexture;
      pixels -= target.width * target.height;
      target.destroy();
      texture.destroy();
    }
  }
}

function sideFor(length: number): number {
  return Math.max(SMALLEST_SIDE, 2 ** Math.ceil(Math.log2(length)));
}

function createTarget(width: number, height: number): RenderTarget {
  const texture = new TextureSource({ width, height, ...PLAIN_TEXTURE });
  return new RenderTarget({ colorTextures: [texture] });
}
