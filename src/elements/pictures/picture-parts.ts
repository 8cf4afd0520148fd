import type { Stretch } from '../../../layout/stretch.js';
import type { Sides } from '../../../layout/thickness.js';
import type { CornerRadius } from '../../../scene/drawing/operations.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';

/** A rectangle of a picture's pixels, and where it is drawn. */
interface PicturePart {
  readonly sourceRect: Rect;
  readonly rect: Rect;
  readonly cornerRadius: CornerRadius;
}

/** The size that a picture asks for. It is its own, unless a length that was set scales it or the room is too small. */
export function wantedSize(natural: Size, room: Size, stretch: Stretch, setWidth: boolean, setHeight: boolean): Size {
  if (natural.width === 0 || natural.height === 0) return natural;
  // Asking for more than the room would have layout clip it, off centre and without its rounded corners.
  if (stretch === 'none') {
    return { width: Math.min(natural.width, room.width), height: Math.min(natural.height, room.height) };
  }
  const across = room.width / natural.width;
  const down = room.height / natural.height;
  const scale = Math.min(across, down, setWidth || setHeight ? Infinity : 1);
  return { width: natural.width * scale, height: natural.height * scale };
}

/** The part of a picture that shows in a box, and where. */
export function stretchedPart(source: Rect, box: Size, stretch: Stretch, cornerRadius: CornerRadius): PicturePart {
  const across = box.width / source.width;
  const down = box.height / source.height;
  const scales = { none: 1, uniform: Math.min(across, down), uniformToFill: Math.max(across, down) };
  const [scaleX, scaleY] = stretch === 'fill' ? [across, down] : [scales[stretch], scales[stretch]];
  const shown = {
    width: Math.min(box.width, source.width * scaleX),
    height: Math.min(box.height, source.height * scaleY),
  };
  const sourceRect = centred({ width: shown.width / scaleX, height: shown.height / scaleY }, source);
  // Cutting between pixels would blur a picture that is shown at its own size.
  const aligned = { ...sourceRect, x: Math.floor(sourceRect.x), y: Math.floor(sourceRect.y) };
  return {
    sourceRect: stretch === 'none' ? aligned : sourceRect,
    rect: centred(shown, { x: 0, y: 0, ...box }),
    cornerRadius,
  };
}

/** Nine parts that fill a box: the corners keep their size, the edges stretch one way and the middle both. */
export function slicedParts(
  source: Rect,
  box: Size,
  [top, right, bottom, left]: Sides,
  radius: CornerRadius,
): PicturePart[] {
  const shrink = Math.min(1, box.width / (left + right), box.height / (top + bottom));
  const sourceXs = cuts(source.x, source.width, left, right);
  const sourceYs = cuts(source.y, source.height, top, bottom);
  const xs = cuts(0, box.width, left * shrink, right * shrink);
  const ys = cuts(0, box.height, top * shrink, bottom * shrink);
  const radii = typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
  return Array.from({ length: 9 }, (_, index) => {
    const rounded = (corner: number, at: number): number => (index === at ? radii[corner] : 0);
    const cornerRadius = [rounded(0, 0), rounded(1, 2), rounded(2, 8), rounded(3, 6)] as const;
    return { sourceRect: cell(sourceXs, sourceYs, index), rect: cell(xs, ys, index), cornerRadius };
  });
}

function centred({ width, height }: Size, within: Rect): Rect {
  return { x: within.x + (within.width - width) / 2, y: within.y + (within.height - height) / 2, width, height };
}

function cuts(start: number, length: number, before: number, after: number): number[] {
  const fit = Math.min(1, length / (before + after));
  return [start, start + before * fit, start + length - after * fit, start + length];
}

function cell(xs: readonly number[], ys: readonly number[], index: number): Rect {
  const column = index % 3;
  const row = Math.floor(index / 3);
  return {
    x: xs[column],
    y: ys[row],
    width: Math.max(0, xs[column + 1] - xs[column]),
    height: Math.max(0, ys[row + 1] - ys[row]),
  };
}
