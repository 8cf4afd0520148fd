import type { Color } from '../paint/color.js';
import type { DrawOp, ShapeOp } from './operations.js';

const SOLID: Color = { kind: 'color', r: 0, g: 0, b: 0, a: 1 };

/** The shape that an operation covers. Text and pictures count as solid boxes, gaps and all. */
export function shapeOf(op: DrawOp): ShapeOp {
  if (op.kind !== 'text' && op.kind !== 'image') return op;
  const { x, y, width, height } = op;
  return { kind: 'box', x, y, width, height, radius: op.kind === 'image' ? op.radius : 0, fill: SOLID, pen: null };
}
