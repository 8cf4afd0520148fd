import type { Point } from '../../scene/geometry/primitives.js';
import { validate, oneOf } from '../../scene/properties/checks.js';
import type { SceneElement } from '../../scene/scene-types.js';
import type { Visual } from '../../scene/visual.js';
import { ModifiedEvent, type Modifiers } from '../pointer-events.js';
import type { DragData } from './drag-data.js';

/** What a drop does with the data. `'none'` refuses it. */
export type DropEffect = 'copy' | 'move' | 'link' | 'none';

/** What is being dragged. */
export interface DragPayload {
  readonly data: DragData;
  readonly effects: readonly DropEffect[];
  readonly source: SceneElement | null;
}

/** Where a drag is on a surface, and the keys held. */
export interface DragSample extends Point, Modifiers {}

/** Something is being dragged over an element that has `allowDrop`, or has been dropped on it. */
export class DragInputEvent extends ModifiedEvent {
  /** What the drag carries. */
  readonly data: DragData;
  /** What the source allows. Any other `effect` counts as `'none'`. */
  readonly allowedEffects: readonly DropEffect[];
  /** The element that the drag began on; `null` if it came from HTML or from outside the page. */
  readonly source: SceneElement | null;

  readonly #point: Point;
  #effect: DropEffect;

  /** @internal */
  constructor(type: string, payload: DragPayload, sample: DragSample, effect: DropEffect) {
    super(type, sample);
    this.data = payload.data;
    this.allowedEffects = payload.effects;
    this.source = payload.source;
    this.#point = { x: sample.x, y: sample.y };
    this.#effect = effect;
  }

  /** It starts as what the modifier keys ask for, or else the first allowed. Set it in `dragover` or `drop`. */
  get effect(): DropEffect {
    return this.#effect;
  }

  set effect(effect: DropEffect) {
    validate(`The ${this.type} event`, 'effect', effect, oneOf('copy', 'move', 'link', 'none'));
    this.#effect = effect;
  }

  /** Where the pointer is in an element's coordinates, or with no element in the surface's. */
  getPosition(element?: Visual | null): Point {
    return element ? element.fromSurface(this.#point) : { ...this.#point };
  }
}
