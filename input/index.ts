export { bidForDrag, type DragBid, type DragSession } from './drag-arbiter.js';
export type { ElementEvents } from './element-events.js';
export { addClassHandler, type HandlerOptions } from './handlers.js';
export { InputElement, type Behavior } from './input-element.js';
export { movable, type MovableOptions } from './movable.js';
export type { Modifiers, PointerInputEvent, PointerType, WheelInputEvent } from './pointer-events.js';
export type { CaptureMode } from './pointer-router.js';
export { defineEvent, RoutedEvent, type EventName, type Routing } from './routed-event.js';
