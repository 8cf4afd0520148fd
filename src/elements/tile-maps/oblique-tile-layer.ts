import type { Rect } from '../../../scene/geometry/primitives.js';
import { declareType } from '../../model/element-type.js';
import { TileLayer } from '../tiles/tile-layer.js';

/** A tile layer of an oblique map, which its `transform` shears. `TileMap.createTileLayer` makes one. */
export class ObliqueTileLayer extends TileLayer {
  static {
    declareType(this, 'scenewright.ObliqueTileLayer');
  }

  /** A box round its tiles whose middle is the origin, so that painting does not move the point that it shears about. */
  override get localBounds(): Rect {
    const { x, y, width, height } = super.localBounds;
    const [across, down] = [Math.max(-x, x + width), Math.max(-y, y + height)];
    return { x: 0 - across, y: 0 - down, width: 2 * across, height: 2 * down };
  }
}
