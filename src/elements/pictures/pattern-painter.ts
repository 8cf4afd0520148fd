import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { Detail } from '../../render/batch/detail.js';
import { Feature, WHITE } from '../../render/batch/quad.js';
import type { BrushPainter } from '../../render/brush-type.js';
import type { GpuTools } from '../../render/content-type.js';
import type { ImageTexture } from '../../render/gpu/image-texture.js';
import type { PatternBrush } from './pattern-brush.js';
import { placeRaster, type PatternRaster } from './pattern-rasters.js';

/** Stands for no limit to the texels that the shader reads. */
const FAR = 1e30;

/** Paints patterns with WebGL. Each raster has a texture that wraps round, for as long as the raster is kept. */
export class PatternPainter implements BrushPainter<PatternBrush> {
  private readonly textures = new Map<PatternRaster, ImageTexture>();

  constructor(private readonly tools: GpuTools) {}

  setFill(brush: PatternBrush, _box: Rect, toDevice: Matrix, area: Bounds): void {
    const placed = placeRaster(brush, toDevice, area);
    // The quad begins transparent.
    if (!placed) return;
    const { raster, fromDevice, isNearest } = placed;
    const { a, b, c, d, e, f } = fromDevice;
    const { batch } = this.tools;
    const texture = this.textures.get(raster) ?? this.upload(raster);
    const [left, right] = raster.across.wraps ? [-FAR, FAR] : [0.5, texture.width - 0.5];
    const [top, bottom] = raster.down.wraps ? [-FAR, FAR] : [0.5, texture.height - 0.5];
    batch.image = texture;
    batch.quad.features |= Feature.IMAGE;
    batch.quad.setFill(WHITE);
    batch.setDetail(Detail.IMAGE, a, b, c, d);
    batch.setDetail(Detail.IMAGE + 1, e, f, 0, isNearest ? 1 : 0);
    batch.setDetail(Detail.IMAGE + 2, left, top, right, bottom);
  }

  endFrame(): void {
    for (const [raster, texture] of this.textures) {
      if (!raster.isDropped) continue;
      texture.destroy();
      this.textures.delete(raster);
    }
  }

  destroy(): void {
    for (const texture of this.textures.values()) texture.destroy();
    this.textures.clear();
  }

  private upload(raster: PatternRaster): ImageTexture {
    const { canvas } = raster;
    const texture = this.tools.device.createTexture();
    texture.source.addressMode = 'repeat';
    texture.fill(canvas.width, canvas.height, canvas);
    this.textures.set(raster, texture);
    return texture;
  }
}
