import type { BrushType } from '../../../scene/drawing/operations.js';
import { IDENTITY, invert, matrix, multiply } from '../../../scene/geometry/matrix.js';
import type { Color } from '../../../scene/paint/color.js';
import { encodePicture } from '../../browser/browser-images.js';
import type { SvgNode } from '../../render/content-type.js';
import { isVector, tileOf, type PatternBrush } from './pattern-brush.js';
import { PatternPainter } from './pattern-painter.js';
import { placeRaster, type PatternRaster } from './pattern-rasters.js';
import { notePatternUse } from './pattern-users.js';

const GREY: Color = { kind: 'color', r: 0.5, g: 0.5, b: 0.5, a: 1 };

/** Making one copies the raster. */
const canvasPatterns = new WeakMap<PatternRaster, CanvasPattern>();

/** How a pattern is loaded, painted and exported. */
export const patternBrushType: BrushType<PatternBrush> = {
  usesTexture: true,
  flatColorOf: () => GREY,
  recorded: ({ bitmap }, op, element) => notePatternUse(bitmap, op, element),
  createGpuPainter: (tools) => new PatternPainter(tools),

  toCanvasStyle(brush, _box, context, toDevice, area) {
    const placed = placeRaster(brush, toDevice, area);
    const fromRaster = placed && invert(multiply(placed.fromDevice, toDevice));
    if (!placed || !fromRaster) return 'transparent';
    const { raster } = placed;
    let style = canvasPatterns.get(raster);
    if (!style) {
      const [across, down] = [raster.across.wraps, raster.down.wraps];
      const repetition = across ? (down ? 'repeat' : 'repeat-x') : down ? 'repeat-y' : 'no-repeat';
      canvasPatterns.set(raster, (style = context.createPattern(raster.canvas, repetition)!));
    }
    style.setTransform(fromRaster);
    context.imageSmoothingEnabled = !placed.isNearest;
    return style;
  },

  toSvg(brush, _box, toUser, area, defs) {
    const { bitmap, repeatsX, repeatsY, sampling, opacity } = brush;
    const transform = brush.transform ?? IDENTITY;
    const tile = tileOf(brush);
    const source = bitmap._source;
    const isEmbedded = typeof source === 'string' && /^data:/i.test(source);
    // A pattern with no size paints nothing.
    if (!(bitmap._pixels || isEmbedded) || tile.width === 0) return { name: 'pattern', attributes: {} };

    // SVG's patterns always repeat. Along an axis where this one does not, its cell is as long as what is painted.
    const painted = area
      .transform(invert(transform) ?? IDENTITY)
      .inflate(1)
      .roundOut()
      .toRect();
    const { x, width } = repeatsX ? tile : painted;
    const { y, height } = repeatsY ? tile : painted;
    const own = bitmap._pixels ? bitmap : tile;
    const id = defs.define(bitmap._pixels ? bitmap._pixels : brush, (): SvgNode => {
      const href = isEmbedded && (isVector(bitmap) || !bitmap._pixels) ? source : encodePicture(bitmap);
      return {
        name: 'image',
        attributes: { width: own.width, height: own.height, preserveAspectRatio: 'none', 'xlink:href': href },
      };
    });
    const attributes = {
      'xlink:href': `#${id}`,
      transform: matrix(tile.width / own.width, 0, 0, tile.height / own.height, tile.x - x, tile.y - y),
      opacity: opacity < 1 ? opacity : undefined,
      style: sampling === 'nearest' ? 'image-rendering:optimizeSpeed;image-rendering:pixelated' : undefined,
    };
    return {
      name: 'pattern',
      attributes: {
        x,
        y,
        width,
        height,
        patternUnits: 'userSpaceOnUse',
        patternTransform: multiply(toUser, transform),
      },
      children: [{ name: 'use', attributes }],
    };
  },
};
