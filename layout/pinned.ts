import { surfaceMatrix } from '../scene/coordinates.js';
import { Flag } from '../scene/flags.js';
import { invert, isSameMatrix, translation, type Matrix } from '../scene/geometry/matrix.js';
import { oneOf } from '../scene/properties/checks.js';
import { defineProperty, type ClassOf } from '../scene/properties/define-property.js';
import { Source, UNSET, writeSource } from '../scene/properties/value-store.js';
import { markChanged } from '../scene/tree/change-queue.js';
import { afterArrange } from './after-arrange.js';
import { layoutParentOf } from './layout-queue.js';
import { scrollPorts, type Axis } from './scroll-port.js';
import type { UIElement } from './ui-element.js';
import { whileLoaded } from './while-loaded.js';

const detachers = new WeakMap<UIElement, () => void>();

/** The service that lists a surface's pinned elements. */
class PinnedElements {
  readonly all = new Set<UIElement>();
}

let pinElement: typeof pin | undefined;

/** Makes `pinned` hold elements still. It means nothing without a scroller, so only programs with one bundle that. */
export function enablePinning(): void {
  pinElement = pin;
}

/** Defines `pinned` on `UIElement`. */
export function definePinned(type: ClassOf<UIElement>): void {
  defineProperty(type, 'pinned', {
    default: false,
    validate: oneOf(false, true, 'x', 'y'),
    affects: 'arrange',
    changed(element, pinned) {
      detachers.get(element)?.();
      const behavior = whileLoaded(() => pinElement?.(element));
      if (pinned) detachers.set(element, element.attach(behavior));
      // Content slides under a header, and a header under a corner. A zIndex that the user or a style sets is stronger.
      const rank = pinned === true ? 2 : 1;
      writeSource(element, element._resolve('zIndex'), Source.derived, pinned ? rank : UNSET);
    },
  });
}

/** Whether an element itself asks to stay still along an axis. */
export function isPinned({ pinned }: UIElement, axis: Axis): boolean {
  return pinned === true || pinned === axis;
}

/** Every pinned element on the surface that an element is on. */
export function pinnedElementsWith(element: UIElement): Iterable<UIElement> {
  return element._host?._service(PinnedElements).all ?? [];
}

function pin(element: UIElement): () => void {
  const { all } = element._host!._service(PinnedElements);
  all.add(element);
  const stop = afterArrange(element, () => setShift(element, shiftAgainstScroll(element)));
  return () => {
    stop();
    all.delete(element);
    setShift(element, null);
  };
}

function setShift(element: UIElement, shift: Matrix | null): boolean {
  if (isSameMatrix(shift, element._shift ?? null)) return false;
  element._shift = shift;
  markChanged(element, Flag.needsMatrix);
  return true;
}

/** The move, in the parent's coordinates, that undoes the scrolling of the nearest viewer. */
function shiftAgainstScroll(element: UIElement): Matrix | null {
  let holdsX = isPinned(element, 'x');
  let holdsY = isPinned(element, 'y');
  for (let above = layoutParentOf(element); above; above = layoutParentOf(above)) {
    const port = scrollPorts.get(above);
    if (port) {
      const inward = invert(surfaceMatrix(element.parent!, above));
      if (!port.offset || !inward) return null;
      const x = holdsX ? port.offset.x : 0;
      const y = holdsY ? port.offset.y : 0;
      return translation(inward.a * x + inward.c * y, inward.b * x + inward.d * y);
    }
    holdsX &&= !isPinned(above, 'x');
    holdsY &&= !isPinned(above, 'y');
  }
  return null;
}
