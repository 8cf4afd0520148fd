import { Bounds } from '../geometry/bounds.js';
import { PathGeometry } from '../geometry/path-geometry.js';
import type { Point, Rect } from '../geometry/primitives.js';
import type { Paint } from '../paint/paint.js';
import { checkPoint, checkRect, validate, oneOf, or } from '../properties/checks.js';
import type { SceneBitmap, SceneTextLayout } from '../scene-types.js';
import { checkCornerRadius, fitCornerRadius } from './corner-radius.js';
import type { Brush, ContentOp, CornerRadius, DrawableImage, DrawOp, EdgeOffsets } from './operations.js';
import type { ImageContent, ImageOp, Sampling, ShapeOp, TextOp } from './operations.js';
import { checkPath, checkPoints, geometryOf } from './path-data.js';
import { checkFillRule, brushOf, penOf, type BoxStyle, type ShapeStyle } from './shape-style.js';
import type { TextContent } from './text-content.js';

declare module './operations.js' {
  interface ContentType<Op extends ContentOp = ContentOp> {
    /** For pictures: checks and adds the rest of a style, which only a program with pictures should have code for. */
    restyle?(op: Op, style: ImageStyle): Op;
  }
}

/** How a picture is drawn. */
export interface ImageStyle {
  /** The part to draw, in the picture's pixels. The default is all of it. */
  readonly sourceRect?: Rect | null;
  /** The default is `'smooth'`. */
  readonly sampling?: Sampling;
  /** Rounds the corners of the picture. */
  readonly cornerRadius?: CornerRadius;
  /** A colour that multiplies every pixel. */
  readonly tint?: string | null;
  /** Only pixels with at least this alpha, from 0 to 1, are hit. With 0, the default, the whole rectangle is. */
  readonly hitAlpha?: number;
}

/**
 * What an element draws on, in its own coordinates. Later calls paint over earlier ones, and what is painted can be
 * hit. It works only until `draw` returns.
 */
export interface DrawingContext {
  /** A rectangle, perhaps with rounded corners. Its stroke lies inside it. */
  box(rect: Rect, style: BoxStyle): void;
  /** The ellipse that fills a rectangle. Its stroke lies inside it. */
  ellipse(rect: Rect, style: ShapeStyle): void;
  /** A straight line, which has a stroke and no fill. */
  line(from: Point, to: Point, style: ShapeStyle): void;
  /** Straight lines through the points. */
  polyline(points: readonly Point[], style: ShapeStyle): void;
  /** Straight lines through the points and back to the first. */
  polygon(points: readonly Point[], style: ShapeStyle): void;
  /** Any outline, as SVG path data or already parsed. */
  path(data: string | PathGeometry, style: ShapeStyle): void;
  /** A `TextLayout`, with its top left corner at a point. The fill is for runs that have no `foreground`. */
  text(layout: SceneTextLayout, at: Point, style: { readonly fill: Paint }): void;
  /** A `Bitmap`, stretched over a rectangle. One that has not loaded draws nothing. */
  image(bitmap: SceneBitmap, rect: Rect, style?: ImageStyle): void;
  /** @internal The library has other kinds of pixels too. */
  image(content: DrawableImage, rect: Rect, style?: ImageStyle): void;
  /** @internal Records an operation of any other `ContentType`. */
  _content<Op extends ContentOp>(op: Op): void;
  /** @internal One side of an uneven frame. */
  _side(rect: Rect, color: string, offsets: EdgeOffsets): void;
}

/** What an element drew. Most draw one operation, which is kept without an array to save memory. */
export type Drawing = DrawOp | readonly DrawOp[] | null;

/** Runs `draw` and returns what it painted. */
export function record(source: { draw(ctx: DrawingContext): void }): Drawing {
  const recorder = new Recorder(source);
  try {
    source.draw(recorder);
    return recorder.drawing;
  } finally {
    recorder.isOpen = false;
  }
}

class Recorder implements DrawingContext {
  drawing: DrawOp | DrawOp[] | null = null;
  isOpen = true;

  constructor(private readonly element: object) {}

  box(rect: Rect, style: BoxStyle): void {
    const who = 'ctx.box';
    this.begin(who, style);
    validate(who, 'rect', rect, checkRect);
    const { x, y, width, height } = rect;
    const { cornerRadius = 0 } = style;
    validate(who, 'cornerRadius', cornerRadius, checkCornerRadius);
    const radius = fitCornerRadius(cornerRadius, width, height);
    const fill = brushOf(who, 'fill', style.fill);
    const pen = penOf(who, style);
    const op = { kind: 'box', x, y, width, height, radius, fill, pen } as const;
    if (width > 0 && height > 0) this.add(style.snapToPixels === false ? { ...op, snaps: false } : op);
  }

  ellipse(rect: Rect, style: ShapeStyle): void {
    const who = 'ctx.ellipse';
    this.begin(who, style);
    validate(who, 'rect', rect, checkRect);
    const { x, y, width, height } = rect;
    const fill = brushOf(who, 'fill', style.fill);
    const pen = penOf(who, style);
    if (width > 0 && height > 0) this.add({ kind: 'ellipse', x, y, width, height, fill, pen });
  }

  line(from: Point, to: Point, style: ShapeStyle): void {
    const who = 'ctx.line';
    this.begin(who, style);
    validate(who, 'from', from, checkPoint);
    validate(who, 'to', to, checkPoint);
    const geometry = PathGeometry.fromPoints([from, to]);
    this.add({ kind: 'path', geometry, fillRule: 'nonzero', fill: null, pen: penOf(who, style) });
  }

  polyline(points: readonly Point[], style: ShapeStyle): void {
    validate('ctx.polyline', 'points', points, checkPoints);
    this.addPath('ctx.polyline', PathGeometry.fromPoints(points), style);
  }

  polygon(points: readonly Point[], style: ShapeStyle): void {
    validate('ctx.polygon', 'points', points, checkPoints);
    this.addPath('ctx.polygon', PathGeometry.fromPoints(points, true), style);
  }

  path(data: string | PathGeometry, style: ShapeStyle): void {
    validate('ctx.path', 'data', data, checkPath);
    this.addPath('ctx.path', typeof data === 'string' ? geometryOf(data) : data, style);
  }

  text(content: TextContent, at: Point, style: { readonly fill: Paint }): void {
    const who = 'ctx.text';
    this.begin(who, style);
    validate(who, 'layout', content, checkLayout);
    validate(who, 'at', at, checkPoint);
    const fill = brushOf(who, 'fill', style.fill);
    content._drawnBy(this.element);
    if (fill || content._fragments.some((fragment) => fragment.fill)) this.addText(content, at, fill);
    if (content._strokes) this.addText(content._strokes, at, null);
  }

  image(content: DrawableImage, rect: Rect, style: ImageStyle = {}): void {
    const who = 'ctx.image';
    this.begin(who, style);
    const { sourceRect = null, sampling = 'smooth', cornerRadius = 0 } = style;
    validate(who, 'bitmap', content, checkBitmap);
    validate(who, 'rect', rect, checkRect);
    validate(who, 'sourceRect', sourceRect, or(checkRect, null));
    validate(who, 'sampling', sampling, oneOf('smooth', 'nearest'));
    validate(who, 'cornerRadius', cornerRadius, checkCornerRadius);
    const part = new Bounds().set(0, 0, content.width, content.height);
    const source = (sourceRect ? part.intersect(Bounds.of(sourceRect)) : part).toRect();
    const { x, y, width, height } = rect;
    if (!(width > 0 && height > 0 && source.width > 0 && source.height > 0)) return;
    const radius = fitCornerRadius(cornerRadius, width, height);
    const type = content._type;
    const op: ImageOp = { kind: 'content', type, x, y, width, height, content, source, radius, sampling };
    this._content(type.restyle?.(op, style) ?? op);
  }

  _content<Op extends ContentOp>(op: Op): void {
    this.append(op);
  }

  _side({ x, y, width, height }: Rect, color: string, offsets: EdgeOffsets): void {
    const fill = brushOf('ctx.box', 'fill', color);
    if (width > 0 && height > 0) this.add({ kind: 'box', x, y, width, height, radius: 0, fill, pen: null, offsets });
  }

  private addText(content: TextContent, at: Point, fill: Brush | null): void {
    if (content._fragments.length === 0) return;
    const { _type: type, width, height } = content;
    const op: TextOp = { kind: 'content', type, x: at.x, y: at.y, width, height, content, fill };
    this.append(op);
    for (const fragment of content._fragments) this.noteBrush(fragment.fill ?? fill, op);
    for (const { x, y, width, height, fill: own } of content._rules) {
      this.add({ kind: 'box', x: at.x + x, y: at.y + y, width, height, radius: 0, fill: own ?? fill, pen: null });
    }
  }

  private addPath(who: string, geometry: PathGeometry, style: ShapeStyle): void {
    this.begin(who, style);
    const { fillRule = 'nonzero' } = style;
    validate(who, 'fillRule', fillRule, checkFillRule);
    const fill = brushOf(who, 'fill', style.fill);
    const pen = penOf(who, style);
    if (!geometry.bounds.isEmpty) this.add({ kind: 'path', geometry, fillRule, fill, pen });
  }

  private begin(who: string, style: unknown): void {
    if (!this.isOpen) throw new Error(`${who}: a drawing context works only until draw() returns; do not keep it.`);
    validate(who, 'style', style, checkStyle);
  }

  private add(op: ShapeOp): void {
    if (op.fill || op.pen) this.append(op);
    this.noteBrush(op.fill, op);
    if (op.pen) this.noteBrush(op.pen.brush, op);
  }

  private noteBrush(brush: Brush | null, op: DrawOp): void {
    if (brush?.kind === 'custom') brush.type.recorded?.(brush, op, this.element);
  }

  private append(op: DrawOp): void {
    if (this.drawing === null) this.drawing = op;
    else if (Array.isArray(this.drawing)) this.drawing.push(op);
    else this.drawing = [this.drawing, op];
  }
}

function checkStyle(value: unknown): string | undefined {
  return typeof value === 'object' && value !== null ? undefined : "must be an object such as { fill: 'red' }";
}

function checkLayout(value: unknown): string | undefined {
  return (value as TextContent | null)?._fragments ? undefined : "must be a TextLayout, such as new TextLayout('Hi')";
}

function checkBitmap(value: unknown): string | undefined {
  return (value as ImageContent | null)?._version === undefined ? 'must come from Bitmap.from(source)' : undefined;
}
