import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { ShapeStyle } from '../../../scene/drawing/shape-style.js';
import { translation } from '../../../scene/geometry/matrix.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { checkPoint, or } from '../../../scene/properties/checks.js';
import type { Shape } from '../shapes/shape.js';

/** A shape that is drawn as Tiled draws objects. */
export interface Outlined extends Shape {
  readonly outlineShadow: Point | null;
  readonly raised?: boolean;
}

/** The options of `outlineShadow`. */
export const OUTLINE_SHADOW = {
  default: { x: 1, y: 1 } as Point | null,
  validate: /* @__PURE__ */ or(checkPoint, null),
  normalize: (offset: Point | null): Point | null => offset && Object.freeze({ x: offset.x, y: offset.y }),
  affects: 'draw',
} as const;

/** Tiled's look for an object in a layer that has no colour. */
export const OUTLINE_LOOK = {
  stroke: '#a0a0a4',
  fill: '#a0a0a432',
  strokeWidth: 2,
  scaleStroke: false,
  lineJoin: 'round',
  lineCap: 'round',
} as const;

/** Marks the place of a rectangle or an ellipse that has no size. */
const MARKER: Rect = { x: -10, y: -10, width: 20, height: 20 };

/** The box to draw for a shape. */
export function shownBox({ localBounds: box }: Shape): Rect {
  return box.width > 0 || box.height > 0 ? box : MARKER;
}

/** The path data of a box whose corners are quarters of an ellipse. */
export function roundedBox({ x, y, width, height }: Rect, across: number, down: number): string {
  if (across * down === 0) return `M${x} ${y}h${width}v${height}h${-width}z`;
  const [h, v, arc] = [width - 2 * across, height - 2 * down, `a${across} ${down} 0 0 1`];
  const right = `h${h}${arc} ${across} ${down}v${v}${arc} ${-across} ${down}`;
  return `M${x + across} ${y}${right}h${-h}${arc} ${-across} ${-down}v${-v}${arc} ${across} ${-down}z`;
}

/** Draws an outline over its shadow, with a dot at `start` to show which way it runs. */
export function drawOutline(ctx: DrawingContext, shape: Outlined, outline: string | PathGeometry, start?: Point): void {
  const geometry = typeof outline === 'string' ? PathGeometry.parse(outline) : outline;
  const { outlineShadow: offset, stroke, strokeWidth, scaleStroke, lineJoin, lineCap } = shape;
  const drawAt = ({ x, y }: Point, style: ShapeStyle): void => {
    ctx.path(x || y ? geometry.transformed(translation(x, y)) : geometry, style);
    const dot = { stroke: style.stroke, strokeWidth: 4 * strokeWidth, scaleStroke, lineCap: 'round' } as const;
    if (start) ctx.path(`M${start.x + x} ${start.y + y}h0.01`, dot);
  };
  const inPlace = { x: 0, y: 0 };
  if (!offset || stroke === null) return drawAt(inPlace, shape);
  drawAt(shape.raised ? inPlace : offset, { stroke: 'black', strokeWidth, scaleStroke, lineJoin, lineCap });
  drawAt(shape.raised ? { x: -offset.x, y: -offset.y } : inPlace, shape);
}
