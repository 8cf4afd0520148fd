import type { ContentType, ImageOp } from '../../../scene/drawing/operations.js';
import { shapeOf, solidBox } from '../../../scene/drawing/shape-of.js';
import { matrix, multiply } from '../../../scene/geometry/matrix.js';
import { parseColor } from '../../../scene/paint/color.js';
import { validate } from '../../../scene/properties/checks.js';
import { encodePicture } from '../../browser/browser-images.js';
import { ImagePainter } from '../../render/images/image-painter.js';
import { hitsSolidPixel, solidPixelsLieWithin, touchesSolidPixel } from './alpha-hits.js';
import { checkHitAlpha, checkTint, tintFilter } from './tint.js';

/** How what `ctx.image` records is hit, painted and exported. */
export const imageContentType: ContentType<ImageOp> = {
  shapeOf: (op) => solidBox(op, op.radius),
  hitsPoint: hitsSolidPixel,
  touchesArea: touchesSolidPixel,
  liesWithinArea: solidPixelsLieWithin,

  restyle(op, { tint = null, hitAlpha = 0 }) {
    if (tint === null && hitAlpha === 0) return op;
    validate('ctx.image', 'tint', tint, checkTint);
    validate('ctx.image', 'hitAlpha', hitAlpha, checkHitAlpha);
    return { ...op, tint: tint === null ? null : parseColor(tint), hitAlpha };
  },

  createGpuPainter: (tools) => new ImagePainter(tools),
  createCanvasPainter: (tools) => tools.createImagePainter(),

  writeSvg(op, m, svg) {
    const { content, source, tint } = op;
    if (!content._pixels) return;
    const { width, height } = content;
    // Inkscape 1.2 knows only SVG 1.1's `xlink:href` and `optimizeSpeed`.
    const id = svg.define(content, () => ({
      name: 'image',
      attributes: { width, height, preserveAspectRatio: 'none', 'xlink:href': encodePicture(content) },
    }));
    const [across, down] = [op.width / source.width, op.height / source.height];
    const transform = multiply(m, matrix(across, 0, 0, down, op.x - source.x * across, op.y - source.y * down));
    const style = op.sampling === 'nearest' ? 'image-rendering:optimizeSpeed;image-rendering:pixelated' : undefined;
    const isClipped = op.radius !== 0 || source.width < width || source.height < height;
    const filter = tint ? `url(#${svg.define(tint, () => tintFilter(tint))})` : undefined;
    if (isClipped) svg.pushClip(shapeOf(op), m);
    const use = { name: 'use', attributes: { 'xlink:href': `#${id}`, transform, style } };
    // On the picture itself, a filter would work in the picture's pixels, and blur them when they are enlarged.
    svg.add(filter ? { name: 'g', attributes: { filter }, children: [use] } : use);
    if (isClipped) svg.pop();
  },
};
