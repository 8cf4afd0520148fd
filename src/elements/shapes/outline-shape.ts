import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import { Shape } from './shape.js';

/** What a property that changes the geometry makes out of date. Transforms pivot on the geometry's box. */
export const RESHAPES = ['draw', 'measure', 'transform'] as const;

/** The `changed` callback of a property that changes the geometry. */
export function forgetGeometry(shape: OutlineShape): void {
  shape._madeGeometry = null;
}

/** A shape whose geometry is in its own coordinates. Layout neither cuts nor scales it. */
export abstract class OutlineShape extends Shape {
  /** @internal */ _madeGeometry: PathGeometry | null = null;

  /** The box round the geometry, without the stroke. */
  override get localBounds(): Rect {
    return this._geometry().bounds.toRect();
  }

  protected override get clipsOverflow(): boolean {
    return false;
  }

  protected override measureOverride(available: Size): Size {
    const children = super.measureOverride(available);
    const { maxX, maxY } = this._geometry().bounds;
    return { width: Math.max(children.width, maxX), height: Math.max(children.height, maxY) };
  }

  protected override draw(ctx: DrawingContext): void {
    const fill = this.background;
    if (fill !== null) ctx.box(this.localBounds, { fill });
    this._drawOutline(ctx);
  }

  /** @internal */
  _drawOutline(ctx: DrawingContext): void {
    ctx.path(this._geometry(), this);
  }

  /** @internal */
  _geometry(): PathGeometry {
    return (this._madeGeometry ??= this._makeGeometry());
  }

  /** @internal */
  abstract _makeGeometry(): PathGeometry;
}
