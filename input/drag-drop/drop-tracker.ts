import { distance, type Point } from '../../scene/geometry/primitives.js';
import type { SceneElement } from '../../scene/scene-types.js';
import { type ErrorSink, dispatch, pointerPathOf } from '../dispatch.js';
import { EdgeScroller } from '../gestures/edge-scroller.js';
import type { InputElement } from '../input-element.js';
import type { InputHost } from '../input-host.js';
import type { Platform } from '../keyboard/key-events.js';
import type { Modifiers } from '../pointer-events.js';
import { DragInputEvent, type DragPayload, type DragSample, type DropEffect } from './drag-events.js';

/** The cursor that shows each effect. */
export const EFFECT_CURSORS = { copy: 'copy', move: 'move', link: 'alias', none: 'no-drop' } as const;

/** A drag's place: the surface that it is over, and where. */
export interface DragPlace {
  readonly host: InputHost;
  readonly sample: DragSample;
}

/** Follows one drag, wherever it came from, over drop targets. Each `dragenter` gets one `dragleave` or `drop`. */
export class DropTracker {
  /** What a drop here would do. */
  effect: DropEffect = 'none';
  payload: DragPayload;

  readonly #onChange: (() => void) | undefined;
  readonly #scroller = new EdgeScroller();
  #place: DragPlace | null = null;
  #target: InputElement | null = null;
  /** Where the last `dragover` was in its target. */
  #local: Point = { x: 0, y: 0 };
  #isOver = false;

  /** `onChange` is called when `effect` may have changed. */
  constructor(payload: DragPayload, onChange?: () => void) {
    this.payload = payload;
    this.#onChange = onChange;
  }

  /** With `null`, the drag is over no surface. */
  moveTo(place: DragPlace | null): void {
    if (this.#isOver) return;
    if (place?.host !== this.#place?.host) this.#leave();
    if (this.#isOver) return;
    this.#place = place;
    place?.host._pointers.watchers.add(this.#refresh);
    this.#updateTarget(true);
  }

  /** Drops where the drag is, and returns what came of it. */
  drop(): DropEffect {
    this.#refresh();
    const target = this.#target;
    let effect: DropEffect = 'none';
    if (target && this.effect !== 'none') {
      this.#target = null;
      effect = this.#send(target, 'drop', this.effect);
    }
    this.cancel();
    return effect;
  }

  cancel(): void {
    this.#isOver = true;
    this.#leave();
  }

  /** The scene may have moved beneath a still pointer. */
  readonly #refresh = (): void => this.#updateTarget(false);

  #updateTarget(hasMoved: boolean): void {
    const place = this.#place;
    if (!place) return this.#onChange?.();
    const under = pointerPathOf(place.host._pick(place.sample)).filter((element) => element.isEnabled);
    const target = under.find((element) => element.allowDrop) ?? null;
    this.#scroller.update((under[0] as SceneElement | undefined) ?? null, place.sample);
    const local = target?.fromSurface(place.sample) ?? this.#local;
    if (!hasMoved && target === this.#target && distance(local, this.#local) < 0.01) return;
    this.#local = local;

    // Any handler may end the drag, which leaves it with no place.
    const proposed = proposeEffect(this.payload.effects, place.sample, place.host.platform);
    if (target !== this.#target) {
      this.#leaveTarget();
      if (target && this.#place) this.#send((this.#target = target), 'dragenter', proposed);
    }
    const effect = this.#target ? this.#send(this.#target, 'dragover', proposed) : 'none';
    this.effect = this.#target ? effect : 'none';
    this.#onChange?.();
  }

  #leave(): void {
    this.#place?.host._pointers.watchers.delete(this.#refresh);
    this.#scroller.stop();
    this.#leaveTarget();
    this.#place = null;
  }

  #leaveTarget(): void {
    const target = this.#target;
    this.#target = null;
    this.effect = 'none';
    if (target) this.#send(target, 'dragleave', 'none');
  }

  #send(target: InputElement, type: string, proposed: DropEffect): DropEffect {
    const { host, sample } = this.#place!;
    // A drop that threw may not have taken the item, so its source must not be told to let go of it.
    let hasFailed = false;
    const errorSink: ErrorSink = {
      _reportError(error, element) {
        hasFailed = true;
        host._reportError(error, element);
      },
    };
    const { effect } = dispatch(target, new DragInputEvent(type, this.payload, sample, proposed), errorSink);
    return !hasFailed && this.payload.effects.includes(effect) ? effect : 'none';
  }
}

function proposeEffect(allowed: readonly DropEffect[], keys: Modifiers, platform: Platform): DropEffect {
  const [copies, moves] = platform === 'apple' ? [keys.altKey, keys.metaKey] : [keys.ctrlKey, keys.shiftKey];
  const asked: Record<DropEffect, boolean> = {
    link: (copies && moves) || (platform !== 'apple' && keys.altKey),
    copy: copies && !moves,
    move: moves && !copies,
    none: false,
  };
  return allowed.find((effect) => asked[effect]) ?? allowed[0] ?? 'none';
}
