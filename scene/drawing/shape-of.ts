import type { Rect } from '../geometry/primitives.js';
import type { Color } from '../paint/color.js';
import type { BoxOp, CornerRadius, DrawOp, ShapeOp } from './operations.js';

const SOLID: Color = { kind: 'color', r: 0, g: 0, b: 0, a: 1 };

/** The shape that an operation covers. Content counts as a solid box, gaps and all, unless its type says otherwise. */
export function shapeOf(op: DrawOp): ShapeOp {
  return op.kind === 'content' ? (op.type.shapeOf?.(op) ?? solidBox(op, 0)) : op;
}

/** A filled box over a rectangle. */
export function solidBox({ x, y, width, height }: Rect, radius: CornerRadius): BoxOp {
  return { kind: 'box', x, y, width, height, radius, fill: SOLID, pen: null };
}
