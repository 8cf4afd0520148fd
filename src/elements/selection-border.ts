import { afterArrange } from '../../layout/after-arrange.js';
import { traceFromRoot } from '../../layout/trace-from-root.js';
import { UIElement } from '../../layout/ui-element.js';
import type { DrawingContext } from '../../scene/drawing/drawing-context.js';
import { checkPoints } from '../../scene/drawing/path-data.js';
import { Bounds } from '../../scene/geometry/bounds.js';
import { invert, transformPoint } from '../../scene/geometry/matrix.js';
import { cornersOf, distance, type Point } from '../../scene/geometry/primitives.js';
import { checkPaint, type Paint } from '../../scene/paint/paint.js';
import { checkFinite, checkLength, checkPositive, or } from '../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { declareType } from '../model/element-type.js';

/** The ants step a whole pixel at a time, which keeps them crisp, and never more often than this. */
const SHORTEST_STEP = 16;

/** Marching ants. As an adorner it goes round its element, and keeps its width at any zoom. */
export class SelectionBorder extends UIElement {
  /** A polygon to go round instead of the box, in the parent's coordinates. */
  declare points: readonly Point[] | null;
  /** How far outside the box the ants march. */
  declare offset: number;
  /** The colour of the dashes. */
  declare stroke: Paint;
  /** The colour between the dashes, which keeps the border visible on any background. */
  declare gapStroke: Paint;
  /** The default is 1. */
  declare strokeWidth: number;
  /** The length of a dash and of a gap. It is stretched a little, so that a whole number of them goes round. */
  declare dashLength: number;
  /** In pixels a second. At 0 the ants stand still, as they do for a person who asks for less motion. */
  declare speed: number;

  static {
    declareType(this, 'SelectionBorder');
    overrideDefaults(this, { hitTestVisible: false });
    defineProperty(this, 'points', {
      default: null,
      validate: or(checkPoints, null),
      normalize: (points) => points && points.map(({ x, y }) => ({ x, y })),
      affects: 'draw',
    });
    defineProperty(this, 'offset', { default: 2, validate: checkFinite, affects: 'draw' });
    defineProperty(this, 'stroke', { default: '#111111', validate: checkPaint, affects: 'draw' });
    defineProperty(this, 'gapStroke', { default: '#ffffff', validate: checkPaint, affects: 'draw' });
    defineProperty(this, 'strokeWidth', { default: 1, validate: checkLength, affects: 'draw' });
    defineProperty(this, 'dashLength', { default: 4, validate: checkPositive, affects: 'draw' });
    defineProperty(this, 'speed', { default: 20, validate: checkLength, affects: 'draw' });
  }

  #cancelStep: (() => void) | undefined;

  constructor(props?: Props<SelectionBorder>) {
    super();
    this.on('loaded', () => this.invalidateDrawing());
    this.on('unloaded', () => this.#cancelStep?.());
    this.set(props);
  }

  protected override draw(ctx: DrawingContext): void {
    const outline = this.#outline();
    const perimeter = outline.reduce((sum, point, i) => sum + distance(point, outline.at(i - 1)!), 0);
    if (perimeter === 0) return;

    const { strokeWidth, dashLength, surface } = this;
    const dash = perimeter / (2 * Math.max(1, Math.round(perimeter / (2 * dashLength))));
    const speed = surface && !surface.prefersReducedMotion ? this.speed : 0;
    const marched = Math.floor(((surface?.now ?? 0) * speed) / 1000) % (2 * dashLength);
    ctx.polygon(outline, { stroke: this.gapStroke, strokeWidth });
    ctx.polygon(outline, {
      stroke: this.stroke,
      strokeWidth,
      dash: [dash, dash],
      dashOffset: (-marched * dash) / dashLength,
    });

    // Only what is shown gets drawn, so asking for the next step here is what stops the march while it is hidden.
    this.#cancelStep?.();
    const wait = Math.max(SHORTEST_STEP, 1000 / speed);
    if (speed > 0) this.#cancelStep = surface?.delay(wait, () => this.#step());
  }

  /** Out of view, the ants wait for a layout that brings them back, and ask for no frames meanwhile. */
  #step(): void {
    if (this.#isInView()) return this.invalidateDrawing();
    const stopWaiting = afterArrange(this, () => {
      if (!this.#isInView()) return;
      stopWaiting();
      this.invalidateDrawing();
    });
    this.#cancelStep = stopWaiting;
  }

  #isInView(): boolean {
    const { width, height } = this.surface!;
    const view = new Bounds();
    const fromSurface = invert(traceFromRoot(this, view));
    if (!fromSurface || width === 0 || height === 0) return false;
    if (view.intersect(new Bounds().set(0, 0, width, height)).isEmpty) return false;
    view.transform(fromSurface);

    const box = new Bounds();
    for (const { x, y } of this.#outline()) box.add(x, y, x, y);
    const isAllInside = !this.points && new Bounds().copy(box).inflate(-this.strokeWidth).contains(view);
    return !isAllInside && box.inflate(this.strokeWidth).overlaps(view);
  }

  #outline(): readonly Point[] {
    const { points, parent } = this;
    if (points) {
      const fromParent = parent?.transformTo(this);
      return fromParent ? points.map((point) => transformPoint(fromParent, point)) : points;
    }
    const out = this.offset + this.strokeWidth / 2;
    return cornersOf({ x: -out, y: -out, width: this.actualWidth + 2 * out, height: this.actualHeight + 2 * out });
  }
}
