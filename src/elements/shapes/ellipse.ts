import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { Shape } from './shape.js';

/**
 * An ellipse that fills the element's box, with its stroke inside. It asks for no room of its own.
 *
 * @example
 * ```ts
 * import { Ellipse, Surface } from 'scenewright';
 *
 * const ring = new Ellipse({ width: 90, height: 90, stroke: 'teal', strokeWidth: 8 });
 * new Surface(document.getElementById('app')!, { root: ring });
 * ```
 */
export class Ellipse extends Shape {
  static {
    declareType(this, 'Ellipse');
  }

  constructor(props?: Props<Ellipse>) {
    super();
    this.set(props);
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    ctx.ellipse(this.localBounds, this);
  }
}
