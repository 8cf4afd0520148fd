import { pointInBox } from '../../scene/coordinates.js';
import type { InputElement } from '../input-element.js';
import { NO_MODIFIERS, PointerInputEvent } from '../pointer-events.js';

/** A pointer event at an element's centre, for a key or a screen reader. As in the DOM, its `pointerId` is -1. */
export function pointerEventAt(element: InputElement, type: string, button = 0): PointerInputEvent {
  const { x, y } = element.toSurface(pointInBox(element, { x: 0.5, y: 0.5 }));
  const device = { pointerId: -1, pointerType: 'mouse', buttons: 0, pressure: 0 } as const;
  const sample = { x, y, ...NO_MODIFIERS, ...device, timeStamp: element.surface?.now ?? 0 };
  return new PointerInputEvent(type, sample, { button, clickCount: 1 });
}
