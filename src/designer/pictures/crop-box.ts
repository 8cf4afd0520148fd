import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, transformPoint, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp, roundOff, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { stretchedPart } from '../../elements/pictures/picture-parts.js';
import type { Picture } from '../../elements/pictures/picture.js';
import { ORIGIN, updateLayout, vectorBetween } from '../model/boxes.js';
import { transformClip } from '../model/clips.js';
import { fitGroups, placesFreely, shift } from '../model/placement.js';

/** All of a picture's source, in its pixels. */
export function wholeOf({ naturalSize }: Picture): Rect {
  return { x: 0, y: 0, ...naturalSize };
}

/** The pixels of its source that a picture shows, and the matrix from such pixels to the picture's coordinates. */
export function shownPart(picture: Picture): { crop: Rect; toPicture: Matrix } {
  const source = Bounds.of(wholeOf(picture));
  if (picture.sourceRect) source.intersect(Bounds.of(picture.sourceRect));
  const { sourceRect: crop, rect } = stretchedPart(source.toRect(), picture.localBounds, picture.stretch, 0);
  const [across, down] = [rect.width / crop.width, rect.height / crop.height];
  return { crop, toPicture: matrix(across, 0, 0, down, rect.x - crop.x * across, rect.y - crop.y * down) };
}

/**
 * Moves the edges that a handle holds, by a distance in the source's pixels, to whole pixels within the source. A handle
 * is given in fractions of the box, and the middle moves all of it.
 */
export function dragCrop(crop: Rect, handle: Point, by: Point, whole: Rect): Rect {
  const isMove = handle.x === 0.5 && handle.y === 0.5;
  function along(start: number, length: number, side: number, delta: number, limit: number): [number, number] {
    const [end, least] = [start + length, Math.min(1, length)];
    if (delta === 0 || (side === 0.5 && !isMove)) return [start, length];
    if (isMove) return [clamp(Math.round(start + delta), 0, limit - length), length];
    if (side === 1) return [start, clamp(Math.round(end + delta), start + least, limit) - start];
    const moved = clamp(Math.round(start + delta), 0, end - least);
    return [moved, end - moved];
  }
  const [x, width] = along(crop.x, crop.width, handle.x, by.x, whole.width);
  const [y, height] = along(crop.y, crop.height, handle.y, by.y, whole.height);
  return { x, y, width, height };
}

/** Has a picture show only some pixels of its source, which stay where they are on screen. */
export function applyCrop(picture: Picture, crop: Rect, root: UIElement): void {
  updateLayout(root);
  const box = Bounds.of(crop).transform(shownPart(picture).toPicture).toRect();
  const wanted = transformPoint(transformToAncestor(picture, root), box);
  const { width, height } = picture.naturalSize;
  if (crop.width === width && crop.height === height) picture.clearValue('sourceRect');
  else picture.sourceRect = crop;
  shiftMask(picture, vectorBetween(box, ORIGIN));
  picture.set({ width: roundOff(box.width), height: roundOff(box.height) });
  if (picture.clip !== null) picture.clip = transformClip(picture.clip, translation(-box.x, -box.y));
  // The point that it turns and flips about has moved with its size.
  updateLayout(root);
  const now = transformPoint(transformToAncestor(picture, root), ORIGIN);
  if (placesFreely(picture.parent)) shift(picture, vectorBetween(now, wanted), root);
  fitGroups([picture.parent], root);
}

/** A mask that wants no room is as large as its owner, and goes on being so. */
function shiftMask(picture: Picture, by: Point): void {
  const { mask } = picture;
  if (!mask || (by.x === 0 && by.y === 0)) return;
  const { width, height } = mask.desiredSize;
  if (width + height === 0 && !mask.placesByPosition) return;
  mask.set({ x: roundOff(mask.x + by.x), y: roundOff(mask.y + by.y) });
}
