import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, matrix, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import { createOffscreenCanvas } from '../../browser/browser-images.js';
import { drawScaled, hasArea } from '../../render/images/draw-scaled.js';
import type { Bitmap } from './bitmap.js';
import { isVector, tileOf, type PatternBrush } from './pattern-brush.js';

// A pattern is painted from a raster in which a copy of the picture is a whole number of pixels, so copies meet with
// no seam. An SVG picture has as many as the device gives it. Any other has its own, halved while that leaves enough.

/** A copy up to this long is rasterized whole. Of a longer one, only the part that shows is. */
const LONGEST_WHOLE_VECTOR = 1024;
const LONGEST_WHOLE_BITMAP = 2048;

/** That part grows to a grid, so that a pan goes some way before it is rasterized again. */
const WINDOW_GRID = 256;

/** The most that a raster may have. Past these, as under a strong skew, it gets a lower resolution. */
const LONGEST_RASTER = 4096;
const LONGEST_COPY = 2 ** 22;

/** Rasters are dropped, the least recently used first, while they have more pixels than this. */
const PIXEL_BUDGET = 32 << 20;
const LEAST_COST = 1 << 14;

/** A raster along one axis, in its pixels from the edge of the first copy. */
interface Extent {
  readonly copyLength: number;
  readonly repeats: boolean;
  readonly start: number;
  readonly end: number;
  /** Whether it is one copy, to be read round and round. Otherwise its outermost pixels carry on. */
  readonly wraps: boolean;
}

/** Some of a pattern, at one resolution. */
export interface PatternRaster {
  readonly bitmap: Bitmap;
  readonly version: number;
  readonly opacity: number;
  readonly across: Extent;
  readonly down: Extent;
  readonly canvas: OffscreenCanvas;
  /** Whether it will not be used again, so that copies of it can be freed. */
  isDropped: boolean;
}

/** A raster, and the matrix from device pixels to its own. */
export interface PlacedRaster {
  readonly raster: PatternRaster;
  readonly fromDevice: Matrix;
  /** Whether it is to be read as hard squares. */
  readonly isNearest: boolean;
}

const byBitmap = new WeakMap<Bitmap, Set<PatternRaster>>();
/** From the least recently used. */
const all = new Set<PatternRaster>();
let totalCost = 0;

/** A raster that paints an area of the device with a pattern, or `null` if there is nothing to paint. */
export function placeRaster(brush: PatternBrush, toDevice: Matrix, area: Bounds): PlacedRaster | null {
  const { bitmap } = brush;
  const { x, y, width, height } = tileOf(brush);
  const fromCopy = multiply(multiply(toDevice, brush.transform ?? IDENTITY), matrix(width, 0, 0, height, x, y));
  const toCopy = invert(fromCopy);
  if (!bitmap._pixels || !toCopy || area.isEmpty) return null;
  if (bitmap._isMoving) bitmap._willShow();

  const shown = new Bounds().copy(area).transform(toCopy);
  const [shownWidth, shownHeight] = [Math.hypot(fromCopy.a, fromCopy.b), Math.hypot(fromCopy.c, fromCopy.d)];
  const isNearest =
    brush.sampling === 'nearest' && Math.max(shownWidth / bitmap.width, shownHeight / bitmap.height) > 0.999;
  const isSvg = isVector(bitmap);
  const longestWhole = isSvg ? LONGEST_WHOLE_VECTOR : LONGEST_WHOLE_BITMAP;
  const lengthFor = (onDevice: number, natural: number): number =>
    isSvg ? Math.min(onDevice, LONGEST_COPY) : natural / 2 ** Math.max(0, Math.floor(Math.log2(natural / onDevice)));
  const across = extentOf(lengthFor(shownWidth, bitmap.width), longestWhole, brush.repeatsX, shown.minX, shown.maxX);
  const down = extentOf(lengthFor(shownHeight, bitmap.height), longestWhole, brush.repeatsY, shown.minY, shown.maxY);
  if (!across || !down) return null;

  const raster = findRaster(brush, across, down);
  const toRaster = matrix(across.copyLength, 0, 0, down.copyLength, -raster.across.start, -raster.down.start);
  const fromDevice = multiply(toRaster, toCopy);
  // Far from the first copy, 32-bit floats would lose the place within one.
  if (across.wraps) fromDevice.e %= across.copyLength;
  if (down.wraps) fromDevice.f %= down.copyLength;
  return { raster, fromDevice, isNearest };
}

/** Drops all the rasters of a picture. */
export function dropRastersOf(bitmap: Bitmap): void {
  byBitmap.get(bitmap)?.forEach(drop);
}

/** What is needed along an axis, of which the part from `min` to `max` copies shows. `null` if none does. */
function extentOf(length: number, longestWhole: number, repeats: boolean, min: number, max: number): Extent | null {
  const copyLength = Math.max(1, Math.ceil(length - 1e-3));
  const isWhole = copyLength <= longestWhole;
  if (isWhole && repeats) return { copyLength, repeats, start: 0, end: copyLength, wraps: true };
  let start = isWhole ? -Infinity : WINDOW_GRID * Math.floor((min * copyLength - 1) / WINDOW_GRID);
  let end = isWhole ? Infinity : WINDOW_GRID * Math.ceil((max * copyLength + 1) / WINDOW_GRID);
  // A lone copy has a transparent pixel on each side.
  if (!repeats) [start, end] = [Math.max(start, -1), Math.min(end, copyLength + 1)];
  if (end - start <= LONGEST_RASTER) return end > start ? { copyLength, repeats, start, end, wraps: false } : null;
  if (repeats && copyLength <= LONGEST_RASTER) return extentOf(copyLength, copyLength, repeats, min, max);
  return Number.isFinite(copyLength) ? extentOf(copyLength / 2, longestWhole, repeats, min, max) : null;
}

function findRaster({ bitmap, opacity }: PatternBrush, across: Extent, down: Extent): PatternRaster {
  let known = byBitmap.get(bitmap);
  if (!known) byBitmap.set(bitmap, (known = new Set()));
  for (const raster of known) {
    if (raster.version !== bitmap._version) drop(raster);
    else if (raster.opacity === opacity && holds(raster.across, across) && holds(raster.down, down)) {
      all.delete(raster);
      all.add(raster);
      return raster;
    }
  }

  const canvas = rasterize(bitmap, opacity, across, down);
  const raster = { bitmap, version: bitmap._version, opacity, across, down, canvas, isDropped: false };
  totalCost += costOf(raster);
  for (const oldest of all) {
    if (totalCost <= PIXEL_BUDGET) break;
    drop(oldest);
  }
  known.add(raster);
  all.add(raster);
  return raster;
}

function holds(outer: Extent, inner: Extent): boolean {
  const isAlike = outer.copyLength === inner.copyLength && outer.repeats === inner.repeats;
  return isAlike && outer.wraps === inner.wraps && outer.start <= inner.start && outer.end >= inner.end;
}

function rasterize(bitmap: Bitmap, opacity: number, across: Extent, down: Extent): OffscreenCanvas {
  const canvas = createOffscreenCanvas();
  canvas.width = across.end - across.start;
  canvas.height = down.end - down.start;
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const pixels = bitmap._pixels!;
  if (!hasArea(pixels)) return canvas;
  const size = { width: across.copyLength, height: down.copyLength };
  context.globalAlpha = opacity;
  for (const y of copiesIn(down)) {
    for (const x of copiesIn(across)) {
      context.setTransform(1, 0, 0, 1, x, y);
      if (isVector(bitmap)) context.drawImage(pixels, 0, 0, size.width, size.height);
      else drawScaled(context, pixels, bitmap, size);
    }
  }
  return canvas;
}

/** Where each copy starts in the raster. */
function copiesIn({ copyLength, repeats, start, end }: Extent): number[] {
  if (!repeats) return [-start];
  const first = Math.floor(start / copyLength);
  return Array.from({ length: Math.ceil(end / copyLength) - first }, (_, i) => (first + i) * copyLength - start);
}

function costOf({ across, down }: PatternRaster): number {
  return Math.max(LEAST_COST, (across.end - across.start) * (down.end - down.start));
}

function drop(raster: PatternRaster): void {
  totalCost -= costOf(raster);
  all.delete(raster);
  byBitmap.get(raster.bitmap)!.delete(raster);
  raster.isDropped = true;
  raster.canvas.width = 0;
}
