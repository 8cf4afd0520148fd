import type { BoxOp, EllipseOp, PathOp, Pen, ShapeOp } from '../../../scene/drawing/operations.js';
import { commandsNear, insideStroke, strokeContours } from '../../../scene/drawing/outline.js';
import { flattenSubpaths, IN, offsetSubpath, OUT, VERTEX } from '../../../scene/geometry/flat-subpath.js';
import { TOLERANCE } from '../../../scene/geometry/flatten.js';
import { IDENTITY, invert, matrix, meanScale, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import { transformCommands, type PathCommands } from '../../../scene/geometry/path-commands.js';
import { showsDashes, strokeReach, type StrokeShape } from '../../../scene/geometry/stroke.js';
import type { SvgAttributes } from '../../render/content-type.js';
import type { Definitions } from './definitions.js';
import { tag, tidy, transformOf } from './markup.js';
import { paintAttributes } from './svg-paint.js';

/** A stroke that is written as an outline stays smooth up to this magnification. */
const FINENESS = 8;

/** Nor is it traced as if its shape were more pixels across than this. */
const FINEST_SPAN = 2 ** 16;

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
    radius > 0 ? `a${radius} ${radius} 0 0 1 ${across * radius} ${down * radius}` : '';
  const data =
    `M${x + topLeft} ${y}H${x + width - topRight}${arc(topRight, 1, 1)}` +
    `V${y + height - bottomRight}${arc(bottomRight, -1, 1)}` +
    `H${x + bottomLeft}${arc(bottomLeft, -1, -1)}${topLeft > 0 ? `V${y + topLeft}` : ''}${arc(topLeft, 1, -1)}Z`;
  return tag('path', { d: tidyPath(data), ...attributes });
}

/** The SVG elements that paint a shape's fill and stroke, in a picture that is shown at `scale`. */
export function paintShape(defs: Definitions, op: ShapeOp, m: Matrix, scale: number): string {
  const { pen } = op;
  // The program that opens the file would work through dashes that nobody can see.
  const penScale = pen?.scales ? scale * Math.max(Math.hypot(m.a, m.b), Math.hypot(m.c, m.d)) : scale;
  if (pen?.dash && !showsDashes(pen, TOLERANCE / penScale)) op = { ...op, pen: { ...pen, dash: null } };
  return op.kind === 'path' ? paintPath(defs, op, m) : paintBox(defs, op, m, pen?.dash != null);
}

function paintPath(defs: Definitions, op: PathOp, m: Matrix): string {
  const { pen } = op;
  const box = op.geometry.bounds.toRect();
  // A stroke that keeps its width is laid along the path as already transformed.
  const isBaked = pen !== null && !pen.scales;
  const toUser = isBaked ? m : IDENTITY;
  const reach = pen ? strokeReach(pen) / (isBaked ? meanScale(m) : 1) : 0;
  return shapeTag(isBaked ? { ...op, geometry: op.geometry.transformed(m) } : op, {
    transform: isBaked ? undefined : transformOf(m),
    ...paintAttributes(defs, 'fill', op.fill, box, toUser),
    'fill-rule': op.fillRule === 'evenodd' ? 'evenodd' : undefined,
    ...(pen && { ...paintAttributes(defs, 'stroke', pen.brush, box, toUser, reach), ...penAttributes(pen) }),
  });
}

/** SVG centres every stroke, and these lie inside their shapes. */
function paintBox(defs: Definitions, op: BoxOp | EllipseOp, m: Matrix, isDashed: boolean): string {
  const { pen } = op;
  const transform = transformOf(m);
  const fill = { transform, ...paintAttributes(defs, 'fill', op.fill, op) };
  if (!pen) return shapeTag(op, fill);

  const under = op.fill ? shapeTag(op, fill) : '';
  if (!canInset(op, pen)) {
    if (isDashed) return under + centreLineTag(defs, op, pen, m);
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

/** An inside stroke as an SVG stroke along its middle, which is as short for many dashes as for few. */
function centreLineTag(defs: Definitions, box: BoxOp | EllipseOp, pen: Pen, m: Matrix): string {
  const { op, shape, shift } = insideStroke(box.kind === 'box' ? withOpenCorners(box, pen, m) : box, pen, m);
  const toUser = pen.scales ? IDENTITY : m;
  const commands = transformCommands(commandsNear(op, IDENTITY, undefined), toUser);
  const tolerance = (Math.max(op.width, op.height) * meanScale(toUser)) / 1000;
  return tag('path', {
    d: offsetData(commands, shift, tolerance),
    transform: pen.scales ? transformOf(m) : undefined,
    fill: 'none',
    ...paintAttributes(defs, 'stroke', pen.brush, op, toUser),
    ...penAttributes(shape),
  });
}

/** A round corner no wider than half the stroke would be a point on the centre line, which SVG would mitre. */
function withOpenCorners(op: BoxOp, { width, scales }: Pen, m: Matrix): BoxOp {
  const least = 0.51 * Math.min(scales ? width : width / meanScale(m), op.width / 2, op.height / 2);
  const [first, second, third, fourth] = radiiOf(op).map((radius) => radius && Math.max(radius, least));
  return { ...op, radius: [first, second, third, fourth] };
}

/** A closed outline moved sideways, as cubic curves between the vertices that flattening to `tolerance` gives. */
function offsetData(commands: PathCommands, shift: number, tolerance: number): string {
  // A half width of 25 tolerances keeps each piece's turn under 23 degrees.
  const [subpath] = flattenSubpaths(commands, 25 * tolerance, tolerance);
  if (!subpath) return '';
  offsetSubpath(subpath, shift);
  const { vertices } = subpath;
  let data = `M${tidy(vertices[0])} ${tidy(vertices[1])}`;
  for (let from = 0; from < vertices.length; from += VERTEX) {
    const to = (from + VERTEX) % vertices.length;
    const [x0, y0, x1, y1] = [vertices[from], vertices[from + 1], vertices[to], vertices[to + 1]];
    const [outX, outY, inX, inY] = [from + OUT, from + OUT + 1, to + IN, to + IN + 1].map((at) => vertices[at]);
    const [chord, turn] = [Math.hypot(x1 - x0, y1 - y0), Math.hypot(outX - inX, outY - inY)];
    // Chromium leaves a hole in the stroke of a curve that is far tighter than it is wide, but not in that of lines.
    if (turn === 0 || chord / turn < Math.abs(shift) / 10) {
      if (to > 0) data += `L${tidy(x1)} ${tidy(y1)}`;
      continue;
    }
    // Inside a bend that is tighter than the shift, the line runs backward and the handles with it.
    const handle = (Math.sign((x1 - x0) * outX + (y1 - y0) * outY) * chord) / 3;
    const points = [x0 + outX * handle, y0 + outY * handle, x1 - inX * handle, y1 - inY * handle, x1, y1];
    data += `C${points.map(tidy).join(' ')}`;
  }
  return `${data}Z`;
}

/** The outline of a stroke, as the renderer works it out, in the operation's own coordinates. */
function strokeData(op: BoxOp | EllipseOp, m: Matrix): string {
  const span = Math.max(op.width * Math.hypot(m.a, m.b), op.height * Math.hypot(m.c, m.d));
  const fineness = Math.min(FINENESS, FINEST_SPAN / span);
  const fine = multiply(matrix(fineness, 0, 0, fineness), m);
  const { a, b, c, d, e, f } = invert(fine) ?? IDENTITY;
  const digits = Math.min(20, Math.max(0, Math.ceil(Math.log10(meanScale(fine))) + 2));
  const round = (value: number): number => Number((value || 0).toFixed(digits));
  let data = '';
  for (const { points } of strokeContours(op, fine, fineness)) {
    for (let i = 0; i < points.length; i += 2) {
      const [x, y] = [points[i], points[i + 1]];
      data += `${i === 0 ? 'M' : ' '}${round(a * x + c * y + e)} ${round(b * x + d * y + f)}`;
    }
    if (points.length > 0) data += 'Z';
  }
  return data;
}

function penAttributes({ width, cap, join, miterLimit, dash, dashOffset }: StrokeShape): SvgAttributes {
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
  return data.replace(/\d+\.\d{7,}(e[-+]\d+)?|[\d.]+e\+\d+|Infinity|NaN/g, (digits) => String(tidy(Number(digits))));
}
