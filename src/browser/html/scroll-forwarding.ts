import { THRESHOLDS } from '../../../input/drag-arbiter.js';

/** Gives the scene the wheel turns over hosted HTML that the HTML has no use for, so that scrolling carries on. */
export function forwardWheel(box: HTMLElement, canvas: HTMLCanvasElement): void {
  function onWheel(event: WheelEvent): void {
    const inside = pathInside(box, event);
    if (event.defaultPrevented || (!event.ctrlKey && inside.some((node) => canScroll(node, event)))) return;
    const { clientX, clientY, deltaX, deltaY, deltaMode, shiftKey, ctrlKey, altKey, metaKey } = event;
    const init = { clientX, clientY, deltaX, deltaY, deltaMode, shiftKey, ctrlKey, altKey, metaKey, cancelable: true };
    const view = canvas.ownerDocument.defaultView ?? window;
    if (!canvas.dispatchEvent(new view.WheelEvent('wheel', init))) event.preventDefault();
  }
  box.addEventListener('wheel', onWheel, { passive: false });
}

/**
 * Gives the scene a finger that swipes over hosted HTML, if the HTML has no use for it. The scene gets the press
 * only then, so taps stay the HTML's. `withoutFocus` runs that press.
 */
export function forwardSwipes(
  box: HTMLElement,
  canvas: HTMLCanvasElement,
  withoutFocus: (press: () => void) => void,
): void {
  const view = canvas.ownerDocument.defaultView ?? window;
  /** The press of a finger that has yet to move. */
  let resting: PointerEvent | null = null;
  let isForwarded = false;

  function onDown(event: PointerEvent): void {
    if (!event.isPrimary) return;
    resting = event.pointerType === 'touch' && !event.defaultPrevented ? event : null;
    isForwarded = false;
  }

  function onTouchMove(event: TouchEvent): void {
    if (resting) decide(resting, event);
    // As on the canvas itself, the page scrolls unless something in the scene has taken the finger.
    if (isForwarded && !canvas.dispatchEvent(new view.Event('touchmove', { cancelable: event.cancelable }))) {
      event.preventDefault();
    }
  }

  function decide(press: PointerEvent, event: TouchEvent): void {
    const [finger] = event.changedTouches;
    const travel = { deltaX: press.clientX - finger.clientX, deltaY: press.clientY - finger.clientY };
    if (Math.hypot(travel.deltaX, travel.deltaY) < THRESHOLDS.touch) return;
    resting = null;
    const inside = pathInside(box, event);
    if (event.defaultPrevented || !event.cancelable || event.touches.length > 1) return;
    if (inside.some((node) => handlesTouch(node) || canScroll(node, travel))) return;

    isForwarded = true;
    const send = (
      target: Element,
      type: string,
      { clientX, clientY }: Touch | PointerEvent,
      more: PointerEventInit,
    ): void => {
      const init = { pointerId: press.pointerId, pointerType: 'touch', isPrimary: true, clientX, clientY, ...more };
      target.dispatchEvent(new view.PointerEvent(type, init));
    };
    // The HTML is told as it would be if the browser had begun to scroll.
    send(inside[0] ?? box, 'pointercancel', finger, { bubbles: true, composed: true });
    withoutFocus(() => send(canvas, 'pointerdown', press, { buttons: 1 }));
    send(canvas, 'pointermove', finger, { button: -1, buttons: 1 });
  }

  box.addEventListener('pointerdown', onDown);
  box.addEventListener('touchmove', onTouchMove, { passive: false });
  // A long press selects text, and a widget that cancels the touch follows it by itself.
  box.addEventListener('contextmenu', () => (resting = null));
  box.addEventListener('touchstart', (event) => event.defaultPrevented && (resting = null), { passive: true });
}

/** The elements that an event passed through before it reached `box`. */
function pathInside(box: HTMLElement, event: Event): Element[] {
  const path = event.composedPath() as Node[];
  return path.slice(0, path.indexOf(box)).filter((node): node is Element => node.nodeType === 1);
}

function handlesTouch(node: Element): boolean {
  return node.matches('input[type=range], [controls]') || !/auto|manipulation/.test(getComputedStyle(node).touchAction);
}

function canScroll(node: Element, { deltaX, deltaY }: Pick<WheelEvent, 'deltaX' | 'deltaY'>): boolean {
  const { overflowX, overflowY, direction } = getComputedStyle(node);
  const hasRoom = (overflow: string, delta: number, at: number, most: number): boolean =>
    /auto|scroll/.test(overflow) && (delta < 0 ? at >= 1 : delta > 0 && at <= most - 1);
  const mostX = node.scrollWidth - node.clientWidth;
  return (
    hasRoom(overflowX, deltaX, node.scrollLeft + (direction === 'rtl' ? mostX : 0), mostX) ||
    hasRoom(overflowY, deltaY, node.scrollTop, node.scrollHeight - node.clientHeight)
  );
}
