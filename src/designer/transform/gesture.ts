import type { DragSession } from '../../../input/drag-arbiter.js';
import type { Modifiers, PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { UndoHistory } from '../../history/undo-history.js';
import { contentOf } from '../model/picker.js';
import { interruptEdit, trackEdit } from '../model/running-edit.js';

/** A drag that edits a tree. */
export interface Gesture {
  readonly cursor?: string;
  /** What it edits. It is cancelled if any of them leaves the root. */
  subjects?(): readonly UIElement[];
  /** The pointer is at a point of the root, or a modifier key has gone down or up. */
  move(point: Point, keys: Modifiers): void;
  /** The button was released. Returning false rolls the whole gesture back. */
  end?(): boolean | void;
  /** Puts back what it changed, for when no rollback follows. Some of the `subjects` may have been removed. */
  cancel?(): void;
  /** Runs last, however the gesture ended. */
  close?(): void;
}

/** Where a gesture happens. */
interface GestureTarget {
  readonly root: UIElement;
  readonly history: UndoHistory | null;
}

/**
 * Runs a gesture as one step of a history. Unless it ends with its own release, what it changed is rolled back. If other
 * code has added or removed elements meanwhile, it is put back by hand, since a rollback would undo that work too.
 */
export function runGesture({ root, history }: GestureTarget, label: string, start: () => Gesture): DragSession {
  interruptEdit(root);
  const step = history?.begin(label);
  const before = step ? elementsUnder(root) : [];
  let pointer: PointerInputEvent | null = null;
  let isOver = false;
  /** What the gesture's own changes set off, such as an app's command, is part of it. */
  let isUpdating = false;
  const gesture = orRollBack(start);
  const isIntact = (): boolean => gesture.subjects?.().every((subject) => root.contains(subject)) ?? true;

  function orRollBack<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      step?.rollback();
      throw error;
    }
  }

  function update(keys: Modifiers): void {
    if (isOver || !pointer) return;
    if (!isIntact()) return cancel();
    isUpdating = true;
    try {
      gesture.move(pointer.getPosition(root), keys);
    } finally {
      isUpdating = false;
    }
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
  stops.push(trackEdit(root, { interrupt: () => isUpdating || cancel() }));

  function finish(conclude: () => boolean | void): void {
    if (isOver) return;
    isOver = true;
    for (const stop of stops) stop?.();
    try {
      if (orRollBack(conclude) === false) step?.rollback();
      else step?.commit();
    } finally {
      gesture.close?.();
    }
  }

  /** Returns whether others' edits are left, which the step must keep. */
  function putBack(): boolean {
    gesture.cancel?.();
    const now = step ? elementsUnder(root) : [];
    return now.length !== before.length || now.some((element, i) => element !== before[i]);
  }

  function cancel(): void {
    finish(putBack);
  }

  return {
    cursor: gesture.cursor,
    move(event) {
      pointer = event;
      update(event);
    },
    end: (event) =>
      event.type === 'pointerup' && isIntact() ? finish(() => gesture.end?.() !== false || putBack()) : cancel(),
    cancel,
  };
}

/** A root and the document's elements in it, level by level. */
function elementsUnder(root: UIElement): UIElement[] {
  const found = [root];
  for (const element of found) if (element.child) for (const child of contentOf(element)) found.push(child);
  return found;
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
