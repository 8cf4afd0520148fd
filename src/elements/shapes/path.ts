import type { Stretch } from '../../../layout/stretch.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { checkPathData, geometryOf } from '../../../scene/drawing/path-data.js';
import { isSameMatrix, matrix, type Matrix } from '../../../scene/geometry/matrix.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { oneOf } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { OutlineShape, RESHAPES } from './outline-shape.js';

/**
 * Any outline that SVG's path syntax can describe.
 *
 * @example
 * ```ts
 * import { Path, Surface } from 'scenewright';
 *
 * const wire = new Path({
 *   data: 'M20 40C120 40 120 160 220 160',
 *   stroke: 'teal',
 *   strokeWidth: 2,
 *   dash: [6, 4],
 * });
 * new Surface(document.getElementById('app')!, { root: wire });
 * ```
 */
export class Path extends OutlineShape {
  /** SVG path data, in the element's own coordinates. Malformed data throws, naming the position. */
  declare data: string;
  /** Fits the geometry to the element's box, as an icon needs. The stroke keeps its width. The default is `'none'`. */
  declare stretch: Exclude<Stretch, 'uniformToFill'>;

  static {
    declareType(this, 'Path');
    defineProperty(this, 'data', {
      default: '',
      validate: checkPathData,
      changed(path) {
        // The check has just parsed the data, and by the next frame the parser's cache may have moved on.
        path._madeGeometry = path._makeGeometry();
      },
      affects: RESHAPES,
    });
    defineProperty(this, 'stretch', {
      default: 'none',
      validate: oneOf('none', 'fill', 'uniform'),
      affects: RESHAPES,
    });
  }

  constructor(props?: Props<Path>) {
    super();
    this.set(props);
  }

  /** The box round the geometry, without the stroke. For a stretched path, the element's box. */
  override get localBounds(): Rect {
    if (this.stretch === 'none') return super.localBounds;
    return { x: 0, y: 0, width: this.actualWidth, height: this.actualHeight };
  }

  protected override measureOverride(available: Size): Size {
    const unstretched = super.measureOverride(available);
    if (this.stretch === 'none') return unstretched;
    const natural = this._geometry().bounds.toRect();
    const scale = scaleToFit(natural, available, this.stretch);
    return { width: natural.width * scale.x, height: natural.height * scale.y };
  }

  /** @internal */
  override _drawOutline(ctx: DrawingContext): void {
    if (this.stretch === 'none') return super._drawOutline(ctx);
    const { actualWidth: width, actualHeight: height } = this;
    const inset = this.stroke !== null && this.scaleStroke ? this.strokeWidth : 0;
    const room = { width: Math.max(0, width - inset), height: Math.max(0, height - inset) };
    const natural = this._geometry().bounds.toRect();
    const scale = scaleToFit(natural, room, this.stretch);
    const left = width / 2 - (natural.x + natural.width / 2) * scale.x;
    const top = height / 2 - (natural.y + natural.height / 2) * scale.y;
    ctx.path(stretched(this._geometry(), matrix(scale.x, 0, 0, scale.y, left, top)), this);
  }

  /** @internal */
  _makeGeometry(): PathGeometry {
    return geometryOf(this.data);
  }
}

const lastStretches = new WeakMap<PathGeometry, { readonly fit: Matrix; readonly result: PathGeometry }>();

/** Copies of an icon are mostly of one size. They share a geometry, so that they can share a raster too. */
function stretched(geometry: PathGeometry, fit: Matrix): PathGeometry {
  const last = lastStretches.get(geometry);
  if (last && isSameMatrix(last.fit, fit)) return last.result;
  const result = geometry.transformed(fit);
  lastStretches.set(geometry, { fit, result });
  return result;
}

/** A direction in which the room is unlimited, or the geometry flat, has no say. */
function scaleToFit(natural: Size, room: Size, stretch: Stretch): Point {
  const x = natural.width > 0 ? room.width / natural.width : Infinity;
  const y = natural.height > 0 ? room.height / natural.height : Infinity;
  const orNatural = (scale: number): number => (Number.isFinite(scale) ? scale : 1);
  if (stretch === 'fill') return { x: orNatural(x), y: orNatural(y) };
  const both = orNatural(Math.min(x, y));
  return { x: both, y: both };
}
