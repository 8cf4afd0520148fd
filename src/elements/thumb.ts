import { dispatch } from '../../input/dispatch.js';
import { bidForDrag, type DragSession } from '../../input/drag-arbiter.js';
import { addClassHandler } from '../../input/handlers.js';
import { PointerInputEvent, sampleOf } from '../../input/pointer-events.js';
import { Border } from '../../layout/index.js';
import { fromSurfaceMatrix } from '../../scene/coordinates.js';
import { IDENTITY, transformPoint } from '../../scene/geometry/matrix.js';
import type { Point } from '../../scene/geometry/primitives.js';
import { checkLength } from '../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { declareType } from '../model/element-type.js';

declare module '../../input/element-events.js' {
  interface ElementEvents {
    /** A `Thumb` has begun to be dragged. */
    thumbstart: ThumbEvent;
    /** A `Thumb` has been dragged further. A cancelled drag has a last one that leads back to the start. */
    thumbdelta: ThumbEvent;
    /** The drag of a `Thumb` is over. */
    thumbend: ThumbEvent;
  }
}

const ZERO: Point = Object.freeze({ x: 0, y: 0 });

/** A step in the drag of a `Thumb`. Distances are in its parent's coordinates, as they stood at the press. */
export class ThumbEvent extends PointerInputEvent {
  /** The movement since the last event. */
  readonly delta: Point;
  /** The movement since the press. */
  readonly total: Point;
  /** Whether Escape, a pinch or the loss of the pointer has ended the drag. */
  readonly wasCancelled: boolean;

  /** @internal */
  constructor(type: string, cause: PointerInputEvent, before: Point, total: Point, wasCancelled: boolean) {
    super(type, sampleOf(cause));
    this.delta = { x: total.x - before.x, y: total.y - before.y };
    this.total = total;
    this.wasCancelled = wasCancelled;
  }
}

/** A grip that reports how it is dragged, for sliders, splitters and resize handles. It does not move by itself. */
export class Thumb extends Border {
  /** How far the pointer travels, in surface pixels, before the drag begins. The default is 0. */
  declare threshold: number;
  /** Whether a drag is under way. */
  declare readonly isDragging: boolean;

  static readonly #isDragging = defineProperty(this, 'isDragging', { default: false, readOnly: true });

  static {
    declareType(this, 'Thumb');
    overrideDefaults(this, { background: 'transparent' });
    defineProperty(this, 'threshold', { default: 0, validate: checkLength });
    addClassHandler(this, 'pointerdown', (event, thumb) => thumb.#onPress(event), { button: 0 });
  }

  constructor(props?: Props<Thumb>) {
    super();
    this.set(props);
  }

  #onPress(press: PointerInputEvent): void {
    press.handled = true;
    const start = (): DragSession | null => (this.isDragging ? null : this.#startDrag(press));
    bidForDrag(this, press, { threshold: this.threshold, start });
  }

  #startDrag(press: PointerInputEvent): DragSession {
    // What the thumb resizes may well move its parent, which must not feed back into the distances.
    const toParent = this.parent ? fromSurfaceMatrix(this.parent) : IDENTITY;
    const origin = transformPoint(toParent, press.getPosition());
    // The last events may come after the thumb has left its surface, which is still where their errors belong.
    const host = this.surface;
    let total = ZERO;

    const report = (type: string, cause: PointerInputEvent, now: Point, wasCancelled = false): void => {
      const before = total;
      total = now;
      dispatch(this, new ThumbEvent(type, cause, before, now, wasCancelled), host);
    };
    const finish = (cause: PointerInputEvent, wasCancelled: boolean): void => {
      if (wasCancelled) report('thumbdelta', cause, ZERO, true);
      this.clearValue(Thumb.#isDragging);
      report('thumbend', cause, total, wasCancelled);
    };

    this.setValue(Thumb.#isDragging, true);
    report('thumbstart', press, ZERO);
    return {
      move(event) {
        const { x, y } = transformPoint(toParent, event.getPosition());
        report('thumbdelta', event, { x: x - origin.x, y: y - origin.y });
      },
      end: (event) => finish(event, event.type !== 'pointerup'),
      cancel: () => finish(press, true),
    };
  }
}
