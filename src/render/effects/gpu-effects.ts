import type { DrawOp, ShapeOp } from '../../../scene/drawing/operations.js';
import type { BlendMode } from '../../../scene/effects/blending.js';
import type { ColorFunction } from '../../../scene/effects/filter.js';
import type { MaskMode } from '../../../scene/effects/mask.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, matrix, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import { WHITE } from '../batch/quad.js';
import type { GpuTools } from '../content-type.js';
import type { BlendFactors, Layer } from '../gpu/commands.js';
import { shrinkFor } from '../layers/blur.js';
import { Step, type LayerAtlas } from '../layers/layer-atlas.js';
import type { ScopeStack } from '../layers/scope-stack.js';
import { colorMatrixOf } from './color-matrix.js';
import type { Compositor, PixelBlur } from './compositor.js';
import { BLUR, blendShader, COPY, MASK, RECOLOR, SHRINK, TINT } from './effect-shaders.js';
import { GpuPasses, type Input } from './gpu-passes.js';
import { GpuPictures } from './gpu-pictures.js';
import { GroupPainter, NEARLY_OPAQUE } from './group-painter.js';

/** GL's blend factors. */
const ZERO = 0;
const ONE = 1;
const ONE_MINUS_SRC_COLOR = 0x301;
const ONE_MINUS_SRC_ALPHA = 0x303;
const DST_COLOR = 0x306;
const ONE_MINUS_DST_COLOR = 0x307;

const ADD: BlendFactors = [ONE, ONE, ONE, ONE];
const ERASE: BlendFactors = [ZERO, ONE_MINUS_SRC_ALPHA, ZERO, ONE_MINUS_SRC_ALPHA];

/** The modes that GL blends itself. Its `multiply` is right only over an opaque backdrop. */
const FACTORS: Partial<Record<BlendMode, BlendFactors>> = {
  'plus-lighter': ADD,
  screen: [ONE, ONE_MINUS_SRC_COLOR, ONE, ONE_MINUS_SRC_ALPHA],
  exclusion: [ONE_MINUS_DST_COLOR, ONE_MINUS_SRC_COLOR, ONE, ONE_MINUS_SRC_ALPHA],
  multiply: [DST_COLOR, ONE_MINUS_SRC_ALPHA, ONE, ONE_MINUS_SRC_ALPHA],
};

/** What each premultiplied channel of a mask counts for. */
const MASK_WEIGHTS = { alpha: [0, 0, 0, 1], luminance: [0.2125, 0.7154, 0.0721, 0] };

/** In pixels. Chromium's software rasterizer blurs with three boxes, which below this are one pixel wide. */
const NARROWEST_DEVIATION = 0.8;

/** Effects in WebGL. With no memory for a layer, what is inside is drawn without the effect. */
export class GpuEffects implements Compositor {
  readonly painter: GroupPainter;
  readonly store: GpuPictures;
  readonly #tools: GpuTools;
  readonly #scopes: ScopeStack;
  readonly #atlas: LayerAtlas;
  readonly #passes: GpuPasses;
  readonly #restorations: number;
  readonly #blendShaders: Partial<Record<BlendMode, string>> = {};

  constructor(tools: GpuTools, scopes: ScopeStack, atlas: LayerAtlas) {
    this.#tools = tools;
    this.#scopes = scopes;
    this.#atlas = atlas;
    this.#passes = new GpuPasses(tools);
    this.#restorations = tools.device.restorations;
    this.store = new GpuPictures(tools, scopes);
    this.painter = new GroupPainter(tools.renderer, this);
  }

  get view(): Bounds {
    return this.#tools.batch.scope.view;
  }

  blend(mode: BlendMode, opacity: number, wanted: Bounds, paint: () => void): void {
    const { target, clipRect, view } = this.#tools.batch.scope;
    const area = new Bounds().copy(wanted).intersect(clipRect);
    if (!area.hasArea) return;
    const paintLayer = (): void => {
      this.#scopes.pushOpacity(opacity, area);
      paint();
      this.#scopes.pop();
    };
    if (mode === 'normal') return paintLayer();
    if (this.blendDirectly(mode, null, paintLayer)) return;
    const layer = this.#capture(area, paint, view);
    if (!layer) return;
    const backdrop = this.#passes.copyBackdrop(target, area);
    this.#passes.draw(
      (this.#blendShaders[mode] ??= blendShader(mode)),
      area,
      [{ layer }, backdrop],
      [opacity, 0, 0, 0],
    );
  }

  blendDirectly(mode: BlendMode, _op: DrawOp | null, paint: () => void): boolean {
    const factors = FACTORS[mode];
    const isOpaque = this.#tools.batch.scope.target === null && this.#scopes.isCanvasOpaque;
    if (!factors || (mode === 'multiply' && !isOpaque)) return false;
    this.#withFactors(factors, this.#tools.batch.scope.target, paint);
    return true;
  }

  /** If the clip takes a layer, the backdrop is moved there, and the layer is later added to the hole that it left. */
  clipThrough(shape: ShapeOp, m: Matrix, paint: () => void): void {
    const { batch, shapes } = this.#tools;
    const outer = batch.scope;
    this.#scopes.pushClip(shape, m);
    const inner = batch.scope;
    if (inner.target !== outer.target) {
      // A layer is drawn before the target that it lands on, unless the batch is submitted in between.
      const backdrop = this.#passes.copyBackdrop(outer.target, inner.clipRect);
      batch.submit();
      this.#passes.draw(COPY, inner.clipRect, [backdrop], []);
      batch.submit();
      batch.scope = outer;
      batch.begin(NEARLY_OPAQUE).setFill(WHITE);
      this.#withFactors(ERASE, outer.target, () => shapes.coverInside(shape, m));
      batch.scope = inner;
    }
    paint();
    this.#withFactors(ADD, outer.target, () => this.#scopes.pop());
  }

  mask(mode: MaskMode, wanted: Bounds, paint: () => void, paintMask: () => void): void {
    const { clipRect, view } = this.#tools.batch.scope;
    const area = new Bounds().copy(wanted).intersect(clipRect);
    const layer = area.hasArea && this.#capture(area, paint, view);
    if (!layer) return;
    const mask = this.#atlas.allocate(area, this.#scopes.depth, Step.MASK);
    if (!mask) return this.#passes.draw(COPY, area, [{ layer }], []);
    this.#paintOn(mask, paintMask, view);
    this.#passes.draw(MASK, area, [{ layer }, { layer: mask }], MASK_WEIGHTS[mode]);
  }

  recolor(functions: readonly ColorFunction[], area: Bounds, paint: () => void): void {
    const layer = this.#capture(area, paint);
    const values = functions
      .map(colorMatrixOf)
      .flatMap(({ rows, offset, alpha }) => [...rows.flatMap((row) => [...row, offset]), alpha, 0, 0, 0]);
    if (layer) this.#passes.draw(RECOLOR, area, [{ layer }], [functions.length, 0, 0, 0, ...values]);
  }

  blur(blur: PixelBlur, area: Bounds, source: Bounds, paint: () => void): void {
    const layer = this.#capture(source, paint);
    if (!layer) return;
    const { shadow, keepsSource } = blur;
    const back = shadow ? translation(-shadow.x, -shadow.y) : IDENTITY;
    const blurred = this.#blurLayer(layer, blur, new Bounds().copy(area).transform(back));
    const inputs = [{ layer: blurred.layer, toLayer: multiply(blurred.toLayer ?? IDENTITY, back) }];
    if (!shadow) return this.#passes.draw(COPY, area, inputs, []);
    const { r, g, b, a } = shadow.color;
    this.#passes.draw(TINT, area, inputs, [r * a, g * a, b * a, a]);
    if (keepsSource) this.#passes.draw(COPY, new Bounds().copy(area).intersect(source), [{ layer }], []);
  }

  resample(toTarget: Matrix, area: Bounds, source: Bounds, paint: () => void): void {
    const toLayer = invert(toTarget);
    const layer = toLayer && this.#capture(source, paint, source, false);
    if (layer) this.#passes.draw(COPY, area, [{ layer, toLayer }], []);
  }

  endFrame(): void {
    this.painter.endFrame();
    this.store.endFrame();
    this.#passes.endFrame();
  }

  destroy(): void {
    this.store.destroy();
    this.#passes.destroy(this.#restorations !== this.#tools.device.restorations);
  }

  /** Blurs the part of a layer that lies in an area. A wide blur works on a shrunken copy, so it takes no more reads. */
  #blurLayer(layer: Layer, { deviation, anchor }: PixelBlur, area: Bounds): Input {
    if (deviation < NARROWEST_DEVIATION) return { layer };
    const shrink = shrinkFor(deviation);
    const fromSmall = matrix(shrink, 0, 0, shrink, anchor.x % shrink, anchor.y % shrink);
    const toLayer = invert(fromSmall)!;
    const source = new Bounds().copy(layer.area).transform(toLayer).roundOut();
    const result = area.transform(toLayer).inflate(1).roundOut();
    const rows = new Bounds().set(result.minX, source.minY, result.maxX, source.maxY);
    // Shrinking and enlarging again blur a little themselves.
    const rest = Math.sqrt((deviation / shrink) ** 2 - (shrink > 1 ? 0.25 : 0));

    const pass = (body: string, step: number, box: Bounds, input: Input, values: number[]): Layer | null => {
      const target = this.#atlas.allocate(box, this.#scopes.depth, step);
      if (target) this.#passes.draw(body, box, [input], values, { target, clipRect: box, view: box, corners: null });
      return target;
    };
    const reads = [shrink / 2, 0, 0, 0];
    const small = shrink > 1 ? pass(SHRINK, Step.FIRST_SHRINK, source, { layer, toLayer: fromSmall }, reads) : layer;
    const across = small && pass(BLUR, Step.BLUR_X, rows, { layer: small }, [1, 0, rest, 0]);
    const down = across && pass(BLUR, Step.BLUR_Y, result, { layer: across }, [0, 1, rest, 0]);
    return down ? { layer: down, toLayer } : { layer };
  }

  /** Draws on a new layer. If there is none to be had it returns `null`, and draws on the current target if that helps. */
  #capture(area: Bounds, paint: () => void, view = area, mayDrawInPlace = true): Layer | null {
    const layer = this.#atlas.allocate(area, this.#scopes.depth, Step.CONTENT);
    if (layer) {
      this.#paintOn(layer, paint, view);
    } else {
      this.#tools.batch.provisionalQuads++;
      if (mayDrawInPlace) paint();
    }
    return layer;
  }

  #paintOn(layer: Layer, paint: () => void, view: Bounds): void {
    this.#scopes.pushLayer(layer, view);
    paint();
    this.#scopes.pop();
  }

  #withFactors(factors: BlendFactors, target: Layer | null, paint: () => void): void {
    const { batch } = this.#tools;
    const former = batch.blend;
    batch.blend = { target, factors };
    paint();
    batch.blend = former;
  }
}
