/** Hears that a gesture is over, and whether it was cut short. */
export type GestureEndCallback = (wasCancelled: boolean) => void;

/** The callbacks of the gesture whose event is being handled. It is not per surface: a handler may edit any of them. */
let current: GestureEndCallback[] | null = null;

/**
 * If the running code answers a pressed pointer, calls back when that gesture is over, and returns true. A gesture lasts
 * from a press to its release, or for a pinch to the last finger's.
 */
export function afterGesture(callback: GestureEndCallback): boolean {
  current?.push(callback);
  return current !== null;
}

/** Handles an event of a gesture. What `afterGesture` is given meanwhile goes in `callbacks`. */
export function duringGesture(callbacks: GestureEndCallback[] | null, handle: () => void): void {
  const outer = current;
  current = callbacks;
  try {
    handle();
  } finally {
    current = outer;
  }
}
