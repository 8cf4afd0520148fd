import type { BoxOp, DrawOp, EllipseOp, ShadowInk, ShapeOp } from '../../scene/drawing/operations.js';
import type { Matrix } from '../../scene/geometry/matrix.js';
import type { Rect } from '../../scene/geometry/primitives.js';
import type { Color } from '../../scene/paint/color.js';

/**
 * What the stage draws on. It knows operations and nothing of elements.
 *
 * Matrices go from an operation's coordinates to device pixels, and are overwritten after the call: do not keep them.
 * Rectangles are whole device pixels. Pixels outside the regions of a frame keep their colour.
 */
export interface Renderer {
  /** The renderer that does the drawing, when this one only passes it on. */
  readonly backing?: Renderer;

  /** `pixelRatio` is the number of device pixels in a surface pixel, for strokes that keep their screen width. */
  beginFrame(pixelRatio: number): void;

  /** Clears a damaged rectangle to the background, and confines what follows to it. */
  beginRegion(region: Rect, background: Color | null): void;

  /** `opacity` applies to the operation as a whole: its fill does not show through its stroke any more than at 1. */
  draw(op: DrawOp, matrix: Matrix, opacity: number): void;

  /** The shadow of a solid box or ellipse, which needs no layer. The shape itself is drawn by a later `draw`. */
  drawShadow(op: BoxOp | EllipseOp, shadow: ShadowInk, matrix: Matrix): void;

  /**
   * Blends a group as one picture, and keeps that for as long as `key` and the look of `matrix` stay the same. When it
   * has no such picture it calls `paint`, which must draw all of the group. Returns false, having done nothing, for a
   * group that it will not keep.
   */
  drawGroup?(key: object, matrix: Matrix, bounds: Rect, opacity: number, paint: () => void): boolean;

  /** Confines what follows, until `pop`, to the inside of a shape. */
  pushClip(shape: ShapeOp, matrix: Matrix): void;

  /** Blends what follows, until `pop`, as one picture. Nothing is drawn outside `bounds`. */
  pushOpacity(opacity: number, bounds: Rect): void;

  /**
   * Casts a shadow from what follows, until `pop`. `bounds` holds all that can cast it into the current region, so it
   * may reach outside the region, the current clip and the canvas. `matrix` scales and turns the shadow.
   */
  pushShadow(shadow: ShadowInk, matrix: Matrix, bounds: Rect): void;

  /** Ends the latest clip, opacity or shadow. */
  pop(): void;

  /** Finishes the frame, and returns the number of draw calls it took. */
  endFrame(): number;
}
