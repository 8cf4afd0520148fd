import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import type { PictureSource } from '../pictures/bitmap.js';

/** Names a frame of a sheet: its number, counted from 0, or its name. */
export type FrameKey = number | string;

/** One step of an animation. */
export interface AnimationStep {
  /** The frame that it shows. */
  readonly frame: FrameKey;
  /** For how long, in milliseconds. */
  readonly duration: number;
}

/** Describes one frame. Lengths are in the image's pixels. */
export interface SpriteFrameOptions {
  /** Its number. The default is one more than that of the frame before it, so numbers may have gaps. */
  readonly index?: number;
  /** What a `Sprite` may call it. */
  readonly name?: string;
  /** An image of its own, in place of the sheet's. */
  readonly source?: PictureSource;
  /** Where its pixels lie in the image. The default is the whole image. */
  readonly rect?: Rect;
  /** Whether the image holds it turned a quarter clockwise. `rect` is then as wide as the frame is high. */
  readonly rotated?: boolean;
  /** If clear edges were cut off: the size that it had, and where in that the remaining pixels start. */
  readonly trim?: Point & Size;
  /** The point that it turns about, in fractions of its untrimmed size. */
  readonly pivot?: Point;
}

/** The options that every `SpriteSheet` takes, however its frames are given. */
export interface SheetOptions {
  /** The steps of each animation, by its name. A tile layer plays the one whose name is a tile's frame number. */
  readonly animations?: Readonly<Record<string, readonly AnimationStep[]>>;
  /**
   * How many times a sprite that does not loop plays an animation, by its name. The default is 1, and a fraction plays
   * that share of its steps.
   */
  readonly repeats?: Readonly<Record<string, number>>;
  /** Whether a tile layer scales these frames to the size of its cells. */
  readonly fitCells?: boolean;
  /** Whether a frame that is scaled to a cell or a sprite of another shape keeps its own, in the middle. */
  readonly keepAspect?: boolean;
  /** How far a tile layer moves these frames from their cells. */
  readonly offset?: Point;
  /** An opaque colour of the image that is shown as clear. */
  readonly transparentColor?: string;
  /** The image's pixels for each unit of a frame's size: 2 for art drawn at double size. The default is 1. */
  readonly scale?: number;
}

/** Cuts an image into equal frames, numbered in rows from 0. */
export interface FrameGrid {
  /** In pixels. */
  readonly frameWidth: number;
  /** In pixels. */
  readonly frameHeight: number;
  /** The pixels above and to the left of the first frame. The default is 0. */
  readonly margin?: number;
  /** The pixels between frames. The default is 0. */
  readonly spacing?: number;
  /** The frames in a row. The default is as many as fit, which is known once the image has loaded. */
  readonly columns?: number;
  /** How many frames there are. The default is as many as fit. */
  readonly count?: number;
}

/** What `SpriteSheet.grid` takes. */
export interface SpriteGridOptions extends FrameGrid, SheetOptions {}

/** Describes a sheet. It has either `frames` or a `grid`. */
export interface SpriteSheetOptions extends SheetOptions {
  /** Anything that a `Picture` shows. It may be left out if each frame has its own. */
  readonly source?: PictureSource;
  /** The frames, one by one. */
  readonly frames?: readonly SpriteFrameOptions[];
  /** The frames, as equal cells of `source`. */
  readonly grid?: FrameGrid;
}
