import type { DrawOp, ShapeOp } from '../../../scene/drawing/operations.js';
import type { BlendMode } from '../../../scene/effects/blending.js';
import type { BlurFunction, ColorFunction } from '../../../scene/effects/filter.js';
import type { MaskMode } from '../../../scene/effects/mask.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';

/** A blur or a drop shadow in pixels. */
export interface PixelBlur extends Pick<BlurFunction, 'deviation' | 'shadow'> {
  /** Whether the original is drawn over the result, as it is over its shadow. */
  readonly keepsSource: boolean;
  /** A whole pixel that moves with the element, so that a blur on a coarser grid moves with it too. */
  readonly anchor: Point;
}

/** Pixels that outlast a frame. */
export interface StoredPicture {
  /** False if it holds stand-ins for something better, or has lost its pixels. */
  readonly isUsable: boolean;
  /** Draws it, moved by whole pixels. */
  draw(shift: Point, opacity: number): void;
}

/** Keeps the results of filters. */
export interface PictureStore {
  /** Draws an area on a new picture, which may take the memory of `former`. Returns `null`, having not, if it is full. */
  record(area: Bounds, paint: () => void, former?: StoredPicture): StoredPicture | null;
}

/**
 * The steps that effects are made of, which each renderer provides. Each draws what `paint` does as one picture, and
 * lays the result on the current target. Boxes are whole pixels: `area` is the part of the result that is wanted, and
 * `source` the part of the picture that it takes.
 */
export interface Compositor {
  /** All the pixels of the current target that could be wanted, whatever the region. */
  readonly view: Bounds;
  /** A vector format has none, and no limits on the size of a layer. */
  readonly store: PictureStore | null;

  blend(mode: BlendMode, opacity: number, area: Bounds, paint: () => void): void;
  /** Blends one operation, or with `null` one picture, without a layer. Returns false, having done nothing, if it cannot. */
  blendDirectly(mode: BlendMode, op: DrawOp | null, paint: () => void): boolean;
  /** Clips without isolating: what is inside still blends with what is behind. */
  clipThrough(shape: ShapeOp, matrix: Matrix, paint: () => void): void;
  mask(mode: MaskMode, area: Bounds, paint: () => void, paintMask: () => void): void;
  recolor(functions: readonly ColorFunction[], area: Bounds, paint: () => void): void;
  blur(blur: PixelBlur, area: Bounds, source: Bounds, paint: () => void): void;
  /** `matrix` leads from the picture's pixels to the target's. */
  resample(matrix: Matrix, area: Bounds, source: Bounds, paint: () => void): void;
}
