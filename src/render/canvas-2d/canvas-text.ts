import type { TextOp } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { keepsAxisAligned, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import { flatColorOf } from '../../../scene/paint/paint.js';
import type { CanvasTools } from '../content-type.js';
import { snap } from '../snapping.js';
import { drawFragment } from '../text/draw-fragment.js';
import { fillPath } from './canvas-brushes.js';
import type { CanvasStack } from './canvas-stack.js';
import { cssOf } from '../css-color.js';

/** Text smaller than either of these, in device pixels and in surface pixels, is drawn as a bar. */
const SMALLEST_RASTER = 4;
const SMALLEST_READABLE = 3;

/** A bar's height as a share of the font size, and its opacity: about as much ink as the letters have. */
const BAR_HEIGHT = 0.55;
const BAR_OPACITY = 0.35;

/** Draws text. Axis-aligned text starts from a baseline on the pixel grid. */
export function paintText({ stack, shapes }: CanvasTools, op: TextOp, m: Matrix, opacity: number): void {
  const smallest = Math.max(SMALLEST_RASTER, SMALLEST_READABLE * shapes.pixelRatio) / Math.hypot(m.c, m.d);
  for (const fragment of op.content._fragments) {
    const { text, font, x, baseline, width, fill, ink } = fragment;
    const paint = fill ?? op.fill;
    const origin = multiply(m, translation(op.x + x, op.y + baseline));
    const area = new Bounds().set(ink.left, ink.top, ink.right, ink.bottom).transform(origin);
    if (!paint || area.inflate(2).roundOut().intersect(stack.target.clipRect).isEmpty) continue;
    const color = flatColorOf(paint);

    if (font.size < smallest) {
      stack.target.context.fillStyle = cssOf(color);
      paintBar(stack, width, BAR_HEIGHT * font.size, origin, opacity * BAR_OPACITY);
      continue;
    }
    if (keepsAxisAligned(m)) [origin.e, origin.f] = [snap(origin.e), snap(origin.f)];
    const isTextured = paint.kind === 'custom' && paint.type.usesTexture;
    // Emoji keep their colours.
    const isMask =
      paint !== color && !isTextured && !/[\p{Extended_Pictographic}\p{Regional_Indicator}\u20e3]/u.test(text);
    // A canvas knows only the web fonts of its own window.
    const view = font._window ?? window;
    const needsLayer = isMask || view !== stack.target.view;
    if (needsLayer) stack.pushLayer(area, (outer) => (outer.globalAlpha = opacity), view);

    const context = stack.use(origin);
    context.globalAlpha = needsLayer ? 1 : opacity;
    if (isTextured) {
      const fromOp = multiply(origin, translation(-op.x - x, -op.y - baseline));
      const style = paint.type.toCanvasStyle(paint, op, stack.use(fromOp), fromOp, area);
      drawFragment(context, fragment, style, op.x + x, op.y + baseline);
    } else {
      drawFragment(context, fragment, cssOf(isMask ? { ...color, a: 1 } : color));
    }
    if (isMask) {
      const { x, y, width, height } = area.toRect();
      context.globalCompositeOperation = 'source-in';
      context.beginPath();
      stack.use().rect(x, y, width, height);
      fillPath(stack, paint, op, m, area);
    }
    if (needsLayer) stack.pop();
  }
}

/** Fills a bar that stands on a baseline. An axis-aligned one takes whole pixels, and its opacity makes up for that. */
function paintBar(stack: CanvasStack, length: number, thickness: number, origin: Matrix, opacity: number): void {
  const { context } = stack.target;
  context.globalAlpha = opacity;
  if (!keepsAxisAligned(origin)) return stack.use(origin).fillRect(0, 0, length, -thickness);
  const { x, y, width, height } = new Bounds().set(0, -thickness, length, 0).transform(origin).toRect();
  const [across, down] = [Math.ceil(width), Math.ceil(height)];
  context.globalAlpha *= (width * height) / (across * down);
  stack.use().fillRect(snap(x + (width - across) / 2), snap(y + (height - down) / 2), across, down);
}
