import type { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { geometryOf } from '../../../scene/drawing/path-data.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { keepsAxisAligned, matrix, multiply, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { cornersOf, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { parseColor } from '../../../scene/paint/color.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Ellipse } from '../../elements/shapes/ellipse.js';
import { Line } from '../../elements/shapes/line.js';
import { Path } from '../../elements/shapes/path.js';
import { Polygon } from '../../elements/shapes/polygon.js';
import { Polyline } from '../../elements/shapes/polyline.js';
import { TextLayout } from '../../elements/text/text-layout.js';
import { Connector } from '../../graph/connector/connector.js';
import { boxOf, type SelectionFrame } from '../model/boxes.js';

/** The colours of a designer's indicators, from the theme. */
export interface IndicatorColors {
  readonly accent: string;
  readonly onAccent: string;
  readonly highlight: string;
  readonly danger: string;
}

/** More selected elements than this share one box, and are not each outlined. */
export const MAX_OUTLINES = 400;

const UNIT_CIRCLE = 'M0 .5A.5 .5 0 0 1 1 .5A.5 .5 0 0 1 0 .5Z';
const ARROW = 'M-4 0H4M.5-3.5 4 0 .5 3.5';
const HANDLE_SIZE = 8;

/** Draws a designer's indicators. It takes positions in the root's coordinates, and sizes in screen pixels. */
export class IndicatorPainter {
  readonly colors: IndicatorColors;
  /** From the root's coordinates to those being drawn in. */
  readonly toView: Matrix;
  readonly #ctx: DrawingContext;
  readonly #root: UIElement;

  constructor(ctx: DrawingContext, root: UIElement, toView: Matrix, colors: IndicatorColors) {
    this.#ctx = ctx;
    this.#root = root;
    this.toView = toView;
    this.colors = colors;
  }

  /** Outlines an element: its geometry if it has any, else its box. */
  outline(element: UIElement, strokeWidth = 1, stroke = this.colors.accent): void {
    const toRoot = transformToAncestor(element, this.#root);
    const toView = multiply(this.toView, toRoot);
    const geometry = outlineOf(element);
    if (geometry) this.#ctx.path(geometry.transformed(toView), { stroke, strokeWidth, lineJoin: 'round' });
    else this.frame({ box: boxOf(element), matrix: toRoot }, { stroke, strokeWidth });
  }

  /** Outlines each of some elements, unless there are very many. */
  outlineAll(elements: readonly UIElement[]): void {
    if (elements.length <= MAX_OUTLINES) for (const element of elements) this.outline(element);
  }

  /** Draws a box with its stroke on its edge. */
  frame(frame: SelectionFrame, { stroke = this.colors.accent, strokeWidth = 1, fill, dash }: FrameStyle = {}): void {
    const toView = multiply(this.toView, frame.matrix);
    const style = { stroke, strokeWidth, fill, dash };
    if (keepsAxisAligned(toView)) {
      const edge = Bounds.of(frame.box).transform(toView);
      return this.#ctx.box(edge.inflate(Math.floor(strokeWidth / 2)).toRect(), style);
    }
    const corners = cornersOf(frame.box).map((corner) => transformPoint(toView, corner));
    this.#ctx.polygon(corners, style);
  }

  /** Draws an outline that `toRoot` places. */
  path(geometry: PathGeometry, toRoot: Matrix, style: FrameStyle): void {
    this.#ctx.path(geometry.transformed(multiply(this.toView, toRoot)), { ...style, lineJoin: 'round' });
  }

  line(from: Point, to: Point, stroke = this.colors.accent, strokeWidth = 1): void {
    this.#ctx.line(this.#view(from), this.#view(to), { stroke, strokeWidth });
  }

  /** A small cross, where a guide meets what it lines up with. */
  cross(at: Point, stroke: string): void {
    const { x, y } = this.#view(at);
    for (const lean of [-2.5, 2.5]) {
      this.#ctx.line({ x: x - 2.5, y: y - lean }, { x: x + 2.5, y: y + lean }, { stroke });
    }
  }

  /** A square handle, rotated as the matrix `turn` is. Handles are white in any theme, to show on any artwork. */
  square(at: Point, turn: Matrix): void {
    const style = { fill: 'white', stroke: this.colors.accent };
    const { a, b } = multiply(this.toView, turn);
    const centre = this.#view(at);
    if (a === 0 || b === 0) return this.#ctx.box(squareAt(centre, HANDLE_SIZE), { ...style, cornerRadius: 1 });
    const [cos, sin] = [a / Math.hypot(a, b), b / Math.hypot(a, b)];
    const place = matrix(cos, sin, -sin, cos, centre.x, centre.y);
    const corners = cornersOf(squareAt({ x: 0, y: 0 }, HANDLE_SIZE - 1));
    this.#ctx.polygon(
      corners.map((corner) => transformPoint(place, corner)),
      style,
    );
  }

  /** A round handle. */
  dot(at: Point, { size = 10, isSolid = false } = {}): void {
    const [fill, stroke] = isSolid ? [this.colors.accent, 'white'] : ['white', this.colors.accent];
    this.#ctx.ellipse(squareAt(this.#view(at), size), { fill, stroke, strokeWidth: 1.25 });
  }

  /** A round button with an arrow that points along an axis. */
  arrowButton(at: Point, direction: Point, { size = 18, isSolid = false } = {}): void {
    const { accent, onAccent } = this.colors;
    const { x, y } = this.#view(at);
    const [cos, sin] = [(direction.x * size) / 18, (direction.y * size) / 18];
    const stroke = isSolid ? onAccent : accent;
    this.#ctx.ellipse(squareAt({ x, y }, size), { fill: isSolid ? accent : 'white', stroke: withAlpha(accent, 0.5) });
    const arrow = geometryOf(ARROW).transformed(matrix(cos, sin, -sin, cos, x, y));
    this.#ctx.path(arrow, { stroke, strokeWidth: size / 12, lineCap: 'round', lineJoin: 'round' });
  }

  /** Thick handles, each from one point to another, edged in white to show on any artwork. */
  bars(bars: readonly (readonly Point[])[]): void {
    for (const style of [
      { stroke: 'white', strokeWidth: 6 },
      { stroke: this.colors.accent, strokeWidth: 4 },
    ]) {
      for (const [from, to] of bars) this.#ctx.line(this.#view(from), this.#view(to), { ...style, lineCap: 'round' });
    }
  }

  /** A ring round a box, as round a port. A strong one marks the port that is chosen. */
  ring(box: Rect, { isStrong = false, color = this.colors.accent } = {}): void {
    const around = Bounds.of(box)
      .transform(this.toView)
      .inflate(isStrong ? 5 : 4)
      .toRect();
    const cornerRadius = Math.min(around.width, around.height) / 2;
    this.#ctx.box(around, {
      cornerRadius,
      fill: withAlpha(color, 0.2),
      stroke: color,
      strokeWidth: isStrong ? 2.5 : 1,
    });
  }

  /** A label beneath a frame. */
  badge(text: string, frame: SelectionFrame): void {
    const { minX, maxX, maxY } = Bounds.of(frame.box).transform(multiply(this.toView, frame.matrix));
    const layout = new TextLayout(text, { fontSize: 11, fontWeight: 500 });
    const [width, height] = [Math.ceil(layout.width) + 10, 18];
    const [x, y] = [Math.round((minX + maxX - width) / 2), Math.round(maxY + 10)];
    this.#ctx.box({ x, y, width, height }, { fill: this.colors.accent, cornerRadius: 4 });
    this.#ctx.text(layout, { x: x + 5, y: y + (height - layout.height) / 2 }, { fill: this.colors.onAccent });
  }

  #view(point: Point): Point {
    return transformPoint(this.toView, point);
  }
}

interface FrameStyle {
  readonly stroke?: string | null;
  readonly strokeWidth?: number;
  readonly fill?: string;
  readonly dash?: readonly number[];
}

/** A CSS colour with its alpha multiplied. */
export function withAlpha(color: string, alpha: number): string {
  const { r = 0, g = 0, b = 0, a = 1 } = parseColor(color) ?? {};
  return `rgb(${r * 255} ${g * 255} ${b * 255} / ${(a * alpha).toFixed(3)})`;
}

function squareAt({ x, y }: Point, size: number): Rect {
  return { x: x - size / 2, y: y - size / 2, width: size, height: size };
}

/** The geometry of an element that is not a plain box, in its own coordinates. */
export function outlineOf(element: UIElement): PathGeometry | null {
  if (element instanceof Ellipse) {
    return geometryOf(UNIT_CIRCLE).transformed(matrix(element.actualWidth, 0, 0, element.actualHeight));
  }
  const data = pathDataOf(element);
  return data === null ? null : geometryOf(data);
}

function pathDataOf(element: UIElement): string | null {
  if (element instanceof Connector) return element.pathData;
  if (element instanceof Path) return element.stretch === 'none' ? element.data : null;
  if (element instanceof Line) return `M${element.x1} ${element.y1}L${element.x2} ${element.y2}`;
  if (!(element instanceof Polyline || element instanceof Polygon) || element.points.length === 0) return null;
  const corners = element.points.map(({ x, y }) => `${x} ${y}`).join('L');
  return element instanceof Polygon ? `M${corners}Z` : `M${corners}`;
}
