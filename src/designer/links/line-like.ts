import type { UIElement } from '../../../layout/ui-element.js';
import { distance } from '../../../scene/geometry/primitives.js';
import { Line } from '../../elements/shapes/line.js';
import { Path } from '../../elements/shapes/path.js';
import { Polyline } from '../../elements/shapes/polyline.js';
import { blossom, cubicBetween, segmentsOf } from '../paths/contours.js';
import { readContours } from '../paths/shape-contours.js';

/** A filled path is taken for a stroke of ink if its mean width is under this, or it is this many times as long. */
const INK = { width: 6, slenderness: 15 };

/** Whether an element looks like a line: it is one, or is a path with no label that is open and unfilled, or is ink. */
export function isLineLike(element: UIElement): boolean {
  if (!(element instanceof Path)) return element instanceof Line || element instanceof Polyline;
  if (element.child) return false;
  const contours = readContours(element);
  if (element.fill === null) return contours.every(({ isClosed }) => !isClosed);

  let [area, perimeter] = [0, 0];
  for (const contour of contours) {
    const points = segmentsOf({ ...contour, isClosed: true }).flatMap(([from, to]) => {
      const curve = cubicBetween(from, to);
      return [from.point, blossom(curve, 1 / 3), blossom(curve, 2 / 3)];
    });
    let signedArea = 0;
    points.forEach((from, i) => {
      const to = points[(i + 1) % points.length];
      signedArea += (from.x * to.y - to.x * from.y) / 2;
      perimeter += distance(from, to);
    });
    area += Math.abs(signedArea);
  }
  const length = perimeter / 2;
  return area <= length * Math.max(INK.width, length / INK.slenderness);
}
