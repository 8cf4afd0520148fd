import { fitCornerRadius } from '../../scene/drawing/corner-radius.js';
import type { DrawingContext } from '../../scene/drawing/drawing-context.js';
import type { CornerRadius } from '../../scene/drawing/operations.js';
import type { Rect, Size } from '../../scene/geometry/primitives.js';
import type { Paint } from '../../scene/paint/paint.js';
import { sidesOf, type Sides, type Thickness } from '../thickness.js';

/** How a `Border` looks. */
export interface FrameStyle {
  readonly background: Paint;
  readonly color: Paint;
  readonly thickness: Thickness;
  readonly cornerRadius: CornerRadius;
}

/** Paints a background and an outline whose sides may differ in width, in a box whose corner is the origin. */
export function drawFrame(ctx: DrawingContext, box: Rect, style: FrameStyle): void {
  const { background: fill, color, cornerRadius } = style;
  const sides = sidesOf(style.thickness);
  if (color === null || sides.every((side) => side === sides[0])) {
    return ctx.box(box, { fill, stroke: color, strokeWidth: sides[0], cornerRadius });
  }
  ctx.box(box, { fill, cornerRadius });
  const radii = sidesOf(fitCornerRadius(cornerRadius, box.width, box.height));
  // Boxes snap to device pixels and paths do not, but a gradient has to run across the outline as a whole.
  if (typeof color === 'string' && radii.every((radius) => radius === 0)) drawSides(ctx, box, sides, color);
  else ctx.path(ringPath(box, sides, radii), { fill: color, fillRule: 'evenodd' });
}

function innerBox({ width, height }: Size, [top, right, bottom, left]: Sides): Rect {
  return {
    x: Math.min(left, width),
    y: Math.min(top, height),
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  };
}

/** The four boxes do not overlap, so a translucent colour is even. */
function drawSides(ctx: DrawingContext, box: Rect, sides: Sides, color: string): void {
  const { x: left, y: top, width, height } = innerBox(box, sides);
  const right = Math.min(sides[1], box.width - left);
  const bottom = Math.min(sides[2], box.height - top);
  ctx._side({ x: 0, y: 0, width: box.width, height: top }, color, [0, 0, top, 0]);
  ctx._side({ x: 0, y: top, width: left, height }, color, [top, left, -bottom, 0]);
  ctx._side({ x: left + width, y: top, width: right, height }, color, [top, 0, -bottom, -right]);
  ctx._side({ x: 0, y: top + height, width: box.width, height: bottom }, color, [-bottom, 0, 0, 0]);
}

/** Each inner corner is the outer one less the two sides that meet there, as in CSS. */
function ringPath(box: Rect, sides: Sides, radii: Sides): string {
  const [top, right, bottom, left] = sides;
  const inner = innerBox(box, sides);
  const across = [left, right, right, left].map((side, corner) => Math.max(0, radii[corner] - side));
  const down = [top, top, bottom, bottom].map((side, corner) => Math.max(0, radii[corner] - side));
  const hole = inner.width > 0 && inner.height > 0 ? roundedPath(inner, across, down) : '';
  return roundedPath(box, radii, radii) + hole;
}

/** `across` and `down` hold the two radii of each corner, clockwise from the top left. */
function roundedPath({ x, y, width, height }: Rect, across: readonly number[], down: readonly number[]): string {
  const right = x + width;
  const bottom = y + height;
  const arc = (corner: number): string => `A${across[corner]} ${down[corner]} 0 0 1`;
  return [
    `M${x} ${y + down[0]} ${arc(0)} ${x + across[0]} ${y}`,
    `H${right - across[1]} ${arc(1)} ${right} ${y + down[1]}`,
    `V${bottom - down[2]} ${arc(2)} ${right - across[2]} ${bottom}`,
    `H${x + across[3]} ${arc(3)} ${x} ${bottom - down[3]}Z`,
  ].join('');
}
