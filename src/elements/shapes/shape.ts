import { UIElement } from '../../../layout/ui-element.js';
import type { FillRule, LineCap, LineJoin } from '../../../scene/drawing/operations.js';
import {
  checkDash,
  checkFillRule,
  checkLineCap,
  checkLineJoin,
  checkMiterLimit,
  type ShapeStyle,
} from '../../../scene/drawing/shape-style.js';
import { yieldName } from '../../../scene/internals.js';
import { checkPaint, type Paint } from '../../../scene/paint/paint.js';
import { checkBoolean, checkFinite, checkLength } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';

/** An element with a fill and a stroke. A subclass passes itself as the style: `ctx.path(data, this)`. */
export abstract class Shape extends UIElement implements ShapeStyle {
  /** The paint of the inside. With the default, `null`, the inside is neither painted nor hit. */
  declare fill: Paint;
  /** The paint of the outline. */
  declare stroke: Paint;
  /** The stroke lies inside a rectangle or ellipse, and is centred on a line or path. The default is 1. */
  declare strokeWidth: number;
  /** Which parts of a self-crossing or nested outline are filled. The default is `'nonzero'`. */
  declare fillRule: FillRule;
  /** How the ends of lines and dashes look. The default is `'butt'`. */
  declare lineCap: LineCap;
  /** How the corners of a line or path look. The default is `'miter'`. */
  declare lineJoin: LineJoin;
  /** A mitre longer than this many stroke widths is bevelled. The default is 10. */
  declare miterLimit: number;
  /** The lengths of dashes and gaps in turn, or `null` for a solid stroke. Assign a new array to change it. */
  declare dash: readonly number[] | null;
  /** How far into the dash pattern the stroke starts. */
  declare dashOffset: number;
  /** When false, the width and dashes are in surface pixels at any zoom. */
  declare scaleStroke: boolean;
  /** When false, horizontal and vertical edges keep their exact place and width, as artwork needs, and may be soft. */
  declare snapToPixels: boolean;

  static {
    defineProperty(this, 'fill', { default: null, validate: checkPaint, affects: 'draw' });
    defineProperty(this, 'stroke', { default: null, validate: checkPaint, affects: 'draw' });
    defineProperty(this, 'strokeWidth', { default: 1, validate: checkLength, affects: 'draw' });
    defineProperty(this, 'fillRule', { default: 'nonzero', validate: checkFillRule, affects: 'draw' });
    defineProperty(this, 'lineCap', { default: 'butt', validate: checkLineCap, affects: 'draw' });
    defineProperty(this, 'lineJoin', { default: 'miter', validate: checkLineJoin, affects: 'draw' });
    defineProperty(this, 'miterLimit', { default: 10, validate: checkMiterLimit, affects: 'draw' });
    defineProperty(this, 'dash', {
      default: null,
      validate: checkDash,
      normalize: (dash) => dash && Object.freeze([...dash]),
      affects: 'draw',
    });
    defineProperty(this, 'dashOffset', { default: 0, validate: checkFinite, affects: 'draw' });
    defineProperty(this, 'scaleStroke', { default: true, validate: checkBoolean, affects: 'draw' });
    yieldName(defineProperty(this, 'snapToPixels', { default: true, validate: checkBoolean, affects: 'draw' }));
  }
}
