import type { BoxOp, DrawOp, EllipseOp, Brush, ResolvedShadow, ShapeOp } from '../../scene/drawing/operations.js';
import { matrix as scaling, meanScale, multiply, type Matrix } from '../../scene/geometry/matrix.js';
import type { Rect } from '../../scene/geometry/primitives.js';
import type { Color } from '../../scene/paint/color.js';
import type { Renderer } from '../../src/stage/renderer.js';

/** The path data that operations were made from, so that the browser reads it for itself. */
export const pathData = new WeakMap<ShapeOp, string>();

/** Canvas 2D's own antialiasing is coarse, so it draws this many times larger and the result is averaged. */
const FINENESS = 4;
const ENLARGE = scaling(FINENESS, 0, 0, FINENESS);

/** WebKit's `roundRect` starts at another corner, which would move the dashes. */
function dashedPathOf(op: BoxOp | EllipseOp, inset: number) {
  if (op.kind !== 'box' || typeof op.radius !== 'number' || op.radius <= inset) return pathOf(op, inset);
  const r = op.radius - inset;
  const [across, down] = [op.width - 2 * op.radius, op.height - 2 * op.radius];
  const arc = `a${r} ${r} 0 0 1`;
  return new Path2D(
    `M${op.x + op.radius} ${op.y + inset}h${across}${arc} ${r} ${r}v${down}${arc} ${-r} ${r}` +
      `h${-across}${arc} ${-r} ${-r}v${-down}${arc} ${r} ${-r}Z`,
  );
}

/** The same contract on Canvas 2D, in the plainest way: the picture that the GPU's is held against. It never snaps. */
export class CanvasReference implements Renderer {
  private readonly stack: (() => void)[] = [];
  private pixelRatio = 1;
  private ctx: OffscreenCanvasRenderingContext2D;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.ctx = this.blank();
  }

  beginFrame(pixelRatio: number) {
    this.pixelRatio = pixelRatio;
  }

  beginRegion({ x, y, width, height }: Rect, background: Color | null) {
    this.ctx.fillStyle = background ? css(background) : 'transparent';
    this.ctx.fillRect(x * FINENESS, y * FINENESS, width * FINENESS, height * FINENESS);
  }

  draw(op: DrawOp, matrix: Matrix, opacity: number) {
    if (op.kind === 'content') throw new Error('The reference draws only shapes.');
    if (opacity < 1) this.pushOpacity(opacity);
    const { ctx } = this;
    const { fill, pen } = op;
    const path = pathOf(op);
    ctx.save();
    ctx.setTransform(multiply(ENLARGE, matrix));
    if (fill) {
      ctx.fillStyle = this.styleOf(fill, op);
      ctx.fill(path, op.kind === 'path' ? op.fillRule : 'nonzero');
    }
    if (pen) {
      const unit = pen.scales ? 1 : this.pixelRatio / meanScale(matrix);
      const width = pen.width * unit;
      // WebKitGTK cuts mitres at 4 until the limit is changed from the default of 10.
      Object.assign(ctx, { lineCap: pen.cap, lineJoin: pen.join, miterLimit: pen.miterLimit + 1e-4, lineWidth: width });
      ctx.strokeStyle = this.styleOf(pen.brush, op);
      ctx.setLineDash((pen.dash ?? []).map((length) => length * unit));
      ctx.lineDashOffset = pen.dashOffset * unit;
      if (op.kind === 'path') ctx.stroke(path);
      else if (pen.dash) ctx.stroke(dashedPathOf(op, width / 2));
      else {
        ctx.clip(path);
        ctx.lineWidth = 2 * width;
        ctx.stroke(path);
      }
    }
    ctx.restore();
    if (opacity < 1) this.pop();
  }

  drawShadow(op: BoxOp | EllipseOp, shadow: ResolvedShadow, matrix: Matrix) {
    this.group(() => {}, shadow, matrix);
    this.draw({ ...op, fill: { ...shadow.color, a: 1 }, pen: null }, matrix, 1);
    this.pop();
  }

  pushClip(shape: ShapeOp, matrix: Matrix) {
    this.ctx.save();
    this.ctx.setTransform(multiply(ENLARGE, matrix));
    this.ctx.clip(pathOf(shape), shape.kind === 'path' ? shape.fillRule : 'nonzero');
    this.ctx.resetTransform();
    this.stack.push(() => this.ctx.restore());
  }

  pushOpacity(opacity: number) {
    this.group((picture) => {
      this.ctx.globalAlpha = opacity;
      this.ctx.drawImage(picture, 0, 0);
      this.ctx.globalAlpha = 1;
    });
  }

  pushShadow(shadow: ResolvedShadow, matrix: Matrix) {
    this.group((picture) => this.ctx.drawImage(picture, 0, 0), shadow, matrix);
  }

  pop() {
    this.stack.pop()!();
  }

  endFrame() {
    return 0;
  }

  read() {
    const { width, height } = this.ctx.canvas;
    const fine = this.ctx.getImageData(0, 0, width, height).data;
    const sums = new Float32Array(this.width * this.height * 4);
    for (let y = 0, from = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const to = (Math.floor(y / FINENESS) * this.width + Math.floor(x / FINENESS)) * 4;
        for (let channel = 0; channel < 4; channel++) sums[to + channel] += fine[from++] / FINENESS ** 2;
      }
    }
    return new ImageData(new Uint8ClampedArray(sums), this.width);
  }

  private group(finish: (picture: OffscreenCanvas) => void, shadow?: ResolvedShadow, matrix?: Matrix) {
    const m = matrix && multiply(ENLARGE, matrix);
    const outer = this.ctx;
    this.ctx = this.blank();
    this.stack.push(() => {
      const picture = this.ctx.canvas;
      this.ctx = outer;
      if (shadow && m) outer.drawImage(shadowOf(picture, shadow, m), 0, 0, picture.width, picture.height);
      finish(picture);
    });
  }

  private styleOf(brush: Brush, op: ShapeOp) {
    if (brush.kind === 'color') return css(brush);
    // A gradient is in fractions of the box, so it is painted on a square and stretched.
    const side = 512;
    const ctx = new OffscreenCanvas(2 * side, 2 * side).getContext('2d', { willReadFrequently: true })!;
    ctx.setTransform(side, 0, 0, side, side / 2, side / 2);
    const gradient =
      brush.kind === 'linear'
        ? ctx.createLinearGradient(brush.from.x, brush.from.y, brush.to.x, brush.to.y)
        : ctx.createRadialGradient(brush.center.x, brush.center.y, 0, brush.center.x, brush.center.y, brush.radius);
    for (const { offset, color } of brush._stops) gradient.addColorStop(offset, css(color));
    ctx.fillStyle = gradient;
    ctx.fillRect(-1, -1, 3, 3);
    const { x, y, width, height } = op.kind === 'path' ? op.geometry.bounds.toRect() : op;
    const pattern = this.ctx.createPattern(ctx.canvas, 'no-repeat')!;
    pattern.setTransform({ a: width / side, d: height / side, e: x - width / 2, f: y - height / 2 });
    return pattern;
  }

  private blank() {
    return new OffscreenCanvas(this.width * FINENESS, this.height * FINENESS).getContext('2d', {
      willReadFrequently: true,
    })!;
  }
}

/** A browser may cap a blur, as Firefox does at 200 pixels, so a wider one is cast at half size. */
function shadowOf(picture: OffscreenCanvas, shadow: ResolvedShadow, m: Matrix) {
  const scale = shadow.blur * meanScale(m) > 200 ? 0.5 : 1;
  const [width, height] = [picture.width * scale, picture.height * scale];
  const ctx = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  ctx.shadowColor = css(shadow.color);
  ctx.shadowBlur = shadow.blur * meanScale(m) * scale;
  // The picture itself goes off to the side, and only its shadow lands.
  ctx.shadowOffsetX = (m.a * shadow.offsetX + m.c * shadow.offsetY) * scale + width;
  ctx.shadowOffsetY = (m.b * shadow.offsetX + m.d * shadow.offsetY) * scale;
  ctx.drawImage(picture, -width, 0, width, height);
  return ctx.canvas;
}

function pathOf(op: ShapeOp, inset = 0) {
  if (op.kind === 'path') return new Path2D(pathData.get(op) ?? op.geometry.toString());
  const path = new Path2D();
  const { x, y, width, height } = op;
  if (op.kind === 'ellipse') {
    path.ellipse(x + width / 2, y + height / 2, width / 2 - inset, height / 2 - inset, 0, 0, 2 * Math.PI);
  } else {
    const radii = [op.radius].flat().map((radius) => Math.max(0, radius - inset));
    path.roundRect(x + inset, y + inset, width - 2 * inset, height - 2 * inset, radii);
  }
  path.closePath();
  return path;
}

function css({ r, g, b, a }: Color) {
  return `rgb(${r * 255} ${g * 255} ${b * 255} / ${a})`;
}
