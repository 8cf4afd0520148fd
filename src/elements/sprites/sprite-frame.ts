import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import type { Bitmap } from '../pictures/bitmap.js';
import type { SpriteFrameOptions } from './sheet-options.js';

/** A frame of a sheet, with all that is needed to draw it. */
export interface SpriteFrame {
  /** Its number. */
  readonly index: number;
  /** Its name, if it has one. */
  readonly name: string | null;
  /** The image that holds its pixels. */
  readonly bitmap: Bitmap;
  /** Where in the image they lie. */
  readonly rect: Rect;
  /** Whether they lie there turned a quarter clockwise. */
  readonly rotated: boolean;
  /** Its width before trimming, divided by the sheet's scale. */
  readonly width: number;
  /** Its height before trimming, divided by the sheet's scale. */
  readonly height: number;
  /** The part of that size which its pixels cover. */
  readonly trimmedRect: Rect;
  /** The point that it turns about, in fractions of its size. */
  readonly pivot: Point | null;
}

/** Works out what a frame's options leave unsaid. */
export function resolveFrame(index: number, options: SpriteFrameOptions, bitmap: Bitmap, scale: number): SpriteFrame {
  const { name = null, rotated = false, pivot = null } = options;
  const rect = options.rect ?? { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
  const [across, down] = rotated ? [rect.height, rect.width] : [rect.width, rect.height];
  const { x, y, width, height } = options.trim ?? { x: 0, y: 0, width: across, height: down };
  const trimmedRect = { x: x / scale, y: y / scale, width: across / scale, height: down / scale };
  return { index, name, bitmap, rect, rotated, width: width / scale, height: height / scale, trimmedRect, pivot };
}
