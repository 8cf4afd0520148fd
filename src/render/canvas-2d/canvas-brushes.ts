import type { Brush } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Gradient } from '../../../scene/paint/gradient.js';
import { gradientSpace } from '../shapes/gradient-space.js';
import type { CanvasStack, Context2D } from './canvas-stack.js';
import { cssOf } from '../css-color.js';

/** Those that pad, and so suit any area. */
const gradients = new WeakMap<Gradient, CanvasGradient>();

/**
 * Fills the current path. Any brush but a colour is laid over `box`, which `m` takes to device pixels, and need be
 * right only in `area` of those.
 */
export function fillPath(
  stack: CanvasStack,
  brush: Brush,
  box: Rect,
  m: Matrix,
  area: Bounds,
  rule?: CanvasFillRule,
): void {
  const { context } = stack.target;
  if (brush.kind === 'color') {
    context.fillStyle = cssOf(brush);
  } else if (area.isEmpty) {
    return;
  } else if (brush.kind === 'custom') {
    context.fillStyle = brush.type.toCanvasStyle(brush, box, stack.use(m), m, area);
  } else {
    // The path has been placed already, so this moves only the gradient.
    const space = multiply(m, gradientSpace(brush, box));
    stack.use(space);
    context.fillStyle = gradients.get(brush) ?? createGradient(context, brush, space, area);
  }
  context.fill(rule);
}

function createGradient(context: Context2D, brush: Gradient, toDevice: Matrix, area: Bounds): CanvasGradient {
  const { frame, isRadial, spread, focusDistance, focusRadius } = brush._geometry;
  const shown = new Bounds().copy(area).transform(invert(multiply(toDevice, frame)) ?? IDENTITY);
  const { start, end, stops } = brush._geometry.unroll(brush._stops, brush.options.premultiplied, shown);
  const pointAt = (x: number): [number, number] => [frame.e + x * frame.a, frame.f + x * frame.b];
  const circleAt = (offset: number): [number, number, number] => [
    ...pointAt(offset * focusDistance),
    Math.max(0, focusRadius + offset * (1 - focusRadius)) * Math.hypot(frame.a, frame.b),
  ];
  const gradient = isRadial
    ? context.createRadialGradient(...circleAt(start), ...circleAt(end))
    : context.createLinearGradient(...pointAt(start), ...pointAt(end));
  for (const { offset, color } of stops) gradient.addColorStop(offset, cssOf(color));
  if (spread === 'pad') gradients.set(brush, gradient);
  return gradient;
}
