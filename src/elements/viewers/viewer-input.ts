// How viewers and scroll bars read keys, the wheel and hits.
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { WheelInputEvent } from '../../../input/pointer-events.js';
import type { Axis } from '../../../layout/scroll-port.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';

const LINE = 40;

/** A page, as a share of the view. It is a little less than all of it, so that a line stays in view for context. */
export const PAGE = 0.875;

/**
 * How far a key asks a viewer to scroll, given its main axis and its length along that. Only the page keys count while
 * the focus is on something inside the viewer, which may have its own use for the others.
 */
export function keyScrollDelta(event: KeyInputEvent, main: Axis, length: number): [Axis, number] | null {
  const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
  if (ctrlKey || altKey || metaKey) return null;
  const page = PAGE * length;
  if (key === 'PageDown' || key === 'PageUp') return [main, key === 'PageDown' ? page : -page];
  if (event.target !== event.currentTarget) return null;
  const travels: Partial<Record<string, [Axis, number]>> = {
    ArrowLeft: ['x', -LINE],
    ArrowRight: ['x', LINE],
    ArrowUp: ['y', -LINE],
    ArrowDown: ['y', LINE],
    Home: [main, -Infinity],
    End: [main, Infinity],
    ' ': [main, shiftKey ? -page : page],
  };
  return travels[key] ?? null;
}

/** How far a wheel event asks to scroll. Shift turns it sideways, where the system has not done so already. */
export function wheelScrollDelta({ deltaX, deltaY, shiftKey }: WheelInputEvent): Point {
  return shiftKey && deltaX === 0 ? { x: deltaY, y: 0 } : { x: deltaX, y: deltaY };
}

/** Whether a point, in an element's coordinates, is in its box or on the edge. */
export function isInBox(element: UIElement, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x <= element.actualWidth && y <= element.actualHeight;
}
