import type { BrushType, CustomBrush } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, matrix, multiply, rotation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { colorAt, straightStops, type ColorStop } from '../../../scene/paint/gradient-stops.js';
import type { GradientUnits } from '../../../scene/paint/gradient.js';
import { Detail, GradientShape } from '../../render/batch/detail.js';
import { Feature } from '../../render/batch/quad.js';
import { cssOf } from '../../render/css-color.js';
import type { SvgNode } from '../../render/content-type.js';

/** A conic gradient, parsed. */
export interface ConicBrush extends CustomBrush {
  readonly _stops: readonly ColorStop[];
  readonly options: {
    readonly center: Point;
    readonly angle: number;
    readonly units: GradientUnits;
    readonly transform: Matrix | null;
    readonly premultiplied: boolean;
  };
}

/** SVG has no conic gradient, so it gets flat wedges: at most this many to a turn, and this far apart in a channel. */
const MOST_WEDGES = 1440;
const WEDGE_STEP = 2 / 255;

const canvasGradients = new WeakMap<ConicBrush, CanvasGradient>();

/** How a conic gradient is painted and exported. */
export const conicBrushType: BrushType<ConicBrush> = {
  usesTexture: false,
  flatColorOf: (brush) => brush._stops[0].color,

  createGpuPainter: ({ batch, shapes: { gradients } }) => ({
    setFill(brush, box, toDevice) {
      batch.quad.features |= Feature.FILL_GRADIENT;
      gradients.place(Detail.FILL_GRADIENT, brush, multiply(toDevice, spaceOf(brush, box)), GradientShape.EXTENDED);
      gradients.extend(GradientShape.CONIC, 0, 0, 0);
    },
  }),

  toCanvasStyle(brush, box, context) {
    const { a, b, c, d, e, f } = spaceOf(brush, box);
    context.transform(a, b, c, d, e, f);
    let gradient = canvasGradients.get(brush);
    if (!gradient) {
      canvasGradients.set(brush, (gradient = context.createConicGradient(0, 0, 0)));
      for (const { offset, color } of straightStops(brush._stops, brush.options.premultiplied)) {
        gradient.addColorStop(offset, cssOf(color));
      }
    }
    return gradient;
  },

  toSvg(brush, box, toUser, area, defs) {
    const space = spaceOf(brush, box);
    const tile = area.inflate(1).roundOut().toRect();
    const { minX, minY, maxX, maxY } = Bounds.of(tile).transform(invert(space) ?? IDENTITY);
    const radius = Math.hypot(Math.max(-minX, maxX), Math.max(-minY, maxY));
    const id = defs.define(brush, () => wedgesOf(brush));
    const transform = multiply(matrix(1, 0, 0, 1, -tile.x, -tile.y), multiply(space, matrix(radius, 0, 0, radius)));
    return {
      name: 'pattern',
      attributes: { ...tile, patternUnits: 'userSpaceOnUse', patternTransform: toUser },
      children: [{ name: 'use', attributes: { 'xlink:href': `#${id}`, transform } }],
    };
  },
};

/** From the space where the gradient turns about the origin, starting along x, to the operation's coordinates. */
function spaceOf({ options: { center, angle, units, transform } }: ConicBrush, box: Rect): Matrix {
  const fromUnits = units === 'box' ? matrix(box.width || 1, 0, 0, box.height || 1, box.x, box.y) : IDENTITY;
  const unstretched = matrix(1 / fromUnits.a, 0, 0, 1 / fromUnits.d, center.x, center.y);
  return multiply(multiply(fromUnits, transform ?? IDENTITY), multiply(unstretched, rotation(angle - 90)));
}

/** Wedges that cover the unit circle. They are not antialiased, so that they meet with no seam. */
function wedgesOf({ _stops: stops, options: { premultiplied } }: ConicBrush): SvgNode {
  const turn = [{ ...stops[0], offset: 0 }, ...stops, { ...stops.at(-1)!, offset: 1 }];
  const corner = (offset: number): string =>
    [Math.cos, Math.sin].map((part) => Number((1.5 * part(2 * Math.PI * offset)).toFixed(5))).join(' ');
  const children = turn.slice(1).flatMap((to, index) => {
    const from = turn[index];
    const span = to.offset - from.offset;
    const change = Math.max(...(['r', 'g', 'b', 'a'] as const).map((key) => Math.abs(to.color[key] - from.color[key])));
    // No wedge is over a quarter of a turn, or its chord would cut the circle.
    const count = Math.ceil(Math.max(4 * span, Math.min(change / WEDGE_STEP, span * MOST_WEDGES)));
    return Array.from({ length: count }, (_, step): SvgNode => {
      const [start, middle, end] = [0, 0.5, 1].map((part) => from.offset + (span * (step + part)) / count);
      const { r, g, b, a } = colorAt(stops, middle, premultiplied);
      const fill = `rgb(${[r, g, b].map((channel) => Math.round(255 * channel)).join()})`;
      const d = `M0 0L${corner(start)} ${corner(end)}Z`;
      return { name: 'path', attributes: { d, fill, 'fill-opacity': a < 1 ? a : undefined } };
    });
  });
  return { name: 'g', attributes: { 'shape-rendering': 'crispEdges' }, children };
}
