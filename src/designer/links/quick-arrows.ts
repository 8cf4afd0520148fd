import { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, transformPoint } from '../../../scene/geometry/matrix.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { Connector } from '../../graph/connector/connector.js';
import { COMPASS, advance } from '../../graph/vectors.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { Indicators } from '../indicators/indicators.js';
import { boundsIn, isWithin, pointAt, updateLayout } from '../model/boxes.js';
import { isLookingBeneath } from '../model/hits-beneath.js';
import { isContainer } from '../model/picker.js';
import { isEditRunning } from '../model/running-edit.js';
import type { ToolContext } from '../tools/tool.js';

/**
 * In screen pixels: how far an arrow's centre is from its shape, and from a selected one's top, which has the rotation
 * handle; its diameter; and how far from its centre a press hits it.
 */
const METRICS = {
  fine: { offset: 24, topOffset: 46, size: 18, reach: 12 },
  coarse: { offset: 42, topOffset: 62, size: 28, reach: 20 },
};

/** Four arrows round a shape, over a designer's canvas. */
export class QuickArrows extends UIElement {
  readonly #context: ToolContext;
  readonly #indicators: Indicators;
  #shape: UIElement | null = null;
  #directions: readonly Point[] = [];
  #metrics = METRICS.fine;
  #hovered: Point | null = null;

  constructor(context: ToolContext) {
    super();
    this.#context = context;
    this.#indicators = this.addPart(new Indicators(null, (painter) => this.#paint(painter)));
    this.set({ cursor: 'pointer', zIndex: 1 });
    this.on('pointermove', (event) => this.#hover(this.directionAt(event.getPosition())));
    this.on('pointerleave', () => this.#hover(null));
  }

  /** The shape that they are round, if it is still in the document. */
  get shape(): UIElement | null {
    return this.#shape?.isVisible && this.#context.canvas.contains(this.#shape) ? this.#shape : null;
  }

  /** Shows them round a shape, but not where they would lie on a neighbour and take its clicks. */
  show(shape: UIElement | null, isCoarse = false): void {
    if (!shape && !this.#shape) return;
    const { canvas } = this.#context;
    this.#shape = shape;
    this.#metrics = isCoarse ? METRICS.coarse : METRICS.fine;
    if (shape) updateLayout(canvas);
    this.#directions = shape ? COMPASS.filter((one) => !this.isOnNeighbour(this.toSurface(this.#centreOf(one)))) : [];
    this.#indicators.follow(shape && canvas);
  }

  /** The direction of the arrow at a point of the surface. */
  directionAt(point: Point): Point | null {
    return this.shape && this.#directionAt(this.fromSurface(point));
  }

  /** Whether a point of the surface is on the way from the shape to an arrow. */
  surrounds(point: Point): boolean {
    const { topOffset, reach } = this.#metrics;
    return (
      !!this.shape &&
      isWithin(
        this.fromSurface(point),
        this.#box()
          .inflate(topOffset + reach)
          .toRect(),
      )
    );
  }

  /** Whether another shape is at a point of the surface. One that lies all round this shape is a backdrop. */
  isOnNeighbour(point: Point): boolean {
    const context = this.#context;
    const own = boundsIn(this.#shape!, context.canvas);
    const filter = (other: UIElement): boolean =>
      !(other instanceof Connector || isContainer(other, context) || boundsIn(other, context.canvas).contains(own));
    return context.elementAt(point, { tolerance: 0, filter }) !== null;
  }

  protected override hitTestOverride(point: Point): boolean {
    return !isLookingBeneath() && this.shape !== null && this.#directionAt(point) !== null;
  }

  #directionAt(point: Point): Point | null {
    return this.#directions.find((one) => distance(this.#centreOf(one), point) <= this.#metrics.reach) ?? null;
  }

  #box(): Bounds {
    const { canvas } = this.#context;
    return boundsIn(this.#shape!, canvas).transform(canvas.transformTo(this));
  }

  #centreOf(direction: Point): Point {
    const { offset, topOffset } = this.#metrics;
    const side = pointAt(this.#box().toRect(), { x: (1 + direction.x) / 2, y: (1 + direction.y) / 2 });
    const { x, y } = advance(
      side,
      direction,
      direction.y < 0 && this.#context.selection.has(this.#shape!) ? topOffset : offset,
    );
    return { x: Math.round(x), y: Math.round(y) };
  }

  #hover(direction: Point | null): void {
    if (direction === this.#hovered) return;
    this.#hovered = direction;
    this.#indicators.invalidateDrawing();
  }

  #paint(painter: IndicatorPainter): void {
    if (isEditRunning(this.#context.canvas)) return;
    const toRoot = invert(painter.toView) ?? IDENTITY;
    for (const direction of this.shape ? this.#directions : []) {
      const style = { size: this.#metrics.size, isSolid: direction === this.#hovered };
      painter.arrowButton(transformPoint(toRoot, this.#centreOf(direction)), direction, style);
    }
  }
}
