import type { BoxOp, EllipseOp, PathOp, Pen, ShapeOp } from '../../../scene/drawing/operations.js';
import { strokeContours } from '../../../scene/drawing/outline.js';
import { IDENTITY, invert, matrix, meanScale, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { SvgAttributes } from '../../render/content-type.js';
import type { Definitions } from './definitions.js';
import { tag, tidy, transformOf } from './markup.js';
import { paintAttributes } from './svg-paint.js';

/** A stroke that is written as an outline stays smooth up to this magnification. */
const FINENESS = 8;

/** The bare SVG element for a shape, moved in by `inset` if it is a box or an ellipse. */
export function shapeTag(op: ShapeOp, attributes: SvgAttributes, inset = 0): string {
  if (op.kind === 'path') return tag('path', { d: tidyPath(op.geometry.toString()), ...attributes });
  const [x, y, width, height] = [op.x + inset, op.y + inset, op.width - 2 * inset, op.height - 2 * inset];
  if (op.kind === 'ellipse') {
    return tag('ellipse', { cx: x + width / 2, cy: y + height / 2, rx: width / 2, ry: height / 2, ...attributes });
  }
  const radii = radiiOf(op).map((radius) => Math.max(0, radius - inset));
  if (typeof op.radius === 'number') {
    return tag('rect', { x, y, width, height, rx: radii[0] || undefined, ...attributes });
  }

  const [topLeft, topRight, bottomRight, bottomLeft] = radii;
  const arc = (radius: number, across: number, down: number): string =>
    `a${radius} ${radius} 0 0 1 ${across * radius} ${down * radius}`;
  const data =
    `M${x + topLeft} ${y}H${x + width - topRight}${arc(topRight, 1, 1)}` +
    `V${y + height - bottomRight}${arc(bottomRight, -1, 1)}` +
    `H${x + bottomLeft}${arc(bottomLeft, -1, -1)}V${y + topLeft}${arc(topLeft, 1, -1)}Z`;
  return tag('path', { d: tidyPath(data), ...attributes });
}

/** The SVG elements that paint a shape's fill and stroke. */
export function paintShape(defs: Definitions, op: ShapeOp, m: Matrix): string {
  return op.kind === 'path' ? paintPath(defs, op, m) : paintBox(defs, op, m);
}

function paintPath(defs: Definitions, op: PathOp, m: Matrix): string {
  const { pen } = op;
  const box = op.geometry.bounds.toRect();
  // A stroke that keeps its width is laid along the path as already transformed.
  const isBaked = pen !== null && !pen.scales;
  const toUser = isBaked ? m : IDENTITY;
  return shapeTag(isBaked ? { ...op, geometry: op.geometry.transformed(m) } : op, {
    transform: isBaked ? undefined : transformOf(m),
    ...paintAttributes(defs, 'fill', op.fill, box, toUser),
    'fill-rule': op.fillRule === 'evenodd' ? 'evenodd' : undefined,
    ...(pen && { ...paintAttributes(defs, 'stroke', pen.brush, box, toUser), ...penAttributes(pen) }),
  });
}

/** SVG centres every stroke, and these lie inside their shapes. */
function paintBox(defs: Definitions, op: BoxOp | EllipseOp, m: Matrix): string {
  const { pen } = op;
  const transform = transformOf(m);
  const fill = { transform, ...paintAttributes(defs, 'fill', op.fill, op) };
  if (!pen) return shapeTag(op, fill);

  const under = op.fill ? shapeTag(op, fill) : '';
  if (!canInset(op, pen)) {
    return under + tag('path', { d: strokeData(op, m), transform, ...paintAttributes(defs, 'fill', pen.brush, op) });
  }
  const corners = penAttributes({ ...pen, join: 'miter', miterLimit: 4 });
  const stroke = { ...paintAttributes(defs, 'stroke', pen.brush, op), ...corners };
  const hidesFill = pen.brush.kind === 'color' && pen.brush.a === 1 && !pen.dash;
  if (hidesFill) return shapeTag(op, { ...fill, ...stroke }, pen.width / 2);
  return under + shapeTag(op, { transform, fill: 'none', ...stroke }, pen.width / 2);
}

/** Whether a centred stroke on a smaller shape of the same kind covers the same ground. */
function canInset(op: BoxOp | EllipseOp, { width, scales }: Pen): boolean {
  const narrowest = Math.min(op.width, op.height);
  if (!scales || width >= narrowest / 2) return false;
  if (op.kind === 'box') return radiiOf(op).every((radius) => radius === 0 || radius > width / 2);
  return op.width === op.height || (width <= narrowest / 16 && Math.max(op.width, op.height) <= 3 * narrowest);
}

/** The outline of a stroke, as the renderer works it out, in the operation's own coordinates. */
function strokeData(op: ShapeOp, m: Matrix): string {
  const fine = multiply(matrix(FINENESS, 0, 0, FINENESS), m);
  const { a, b, c, d, e, f } = invert(fine) ?? IDENTITY;
  const digits = Math.min(20, Math.max(0, Math.ceil(Math.log10(meanScale(fine))) + 2));
  const round = (value: number): number => Number(value.toFixed(digits));
  let data = '';
  for (const { points } of strokeContours(op, fine, FINENESS)) {
    for (let i = 0; i < points.length; i += 2) {
      const [x, y] = [points[i], points[i + 1]];
      data += `${i === 0 ? 'M' : ' '}${round(a * x + c * y + e)} ${round(b * x + d * y + f)}`;
    }
    if (points.length > 0) data += 'Z';
  }
  return data;
}

function penAttributes({ width, cap, join, miterLimit, dash, dashOffset }: Pen): SvgAttributes {
  return {
    'stroke-width': width,
    'stroke-linecap': cap === 'butt' ? undefined : cap,
    'stroke-linejoin': join === 'miter' ? undefined : join,
    'stroke-miterlimit': join === 'miter' && miterLimit !== 4 ? miterLimit : undefined,
    'stroke-dasharray': dash?.map(tidy).join(' '),
    'stroke-dashoffset': (dash && dashOffset) || undefined,
  };
}

function radiiOf({ radius }: BoxOp): readonly number[] {
  return typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
}

function tidyPath(data: string): string {
  return data.replace(/\d+\.\d{7,}(e[-+]\d+)?/g, (digits) => String(tidy(Number(digits))));
}
