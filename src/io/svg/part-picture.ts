import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, matrix, multiply } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { Picture } from '../../elements/pictures/picture.js';
import { groupOf, transformPart, type Part } from './part.js';
import { OUTER_EFFECTS, PartWriter, densityOf } from './part-writer.js';
import type { Scope } from './scope.js';
import type { SvgNode } from './xml/svg-node.js';

const LONGEST_SIDE = 4096;

/**
 * A picture of a scope's node with its filter, which covers `area` of user space, or else the whole page. Its pixels
 * are lined up with the page's, so that it is not resampled. `box` is the node's bounding box.
 */
export function pictureOfPart(scope: Scope, area: Rect | null, box: Bounds): Part | null {
  const { document, node, toPage, style } = scope;
  const covered = Bounds.of({ x: 0, y: 0, ...document.page });
  const fromPage = invert(toPage);
  if (area) {
    // What lies a little beyond the page is kept, since a person may move it into view.
    covered.inflate(document.page.width / 2, document.page.height / 2).intersect(Bounds.of(area).transform(toPage));
  }
  if (!covered.hasArea || !fromPage) return null;
  const longest = Math.max(covered.maxX - covered.minX, covered.maxY - covered.minY);
  const density = Math.min(densityOf(document), LONGEST_SIDE / longest);
  const pixels = covered
    .transform(matrix(density, 0, 0, density))
    .roundOut()
    .toRect();
  const toPixels = multiply(matrix(density, 0, 0, density, -pixels.x, -pixels.y), toPage);

  const writer = new PartWriter(document);
  // The root's viewport is already in `toPage`.
  const shown: SvgNode = node.parent ? node : { ...node, name: 'g' };
  const markup = writer.write(shown, OUTER_EFFECTS, { transform: undefined });
  const source = writer.finish(markup, style.parent!, scope.viewport, toPixels, pixels);

  const [width, height] = [pixels.width / density, pixels.height / density];
  const element = new Picture({ source, width, height, stretch: 'fill' });
  const origin = { x: pixels.x / density, y: pixels.y / density };
  const picture = { element, box: new Bounds(), origin, pivot: { x: width / 2, y: height / 2 } };
  return { ...groupOf([transformPart(picture, fromPage)]), box };
}
