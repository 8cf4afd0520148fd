import { bidForDrag } from '../../../input/drag-arbiter.js';
import { addClassHandler } from '../../../input/handlers.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { RoutedEvent } from '../../../input/routed-event.js';
import { checkOrientation, type Orientation } from '../../../layout/panels/orientation.js';
import { LENGTH, type Axis } from '../../../layout/scroll-port.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { clamp, type Point, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import { checkPaint, type Paint } from '../../../scene/paint/paint.js';
import { checkBoolean, checkFinite, checkLength } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { EasedValue } from './eased-value.js';
import { PAGE, isInBox } from './viewer-input.js';

const THICKNESS = 12;
const END_GAP = 2;
const SHORTEST_THUMB = 24;
const HIDE_DELAY = 1000;
const FIRST_REPEAT = 350;
const NEXT_REPEAT = 80;

/** A person asks a `ScrollBar` for a new value. Unless it is handled, the bar takes the value. */
export class ScrollRequestEvent extends RoutedEvent {
  /** The value asked for, between 0 and `max`. */
  readonly value: number;
  /** True for a press on the track, false for a drag of the thumb. */
  readonly smooth: boolean;

  /** @internal */
  constructor(value: number, smooth: boolean) {
    super('scrollrequest', { routing: 'direct' });
    this.value = value;
    this.smooth = smooth;
  }
}

declare module '../../../input/element-events.js' {
  interface ElementEvents {
    /** Direct: a person asks a `ScrollBar` for a new value. Unless it is handled, the bar takes the value. */
    scrollrequest: ScrollRequestEvent;
  }
}

/** A thumb on a track. Its default greys suit both light and dark backgrounds. */
export class ScrollBar extends UIElement {
  /** The default is `'vertical'`. */
  declare orientation: Orientation;
  /** Where the view begins. It is held between 0 and `max`. */
  declare value: number;
  /** The content's length less the view's. */
  declare max: number;
  /** The view's length, which sets the thumb's. */
  declare viewportLength: number;
  /** Whether the bar fades away while nothing scrolls and no pointer is over it. */
  declare autoHide: boolean;
  /** The thumb's paint at rest. */
  declare thumbFill: Paint;
  /** The thumb's paint under the pointer and during a drag. */
  declare activeThumbFill: Paint;
  /** The track's paint, which shows while the bar is in use. */
  declare trackFill: Paint;

  static {
    declareType(this, 'ScrollBar');
    overrideDefaults(this, { cursor: 'default' });
    defineProperty(this, 'orientation', {
      default: 'vertical',
      validate: checkOrientation,
      affects: ['measure', 'draw'],
    });
    defineProperty(this, 'value', {
      default: 0,
      validate: checkFinite,
      coerce: (bar, value) => clamp(value, 0, bar.max),
      affects: 'draw',
      changed: (bar) => bar.#show(),
    });
    defineProperty(this, 'max', {
      default: 0,
      validate: checkLength,
      affects: 'draw',
      changed(bar, _maximum, old) {
        bar.coerceValue('value');
        if (old === 0) bar.#show();
      },
    });
    defineProperty(this, 'viewportLength', { default: 0, validate: checkLength, affects: 'draw' });
    defineProperty(this, 'autoHide', { default: false, validate: checkBoolean, changed: (bar) => bar.#show() });
    const paint = { validate: checkPaint, affects: 'draw' } as const;
    defineProperty(this, 'thumbFill', { default: '#80829380', ...paint });
    defineProperty(this, 'activeThumbFill', { default: '#808293d9', ...paint });
    defineProperty(this, 'trackFill', { default: '#80829321', ...paint });

    addClassHandler(this, 'pointerdown', (event, bar) => bar.#onPress(event), { button: 0 });
    addClassHandler(this, 'pointermove', (event, bar) => bar.#trackPointer(event));
    addClassHandler(this, 'click', (event) => (event.handled = true));
    addClassHandler(this, 'dblclick', (event) => (event.handled = true));
    for (const name of ['pointerenter', 'pointerleave', 'loaded'] as const) {
      addClassHandler(this, name, (_event, bar) => bar.#show());
    }
    addClassHandler(this, 'lostcapture', (_event, bar) => bar.#release());
    addClassHandler(this, 'unloaded', (_event, bar) => bar.#cancelHiding?.());
  }

  readonly #fade = new EasedValue(this, (opacity) => (this.opacity = opacity));
  #cancelHiding: (() => void) | null = null;
  #cancelRepeat: (() => void) | null = null;
  #isPressed = false;
  /** How far along the bar the pointer is. */
  #pointer = 0;

  constructor(props?: Props<ScrollBar>) {
    super();
    this.set(props);
  }

  protected override measureOverride(): Size {
    return { width: THICKNESS, height: THICKNESS };
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    if (this.max === 0) return;
    const isActive = this.#isActive;
    const { start, length, track } = this.#thumb;
    const inset = isActive ? 2 : 3;
    if (isActive) ctx.box(this.#strip(END_GAP, track, inset), { fill: this.trackFill, cornerRadius: THICKNESS });
    const fill = isActive ? this.activeThumbFill : this.thumbFill;
    ctx.box(this.#strip(start, length, inset), { fill, cornerRadius: THICKNESS });
  }

  protected override hitTestOverride(point: Point): boolean {
    return this.max > 0 && isInBox(this, point);
  }

  get #axis(): Axis {
    return this.orientation === 'vertical' ? 'y' : 'x';
  }

  get #isActive(): boolean {
    return this.isPointerOver || this.#isPressed;
  }

  get #thumb(): { start: number; length: number; track: number } {
    const { value, max, viewportLength } = this;
    const track = Math.max(0, this.localBounds[LENGTH[this.#axis]] - 2 * END_GAP);
    const length = Math.max((track * viewportLength) / (viewportLength + max), Math.min(SHORTEST_THUMB, track / 2));
    return { start: END_GAP + ((track - length) * value) / max, length, track };
  }

  #strip(start: number, length: number, inset: number): Rect {
    const isVertical = this.#axis === 'y';
    const breadth = Math.max(0, (isVertical ? this.actualWidth : this.actualHeight) - 2 * inset);
    if (isVertical) return { x: inset, y: start, width: breadth, height: length };
    return { x: start, y: inset, width: length, height: breadth };
  }

  /** Shows the bar and, if it hides by itself, starts the wait for that. */
  #show(): void {
    this.invalidateDrawing();
    if (!this.autoHide && !this.#cancelHiding) return;
    this.#cancelHiding?.();
    this.#cancelHiding = null;
    this.#fade.stop();
    this.clearValue('opacity');
    if (!this.autoHide || !this.surface || this.max === 0) return;
    this.#cancelHiding = this.surface.delay(HIDE_DELAY, () => {
      if (!this.#isActive) this.#fade.start(1, 0);
    });
  }

  #trackPointer(event: PointerInputEvent): void {
    this.#pointer = event.getPosition(this)[this.#axis];
  }

  #onPress(press: PointerInputEvent): void {
    this.#trackPointer(press);
    const { start, length } = this.#thumb;
    const grabOffset = this.#pointer - start;
    const isOnThumb = grabOffset >= 0 && grabOffset <= length;
    // A touch goes to the content, unless it is on a visible thumb.
    if (press.pointerType === 'touch' && (!isOnThumb || this.opacity === 0)) return;
    press.handled = true;
    this.#isPressed = this.capturePointer(press.pointerId);
    this.#show();
    if (isOnThumb) return this.#dragThumb(press, grabOffset);
    if (!press.shiftKey) return this.#page(Math.sign(grabOffset), this.value, FIRST_REPEAT);
    this.#moveThumbTo(this.#pointer - length / 2);
    this.#dragThumb(press, length / 2);
  }

  #dragThumb(press: PointerInputEvent, grabOffset: number): void {
    const before = this.value;
    bidForDrag(this, press, {
      threshold: 0,
      start: () => ({
        move: (event) => this.#moveThumbTo(event.getPosition(this)[this.#axis] - grabOffset),
        cancel: () => this.#request(before, false),
      }),
    });
  }

  #moveThumbTo(start: number): void {
    const { length, track } = this.#thumb;
    if (track > length) this.#request(((start - END_GAP) / (track - length)) * this.max, false);
  }

  /** Pages towards the pointer for as long as it is held, until the thumb is under it. */
  #page(direction: number, from: number, wait: number): void {
    const { length, track } = this.#thumb;
    const grabOffset = this.#pointer - END_GAP - ((track - length) * from) / this.max;
    const isBeyond = direction > 0 ? grabOffset > length : grabOffset < 0;
    const next = isBeyond ? clamp(from + direction * PAGE * this.viewportLength, 0, this.max) : from;
    if (next !== from) this.#request(next, true);
    if (!this.#isPressed) return;
    this.#cancelRepeat = this.surface?.delay(wait, () => this.#page(direction, next, NEXT_REPEAT)) ?? null;
  }

  #release(): void {
    this.#isPressed = false;
    this.#cancelRepeat?.();
    this.#show();
  }

  #request(wanted: number, smooth: boolean): void {
    const value = clamp(wanted, 0, this.max);
    if (!this.raise(new ScrollRequestEvent(value, smooth)).handled) this.value = value;
  }
}
