import type { ImageContent, ImageOp } from '../../../scene/drawing/operations.js';
import { shapeOf } from '../../../scene/drawing/shape-of.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { keepsAxisAligned, matrix, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { CanvasTools, ContentPainter } from '../content-type.js';
import { hasArea } from '../images/draw-scaled.js';
import { drawTinted } from './draw-tinted.js';
import { snap } from '../snapping.js';
import type { CanvasShapes } from './canvas-shapes.js';
import type { CanvasStack } from './canvas-stack.js';

/** A picture is halved while it has more than this many pixels to one of the device's, so that none is skipped. */
const WORST_SHRINK = 1.5;

/** All copies are dropped once this many pixels have been copied. Each copy counts for a few more than it has. */
const COPY_BUDGET = 48 << 20;
const COPY_COST = 4096;

/** Draws pictures. A part of one is cut out before it is scaled, so that its neighbours cannot bleed in. */
export class CanvasImages implements ContentPainter<ImageOp> {
  readonly #stack: CanvasStack;
  readonly #shapes: CanvasShapes;
  readonly #view: Bounds;
  /** For each picture, its copies by their part and size. */
  #copies = new WeakMap<ImageContent, { version: number; byKey: Map<string, OffscreenCanvas> }>();
  #copiedPixels = 0;

  constructor({ stack, shapes, view }: CanvasTools) {
    this.#view = view;
    this.#stack = stack;
    this.#shapes = shapes;
  }

  paint(op: ImageOp, m: Matrix): void {
    const { content, source } = op;
    const stack = this.#stack;
    const box = Bounds.of(op).transform(m);
    const { minX, minY, maxX, maxY } = box;
    if (m.a * m.d === m.b * m.c || !box.roundOut().overlaps(stack.target.clipRect)) return;

    const isClipped = op.radius !== 0 || content._drawOn;
    if (isClipped) this.#shapes.pushClip(shapeOf(op), m);
    if (content._drawOn) {
      // It is asked for all of its box that is on the canvas, and not for a region, so that it draws once in a frame.
      const { width, height } = box.intersect(this.#view).toRect();
      const placed = width * height > 0 && content._drawOn(box, m);
      if (placed) stack.use().drawImage(placed.content._pixels as OffscreenCanvas, placed.x, placed.y);
    } else if (content._pixels && hasArea(content._pixels as CanvasImageSource)) {
      if (content._isMoving) content._willShow?.();
      // From the unit square to the device. An axis-aligned picture goes onto whole pixels, so that tiles have no seam.
      const toDevice = multiply(m, matrix(op.width, 0, 0, op.height, op.x, op.y));
      if (keepsAxisAligned(m)) {
        const across = Math.max(1, snap(maxX) - snap(minX));
        const down = Math.max(1, snap(maxY) - snap(minY));
        toDevice.a = Math.sign(m.a) * across;
        toDevice.b = Math.sign(m.b) * down;
        toDevice.c = Math.sign(m.c) * across;
        toDevice.d = Math.sign(m.d) * down;
        toDevice.e = snap(minX) - Math.min(0, toDevice.a + toDevice.c);
        toDevice.f = snap(minY) - Math.min(0, toDevice.b + toDevice.d);
      }
      const shrinkX = source.width / Math.hypot(toDevice.a, toDevice.b);
      const shrinkY = source.height / Math.hypot(toDevice.c, toDevice.d);
      const isHard = op.sampling === 'nearest' && Math.min(shrinkX, shrinkY) <= 1.001;
      stack.use(toDevice).imageSmoothingEnabled = !isHard;
      this.#drawPart(op, isHard ? 1 : shrinkX, isHard ? 1 : shrinkY);
    }
    if (isClipped) stack.pop();
  }

  #dropCopies(): void {
    this.#copies = new WeakMap();
    this.#copiedPixels = 0;
  }

  /** Draws a picture's source rectangle over the unit square, from a copy that is cut out and shrunk to suit. */
  #drawPart({ content, source, tint }: ImageOp, shrinkX: number, shrinkY: number): void {
    const part = Bounds.of(source).roundOut().toRect();
    let { width, height } = part;
    let pixels = content._pixels as CanvasImageSource;
    const copy = (x: number, y: number, fullWidth: number, fullHeight: number): void => {
      const key = [part.x, part.y, part.width, part.height, width, height].join();
      pixels = this.#copy(content, key, width, height, (context) =>
        context.drawImage(pixels, x, y, fullWidth, fullHeight),
      );
    };
    if (width < content.width || height < content.height) copy(-part.x, -part.y, content.width, content.height);
    for (;;) {
      const isWide = width > 1 && shrinkX * width > WORST_SHRINK * part.width;
      const isTall = height > 1 && shrinkY * height > WORST_SHRINK * part.height;
      if (!isWide && !isTall) break;
      if (isWide) width = Math.ceil(width / 2);
      if (isTall) height = Math.ceil(height / 2);
      copy(0, 0, width, height);
    }
    if (tint) {
      const key = [part.x, part.y, part.width, part.height, width, height, tint.r, tint.g, tint.b, tint.a].join();
      pixels = this.#copy(content, key, width, height, (context) => drawTinted(context, pixels, tint));
    }
    const { context } = this.#stack.target;
    if (pixels === content._pixels && source.width === width && source.height === height) {
      // An SVG need have no size of its own, and then has no source rectangle either.
      return context.drawImage(pixels, 0, 0, 1, 1);
    }
    const [scaleX, scaleY] = [width / part.width, height / part.height];
    const [x, y] = [(source.x - part.x) * scaleX, (source.y - part.y) * scaleY];
    context.drawImage(pixels, x, y, source.width * scaleX, source.height * scaleY, 0, 0, 1, 1);
  }

  #copy(
    content: ImageContent,
    key: string,
    width: number,
    height: number,
    draw: (context: OffscreenCanvasRenderingContext2D) => void,
  ): OffscreenCanvas {
    let known = this.#copies.get(content);
    if (known?.version !== content._version) {
      this.#copies.set(content, (known = { version: content._version, byKey: new Map() }));
    }
    let copy = known.byKey.get(key);
    if (!copy) {
      known.byKey.set(key, (copy = new OffscreenCanvas(width, height)));
      draw(copy.getContext('2d')!);
      if ((this.#copiedPixels += width * height + COPY_COST) > COPY_BUDGET) this.#dropCopies();
    }
    return copy;
  }
}
