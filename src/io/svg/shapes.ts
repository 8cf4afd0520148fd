import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import type { Props } from '../../../scene/properties/props.js';
import { Ellipse } from '../../elements/shapes/ellipse.js';
import { Line } from '../../elements/shapes/line.js';
import { Path } from '../../elements/shapes/path.js';
import { Polygon } from '../../elements/shapes/polygon.js';
import { Polyline } from '../../elements/shapes/polyline.js';
import { Rectangle } from '../../elements/shapes/rectangle.js';
import type { Shape } from '../../elements/shapes/shape.js';
import { parseLength } from './css/lengths.js';
import { markersOf } from './markers.js';
import { outlineGeometry, outlineOf, pathDataOf, type Outline } from './outlines.js';
import { isOpaque, paintOf, paintOrderOf } from './paints.js';
import { ORIGIN, groupOf, joinParts, tidy, type Part } from './part.js';
import { PathMeasure } from './path-measure.js';
import { strokeWidthOf, wholeOf, type Scope } from './scope.js';

type Stroke = Partial<Pick<Shape, 'lineCap' | 'lineJoin' | 'miterLimit' | 'dash' | 'dashOffset' | 'scaleStroke'>> & {
  strokeWidth: number;
};

/** Converts a shape. It is one element, unless markers or the order of its paints need a group. */
export function convertShape(scope: Scope): Part | null {
  const outline = outlineOf(scope);
  if (!outline) return null;
  const { style, isClip } = scope;
  const box = 'box' in outline ? outline.box : outlineGeometry(outline).bounds.toRect();
  const stroke = isClip || style.get('stroke') === 'none' ? null : strokeOf(scope, outline);
  const markers = isClip || 'box' in outline ? [] : markersOf(scope, outline, box);
  const order = paintOrderOf(style).filter((layer) =>
    layer === 'markers' ? markers.length > 0 : layer === 'stroke' ? stroke : isClip || style.get('fill') !== 'none',
  );
  // A box's fill reaches to the outer edge of its stroke, where SVG's ends in the middle.
  const showsFill =
    stroke && keepsKind(outline, stroke) && 'box' in outline && (stroke.dash || !isOpaque(scope, 'stroke'));

  const parts: Part[] = [];
  for (let at = 0; at < order.length; at++) {
    const layer = order[at];
    const isBoth = layer === 'fill' && order[at + 1] === 'stroke' && !showsFill;
    if (layer === 'markers') parts.push(groupOf(markers));
    else parts.push(shapeOf(scope, outline, box, layer === 'fill', isBoth || layer === 'stroke' ? stroke : null));
    if (isBoth) at++;
  }
  if (parts.length === 0) parts.push(shapeOf(scope, outline, box, false, null));
  return parts.length === 1 && markers.length === 0 ? parts[0] : { ...joinParts(parts), box: Bounds.of(box) };
}

/** The settings that differ from a `Shape`'s defaults, or `null` for a stroke with no width. */
function strokeOf(scope: Scope, outline: Outline): Stroke | null {
  const { style, node, viewport } = scope;
  const stroke: Stroke = { strokeWidth: strokeWidthOf(scope) };
  if (!(stroke.strokeWidth > 0)) return null;
  const [cap, join] = [style.get('stroke-linecap'), style.get('stroke-linejoin')];
  if (cap !== 'butt') stroke.lineCap = cap as Shape['lineCap'];
  if (join !== 'miter') stroke.lineJoin = join as Shape['lineJoin'];
  else stroke.miterLimit = Math.max(1, Number(style.get('stroke-miterlimit')));
  if (style.get('vector-effect') === 'non-scaling-stroke') stroke.scaleStroke = false;
  if (style.get('stroke-dasharray') === 'none') return stroke;

  const whole = wholeOf(viewport, 'diagonal');
  const pathLength = Number(node.attributes.pathLength);
  const unit =
    pathLength > 0 ? new PathMeasure(outlineGeometry(outline), stroke.strokeWidth / 50).length / pathLength : 1;
  const dash = style
    .get('stroke-dasharray')
    .split(' ')
    .map((part) => Math.max(0, parseLength(part, whole, style) ?? 0) * unit);
  if (!dash.some((length) => length > 0) || !dash.every(Number.isFinite)) return stroke;
  const dashOffset = (style.length('stroke-dashoffset', whole) ?? 0) * unit;
  return dashOffset === 0 ? { ...stroke, dash } : { ...stroke, dash, dashOffset };
}

/** Whether a `Rectangle` or an `Ellipse`, grown by half the stroke, draws what SVG does. Otherwise a `Path` must. */
function keepsKind(outline: Outline, stroke: Stroke | null): boolean {
  if (!('box' in outline)) return true;
  const { kind, rx, ry, box } = outline;
  if (kind === 'rect' && rx !== ry) return false;
  if (!stroke) return true;
  if (stroke.scaleStroke === false && stroke.strokeWidth > 2) return false;
  if (kind === 'ellipse') {
    return rx === ry ? !stroke.dash || stroke.strokeWidth < rx : stroke.strokeWidth <= Math.min(rx, ry) / 4;
  }
  if (stroke.dash && (stroke.strokeWidth >= Math.min(box.width, box.height) || stroke.lineJoin === 'bevel')) {
    return false;
  }
  return rx > 0 || stroke.lineJoin === 'round' || stroke.miterLimit! >= Math.SQRT2;
}

function shapeOf(scope: Scope, outline: Outline, box: Rect, isFilled: boolean, stroke: Stroke | null): Part {
  const isBox = 'box' in outline && keepsKind(outline, stroke);
  const reach = stroke && stroke.scaleStroke !== false ? stroke.strokeWidth / 2 : 0;
  const origin = isBox ? { x: box.x - reach, y: box.y - reach } : ORIGIN;
  const context = { scope, box: () => box };
  const props: Props<Shape> = { ...stroke };
  if (isFilled && outline.kind !== 'line') props.fill = paintOf(scope, 'fill', context, origin);
  if (stroke) props.stroke = paintOf(scope, 'stroke', context, origin);
  if (!isBox && scope.style.get(scope.isClip ? 'clip-rule' : 'fill-rule') === 'evenodd') props.fillRule = 'evenodd';
  if (!/crispedges|optimizespeed/.test(scope.style.get('shape-rendering'))) props.snapToPixels = false;

  const part = (element: Shape, pivot: Point): Part => ({ element, box: Bounds.of(box), origin, pivot });
  if (!isBox) return part(outlineShape(outline, props), { x: box.x + box.width / 2, y: box.y + box.height / 2 });
  const [width, height] = [tidy(box.width + 2 * reach), tidy(box.height + 2 * reach)];
  const middle = { x: width / 2, y: height / 2 };
  if (outline.kind === 'ellipse') return part(new Ellipse({ ...props, width, height }), middle);
  const rectangle = new Rectangle({ ...props, width, height });
  if (outline.rx > 0 || stroke?.lineJoin === 'round') rectangle.cornerRadius = tidy(outline.rx + reach);
  return part(rectangle, middle);
}

function outlineShape(outline: Outline, props: Props<Shape>): Shape {
  if (!('points' in outline)) return new Path({ ...props, data: pathDataOf(outline) });
  const { kind, points } = outline;
  if (kind === 'line') {
    return new Line({ ...props, x1: points[0].x, y1: points[0].y, x2: points[1].x, y2: points[1].y });
  }
  return kind === 'polygon' ? new Polygon({ ...props, points }) : new Polyline({ ...props, points });
}
