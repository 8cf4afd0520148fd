import { IDENTITY, invert, isSameMatrix, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { linearGradient, radialGradient } from '../../../scene/paint/gradient.js';
import type { Paint } from '../../../scene/paint/paint.js';
import { parseAmount, withOpacity } from './css/values.js';
import { lengthReader } from './region.js';
import type { PaintContext } from './scope.js';
import { attributeOf, type SvgDocument } from './svg-document.js';
import { boxTransform, compose, transformOf } from './transforms.js';
import { hasArea } from './view-box.js';
import { isSvg, type SvgNode } from './xml/svg-node.js';

/** A gradient as a paint, where `toElement` leads from the context's user space. `undefined` asks for the fallback. */
export function gradientOf(
  node: SvgNode,
  context: PaintContext,
  toElement: Matrix,
  opacity: number,
): Paint | undefined {
  const { scope } = context;
  const { document } = scope;
  const chain = document.templatesOf(node, 'linearGradient', 'radialGradient');
  const stops = stopsOf(document, chain, opacity);
  const isFraction = attributeOf(chain, 'gradientUnits') !== 'userSpaceOnUse';
  if (isFraction && !hasArea(context.box())) return undefined;
  if (stops.length < 2) return stops[0]?.[1] ?? null;

  const page = { x: 0, y: 0, ...scope.viewport };
  const own = transformOf(attributeOf(chain, 'gradientTransform'), document.styleInPlace(node), page);
  const transform = compose(toElement, isFraction ? boxTransform(context.box()) : IDENTITY, own);
  if (!invert(transform)) return null;
  const spread = (['repeat', 'reflect'] as const).find((method) => method === attributeOf(chain, 'spreadMethod'));
  const shared = {
    stops,
    units: 'element',
    premultiplied: false,
    ...(!isSameMatrix(transform, IDENTITY) && { transform }),
    ...(spread && { spread }),
  } as const;

  const alike = chain.filter(({ name }) => name === node.name);
  const read = lengthReader(scope, alike, isFraction);
  const lastColor = stops.at(-1)![1];
  if (node.name === 'linearGradient') {
    const from = { x: read('x1', 'x', '0'), y: read('y1', 'y', '0') };
    const to = { x: read('x2', 'x', '100%'), y: read('y2', 'y', '0') };
    return from.x === to.x && from.y === to.y ? lastColor : linearGradient({ ...shared, from, to });
  }
  const center = { x: read('cx', 'x', '50%'), y: read('cy', 'y', '50%') };
  const focus = { x: read('fx', 'x', String(center.x)), y: read('fy', 'y', String(center.y)) };
  const [radius, focusRadius] = [read('r', 'diagonal', '50%'), Math.max(0, read('fr', 'diagonal', '0'))];
  if (!(radius > 0)) return lastColor;
  const isCentered = focus.x === center.x && focus.y === center.y && focusRadius === 0;
  return radialGradient({ ...shared, center, radius, ...(!isCentered && { focus, focusRadius }) });
}

function stopsOf(document: SvgDocument, chain: readonly SvgNode[], opacity: number): [number, string][] {
  const lists = chain.map(({ children }) => children.filter((child) => isSvg(child, 'stop')));
  const stops = lists.find((list) => list.length > 0) ?? [];
  document.budget.spend('characters', 50 * stops.length);
  let offset = 0;
  return stops.map((stop) => {
    const style = document.styleInPlace(stop);
    offset = clamp(parseAmount(stop.attributes.offset) ?? 0, offset, 1);
    return [offset, withOpacity(style.color('stop-color'), style.opacity('stop-opacity') * opacity)];
  });
}
