import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { checkFinite } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { OutlineShape, RESHAPES, forgetGeometry } from './outline-shape.js';

/** A straight line from `x1`, `y1` to `x2`, `y2`, in the element's own coordinates. It shows only its `stroke`. */
export class Line extends OutlineShape {
  /** The x of the start. */
  declare x1: number;
  /** The y of the start. */
  declare y1: number;
  /** The x of the end. */
  declare x2: number;
  /** The y of the end. */
  declare y2: number;

  static {
    declareType(this, 'Line');
    for (const name of ['x1', 'y1', 'x2', 'y2'] as const) {
      defineProperty(this, name, { default: 0, validate: checkFinite, changed: forgetGeometry, affects: RESHAPES });
    }
  }

  constructor(props?: Props<Line>) {
    super();
    this.set(props);
  }

  /** @internal */
  override _drawOutline(ctx: DrawingContext): void {
    ctx.line({ x: this.x1, y: this.y1 }, { x: this.x2, y: this.y2 }, this);
  }

  /** @internal */
  _makeGeometry(): PathGeometry {
    return PathGeometry.fromPoints([
      { x: this.x1, y: this.y1 },
      { x: this.x2, y: this.y2 },
    ]);
  }
}
