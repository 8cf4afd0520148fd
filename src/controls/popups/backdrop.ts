import { bidForDrag } from '../../../input/drag-arbiter.js';
import type { EventOf } from '../../../input/element-events.js';
import { bidForPinch } from '../../../input/gestures/pinch.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { RoutedEvent } from '../../../input/routed-event.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Props } from '../../../scene/properties/props.js';
import { floating } from '../../stage/floating.js';

const POINTER_EVENTS = [
  'pointerdown',
  'pointermove',
  'pointerup',
  'click',
  'dblclick',
  'contextmenu',
  'wheel',
] as const;

/** Has a handler run after an element's others, those added later included, if the event is still unhandled. */
export function onLast<Name extends (typeof POINTER_EVENTS)[number] | 'keydown' | 'keyup' | 'textinput'>(
  element: UIElement,
  name: Name,
  handler: (event: EventOf<Name>) => void,
): void {
  let remove: (() => void) | undefined;
  const moveToEnd = (): void => {
    remove?.();
    remove = element.on(name, handler);
  };
  element.on(name, moveToEnd, { tunnel: true });
}

/** Ends the pointer's events at an overlay, so that the element that it hangs from does not take them for its own. */
export function keepPointerEvents(overlay: UIElement): void {
  for (const name of POINTER_EVENTS) onLast(overlay, name, (event: RoutedEvent) => void (event.handled = true));
  // Viewers bid even for presses that are handled. These bids come before theirs, and do nothing.
  const outbid = (press: PointerInputEvent): void => {
    bidForDrag(overlay, press, { threshold: Infinity, start: () => null });
    bidForPinch(overlay, press, () => ({ move() {} }));
  };
  overlay.on('pointerdown', outbid, { handledToo: true });
}

/** Lays a sheet over the whole surface at an order among its layers, or with a negative one under the root. */
export function addBackdrop(root: UIElement, order: number, props: Props<UIElement>): UIElement {
  const sheet = new UIElement(props);
  floating.set(sheet, {
    order,
    layOut(size) {
      sheet.measure(size);
      sheet.arrange({ x: 0, y: 0, ...size });
    },
  });
  root.adorners._addPart(sheet);
  return sheet;
}
