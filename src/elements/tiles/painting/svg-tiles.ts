import { Bounds } from '../../../../scene/geometry/bounds.js';
import { invert, multiply, translation, type Matrix } from '../../../../scene/geometry/matrix.js';
import { createOffscreenCanvas, encodePicture } from '../../../browser/browser-images.js';
import type { SvgWriter } from '../../../render/content-type.js';
import { Bitmap } from '../../pictures/bitmap.js';
import type { TileOp } from '../tile-op.js';
import { Level } from './level.js';
import { PAGE_SIDE } from './page-cache.js';
import { rasterize } from './rasterize.js';

/** A larger picture is written at a lower resolution. */
const MOST_TEXELS = 4096 ** 2;
const LONGEST_SIDE = 16_384;

/** Writes the exported part of a layer as one image: viewers antialias the edges of each, so several would show seams. */
export function writeTiles(op: TileOp, m: Matrix, svg: SvgWriter): void {
  const toLayer = invert(m);
  const hasPixels = op.set.sheets.some((sheet) => sheet.frameIndexes.some((i) => sheet.getFrame(i)?.bitmap.width));
  if (!toLayer || !hasPixels) return;
  const area = new Bounds().copy(svg.view).transform(toLayer).intersect(Bounds.of(op));
  if (!area.hasArea) return;
  const { level, box } = finestThatFits(op, area);
  const { x, y, width, height } = box.toRect();
  const canvas = Object.assign(createOffscreenCanvas(), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  for (let top = 0; top < height; top += PAGE_SIDE) {
    const band = new Bounds().set(x, y + top, x + width, y + Math.min(top + PAGE_SIDE, height));
    context.putImageData(rasterize(op, level, band).toImageData(), 0, top);
  }
  const isHard = op.sampling === 'nearest' && level.isFinest;
  svg.add({
    name: 'image',
    attributes: {
      width,
      height,
      transform: multiply(m, multiply(level.toLayer, translation(x, y))),
      preserveAspectRatio: 'none',
      style: isHard ? 'image-rendering:optimizeSpeed;image-rendering:pixelated' : undefined,
      'xlink:href': encodePicture(Bitmap.from(canvas)),
    },
  });
  canvas.width = 0;
}

function finestThatFits({ set }: TileOp, area: Bounds): { level: Level; box: Bounds } {
  for (let scale = 2 * set.resolution; ; scale /= 2) {
    const level = Level.forScale(set, scale, scale);
    const box = new Bounds().copy(area).transform(level.toTexels).inflate(-1e-6).roundOut();
    const longest = Math.max(box.maxX - box.minX, box.maxY - box.minY);
    if (box.area <= MOST_TEXELS && longest <= LONGEST_SIDE) return { level, box };
  }
}
