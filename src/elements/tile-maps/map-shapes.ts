// Tiled's shape objects. Each is the plain shape, drawn as Tiled draws it: a centred outline over a shadow.
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { checkBoolean } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { Ellipse } from '../shapes/ellipse.js';
import { Polygon } from '../shapes/polygon.js';
import { Polyline } from '../shapes/polyline.js';
import { Rectangle } from '../shapes/rectangle.js';
import { Shape } from '../shapes/shape.js';
import { OUTLINE_LOOK, OUTLINE_SHADOW, drawOutline, roundedBox, shownBox } from './map-outline.js';

/** A pin whose tip is at the origin, and whose head has a radius of 10. */
const PIN = 'M0 0L-8.87 -15.383A10 10 0 1 1 8.87 -15.383z';

/** Tiled's rectangle. With a `cornerRadius` of half its shorter side or more, it is a capsule. */
export class MapRectangle extends Rectangle {
  /** How far from the outline its black shadow lies, or `null` for none. */
  declare outlineShadow: Point | null;
  /** Whether the shadow is in the shape's place and the outline is lifted off it, as in an isometric map. */
  declare raised: boolean;

  static {
    declareType(this, 'scenewright.MapRectangle');
    overrideDefaults(this, OUTLINE_LOOK);
    defineProperty(this, 'outlineShadow', OUTLINE_SHADOW);
    defineProperty(this, 'raised', { default: false, validate: checkBoolean, affects: 'draw' });
  }

  constructor(props?: Props<MapRectangle>) {
    super();
    this.set(props);
  }

  protected override draw(ctx: DrawingContext): void {
    const box = shownBox(this);
    const radius = Math.min(...[this.cornerRadius].flat(), box.width / 2, box.height / 2);
    drawOutline(ctx, this, roundedBox(box, radius, radius));
  }
}

/** Tiled's ellipse. */
export class MapEllipse extends Ellipse {
  /** How far from the outline its black shadow lies, or `null` for none. */
  declare outlineShadow: Point | null;
  /** Whether the shadow is in the shape's place and the outline is lifted off it, as in an isometric map. */
  declare raised: boolean;
  /** Whether its box is outlined too, as in an isometric map. */
  declare outlineBox: boolean;

  static {
    declareType(this, 'scenewright.MapEllipse');
    overrideDefaults(this, OUTLINE_LOOK);
    defineProperty(this, 'outlineShadow', OUTLINE_SHADOW);
    defineProperty(this, 'raised', { default: false, validate: checkBoolean, affects: 'draw' });
    defineProperty(this, 'outlineBox', { default: false, validate: checkBoolean, affects: 'draw' });
  }

  constructor(props?: Props<MapEllipse>) {
    super();
    this.set(props);
  }

  protected override draw(ctx: DrawingContext): void {
    const box = shownBox(this);
    const ellipse = roundedBox(box, box.width / 2, box.height / 2);
    drawOutline(ctx, this, this.outlineBox ? roundedBox(box, 0, 0) + ellipse : ellipse);
  }
}

/** Tiled's polygon. */
export class MapPolygon extends Polygon {
  /** How far from the outline its black shadow lies, or `null` for none. */
  declare outlineShadow: Point | null;
  /** Whether the shadow is in the shape's place and the outline is lifted off it, as in an isometric map. */
  declare raised: boolean;

  static {
    declareType(this, 'scenewright.MapPolygon');
    overrideDefaults(this, OUTLINE_LOOK);
    defineProperty(this, 'outlineShadow', OUTLINE_SHADOW);
    defineProperty(this, 'raised', { default: false, validate: checkBoolean, affects: 'draw' });
  }

  constructor(props?: Props<MapPolygon>) {
    super();
    this.set(props);
  }

  /** @internal */
  override _drawOutline(ctx: DrawingContext): void {
    drawOutline(ctx, this, this._geometry(), this.points[0]);
  }
}

/** Tiled's polyline. */
export class MapPolyline extends Polyline {
  /** How far from the outline its black shadow lies, or `null` for none. */
  declare outlineShadow: Point | null;
  /** Whether the shadow is in the shape's place and the outline is lifted off it, as in an isometric map. */
  declare raised: boolean;

  static {
    declareType(this, 'scenewright.MapPolyline');
    overrideDefaults(this, { ...OUTLINE_LOOK, fill: null });
    defineProperty(this, 'outlineShadow', OUTLINE_SHADOW);
    defineProperty(this, 'raised', { default: false, validate: checkBoolean, affects: 'draw' });
  }

  constructor(props?: Props<MapPolyline>) {
    super();
    this.set(props);
  }

  /** @internal */
  override _drawOutline(ctx: DrawingContext): void {
    drawOutline(ctx, this, this._geometry(), this.points[0]);
  }
}

/** Tiled's point: a pin whose tip is at its `x` and `y`. */
export class MapPoint extends Shape {
  /** How far from the outline its black shadow lies, or `null` for none. */
  declare outlineShadow: Point | null;

  static {
    declareType(this, 'scenewright.MapPoint');
    overrideDefaults(this, { ...OUTLINE_LOOK, transformOrigin: { x: 0.5, y: 1 } });
    defineProperty(this, 'outlineShadow', OUTLINE_SHADOW);
  }

  constructor(props?: Props<MapPoint>) {
    super();
    this.set(props);
  }

  /** The box round the pin. */
  override get localBounds(): Rect {
    return { x: -10, y: -30, width: 20, height: 30 };
  }

  protected override draw(ctx: DrawingContext): void {
    drawOutline(ctx, this, PIN);
    ctx.ellipse({ x: -4, y: -24, width: 8, height: 8 }, { fill: this.stroke });
  }
}
