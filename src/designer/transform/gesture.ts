import type { DragSession } from '../../../input/drag-arbiter.js';
import type { Modifiers, PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { UndoHistory } from '../../history/undo-history.js';

/** A drag that edits a tree. */
export interface Gesture {
  readonly cursor?: string;
  /** The pointer is at a point of the root, or a modifier key has gone down or up. */
  move(point: Point, keys: Modifiers): void;
  /** The button was released. Returning false rolls the whole gesture back. */
  end?(): boolean | void;
  /** Without a history, it must put back what it changed. */
  cancel?(): void;
  /** Runs last, however the gesture ended. */
  close?(): void;
}

/** Where a gesture happens. */
interface GestureTarget {
  readonly root: UIElement;
  readonly history: UndoHistory | null;
}

/** Runs a gesture as one step of a history. If it is cancelled, or throws, what it changed is rolled back. */
export function runGesture({ root, history }: GestureTarget, label: string, start: () => Gesture): DragSession {
  const step = history?.begin(label);
  const gesture = orRollBack(start);
  let pointer: PointerInputEvent | null = null;

  function orRollBack<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      step?.rollback();
      throw error;
    }
  }

  function update(keys: Modifiers): void {
    if (pointer) gesture.move(pointer.getPosition(root), keys);
  }

  // Shift and Alt take effect at once, and shortcuts are blocked, since they could change what is being dragged.
  const stops = (['keydown', 'keyup'] as const).map((name) =>
    root.surface?.root?.on(
      name,
      (event) => {
        event.handled = name === 'keydown' || event.key === 'Alt';
        update(event);
      },
      { tunnel: true },
    ),
  );

  function finish(conclude: () => boolean | void): void {
    for (const stop of stops) stop?.();
    try {
      if (orRollBack(conclude) === false) step?.rollback();
      else step?.commit();
    } finally {
      gesture.close?.();
    }
  }

  return {
    cursor: gesture.cursor,
    move(event) {
      pointer = event;
      update(event);
    },
    end: () => finish(() => gesture.end?.()),
    cancel: () =>
      finish(() => {
        gesture.cancel?.();
        return false;
      }),
  };
}

/** Whether the key that suspends snapping, and picks inside groups, is held. */
export function holdsMod({ ctrlKey, metaKey }: Modifiers): boolean {
  return ctrlKey || metaKey;
}

/** The nearest point to `to` that lies from `from` at a multiple of an angle. */
export function alongAngle(from: Point, to: Point, degrees: number): Point {
  const step = (degrees * Math.PI) / 180;
  const angle = Math.round(Math.atan2(to.y - from.y, to.x - from.x) / step) * step;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const length = (to.x - from.x) * cos + (to.y - from.y) * sin;
  return { x: from.x + cos * length, y: from.y + sin * length };
}
