import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { OutlineShape } from './outline-shape.js';
import { POINTS } from './points-property.js';

/**
 * Straight lines through a list of points and back to the first.
 *
 * @example
 * ```ts
 * import { Polygon, Surface } from 'scenewright';
 *
 * const points = [
 *   { x: 80, y: 20 },
 *   { x: 140, y: 120 },
 *   { x: 20, y: 120 },
 * ];
 * const root = new Polygon({ points, fill: 'tomato' });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class Polygon extends OutlineShape {
  /** In the element's own coordinates. Assign a new array to change them. */
  declare points: readonly Point[];

  static {
    declareType(this, 'Polygon');
    defineProperty(this, 'points', POINTS);
  }

  constructor(props?: Props<Polygon>) {
    super();
    this.set(props);
  }

  /** @internal */
  _makeGeometry(): PathGeometry {
    return PathGeometry.fromPoints(this.points, true);
  }
}
