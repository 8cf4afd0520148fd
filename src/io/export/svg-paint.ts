import type { Brush } from '../../../scene/drawing/operations.js';
import { IDENTITY, matrix, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Color } from '../../../scene/paint/color.js';
import type { ColorStop } from '../../../scene/paint/gradient.js';
import type { SvgAttributes } from '../../render/content-type.js';
import type { Definitions } from './definitions.js';
import { colorAttributes, innerMarkup, tag, transformOf } from './markup.js';

/** How many straight steps stand for one mix between stops that differ in opacity. */
const STEPS = 16;

/** The attributes that fill or stroke with a brush. `toUser` takes `box` to the space of the painted SVG element. */
export function paintAttributes(
  defs: Definitions,
  name: 'fill' | 'stroke',
  brush: Brush | null,
  box: Rect,
  toUser: Matrix = IDENTITY,
): SvgAttributes {
  if (!brush) return { [name]: 'none' };
  if (brush.kind === 'color') return colorAttributes(name, `${name}-opacity`, brush);
  if (brush.kind === 'custom') {
    const server = brush.type.toSvg(brush, box, toUser);
    return { [name]: `url(#${defs.add(server.name, server.attributes, innerMarkup(server))})` };
  }

  const fromUnit = multiply(toUser, matrix(box.width || 1, 0, 0, box.height || 1, box.x, box.y));
  const shape =
    brush.kind === 'linear'
      ? { x1: brush.from.x, y1: brush.from.y, x2: brush.to.x, y2: brush.to.y }
      : { cx: brush.center.x, cy: brush.center.y, r: brush.radius };
  const stops = forStraightAlpha(brush._stops).map(({ offset, color }) =>
    tag('stop', { offset, ...colorAttributes('stop-color', 'stop-opacity', color) }),
  );
  const attributes = { ...shape, gradientUnits: 'userSpaceOnUse', gradientTransform: transformOf(fromUnit) };
  return { [name]: `url(#${defs.add(`${brush.kind}Gradient`, attributes, stops.join(''))})` };
}

/** We mix premultiplied colours and SVG mixes straight ones, so where opacity changes, it is given more stops. */
function forStraightAlpha(stops: readonly ColorStop[]): ColorStop[] {
  return stops.flatMap((to, i) => {
    const from = stops[i - 1];
    if (!from || from.color.a === to.color.a) return [to];
    const steps = from.color.a === 0 || to.color.a === 0 ? 1 : STEPS;
    return Array.from({ length: steps + 1 }, (_, step) => ({
      offset: from.offset + ((to.offset - from.offset) * step) / steps,
      color: mixPremultiplied(from.color, to.color, step / steps),
    })).concat(to);
  });
}

function mixPremultiplied(from: Color, to: Color, share: number): Color {
  const a = from.a + (to.a - from.a) * share;
  // With no opacity there is no hue, so it takes that of the other stop.
  const weight = a > 0 ? (to.a * share) / a : 1 - share;
  const mix = (channel: 'r' | 'g' | 'b'): number => from[channel] + (to[channel] - from[channel]) * weight;
  return { kind: 'color', r: mix('r'), g: mix('g'), b: mix('b'), a };
}
