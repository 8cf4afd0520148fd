import { pointInBox } from '../scene/coordinates.js';
import type { Point } from '../scene/geometry/primitives.js';
import type { Visual } from '../scene/visual.js';
import type { InputElement } from './input-element.js';
import { RoutedEvent, type Routing } from './routed-event.js';

/** The kind of device behind a pointer. */
export type PointerType = 'mouse' | 'pen' | 'touch';

/** The modifier keys held during an event. */
export interface Modifiers {
  /** Whether Shift is held. */
  readonly shiftKey: boolean;
  /** Whether Control is held. */
  readonly ctrlKey: boolean;
  /** Whether Alt, or Option, is held. */
  readonly altKey: boolean;
  /** Whether Command, or the Windows key, is held. */
  readonly metaKey: boolean;
}

/** No modifier key held. */
export const NO_MODIFIERS: Modifiers = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };

/** One report from a pointing device, in surface coordinates. */
export interface PointerSample extends Point, Modifiers {
  readonly pointerId: number;
  readonly pointerType: PointerType;
  readonly buttons: number;
  readonly pressure: number;
  readonly timeStamp: number;
  readonly tiltX?: number;
  readonly tiltY?: number;
  readonly movementX?: number;
  readonly movementY?: number;
  /** The reports that the browser merged into this one. */
  readonly coalesced?: () => readonly PointerSample[];
}

/** A point that a pointer passed through. */
export interface StrokePoint extends Point {
  /** From 0 to 1. */
  readonly pressure: number;
  /** When the pointer was there, on the clock of the surface's `now`. */
  readonly timeStamp: number;
}

/** An event that a person caused, with the modifier keys that they held. */
export class ModifiedEvent extends RoutedEvent implements Modifiers {
  /** Whether Shift is held. */
  readonly shiftKey: boolean;
  /** Whether Control is held. */
  readonly ctrlKey: boolean;
  /** Whether Alt, or Option, is held. */
  readonly altKey: boolean;
  /** Whether Command, or the Windows key, is held. */
  readonly metaKey: boolean;

  /** @internal */
  constructor(type: string, modifiers: Modifiers, routing?: Routing) {
    super(type, { routing });
    this.shiftKey = modifiers.shiftKey;
    this.ctrlKey = modifiers.ctrlKey;
    this.altKey = modifiers.altKey;
    this.metaKey = modifiers.metaKey;
  }
}

interface PointerDetails {
  readonly button?: number;
  readonly clickCount?: number;
  readonly routing?: Routing;
}

/** An event from a mouse, a pen or a finger. */
export class PointerInputEvent extends ModifiedEvent {
  /** Tells pointers apart. It is -1 for a click by a key or a screen reader. */
  readonly pointerId: number;
  /** The kind of device. */
  readonly pointerType: PointerType;
  /** The button that went down or up: 0 main, 1 middle, 2 secondary. It is -1 when none did. */
  readonly button: number;
  /** The buttons held, as bits: 1 main, 2 secondary, 4 middle. */
  readonly buttons: number;
  /** From 0 to 1. A device that cannot tell reports 0.5 while pressed. */
  readonly pressure: number;
  /** For presses, releases and clicks: 1 for a single one, 2 for a double, and so on. */
  readonly clickCount: number;
  /** When it happened, on the clock of the surface's `now`. */
  readonly timeStamp: number;
  /** @internal */
  readonly _sample: PointerSample;
  /** @internal */ declare _isLeftToBrowser: true | undefined;

  /** @internal */
  constructor(type: string, sample: PointerSample, { button = -1, clickCount = 0, routing }: PointerDetails = {}) {
    super(type, sample, routing);
    this.pointerId = sample.pointerId;
    this.pointerType = sample.pointerType;
    this.button = button;
    this.buttons = sample.buttons;
    this.pressure = sample.pressure;
    this.clickCount = clickCount;
    this.timeStamp = sample.timeStamp;
    this._sample = sample;
  }

  /** How far a pen leans to the right, in degrees. */
  get tiltX(): number {
    return this._sample.tiltX ?? 0;
  }

  /** How far a pen leans towards the person, in degrees. */
  get tiltY(): number {
    return this._sample.tiltY ?? 0;
  }

  /** How far the pointer has moved right since its last move. It goes on counting while the pointer is locked. */
  get movementX(): number {
    return this._sample.movementX ?? 0;
  }

  /** How far the pointer has moved down since its last move. */
  get movementY(): number {
    return this._sample.movementY ?? 0;
  }

  /** Every point since the last move, oldest first, for smooth ink: a pen reports several in each frame. */
  getCoalescedPoints(element?: Visual | null): StrokePoint[] {
    const merged = this._sample.coalesced?.() ?? [];
    return (merged.length > 0 ? merged : [this._sample]).map(({ x, y, pressure, timeStamp }) => ({
      ...(element?.fromSurface({ x, y }) ?? { x, y }),
      pressure,
      timeStamp,
    }));
  }

  /** Where the pointer is in an element's coordinates, or with no element in the surface's. */
  getPosition(element?: Visual | null): Point {
    const { x, y } = this._sample;
    return element ? element.fromSurface({ x, y }) : { x, y };
  }

  /** Handles a `contextmenu`, so that no menu further out opens, yet lets the browser show its own. */
  leaveToBrowser(): void {
    this.handled = this._isLeftToBrowser = true;
  }
}

/** A turn of a wheel or a trackpad gesture. Unless it is handled, the page scrolls. A pinch comes with `ctrlKey`. */
export class WheelInputEvent extends PointerInputEvent {
  /** In pixels, whatever unit the device reported in. */
  readonly deltaX: number;
  /** In pixels, whatever unit the device reported in. It is positive for scrolling down. */
  readonly deltaY: number;

  /** @internal */
  constructor(sample: PointerSample, deltaX: number, deltaY: number) {
    super('wheel', sample);
    this.deltaX = deltaX;
    this.deltaY = deltaY;
  }
}

/** The bit of `buttons` that stands for a `button`. The DOM swaps the middle and secondary ones. */
export function bitOfButton(button: number): number {
  return 1 << (button === 1 ? 2 : button === 2 ? 1 : button);
}

/** The device's report that an event was made from, for making another event of the same pointer. */
export function sampleOf(event: PointerInputEvent): PointerSample {
  return event._sample;
}

/** A pointer event at an element's centre, for a key or a screen reader. As in the DOM, its `pointerId` is -1. */
export function pointerEventAt(element: InputElement, type: string, button = 0): PointerInputEvent {
  const { x, y } = element.toSurface(pointInBox(element, { x: 0.5, y: 0.5 }));
  const device = { pointerId: -1, pointerType: 'mouse', buttons: 0, pressure: 0 } as const;
  const sample = { x, y, ...NO_MODIFIERS, ...device, timeStamp: element.surface?.now ?? 0 };
  return new PointerInputEvent(type, sample, { button, clickCount: 1 });
}
