import { bitOfButton, type PointerSample } from '../../input/pointer-events.js';
import type { Point } from '../../scene/geometry/primitives.js';
import type { Stage } from '../stage/stage.js';
import type { Mount } from './mount.js';

/** Pixels in a line of a wheel that counts lines. Such wheels report about three lines for others' 100 pixels. */
const LINE_HEIGHT = 100 / 3;

/** A larger delta with Ctrl would be taken for a wheel's notch. */
const PINCH_STEP = 20;

interface PointerStage extends Stage {
  fromClient(point: Point): Point;
}

/** Feeds the DOM's pointer and wheel events to a stage, until `signal` aborts. */
export function listenToPointers(stage: PointerStage, { canvas, view }: Mount, signal: AbortSignal): void {
  const pointers = stage._pointers;
  // Wheel and context menu events do not always say which pointer they are from, and browsers differ on the mouse's id.
  let mouseId = 1;
  let gestureScale = 1;

  function sampleOf(event: MouseEvent): PointerSample {
    const { pointerId, pointerType, pressure = 0, tiltX, tiltY } = event as Partial<PointerEvent>;
    const type = pointerType === 'pen' || pointerType === 'touch' ? pointerType : 'mouse';
    const isFromPointer = event.type.startsWith('pointer');
    if (type === 'mouse' && isFromPointer) mouseId = pointerId!;
    const { shiftKey, ctrlKey, altKey, metaKey, buttons, timeStamp, movementX, movementY } = event;
    const { x, y } = stage.fromClient({ x: event.clientX, y: event.clientY });
    const id = type === 'mouse' ? mouseId : pointerId!;
    const coalesced = (): PointerSample[] => (event as PointerEvent).getCoalescedEvents?.().map(sampleOf) ?? [];
    const device = { pointerId: id, pointerType: type, buttons, pressure, tiltX, tiltY } as const;
    return { x, y, ...device, movementX, movementY, coalesced, timeStamp, shiftKey, ctrlKey, altKey, metaKey };
  }

  function onDown(event: PointerEvent): void {
    // A press whose release was swallowed, as by the browser's own menu, is over by now.
    if (pointers.pressedButtons(event.pointerId).length > 0) pointers.cancel(event.pointerId);
    try {
      canvas.setPointerCapture(event.pointerId);
    } catch {
      // A synthetic event has no real pointer to capture. The document's listeners follow it instead.
    }
    pointers.down(sampleOf(event), event.button);
  }

  function onMove(event: PointerEvent): void {
    const pressed = pointers.pressedButtons(event.pointerId);
    const isHeld = (button: number): boolean => (event.buttons & bitOfButton(button)) !== 0;
    // The DOM reports a second button, while the first is held, as a move.
    if (event.button >= 0 && pressed.length > 0 && isHeld(event.button) !== pressed.includes(event.button)) {
      if (isHeld(event.button)) return pointers.down(sampleOf(event), event.button);
      if (event.buttons !== 0) return pointers.up(sampleOf(event), event.button);
    }
    if (event.isTrusted && pressed.length > 0 && event.buttons === 0) pointers.cancel(event.pointerId);
    pointers.move(sampleOf(event));
  }

  function onWheel(event: WheelEvent): void {
    // Firefox reports lines only to those who read `deltaMode` first. Reading the deltas first gets true pixels.
    const { deltaX, deltaY, deltaMode } = event;
    const [unitX, unitY] =
      deltaMode === 1 ? [LINE_HEIGHT, LINE_HEIGHT] : deltaMode ? [stage.width, stage.height] : [1, 1];
    if (pointers.wheel(sampleOf(event), deltaX * unitX, deltaY * unitY)) event.preventDefault();
  }

  /** Safari reports a trackpad pinch in its own way. It becomes the ctrl+wheel that other browsers send. */
  function onGesture(event: Event): void {
    const { scale } = event as Event & { scale: number };
    const deltaY = event.type === 'gesturestart' ? 0 : -100 * Math.log(scale / gestureScale);
    if (!Number.isFinite(deltaY)) return;
    gestureScale = scale || 1;
    // On a touch screen the fingers are reported as pointers too.
    if (pointers.hasFinger) return keepFromPage(event);
    const sample = { ...sampleOf(event as MouseEvent), buttons: 0, ctrlKey: true };
    const steps = Math.ceil(Math.abs(deltaY) / PINCH_STEP) || 1;
    for (let step = 0; step < steps; step++) {
      if (pointers.wheel(sample, 0, deltaY / steps)) event.preventDefault();
    }
  }

  /** On a cooperative surface the page would scroll with fingers that the scene has taken. */
  function keepFromPage(event: Event): void {
    if (event.cancelable && pointers.drags.isDragging) event.preventDefault();
  }

  const followed = {
    pointermove: onMove,
    pointerup: (event: PointerEvent) => pointers.up(sampleOf(event), event.button),
    pointercancel: (event: PointerEvent) => pointers.cancel(event.pointerId),
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    canvas.addEventListener(type, followed[type], { signal });
    // The browser's own capture needs a held button. Ours does not, so a captured pointer is followed over the page.
    const follow = (event: PointerEvent): void => {
      if (pointers.isEngaged(event.pointerId) && !isAimedAt(canvas, event)) followed[type](event);
    };
    canvas.ownerDocument.addEventListener(type, follow, { signal, capture: true });
  }
  canvas.addEventListener('pointerdown', onDown, { signal });
  canvas.addEventListener('pointerleave', (event) => pointers.leave(event.pointerId), { signal });
  canvas.addEventListener('wheel', onWheel, { signal, passive: false });
  canvas.addEventListener('contextmenu', (event) => pointers.contextMenu(sampleOf(event)) && event.preventDefault(), {
    signal,
  });
  canvas.addEventListener('gesturestart', onGesture, { signal });
  canvas.addEventListener('gesturechange', onGesture, { signal });
  canvas.addEventListener('touchmove', keepFromPage, { signal, passive: false });
  // A drag follows the modifier keys wherever the page's focus is.
  for (const type of ['keydown', 'keyup'] as const) {
    view.addEventListener(type, (event) => pointers.drags.repeat(event), { signal, capture: true });
  }
  view.addEventListener('blur', () => pointers.cancelAll(), { signal });
}

/** Seen from the document, an event in a closed shadow root hides its path, so capture is asked about as well. */
function isAimedAt(canvas: HTMLCanvasElement, event: PointerEvent): boolean {
  return event.composedPath()[0] === canvas || canvas.hasPointerCapture(event.pointerId);
}
