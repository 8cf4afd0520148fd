import type { Brush } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { straightStops } from '../../../scene/paint/gradient-stops.js';
import type { Gradient } from '../../../scene/paint/gradient.js';
import type { SvgAttributes } from '../../render/content-type.js';
import { gradientSpace } from '../../render/shapes/gradient-space.js';
import type { Definitions } from './definitions.js';
import { colorAttributes, innerMarkup, tag } from './markup.js';

/**
 * The attributes that fill or stroke with a brush. `toUser` takes `box` to the space of the painted SVG element, which
 * reaches up to `overflow` past the box.
 */
export function paintAttributes(
  defs: Definitions,
  name: 'fill' | 'stroke',
  brush: Brush | null,
  box: Rect,
  toUser: Matrix = IDENTITY,
  overflow = 0,
): SvgAttributes {
  if (!brush) return { [name]: 'none' };
  if (brush.kind === 'color') return colorAttributes(name, `${name}-opacity`, brush);
  if (brush.kind === 'custom') {
    const server = brush.type.toSvg(brush, box, toUser, Bounds.of(box).inflate(overflow), defs);
    return { [name]: `url(#${defs.add(server.name, server.attributes, innerMarkup(server))})` };
  }

  const { spread, premultiplied } = brush.options;
  const stops = straightStops(brush._stops, premultiplied).map(({ offset, color }) =>
    tag('stop', { offset, ...colorAttributes('stop-color', 'stop-opacity', color) }),
  );
  const attributes = {
    ...shapeOf(brush),
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: multiply(toUser, gradientSpace(brush, box)),
    spreadMethod: spread === 'pad' ? undefined : spread,
  };
  return { [name]: `url(#${defs.add(`${brush.kind}Gradient`, attributes, stops.join(''))})` };
}

function shapeOf(gradient: Gradient): SvgAttributes {
  if (gradient.kind === 'linear') {
    const { from, to } = gradient;
    return { x1: from.x, y1: from.y, x2: to.x, y2: to.y };
  }
  const { center, radius, focus, focusRadius } = gradient.options;
  return { cx: center.x, cy: center.y, r: radius, fx: focus?.x, fy: focus?.y, fr: focusRadius || undefined };
}
