import type { Brush } from '../../../scene/drawing/operations.js';
import { matrix, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Color } from '../../../scene/paint/color.js';
import type { Gradient } from '../../../scene/paint/gradient.js';
import type { CanvasStack, Context2D } from './canvas-stack.js';

/** A canvas does not mix premultiplied colours, so a stretch in which opacity changes is cut in this many. */
const FADE_STEPS = 32;

const colors = new WeakMap<Color, string>();
const gradients = new WeakMap<Gradient, CanvasGradient>();

/** A colour as a canvas takes it. */
export function cssOf(color: Color): string {
  let css = colors.get(color);
  if (!css) colors.set(color, (css = mix(color, color, 0)));
  return css;
}

/** Fills the current path. Any brush but a colour is laid over `box`, which `m` takes to device pixels. */
export function fillPath(stack: CanvasStack, brush: Brush, box: Rect, m: Matrix, rule?: CanvasFillRule): void {
  const { context } = stack.target;
  if (brush.kind === 'color') {
    context.fillStyle = cssOf(brush);
  } else if (brush.kind === 'custom') {
    context.fillStyle = brush.type.toCanvasStyle(brush, box, stack.use(m));
  } else {
    // The path has been placed already, so this moves only the gradient.
    stack.use(multiply(m, matrix(box.width, 0, 0, box.height, box.x, box.y)));
    context.fillStyle = gradients.get(brush) ?? createGradient(context, brush);
  }
  context.fill(rule);
}

function createGradient(context: Context2D, brush: Gradient): CanvasGradient {
  const gradient =
    brush.kind === 'linear'
      ? context.createLinearGradient(brush.from.x, brush.from.y, brush.to.x, brush.to.y)
      : context.createRadialGradient(brush.center.x, brush.center.y, 0, brush.center.x, brush.center.y, brush.radius);
  let from = brush._stops[0];
  for (const to of brush._stops) {
    const steps = from.color.a === to.color.a ? 1 : FADE_STEPS;
    for (let step = 0; step <= steps; step++) {
      const share = step / steps;
      gradient.addColorStop(from.offset + (to.offset - from.offset) * share, mix(from.color, to.color, share));
    }
    from = to;
  }
  gradients.set(brush, gradient);
  return gradient;
}

/** Mixes premultiplied colours, as CSS does. A transparent end takes the hue of the other. */
function mix(from: Color, to: Color, share: number): string {
  const alpha = from.a + (to.a - from.a) * share;
  const weight = alpha > 0 ? (to.a * share) / alpha : 1 - share;
  const channel = (name: 'r' | 'g' | 'b'): number => Math.round(255 * (from[name] + (to[name] - from[name]) * weight));
  return `rgb(${channel('r')} ${channel('g')} ${channel('b')}/${alpha})`;
}
