import { Canvas } from '../../../layout/canvas.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { unknownFields } from './unknown-fields.js';

const LEAST_SIDE = 32;
const LOOK = { fill: '#80829314', stroke: '#808293', dash: [4, 3], cornerRadius: 4 };

/** Stands for an element whose type is not registered. It shows as a dashed box, and saves as what it stands for. */
export class UnknownElement extends Canvas {
  /** The type that the file gave. */
  get typeName(): string {
    return this.getValue(unknownFields)?.type ?? 'UnknownElement';
  }

  protected override measureOverride(): Size {
    super.measureOverride();
    const size = { width: LEAST_SIDE, height: LEAST_SIDE };
    for (const child of this.children) {
      size.width = Math.max(size.width, child.x + child.desiredSize.width);
      size.height = Math.max(size.height, child.y + child.desiredSize.height);
    }
    return size;
  }

  protected override childLayoutChanged(): void {
    this.invalidateMeasure();
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    ctx.box(this.localBounds, LOOK);
  }
}
