import type { Bounds } from '../geometry/bounds.js';
import type { Matrix } from '../geometry/matrix.js';
import type { PathGeometry } from '../geometry/path-geometry.js';
import type { Point, Rect, Size } from '../geometry/primitives.js';
import type { Color } from '../paint/color.js';
import type { Gradient } from '../paint/gradient.js';
import type { TextContent } from './text-content.js';

// What `draw(ctx)` records. Operations are immutable and in the element's own coordinates, and their paints and pens
// are shared, so readers may cache by identity.

/**
 * A paint that has been parsed. All but a colour may be relative to the operation's box: for a path, the path's bounds.
 */
export type Brush = Color | Gradient | CustomBrush;

/** Any paint but a colour or a linear or radial gradient. Renderers leave it to its type. */
export interface CustomBrush {
  readonly kind: 'custom';
  readonly type: BrushType;
}

/** What one kind of `CustomBrush` shares. `src/render/brush-type.ts` adds how it is painted and exported. */
export interface BrushType<Custom extends CustomBrush = CustomBrush> {
  /** One colour to stand for the brush, as in text that is too small to read. */
  flatColorOf(brush: Custom): Color;
  /** Called as an element records an operation with the brush, for one that has something to load. */
  recorded?(brush: Custom, op: DrawOp, element: object): void;
}

/** How the ends of an open stroke look. */
export type LineCap = 'butt' | 'round' | 'square';

/** How the corners of a stroke look. */
export type LineJoin = 'miter' | 'round' | 'bevel';

/** Which parts of a self-crossing or nested outline are inside. */
export type FillRule = 'nonzero' | 'evenodd';

/** One radius for all corners, or `[topLeft, topRight, bottomRight, bottomLeft]`. */
export type CornerRadius = number | readonly [number, number, number, number];

/** Everything about a stroke. Its width is above 0. */
export interface Pen {
  readonly brush: Brush;
  readonly width: number;
  readonly cap: LineCap;
  readonly join: LineJoin;
  readonly miterLimit: number;
  /** An even number of lengths with a sum above 0, or `null` for a solid stroke. */
  readonly dash: readonly number[] | null;
  readonly dashOffset: number;
  /** When false, the width and dashes are in surface pixels, whatever the transform. */
  readonly scales: boolean;
  /** When false, horizontal and vertical lines are not moved onto whole pixels. */
  readonly snaps: boolean;
}

/** A rectangle, whose stroke lies inside it. The radii are those of the outer edge, already reduced to fit. */
export interface BoxOp extends Rect {
  readonly kind: 'box';
  readonly radius: CornerRadius;
  readonly fill: Brush | null;
  readonly pen: Pen | null;
  readonly offsets?: EdgeOffsets;
  /** When false, its edges are not moved onto whole pixels. */
  readonly snaps?: false;
}

/**
 * For a side of a frame: how far its top, right, bottom and left edges lie past the frame's outer edges, which they
 * snap with. That keeps a side equally thick wherever it falls.
 */
export type EdgeOffsets = readonly [number, number, number, number];

/** The ellipse that fills a rectangle. Its stroke lies inside it. */
export interface EllipseOp extends Rect {
  readonly kind: 'ellipse';
  readonly fill: Brush | null;
  readonly pen: Pen | null;
}

/** Any outline. Its stroke is centred on it. */
export interface PathOp {
  readonly kind: 'path';
  readonly geometry: PathGeometry;
  readonly fillRule: FillRule;
  readonly fill: Brush | null;
  readonly pen: Pen | null;
}

/** An operation that has an outline. As a clip, only its inside counts and its paints are ignored. */
export type ShapeOp = BoxOp | EllipseOp | PathOp;

/** Any operation that is not a shape, such as text or an image. Its readers leave all but its rectangle to its type. */
export interface ContentOp extends Rect {
  readonly kind: 'content';
  readonly type: ContentType;
}

/**
 * How one kind of `ContentOp` is measured and hit, in the operation's coordinates. All operations of the kind share
 * the object. `src/render/content-type.ts` adds how they are painted and exported, by declaration merging.
 */
export interface ContentType<Op extends ContentOp = ContentOp> {
  /** Adds what it paints outside its rectangle to `into`. */
  addOverflow?(op: Op, into: Bounds): void;
  /** The shape that it covers for hit tests and connectors. The default is its rectangle. */
  shapeOf?(op: Op): ShapeOp;
  /** For content with holes: whether a point that hits its shape is within `tolerance` of something painted. */
  hitsPoint?(op: Op, x: number, y: number, tolerance: number): boolean;
  /** Likewise, whether it paints any of a convex area that touches its shape. `matrix` leads to the area's space. */
  touchesArea?(op: Op, matrix: Matrix, area: readonly Point[]): boolean;
  /** Likewise, whether all that it paints is inside a convex area, although its shape is not. */
  liesWithinArea?(op: Op, matrix: Matrix, area: readonly Point[]): boolean;
}

/** Lines of text, which fill the rectangle. Their underlines are recorded after them as boxes. */
export interface TextOp extends ContentOp {
  readonly content: TextContent;
  readonly fill: Brush | null;
}

/** How a picture is enlarged: blended, or in hard squares as pixel art wants. */
export type Sampling = 'smooth' | 'nearest';

/** Pixels that can be drawn: a `Bitmap`. Its size is 0 until they have arrived. */
export interface ImageContent extends Size {
  /** @internal What a 2D canvas can draw, or `null` while there is nothing. */
  readonly _pixels: object | null;
  /** @internal Rises whenever the pixels change. */
  readonly _version: number;
  /** @internal Whether they change in every frame. */
  readonly _isMoving: boolean;
  /** @internal Whether all who watched it have stopped, so that copies of the pixels can be freed. */
  readonly _isReleased: boolean;
  /** @internal For a picture with no resolution of its own: draws the part of it that lies on some device pixels. */
  _drawOn?(area: Bounds, toDevice: Matrix): PlacedPicture;
  /** @internal Called when a renderer is about to show pixels that are moving. */
  _willShow?(): void;
}

/** Pixels that `ctx.image` accepts. They bring their WebGL painter, so a program with no picture bundles none. */
export interface DrawableImage extends ImageContent {
  /** @internal */
  readonly _type: ContentType<ImageOp>;
}

/** Pixels that match the device's one for one, from the device pixel at `x` and `y`. */
export interface PlacedPicture extends Point {
  readonly content: ImageContent;
}

/** A part of a picture, stretched over the rectangle. */
export interface ImageOp extends ContentOp {
  readonly content: ImageContent;
  /** In the picture's pixels, and within them. */
  readonly source: Rect;
  readonly radius: CornerRadius;
  readonly sampling: Sampling;
  /** Multiplies every pixel. */
  readonly tint?: Color | null;
  /** The least alpha of a pixel that is hit, from 0 to 1. */
  readonly hitAlpha?: number;
}

/** One recorded step of a drawing. */
export type DrawOp = ShapeOp | ContentOp;

/** A parsed shadow, in the element's own coordinates. `blur` is CSS's blur radius: twice the standard deviation. */
export interface ResolvedShadow {
  readonly color: Color;
  readonly blur: number;
  readonly offsetX: number;
  readonly offsetY: number;
}
