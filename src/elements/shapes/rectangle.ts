import { checkCornerRadius } from '../../../scene/drawing/corner-radius.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { CornerRadius } from '../../../scene/drawing/operations.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { Shape } from './shape.js';

/**
 * A rectangle that fills the element's box, with its stroke inside. It asks for no room of its own.
 *
 * @example
 * ```ts
 * import { Rectangle, Surface } from 'scenewright';
 *
 * const box = new Rectangle({ width: 160, height: 90, cornerRadius: 12, fill: 'gold' });
 * box.on('click', () => (box.fill = 'tomato'));
 * new Surface(document.getElementById('app')!, { root: box });
 * ```
 */
export class Rectangle extends Shape {
  /** One radius, or `[topLeft, topRight, bottomRight, bottomLeft]`. Radii too large for the box shrink to fit. */
  declare cornerRadius: CornerRadius;

  static {
    declareType(this, 'Rectangle');
    defineProperty(this, 'cornerRadius', {
      default: 0,
      validate: checkCornerRadius,
      normalize: (radius) => (typeof radius === 'number' ? radius : Object.freeze([...radius] as const)),
      affects: 'draw',
    });
  }

  constructor(props?: Props<Rectangle>) {
    super();
    this.set(props);
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    ctx.box(this.localBounds, this);
  }
}
