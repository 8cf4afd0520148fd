import type { BoxOp, DrawOp, EllipseOp, ResolvedShadow, ShapeOp } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, meanScale, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import type { Color } from '../../../scene/paint/color.js';
import type { EffectPainter } from '../../stage/renderer.js';
import { PainterCache, type CanvasTools, type ContentPainters } from '../content-type.js';
import type { CanvasEffects } from '../effects/canvas-effects.js';
import type { GpuRenderer } from '../gpu-renderer.js';
import { deviceShadow } from '../group-shadow.js';
import { cssOf } from '../css-color.js';
import { CanvasImages } from './canvas-images.js';
import { CanvasShapes } from './canvas-shapes.js';
import { CanvasStack, type Context2D } from './canvas-stack.js';
import { paintText } from './canvas-text.js';

/** The side of the largest square canvas, as on the GPU. */
const LARGEST_SQUARE = 5760;

/** Browsers cap a blur, so a box's shadow that is softer than this is cast at a lower resolution. */
const WIDEST_BOX_BLUR = 64;

/** No shape is traced further to the right than this. */
const FARTHEST_EDGE = 2 ** 20;

const OPAQUE: Color = { kind: 'color', r: 0, g: 0, b: 0, a: 1 };

/** Fetched by the first scene that has an effect. */
let LoadedEffects: typeof CanvasEffects | undefined;

/**
 * Draws with Canvas 2D, for browsers that have no WebGL2. After a lost context, a frame must cover the whole canvas.
 */
export class CanvasRenderer implements GpuRenderer {
  readonly maxSize = 16_384;
  readonly #canvas: HTMLCanvasElement;
  readonly #area = new Bounds();
  readonly #stack: CanvasStack;
  readonly #shapes: CanvasShapes;
  readonly #contents: ContentPainters;
  #effects: CanvasEffects | undefined;
  #drawCalls = 0;

  constructor(context: CanvasRenderingContext2D) {
    this.#canvas = context.canvas;
    this.#stack = new CanvasStack(context);
    this.#shapes = new CanvasShapes(this.#stack);
    this.#contents = new PainterCache((type) => type.createCanvasPainter(tools));
    const tools: CanvasTools = {
      stack: this.#stack,
      shapes: this.#shapes,
      contents: this.#contents,
      view: this.#area,
      createTextPainter: () => ({ paint: (op, m, opacity) => paintText(tools, op, m, opacity) }),
      createImagePainter: () => new CanvasImages(tools),
    };
    // Text on a canvas inherits these from the page, and would no longer be as it was measured.
    Object.assign(this.#canvas.style, { font: 'initial', letterSpacing: 'normal', wordSpacing: 'normal' });
    this.#canvas.addEventListener('contextrestored', this.#freeCopies);
  }

  get effects(): EffectPainter | undefined {
    this.#effects ??= LoadedEffects && new LoadedEffects(this, this.#stack, this.#area);
    return this.#effects?.painter;
  }

  async loadEffects(): Promise<void> {
    LoadedEffects = (await import('../effects/canvas-effects.js')).CanvasEffects;
  }

  finestRatio({ width, height }: Size): number {
    // The margin allows for rounding both sides up.
    return Math.min(this.maxSize / Math.max(width, height), (0.999 * LARGEST_SQUARE) / Math.sqrt(width * height));
  }

  resize(deviceWidth: number, deviceHeight: number): void {
    this.#canvas.width = clamp(deviceWidth, 1, this.maxSize);
    this.#canvas.height = clamp(deviceHeight, 1, this.maxSize);
  }

  beginFrame(pixelRatio: number): void {
    this.#shapes.pixelRatio = pixelRatio;
    this.#area.set(0, 0, this.#canvas.width, this.#canvas.height);
    this.#drawCalls = 0;
  }

  beginRegion(region: Rect, background: Color | null): void {
    const stack = this.#stack;
    const { x, y, width, height } = region;
    stack.popAll();
    const context = stack.use();
    context.clearRect(x, y, width, height);
    stack.pushClip(Bounds.of(region).intersect(this.#area));
    if (!background) return;
    context.globalAlpha = 1;
    context.fillStyle = cssOf(background);
    context.fillRect(x, y, width, height);
  }

  draw(op: DrawOp, m: Matrix, opacity: number): void {
    const stack = this.#stack;
    this.#drawCalls++;
    stack.target.context.globalAlpha = opacity;
    if (op.kind === 'content') return this.#contents.get(op.type).paint(op, m, opacity);
    if (opacity === 1 || !op.fill || !op.pen) return this.#shapes.paint(op, m);
    this.pushOpacity(opacity, this.#shapes.boundsOf(op, m).toRect());
    this.draw(op, m, 1);
    stack.pop();
  }

  drawShadow(op: BoxOp | EllipseOp, shadow: ResolvedShadow, m: Matrix): void {
    const stack = this.#stack;
    const { context, clipRect } = stack.target;
    const blur = shadow.blur * meanScale(m);
    const shifted = multiply(m, translation(shadow.offsetX, shadow.offsetY));
    const area = this.#shapes.boundsOf(op, shifted).inflate(1.5 * blur);
    if (!area.overlaps(clipRect)) return;
    if (blur > WIDEST_BOX_BLUR) {
      const shrink = Math.ceil(blur / WIDEST_BOX_BLUR + 0.01);
      const smaller = matrix(1 / shrink, 0, 0, 1 / shrink);
      area.intersect(clipRect).transform(smaller).inflate(1).roundOut();
      stack.pushLayer(area, (outer) => outer.scale(shrink, shrink));
      this.drawShadow(op, shadow, multiply(smaller, m));
      return stack.pop();
    }
    const away = Math.ceil(Math.min(area.maxX, FARTHEST_EDGE) - clipRect.minX);
    context.save();
    setShadow(context, shadow.color, blur, away, 0);
    // The shape itself goes off to the left, and only its shadow lands.
    stack.target.x += away;
    this.draw({ ...op, fill: OPAQUE, pen: null }, shifted, 1);
    stack.target.x -= away;
    context.restore();
  }

  pushClip(shape: ShapeOp, m: Matrix): void {
    this.#shapes.pushClip(shape, m);
  }

  pushOpacity(opacity: number, bounds: Rect): void {
    const area = Bounds.of(bounds).roundOut().intersect(this.#stack.target.clipRect);
    this.#stack.pushLayer(area, (outer) => (outer.globalAlpha = opacity));
  }

  pushShadow(shadow: ResolvedShadow, m: Matrix, bounds: Rect): void {
    const { clipRect } = this.#stack.target;
    const { color, blur, offsetX, offsetY } = deviceShadow(shadow, m);
    const casters = new Bounds().copy(clipRect).transform(translation(-offsetX, -offsetY));
    const area = casters
      .inflate(1.5 * blur)
      .union(clipRect)
      .intersect(Bounds.of(bounds));
    this.#stack.pushLayer(area.roundOut(), (outer) => setShadow(outer, color, blur, offsetX, offsetY));
  }

  pop(): void {
    this.#stack.pop();
  }

  endFrame(): number {
    this.#stack.popAll();
    this.#stack.trim();
    this.#effects?.endFrame();
    this.#contents.endFrame();
    return this.#drawCalls;
  }

  destroy(): void {
    this.#canvas.removeEventListener('contextrestored', this.#freeCopies);
    this.#freeCopies();
    this.resize(1, 1);
  }

  /** Offscreen canvases lose their pixels when the main one does. */
  readonly #freeCopies = (): void => {
    this.#stack.trim(0);
    this.#effects = undefined;
    this.#contents.reset();
  };
}

function setShadow(context: Context2D, color: Color, blur: number, offsetX: number, offsetY: number): void {
  context.shadowColor = cssOf(color);
  context.shadowBlur = blur;
  context.shadowOffsetX = offsetX;
  context.shadowOffsetY = offsetY;
}
