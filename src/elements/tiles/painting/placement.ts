import { Bounds } from '../../../../scene/geometry/bounds.js';
import { invert, keepsAxisAligned, type Matrix } from '../../../../scene/geometry/matrix.js';
import { snap } from '../../../render/snapping.js';
import type { TileOp } from '../tile-op.js';
import type { Level } from './level.js';

/** Where a layer lies on the device's pixels. */
export interface Placement {
  readonly toDevice: Matrix;
  readonly toLayer: Matrix;
  readonly isAxisAligned: boolean;
  /** The part of the layer that can show. */
  readonly area: Bounds;
}

/** An axis-aligned layer moves by whole pixels, so a pan changes no tile's look. Gives `null` if nothing shows. */
export function placeLayer(op: TileOp, m: Matrix, clipRect: Bounds): Placement | null {
  const isAxisAligned = keepsAxisAligned(m);
  const toDevice = isAxisAligned ? { ...m, e: snap(m.e), f: snap(m.f) } : { ...m };
  const toLayer = invert(toDevice);
  if (!toLayer || !clipRect.hasArea) return null;
  const area = new Bounds().copy(clipRect).inflate(2).transform(toLayer).intersect(Bounds.of(op));
  return area.hasArea ? { toDevice, toLayer, isAxisAligned, area } : null;
}

/** Whether texels are shown as hard squares. `back` leads to them from device pixels. */
export function isNearest({ sampling }: TileOp, level: Level, { a, b, c, d }: Matrix): boolean {
  return sampling === 'nearest' && level.isFinest && Math.max(a * a + c * c, b * b + d * d) <= 1.002;
}
