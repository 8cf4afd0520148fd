import { checkPoints } from '../../../scene/drawing/path-data.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { PropertyOptions } from '../../../scene/properties/property.js';
import { RESHAPES, forgetGeometry, type OutlineShape } from './outline-shape.js';

/** How the `points` of a polyline or polygon behave. */
export const POINTS: PropertyOptions<OutlineShape, readonly Point[]> = {
  default: Object.freeze([]),
  validate: checkPoints,
  normalize: (points) => Object.freeze(points.map(({ x, y }) => Object.freeze({ x, y }))),
  changed: forgetGeometry,
  affects: RESHAPES,
};
