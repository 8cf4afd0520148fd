import type { WheelInputEvent } from '../../../input/pointer-events.js';
import type { Point } from '../../../scene/geometry/primitives.js';

/** How far a wheel event asks to scroll. Shift turns it sideways, where the system has not done so already. */
export function wheelTravel({ deltaX, deltaY, shiftKey }: WheelInputEvent): Point {
  return shiftKey && deltaX === 0 ? { x: deltaY, y: 0 } : { x: deltaX, y: deltaY };
}
