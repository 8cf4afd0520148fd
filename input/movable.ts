import { Bounds } from '../scene/geometry/bounds.js';
import { clamp, type Point, type Rect } from '../scene/geometry/primitives.js';
import { checkFunction, checkLength, checkRect, oneOf, or } from '../scene/properties/checks.js';
import { validateOptions } from '../scene/properties/validate-options.js';
import type { SceneElement } from '../scene/scene-types.js';
import { bidForDrag, type DragSession } from './drag-arbiter.js';
import type { Behavior } from './input-element.js';
import type { PointerInputEvent } from './pointer-events.js';

/** How `movable` behaves. */
export interface MovableOptions {
  /** How far the pointer travels, in surface pixels, before the element follows. The default suits the device. */
  readonly threshold?: number;
  /** The only axis, of the parent, that the element moves along. */
  readonly axis?: 'x' | 'y';
  /** What the element stays inside: its parent's box, or a rectangle in the parent's coordinates. */
  readonly bounds?: 'parent' | Rect;
  /** Called when the pointer has passed the threshold, before the element first moves. */
  readonly onStart?: (element: SceneElement) => void;
  /** Called after each step. */
  readonly onMove?: (element: SceneElement) => void;
  /** After a cancelled move, the element is already back where it began. */
  readonly onEnd?: (element: SceneElement, wasCancelled: boolean) => void;
}

const OPTIONS = {
  threshold: checkLength,
  axis: oneOf('x', 'y'),
  bounds: or(checkRect, 'parent'),
  onStart: checkFunction,
  onMove: checkFunction,
  onEnd: checkFunction,
};

/**
 * Lets a person drag an element about its `Canvas`, by changing its `x` and `y`. Escape puts it back.
 *
 * @example
 * ```ts
 * import { Canvas, Rectangle, Surface, movable } from 'scenewright';
 *
 * const box = new Rectangle({ x: 20, y: 20, width: 80, height: 80, fill: 'teal' });
 * box.attach(movable({ onEnd: () => console.log(box.x, box.y) }));
 * const root = new Canvas({ children: [box] });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export function movable(options: MovableOptions = {}): Behavior {
  validateOptions('movable', options, OPTIONS);
  return (element) =>
    element.on('pointerdown', (press) => {
      const parent = element.parent;
      if (press.button !== 0 || !parent) return;
      const grabPoint = press.getPosition(parent);
      bidForDrag(element, press, {
        threshold: options.threshold,
        yieldToSwipe: true,
        start: () => (element.parent === parent ? startMove(element, press, grabPoint, options) : null),
      });
    });
}

function startMove(
  element: SceneElement,
  press: PointerInputEvent,
  grabPoint: Point,
  options: MovableOptions,
): DragSession {
  const originalParent = element.parent!;
  const before = (['x', 'y'] as const).map((axis) => [axis, element.hasValue(axis) ? element[axis] : null] as const);
  let parent = originalParent;
  let last = press;
  // An element held by `right` or `bottom` is not at its `x` and `y`, but its slot is where they would put it.
  let origin = { x: element._slotX, y: element._slotY };
  let range = rangeOfTravel(element, parent, options.bounds);
  options.onStart?.(element);

  return {
    move(event) {
      // An element that was reparented on the way carries on from where it is, in its new parent's coordinates.
      if (element.parent && element.parent !== parent) {
        parent = element.parent;
        grabPoint = last.getPosition(parent);
        origin = { x: element.x, y: element.y };
        range = rangeOfTravel(element, parent, options.bounds);
      }
      last = event;
      const pointer = event.getPosition(parent);
      if (options.axis !== 'y') element.x = origin.x + clamp(pointer.x - grabPoint.x, range.minX, range.maxX);
      if (options.axis !== 'x') element.y = origin.y + clamp(pointer.y - grabPoint.y, range.minY, range.maxY);
      options.onMove?.(element);
    },
    end: () => options.onEnd?.(element, false),
    cancel() {
      for (const [axis, value] of element.parent === originalParent || !element.parent ? before : []) {
        if (value === null) element.clearValue(axis);
        else element[axis] = value;
      }
      options.onEnd?.(element, true);
    },
  };
}

/** How far the element, as turned and scaled, can go each way before it meets the bounds. */
function rangeOfTravel(element: SceneElement, parent: SceneElement, bounds: MovableOptions['bounds']): Bounds {
  if (!bounds) return new Bounds().set(-Infinity, -Infinity, Infinity, Infinity);
  const limits = Bounds.of(bounds === 'parent' ? parent.localBounds : bounds);
  const box = Bounds.of(element.localBounds).transform(element.transformTo(parent));
  return limits.set(limits.minX - box.minX, limits.minY - box.minY, limits.maxX - box.maxX, limits.maxY - box.maxY);
}
