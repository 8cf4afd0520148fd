import type { UIElement } from '../../../layout/ui-element.js';
import { matrix, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { clamp, roundOff, type Point } from '../../../scene/geometry/primitives.js';
import type { PropertyName } from '../../../scene/properties/props.js';
import { Line } from '../../elements/shapes/line.js';
import { Path } from '../../elements/shapes/path.js';
import { Polygon } from '../../elements/shapes/polygon.js';
import { Polyline } from '../../elements/shapes/polyline.js';
import { Frame } from '../../graph/frames/frame.js';
import { isGroupLike, roundOffPoint } from '../model/boxes.js';
import { snapshotValues } from '../model/placement.js';

/** Scales an element's original size or geometry by two factors. Strokes and fonts stay as they are. */
export type Resizer = (factors: Point) => void;

/** Scales about a point. */
export function scaling(factors: Point, about: Point): Matrix {
  return matrix(factors.x, 0, 0, factors.y, about.x * (1 - factors.x), about.y * (1 - factors.y));
}

/** Records an element's size or geometry, and returns the function that scales it. */
export function resizerFor(element: UIElement): Resizer {
  const corner = element.localBounds;
  const scaled = (points: readonly Point[], factors: Point): Point[] =>
    points.map((point) => roundOffPoint(transformPoint(scaling(factors, corner), point)));

  if (element instanceof Line) {
    const { x1, y1, x2, y2 } = element;
    const ends = [
      { x: x1, y: y1 },
      { x: x2, y: y2 },
    ];
    return unlessUnchanged(element, ['x1', 'y1', 'x2', 'y2'], (factors) => {
      const [from, to] = scaled(ends, factors);
      element.set({ x1: from.x, y1: from.y, x2: to.x, y2: to.y });
    });
  }
  if (element instanceof Polygon || element instanceof Polyline) {
    const { points } = element;
    return unlessUnchanged(element, ['points'], (factors) => (element.points = scaled(points, factors)));
  }
  if (element instanceof Path && element.stretch === 'none') {
    const geometry = PathGeometry.parse(element.data);
    return unlessUnchanged(element, ['data'], (factors) => {
      const data = geometry.transformed(scaling(factors, corner)).toString();
      element.data = data.replace(/\d+\.\d{7,}(?![\de])/g, (number) => String(Number(Number(number).toFixed(6))));
    });
  }
  // Its own size does not show, and must be there when it is expanded.
  if (element instanceof Frame && element.isCollapsed) return () => {};
  const [across, down] = [sideResizer(element, 'width'), sideResizer(element, 'height')];
  return (factors) => {
    across(factors.x);
    down(factors.y);
  };
}

function unlessUnchanged<Shape extends UIElement>(
  element: Shape,
  names: readonly PropertyName<Shape>[],
  stretch: Resizer,
): Resizer {
  const restore = snapshotValues(element, names);
  return (factors) => (factors.x === 1 && factors.y === 1 ? restore() : stretch(factors));
}

/** A side that is not stretched stays `'auto'` if it was, so text that is made narrower grows taller. */
function sideResizer(element: UIElement, side: 'width' | 'height'): (factor: number) => void {
  const { actualWidth, actualHeight, minWidth, minHeight, maxWidth, maxHeight } = element;
  const [length, min, max] =
    side === 'width' ? [actualWidth, minWidth, maxWidth] : [actualHeight, minHeight, maxHeight];
  if (isGroupLike(element) && element[side] === 'auto') return () => {};
  const restore = snapshotValues(element, [side]);
  return (factor) => {
    if (factor === 1) restore();
    else element[side] = clamp(roundOff(length * factor), min, max);
  };
}
