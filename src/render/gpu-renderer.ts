import type { BoxOp, BrushType, DrawOp, EllipseOp, ResolvedShadow, ShapeOp } from '../../scene/drawing/operations.js';
import { Bounds } from '../../scene/geometry/bounds.js';
import type { Matrix } from '../../scene/geometry/matrix.js';
import { clamp, type Rect, type Size } from '../../scene/geometry/primitives.js';
import type { Color } from '../../scene/paint/color.js';
import type { Cost, EffectPainter, FrameHints, Renderer, TileStore } from '../stage/renderer.js';
import type { BrushPainter } from './brush-type.js';
import { PainterCache, type ContentPainters, type GpuTools } from './content-type.js';
import { frameCost, preparationCost } from './cost-estimate.js';
import type { GpuEffects } from './effects/gpu-effects.js';
import { Device } from './gpu/device.js';
import { LayerAtlas } from './layers/layer-atlas.js';
import { RetainedGroups } from './layers/retained-groups.js';
import { QuadBatch } from './batch/quad-batch.js';
import { ScopeStack } from './layers/scope-stack.js';
import { ShapePainter } from './shapes/shape-painter.js';
import { TileTextures } from './tiles/tile-textures.js';

/**
 * Draws on a canvas with WebGL2. While the context is lost it draws nothing; once it is restored, the next frame
 * must cover the whole canvas.
 */
export interface GpuRenderer extends Renderer {
  /** The longest side that the canvas may have, in device pixels. */
  readonly maxSize: number;

  /**
   * The highest pixel ratio at which a canvas of this size can be had. Ask again after `resize`: it may have fallen.
   */
  finestRatio(size: Size): number;

  /**
   * Sets the size of the canvas's pixels, held between 1 and `maxSize`, and leaves its CSS alone. Redraw it all after.
   */
  resize(deviceWidth: number, deviceHeight: number): void;

  /** Frees everything and releases the GL context. It is safe to call twice. */
  destroy(): void;
}

/** Takes over a canvas that has no context yet. Rejects if the browser has no WebGL2. */
export async function createGpuRenderer(canvas: HTMLCanvasElement): Promise<GpuRenderer> {
  return new QuadRenderer(await Device.open(canvas));
}

/** Fetched by the first scene that has an effect. */
let LoadedEffects: typeof GpuEffects | undefined;

class QuadRenderer implements GpuRenderer {
  readonly maxSize: number;
  private readonly batch: QuadBatch;
  private readonly layers: LayerAtlas;
  private readonly groups: RetainedGroups;
  private readonly painter: ShapePainter;
  private readonly scopes: ScopeStack;
  private readonly contents: ContentPainters = new PainterCache((type) => type.createGpuPainter(this.tools));
  private readonly brushes = new PainterCache<BrushType, BrushPainter>((type) => type.createGpuPainter(this.tools));
  private readonly tools: GpuTools;
  /** What the frame's operations have cost in script, beyond their vertices. */
  private preparation = 0;
  private gpuEffects: GpuEffects | undefined;
  private hints: FrameHints = {};
  private restorations = 0;
  private destroyed = false;

  constructor(private readonly device: Device) {
    this.maxSize = device.maxSize;
    this.batch = new QuadBatch(device);
    this.layers = new LayerAtlas(device, this.batch);
    this.painter = new ShapePainter(this.batch, this.brushes);
    this.scopes = new ScopeStack(this.batch, this.layers, this.painter);
    this.groups = new RetainedGroups(this.batch, this.layers, this.scopes);
    const { contents } = this;
    this.tools = { renderer: this, device, batch: this.batch, shapes: this.painter, contents, purpose: 'frame' };
  }

  get cost(): Cost {
    return frameCost(this.batch, this.preparation, this.device.isSoftware);
  }

  get effects(): EffectPainter | undefined {
    this.gpuEffects ??= LoadedEffects && new LoadedEffects(this.tools, this.scopes, this.layers);
    return this.gpuEffects?.painter;
  }

  async loadEffects(): Promise<void> {
    LoadedEffects = (await import('./effects/gpu-effects.js')).GpuEffects;
  }

  get hasIdleWork(): boolean {
    return !this.destroyed && this.device.hasIdleWork;
  }

  doIdleWork(): void {
    if (this.hasIdleWork) this.device.doIdleWork();
  }

  createTileStore(count: number): TileStore {
    return new TileTextures(this.tools, this.scopes, count);
  }

  finestRatio({ width, height }: Size): number {
    // The margin allows for rounding both sides up.
    return Math.min(this.maxSize / Math.max(width, height), 0.999 * Math.sqrt(this.device.maxArea / (width * height)));
  }

  resize(deviceWidth: number, deviceHeight: number): void {
    const fit = (length: number): number => clamp(Math.round(length) || 1, 1, this.maxSize);
    if (!this.destroyed) this.device.resize(fit(deviceWidth), fit(deviceHeight));
  }

  beginFrame(pixelRatio: number, hints: FrameHints = {}): void {
    this.hints = hints;
    this.preparation = 0;
    this.groups.pixelRatio = pixelRatio;
    this.painter.beginFrame(pixelRatio);
    if (this.destroyed) return;
    if (this.restorations !== this.device.restorations) this.freeTextures();
    this.restorations = this.device.restorations;
    this.device.beginFrame((this.tools.isInteractive = hints.isInteractive ?? false));
    this.batch.beginFrame();
    if (this.tools.atlas?.isOutgrown) this.resetPainters();
  }

  beginRegion(region: Rect, background: Color | null): void {
    const canvas = new Bounds().set(0, 0, this.device.width, this.device.height);
    const area = Bounds.of(region).roundOut().intersect(canvas);
    this.tools.purpose = this.hints.isRefinement ? 'refinement' : 'frame';
    this.scopes.reset(null, area, canvas);
    this.scopes.isCanvasOpaque = background?.a === 1;
    if (!area.isEmpty) this.batch.clear(null, area, background);
  }

  draw(op: DrawOp, matrix: Matrix, opacity: number): void {
    const { painter, scopes } = this;
    this.preparation += preparationCost(op);
    if (op.kind === 'content') {
      this.contents.get(op.type).paint(op, matrix, opacity * scopes.opacity);
    } else if (opacity < 1 && painter.paintsTwice(op, matrix)) {
      scopes.pushOpacity(opacity, painter.boundsOf(op, matrix));
      painter.paint(op, matrix, scopes.opacity);
      scopes.pop();
    } else {
      painter.paint(op, matrix, opacity * scopes.opacity);
    }
  }

  drawShadow(op: BoxOp | EllipseOp, shadow: ResolvedShadow, matrix: Matrix): void {
    this.painter.paintShadow(op, shadow, matrix, this.scopes.opacity);
  }

  drawGroup(key: object, matrix: Matrix, bounds: Rect, opacity: number, paint: () => void): boolean {
    return this.groups.draw(key, matrix, Bounds.of(bounds), opacity, paint);
  }

  pushClip(shape: ShapeOp, matrix: Matrix): void {
    this.scopes.pushClip(shape, matrix);
  }

  pushOpacity(opacity: number, bounds: Rect): void {
    this.scopes.pushOpacity(opacity, Bounds.of(bounds));
  }

  pushShadow(shadow: ResolvedShadow, matrix: Matrix, bounds: Rect): void {
    this.scopes.pushShadow(shadow, matrix, Bounds.of(bounds));
  }

  pop(): void {
    this.scopes.pop();
  }

  endFrame(): number {
    this.batch.submit();
    this.layers.trim();
    this.gpuEffects?.endFrame();
    this.device.endFrame();
    this.contents.endFrame();
    this.brushes.endFrame();
    return this.batch.drawCalls;
  }

  destroy(): void {
    if (this.destroyed) return;
    this.destroyed = true;
    this.freeTextures();
    this.device.destroy();
  }

  private freeTextures(): void {
    this.layers.trim(0);
    this.gpuEffects?.destroy();
    this.gpuEffects = undefined;
    this.resetPainters();
  }

  private resetPainters(): void {
    this.contents.reset();
    this.brushes.reset();
    this.tools.atlas?.destroy();
    this.tools.atlas = undefined;
  }
}
