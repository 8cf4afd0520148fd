import type { PointerInputEvent } from '../../input/pointer-events.js';
import type { UIElement } from '../../layout/ui-element.js';
import { checkFunction, validate, type Check } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';

/** How the pointer is locked. */
export interface LockPointerOptions {
  /** Called once when the lock is over, whatever ended it. */
  readonly onEnd?: () => void;
}

const checkLoaded: Check = (value) => ((value as UIElement | null)?.surface ? undefined : 'must be on a surface');
const checkMouseEvent: Check = (value) =>
  (value as PointerInputEvent | null)?.pointerType === 'mouse' ? undefined : 'must be a press or a click of the mouse';

/**
 * Hides the mouse pointer and sends all its events to an element, with `movementX` and `movementY` that meet no edge.
 * Call it from the handler of a press or a click. It resolves to a function that unlocks, or to `null` if the browser
 * refuses. Escape, switching window, and hiding, disabling or removing the element unlock too.
 */
export async function lockPointer(
  element: UIElement,
  cause: PointerInputEvent,
  options: LockPointerOptions = {},
): Promise<(() => void) | null> {
  validate('lockPointer', 'the element', element, checkLoaded);
  validate('lockPointer', 'the event', cause, checkMouseEvent);
  validateOptions('lockPointer', options, { onEnd: checkFunction });
  const surface = element.surface!;
  const { pointerId } = cause;
  // A test surface has no canvas, and nothing to ask.
  const { canvas } = surface as { canvas?: HTMLCanvasElement };
  if (canvas && !(await askBrowser(canvas))) return null;

  const lifetime = new AbortController();
  const exit = (): void => {
    if (canvas && isLocked(canvas)) canvas.ownerDocument.exitPointerLock();
  };
  if (!surface._pointers.capture(pointerId, element, 'element', true)) {
    exit();
    return null;
  }

  function unlock(): void {
    if (lifetime.signal.aborted) return;
    lifetime.abort();
    stopWatching();
    exit();
    element.releasePointer(pointerId);
    options.onEnd?.();
  }

  const onLost = (): void => void (element.hasPointerCapture(pointerId) || unlock());
  const stopWatching = element.on('lostcapture', onLost, { tunnel: true, handledToo: true });
  canvas?.ownerDocument.addEventListener('pointerlockchange', () => isLocked(canvas) || unlock(), {
    signal: lifetime.signal,
  });
  return unlock;
}

function isLocked(canvas: HTMLCanvasElement): boolean {
  return (canvas.getRootNode() as Document).pointerLockElement === canvas;
}

/** Only some browsers answer with a promise; all of them answer with an event. */
async function askBrowser(canvas: HTMLCanvasElement): Promise<boolean> {
  if (!canvas.requestPointerLock || isLocked(canvas)) return isLocked(canvas);
  const answered = new AbortController();
  await new Promise((resolve) => {
    for (const type of ['pointerlockchange', 'pointerlockerror']) {
      canvas.ownerDocument.addEventListener(type, resolve, { signal: answered.signal });
    }
    Promise.resolve(canvas.requestPointerLock()).catch(resolve);
  });
  answered.abort();
  return isLocked(canvas);
}
