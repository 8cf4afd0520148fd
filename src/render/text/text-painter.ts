import type { Brush, CustomBrush, TextOp } from '../../../scene/drawing/operations.js';
import { shapeOf } from '../../../scene/drawing/shape-of.js';
import type { TextFragment } from '../../../scene/drawing/text-content.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { isSameMatrix, keepsAxisAligned, matrix, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { flatColorOf } from '../../../scene/paint/paint.js';
import { Atlas } from '../batch/atlas.js';
import { Detail } from '../batch/detail.js';
import { Feature, WHITE } from '../batch/quad.js';
import type { ContentPainter, GpuTools } from '../content-type.js';
import { snap } from '../snapping.js';
import { SMALLEST_UNSNAPPED, poseOf } from './text-pose.js';
import { TILE_HEIGHT, TILE_WIDTH, type RasterSource } from './text-raster.js';
import { TextRasters, type RasterChoice } from './text-rasters.js';

/** Text smaller than either of these, in device pixels and in surface pixels, is drawn as a bar. */
const SMALLEST_RASTER = 4;
const SMALLEST_READABLE = 3;

/** A bar's height as a share of the font size, and its opacity: about as much ink as the letters have. */
const BAR_HEIGHT = 0.55;
const BAR_OPACITY = 0.35;

/** Slanted text is resampled, so up to this size it is rasterized twice as finely. */
const LARGEST_OVERSAMPLED = 48;

/**
 * Draws text as sprites of the atlas. Axis-aligned text at rest is copied pixel for pixel, from a baseline on the grid.
 */
export class TextPainter implements ContentPainter<TextOp> {
  private readonly rasters = new TextRasters();
  /** An element records a new operation when its brush's picture changes, so these never go stale. */
  private readonly baked = new WeakMap<TextOp, Map<TextFragment, RasterSource>>();
  private readonly posed = new WeakMap<RasterSource, RasterSource>();
  private readonly box = new Bounds();
  /** From the pixels of a raster to those of the device, and back. */
  private readonly toDevice = matrix();
  private readonly toRaster = matrix();
  private hasStretched = false;

  /** `repaintSoon` is called after a frame that had to stretch some text. */
  constructor(
    private readonly tools: GpuTools,
    private readonly repaintSoon: () => void,
  ) {}

  paint(op: TextOp, m: Matrix, opacity: number): void {
    const { batch, shapes } = this.tools;
    const { box, toDevice } = this;
    if (m.a * m.d === m.b * m.c) return;
    const scaleX = Math.sqrt(m.a * m.a + m.b * m.b);
    const scaleY = Math.sqrt(m.c * m.c + m.d * m.d);
    const smallest = Math.max(SMALLEST_RASTER, SMALLEST_READABLE * shapes.pixelRatio);
    const isAxisAligned = keepsAxisAligned(m);

    for (const fragment of op.content._fragments) {
      const fill = fragment.fill ?? op.fill;
      if (fill === null) continue;
      const x = op.x + fragment.x;
      const y = op.y + fragment.baseline;
      const size = fragment.font.size * scaleY;
      if (size < (op.content._snaps ? smallest : SMALLEST_UNSNAPPED)) {
        this.paintBar(fragment, x, y, fill, m, opacity);
        continue;
      }
      const { left, top, right, bottom } = fragment.ink;
      box.set(x + left, y + top, x + right, y + bottom).transform(m);
      if (!batch.shows(box.minX - 2, box.minY - 2, box.maxX + 2, box.maxY + 2)) continue;

      const source = fill.kind === 'custom' && fill.type.usesTexture ? this.bake(fragment, fill, op) : fragment;
      if (!op.content._snaps) {
        this.paintUnsnapped(source, fill, op, m, opacity);
        continue;
      }

      // Rounding lets equal scales that were reached by different sums share a raster.
      const fineness = isAxisAligned || size > LARGEST_OVERSAMPLED ? 1 : 2;
      const choice = this.rasters.choose(
        source,
        fill,
        Math.fround(scaleX * fineness),
        Math.fround(scaleY * fineness),
        this.tools.purpose,
      );
      const { raster } = choice;
      const isExact = raster.scaleX === choice.scaleX && raster.scaleY === choice.scaleY;
      const unitX = isExact ? scaleX * fineness : raster.scaleX;
      const unitY = isExact ? scaleY * fineness : raster.scaleY;
      const originX = m.a * x + m.c * y + m.e;
      const originY = m.b * x + m.d * y + m.f;
      toDevice.a = m.a / unitX;
      toDevice.b = m.b / unitX;
      toDevice.c = m.c / unitY;
      toDevice.d = m.d / unitY;
      toDevice.e = (isAxisAligned ? snap(originX) : originX) + toDevice.a * raster.left + toDevice.c * raster.top;
      toDevice.f = (isAxisAligned ? snap(originY) : originY) + toDevice.b * raster.left + toDevice.d * raster.top;
      this.hasStretched ||= !isExact;
      if (!isExact) batch.provisionalQuads++;
      this.paintTiles(choice, op, m, opacity);
    }
  }

  endFrame(): void {
    this.rasters.endFrame();
    if (this.hasStretched) this.repaintSoon();
    this.hasStretched = false;
  }

  /** Artwork is rasterized as it lies, turned and off the grid, so that it too is copied pixel for pixel. */
  private paintUnsnapped(fragment: RasterSource, fill: Brush, op: TextOp, m: Matrix, opacity: number): void {
    const { toDevice, tools } = this;
    const origin = transformPoint(m, { x: op.x + fragment.x, y: op.y + fragment.baseline });
    const [scaleX, scaleY] = [Math.fround(Math.hypot(m.a, m.b)), Math.fround(Math.hypot(m.c, m.d))];
    const pose = poseOf(m, origin);
    let source = this.posed.get(fragment);
    let choice = source && this.rasters.choose(source, fill, scaleX, scaleY, tools.purpose);
    const isStretched = choice && (choice.raster.scaleX !== scaleX || choice.raster.scaleY !== scaleY);
    // A raster that is stretched in a zoom is off by part of a pixel anyway.
    if (
      !choice ||
      !isSameMatrix(source!.pose!, isStretched ? { ...pose, e: source!.pose!.e, f: source!.pose!.f } : pose)
    ) {
      this.posed.set(fragment, (source = { ...fragment, pose, isHinted: op.content._isHinted }));
      choice = this.rasters.choose(source, fill, scaleX, scaleY, tools.purpose);
    } else if (isStretched) {
      this.hasStretched = true;
      tools.batch.provisionalQuads++;
    }
    const { raster } = choice;
    toDevice.a = scaleX / raster.scaleX;
    toDevice.d = scaleY / raster.scaleY;
    toDevice.b = toDevice.c = 0;
    toDevice.e = snap(origin.x - pose.e) + toDevice.a * raster.left;
    toDevice.f = snap(origin.y - pose.f) + toDevice.d * raster.top;
    this.paintTiles(choice, op, m, opacity);
  }

  private bake(fragment: TextFragment, brush: CustomBrush, op: TextOp): RasterSource {
    let sources = this.baked.get(op);
    if (!sources) this.baked.set(op, (sources = new Map()));
    let source = sources.get(fragment);
    if (!source) sources.set(fragment, (source = { ...fragment, baked: { brush, op } }));
    return source;
  }

  private paintTiles({ raster, brush, keepsColors }: RasterChoice, op: TextOp, m: Matrix, opacity: number): void {
    const { batch, device, shapes } = this.tools;
    const atlas = (this.tools.atlas ??= new Atlas(device, batch));
    const { box, toDevice } = this;
    const back = this.invert();
    box.copy(batch.scope.clipRect).transform(back);
    const firstColumn = Math.max(0, Math.floor(box.minX / TILE_WIDTH));
    const firstRow = Math.max(0, Math.floor(box.minY / TILE_HEIGHT));
    const endColumn = Math.min(raster.columns, box.maxX / TILE_WIDTH);
    const endRow = Math.min(raster.rows, box.maxY / TILE_HEIGHT);

    for (let row = firstRow; row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        const left = column * TILE_WIDTH;
        const top = row * TILE_HEIGHT;
        const right = Math.min(left + TILE_WIDTH, raster.width);
        const bottom = Math.min(top + TILE_HEIGHT, raster.height);
        const sprite = raster.tile(atlas, column, row);
        const shiftX = sprite.x + 1 - left;
        const shiftY = sprite.y + 1 - top;

        const quad = batch.begin(opacity);
        batch.image = atlas.texture;
        quad.features = Feature.GLYPHS;
        if (brush.kind === 'color') quad.setFill(brush);
        else if (raster.fragment.baked) quad.setFill(WHITE);
        else shapes.setFill(brush, shapeOf(op), m);
        if (keepsColors) quad.setStroke(WHITE);
        quad.setShape(back.a, back.b, back.c, back.d);
        quad.setEdge(back.e + shiftX, back.f + shiftY);
        box.set(left, top, right, bottom).transform(toDevice);
        if (!keepsAxisAligned(toDevice)) {
          quad.features |= Feature.ROTATED;
          batch.setDetail(Detail.AXES, left + shiftX, top + shiftY, right + shiftX, bottom + shiftY);
        }
        batch.add(snap(box.minX), snap(box.minY), snap(box.maxX), snap(box.maxY));
      }
    }
  }

  private invert(): Matrix {
    const { a, b, c, d, e, f } = this.toDevice;
    const back = this.toRaster;
    const determinant = a * d - b * c;
    back.a = d / determinant;
    back.b = -b / determinant;
    back.c = -c / determinant;
    back.d = a / determinant;
    back.e = -(back.a * e + back.c * f);
    back.f = -(back.b * e + back.d * f);
    return back;
  }

  private paintBar(
    { font, width }: TextFragment,
    x: number,
    y: number,
    brush: Brush,
    m: Matrix,
    opacity: number,
  ): void {
    const { batch, shapes } = this.tools;
    const fill = flatColorOf(brush);
    const height = BAR_HEIGHT * font.size;
    if (!keepsAxisAligned(m)) {
      const bar = { kind: 'box', x, y: y - height, width, height, radius: 0, fill, pen: null } as const;
      return shapes.paint(bar, m, opacity * BAR_OPACITY);
    }
    // Whole pixels need no shading. The opacity makes up for the rounding.
    const { minX, minY, maxX, maxY } = this.box.set(x, y - height, x + width, y).transform(m);
    const across = Math.ceil(maxX - minX);
    const down = Math.ceil(maxY - minY);
    const left = snap((minX + maxX - across) / 2);
    const top = snap((minY + maxY - down) / 2);
    batch.begin((opacity * BAR_OPACITY * (maxX - minX) * (maxY - minY)) / (across * down)).setFill(fill);
    batch.add(left, top, left + across, top + down);
  }
}
