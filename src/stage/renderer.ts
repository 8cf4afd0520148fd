import type { Appearance } from '../../scene/appearance.js';
import type { BoxOp, DrawOp, EllipseOp, ResolvedShadow, ShapeOp } from '../../scene/drawing/operations.js';
import type { Bounds } from '../../scene/geometry/bounds.js';
import type { Matrix } from '../../scene/geometry/matrix.js';
import type { Rect } from '../../scene/geometry/primitives.js';
import type { Color } from '../../scene/paint/color.js';

/** The width and height of a cached tile, in device pixels. */
export const TILE_SIDE = 256;

/** An estimate of some drawing, in milliseconds on an ordinary desktop. */
export interface Cost {
  readonly script: number;
  /** The time of software GL. It is 0 on a GPU. */
  readonly shading: number;
}

/** What a frame is for. */
export interface FrameHints {
  /** Someone may be in the middle of a gesture, so the frame must not wait for anything that it can do without. */
  readonly isInteractive?: boolean;
  /** It replaces pixels that a gesture left inexact, so it takes no short cuts of its own. */
  readonly isRefinement?: boolean;
}

/** A box of whole device pixels filled from a slot: the pixel at `p` shows the slot's at `p * scale + offset`. */
export interface TileQuad {
  readonly slot: number;
  readonly to: Bounds;
  readonly scale: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

/** Numbered slots of `TILE_SIDE` pixels square, which keep what is drawn on them. Use it only during a frame. */
export interface TileStore {
  readonly capacity: number;
  /** Whether the pixels have gone with a lost context. */
  readonly isLost: boolean;
  /** As `Renderer.beginRegion`, for a part of a slot, which is made transparent. */
  beginTile(slot: number, region: Bounds): void;
  /** Comes after the frame's last tile, and before its first region. */
  endTiles(): void;
  /** Draws quads that do not overlap. */
  drawTiles(quads: readonly TileQuad[]): void;
  destroy(): void;
}

/** An element that has effects, or clips something that blends. Boxes are in device pixels. */
export interface EffectGroup {
  /** The same from frame to frame. */
  readonly identity: object;
  readonly appearance: Appearance;
  readonly matrix: Matrix;
  readonly pixelRatio: number;
  /** All that it paints. */
  readonly extent: Bounds;
  /** The operation that is all of its content, if one is. */
  readonly loneOp: DrawOp | null;
  /** Whether something in it blends with what is behind it, and whether that is kept to the inside of the group. */
  readonly blending: 'none' | 'isolated' | 'through';
  /** The box round its content before any effect, under a matrix from its coordinates. */
  contentBounds(matrix: Matrix): Bounds;
  /** Draws its own operations and its children, unclipped. `opacity` is for a lone operation. */
  paintContent(matrix: Matrix, view: Bounds, opacity: number): void;
  paintMask(view: Bounds): void;
}

/** Draws groups with their filter, clips, mask, shadow, opacity and blending, in that order. */
export interface EffectPainter {
  paint(group: EffectGroup, view: Bounds): void;
}

/**
 * What the stage draws on. It knows operations and nothing of elements.
 *
 * Matrices go from an operation's coordinates to device pixels, and are overwritten after the call: do not keep them.
 * Rectangles are whole device pixels. Pixels outside the regions of a frame keep their colour.
 */
export interface Renderer {
  /** The renderer that does the drawing, when this one only passes it on. */
  readonly backing?: Renderer;

  /** What the frame has cost so far. A renderer that has this has `createTileStore` too. */
  readonly cost?: Cost;

  /** It is missing until `loadEffects` has resolved, for this renderer or another of its kind. */
  readonly effects?: EffectPainter;

  /** Fetches the code for effects. A renderer that has neither this nor `effects` draws elements without them. */
  loadEffects?(): Promise<void>;

  /** Whether there is anything for `doIdleWork` to do. */
  readonly hasIdleWork?: boolean;

  /**
   * Does one step of what would have stalled a gesture. The stage calls it when nothing has been painted for a moment.
   */
  doIdleWork?(): void;

  /** A store with at least this many slots. Call it during a frame. */
  createTileStore?(count: number): TileStore;

  /** `pixelRatio` is the number of device pixels in a surface pixel, for strokes that keep their screen width. */
  beginFrame(pixelRatio: number, hints?: FrameHints): void;

  /** Clears a damaged rectangle to the background, and confines what follows to it. */
  beginRegion(region: Rect, background: Color | null): void;

  /** `opacity` applies to the operation as a whole: its fill does not show through its stroke any more than at 1. */
  draw(op: DrawOp, matrix: Matrix, opacity: number): void;

  /** The shadow of a solid box or ellipse, which needs no layer. The shape itself is drawn by a later `draw`. */
  drawShadow(op: BoxOp | EllipseOp, shadow: ResolvedShadow, matrix: Matrix): void;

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
  pushShadow(shadow: ResolvedShadow, matrix: Matrix, bounds: Rect): void;

  /** Ends the latest clip, opacity or shadow. */
  pop(): void;

  /** Finishes the frame, and returns the number of draw calls it took. */
  endFrame(): number;
}
