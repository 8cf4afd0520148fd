export type { Clip } from '../../../scene/drawing/clip.js';
export type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
export type { CornerRadius, FillRule, LineCap, LineJoin } from '../../../scene/drawing/operations.js';
export type { BoxStyle, ShapeStyle } from '../../../scene/drawing/shape-style.js';
export { PathGeometry } from '../../../scene/geometry/path-geometry.js';
export { linearGradient, radialGradient } from '../../../scene/paint/gradient.js';
export type {
  Gradient,
  GradientUnits,
  LinearGradient,
  LinearGradientOptions,
  RadialGradient,
  RadialGradientOptions,
} from '../../../scene/paint/gradient.js';
export type { GradientSpread } from '../../../scene/paint/gradient-geometry.js';
export type { GradientStop } from '../../../scene/paint/gradient-stops.js';
export type { ConicGradient, Paint } from '../../../scene/paint/paint.js';
export type { Shadow } from '../../../scene/paint/shadow.js';
export { conicGradient, type ConicGradientOptions } from './conic-gradient.js';
export { Ellipse } from './ellipse.js';
export { Line } from './line.js';
export { Path } from './path.js';
export { Polygon } from './polygon.js';
export { Polyline } from './polyline.js';
export { Rectangle } from './rectangle.js';
export { Shape } from './shape.js';
