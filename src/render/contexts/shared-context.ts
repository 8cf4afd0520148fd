import type { BoxOp, DrawOp, EllipseOp, ResolvedShadow, ShapeOp } from '../../../scene/drawing/operations.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import { clamp, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import type { Color } from '../../../scene/paint/color.js';
import type { Cost, EffectPainter, FrameHints, TileStore } from '../../stage/renderer.js';
import type { Lease } from './context-pool.js';
import { createGpuRenderer, type GpuRenderer } from '../gpu-renderer.js';

/** A GL canvas that is in no page, and is as large as the largest of the canvases that it draws for. */
interface SharedContext {
  readonly glCanvas: HTMLCanvasElement;
  readonly opening: Promise<GpuRenderer>;
  readonly canvases: Set<HTMLCanvasElement>;
}

let current: SharedContext | undefined;

/** Draws for a canvas with the shared context, which lives for as long as any canvas uses it. */
export async function joinSharedContext(canvas: HTMLCanvasElement): Promise<Lease> {
  const shared = (current ??= open());
  const leave = (): void => {
    shared.canvases.delete(canvas);
    if (shared.canvases.size === 0) current = undefined;
  };
  shared.canvases.add(canvas);
  try {
    const renderer = new SharedRenderer(canvas, shared, await shared.opening);
    const release = (): void => {
      leave();
      renderer.destroy();
    };
    return { renderer, glCanvas: shared.glCanvas, release };
  } catch (error) {
    leave();
    throw error;
  }
}

function open(): SharedContext {
  const glCanvas = document.createElement('canvas');
  return { glCanvas, opening: createGpuRenderer(glCanvas), canvases: new Set() };
}

/** Draws a frame's regions in the corner of the shared canvas, and copies them to a 2D canvas, which keeps them. */
class SharedRenderer implements GpuRenderer {
  readonly maxSize: number;
  private readonly context: CanvasRenderingContext2D;
  private regions: Rect[] = [];

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly shared: SharedContext,
    readonly backing: GpuRenderer,
  ) {
    this.maxSize = backing.maxSize;
    this.context = canvas.getContext('2d')!;
  }

  get cost(): Cost | undefined {
    return this.backing.cost;
  }

  get effects(): EffectPainter | undefined {
    return this.backing.effects;
  }

  loadEffects(): Promise<void> {
    return this.backing.loadEffects!();
  }

  get hasIdleWork(): boolean | undefined {
    return this.backing.hasIdleWork;
  }

  doIdleWork(): void {
    this.backing.doIdleWork?.();
  }

  createTileStore(count: number): TileStore {
    return this.backing.createTileStore!(count);
  }

  finestRatio(size: Size): number {
    return this.backing.finestRatio(size);
  }

  resize(deviceWidth: number, deviceHeight: number): void {
    this.canvas.width = clamp(deviceWidth, 1, this.maxSize);
    this.canvas.height = clamp(deviceHeight, 1, this.maxSize);
  }

  beginFrame(pixelRatio: number, hints?: FrameHints): void {
    const canvases = [...this.shared.canvases];
    const longest = (side: keyof Size): number => Math.max(...canvases.map((client) => client[side]));
    const forAll = { width: longest('width'), height: longest('height') };
    const { width, height } = this.finestRatio(forAll) < 1 ? this.canvas : forAll;
    this.backing.resize(width, height);
    this.regions = [];
    this.backing.beginFrame(pixelRatio, hints);
  }

  beginRegion(region: Rect, background: Color | null): void {
    this.regions.push(region);
    this.backing.beginRegion(region, background);
  }

  draw(op: DrawOp, matrix: Matrix, opacity: number): void {
    this.backing.draw(op, matrix, opacity);
  }

  drawShadow(op: BoxOp | EllipseOp, shadow: ResolvedShadow, matrix: Matrix): void {
    this.backing.drawShadow(op, shadow, matrix);
  }

  drawGroup(key: object, matrix: Matrix, bounds: Rect, opacity: number, paint: () => void): boolean {
    return this.backing.drawGroup!(key, matrix, bounds, opacity, paint);
  }

  pushClip(shape: ShapeOp, matrix: Matrix): void {
    this.backing.pushClip(shape, matrix);
  }

  pushOpacity(opacity: number, bounds: Rect): void {
    this.backing.pushOpacity(opacity, bounds);
  }

  pushShadow(shadow: ResolvedShadow, matrix: Matrix, bounds: Rect): void {
    this.backing.pushShadow(shadow, matrix, bounds);
  }

  pop(): void {
    this.backing.pop();
  }

  endFrame(): number {
    const drawCalls = this.backing.endFrame();
    const { glCanvas } = this.shared;
    // An old picture is better than a hole. Everything is drawn again when the context is back.
    if (glCanvas.getContext('webgl2')!.isContextLost()) return drawCalls;
    for (const { x, y, width, height } of this.regions) {
      this.context.clearRect(x, y, width, height);
      this.context.drawImage(glCanvas, x, y, width, height, x, y, width, height);
    }
    return drawCalls;
  }

  destroy(): void {
    this.resize(1, 1);
    if (this.shared.canvases.size === 0) this.backing.destroy();
  }
}
