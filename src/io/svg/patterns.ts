import { IDENTITY, invert, matrix, meanScale, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Paint } from '../../../scene/paint/paint.js';
import { pattern } from '../../elements/pictures/pattern.js';
import { PartWriter, densityOf } from './part-writer.js';
import { regionOf } from './region.js';
import type { PaintContext } from './scope.js';
import { attributeOf } from './svg-document.js';
import { compose, transformOf } from './transforms.js';
import { fitViewBox, hasArea, parseViewBox } from './view-box.js';
import type { SvgNode } from './xml/svg-node.js';

const LONGEST_TILE = 2048;

/** A pattern as a paint, whose tile is a small SVG file. `undefined` asks for the fallback. */
export function patternOf(node: SvgNode, context: PaintContext, toElement: Matrix, opacity: number): Paint | undefined {
  const { scope } = context;
  const { document, viewport } = scope;
  const chain = document.templatesOf(node, 'pattern');
  const box = context.box();
  const tile = regionOf(scope, chain, box);
  const content = chain.find(({ children }) => children.length > 0);
  const viewBox = parseViewBox(attributeOf(chain, 'viewBox'));
  if (!hasArea(tile) || !content || !hasArea(viewBox ?? tile)) return undefined;

  const own = transformOf(attributeOf(chain, 'patternTransform'), document.styleInPlace(node), {
    x: 0,
    y: 0,
    ...viewport,
  });
  const transform = compose(toElement, own);
  if (!invert(transform)) return null;
  const isFraction = attributeOf(chain, 'patternContentUnits') === 'objectBoundingBox';
  const toTile = viewBox
    ? fitViewBox(viewBox, { ...tile, x: 0, y: 0 }, attributeOf(chain, 'preserveAspectRatio'))
    : isFraction
      ? matrix(box.width, 0, 0, box.height)
      : IDENTITY;

  const density = densityOf(document) * meanScale(compose(scope.toPage, own));
  const [width, height] = [tile.width, tile.height].map((side) =>
    Math.min(LONGEST_TILE, Math.ceil(side * density) || 1),
  );
  const toPixels = compose(matrix(width / tile.width, 0, 0, height / tile.height), toTile);
  const writer = new PartWriter(document);
  const markup = content.children.map((child) => writer.write(child)).join('');
  const source = writer.finish(markup, document.styleInPlace(content), viewport, toPixels, { width, height });
  return pattern({ source, tile, transform, opacity });
}
