import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { CornerRadius } from '../../../scene/drawing/operations.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';

/** The side that a failed picture asks for. */
export const PLACEHOLDER_SIDE = 48;

/** A tinted box with a struck-out frame, in greys that suit light and dark backgrounds. */
export function drawPlaceholder(ctx: DrawingContext, box: Rect, cornerRadius: CornerRadius): void {
  const unit = Math.min(box.width, box.height, 64) / 32;
  const at = (x: number, y: number): Point => ({ x: box.width / 2 + x * unit, y: box.height / 2 + y * unit });
  const pen = { stroke: '#8b8d9b', strokeWidth: unit, lineCap: 'round', lineJoin: 'round' } as const;
  ctx.box(box, { fill: '#8b8d9b26', cornerRadius });
  ctx.box({ ...at(-8, -7), width: 16 * unit, height: 14 * unit }, { ...pen, cornerRadius: 2 * unit });
  ctx.polyline([at(-7, 4), at(-3, 0), at(3, 6)], pen);
  ctx.line(at(-9, -9), at(9, 9), pen);
}
