import { bidForPinch } from '../../../input/gestures/pinch.js';
import { bidForScroll } from '../../../input/gestures/scrolling.js';
import { addClassHandler } from '../../../input/handlers.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent, WheelInputEvent } from '../../../input/pointer-events.js';
import { afterArrange } from '../../../layout/after-arrange.js';
import { arrangeElement } from '../../../layout/arrange.js';
import { viewRequestOf, type BringIntoViewEvent } from '../../../layout/bring-into-view.js';
import { applyFlow, isRightToLeft } from '../../../layout/flow.js';
import { NO_SIZE } from '../../../layout/overrides.js';
import { enablePinning } from '../../../layout/pinned.js';
import { AXES, LENGTH, scrollPorts, viewerOf, type Axis } from '../../../layout/scroll-port.js';
import { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { fromSurfaceMatrix } from '../../../scene/coordinates.js';
import { translation } from '../../../scene/geometry/matrix.js';
import { clamp, type Point, type Size } from '../../../scene/geometry/primitives.js';
import { updateLayout } from '../../../scene/internals.js';
import { checkBoolean, checkFinite, validate, oneOf, type Check } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Property } from '../../../scene/properties/property.js';
import type { Props } from '../../../scene/properties/props.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { declareType } from '../../model/element-type.js';
import { unobscuredRange, isPinnedWithin } from './unobscured-range.js';
import { keyScrollDelta, wheelScrollDelta, isInBox } from './viewer-input.js';
import { ScrollAxis } from './scroll-axis.js';
import type { ScrollBar } from './scroll-bar.js';
import { ScrollBarPair, type ScrollBarMode } from './scroll-bar-pair.js';
import { Swipe, stopInertiaOnPress, stopInertia, transformVector } from './swipe.js';

/** Smaller wheel deltas come from a trackpad, which is smooth already. */
const SMALLEST_NOTCH = 50;

const checkOffset: Check = (value) =>
  typeof value === 'number' && !Number.isNaN(value) ? undefined : 'must be a number, or Infinity for the end';

/** Accepts `{ x, y }` with either left out. The DOM's `{ left, top }` would otherwise be taken for no move at all. */
function checkPair(checkPart: Check): Check {
  return (value) => {
    const given = AXES.map((axis) => (value as Partial<Point> | null)?.[axis]).filter((part) => part !== undefined);
    const isGood = given.length > 0 && !given.some((part) => checkPart(part));
    return isGood ? undefined : 'must be { x, y } with a number for either or both';
  };
}

/** How `scrollTo` and `scrollBy` move. */
export interface ScrollMotionOptions {
  /** Animate the scroll, unless the person has asked their system for less motion. */
  readonly smooth?: boolean;
}

/**
 * A window on content that is larger than it. Its bars lie over the content and take no room.
 *
 * @example
 * ```ts
 * import { ScrollViewer, StackPanel, Surface, TextBlock } from 'scenewright';
 *
 * const children = Array.from(
 *   { length: 100 },
 *   (_, i) => new TextBlock({ text: `Row ${i + 1}`, margin: 4 }),
 * );
 * const root = new ScrollViewer({ child: new StackPanel({ children }) });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class ScrollViewer extends UIElement {
  /** As `scrollY`, but sideways. In right-to-left flow it counts from the right edge. */
  declare scrollX: number;
  /** How far the content has scrolled down. It is held to the range that the content allows. */
  declare scrollY: number;
  /** The directions in which the content may be as large as it likes. In the other it is fitted to the viewer. */
  declare scrolls: 'x' | 'y' | 'both';
  /** Whether this viewer scrolls before those round it, after them, or keeps the wheel from them and the page. */
  declare chaining: 'innerFirst' | 'outerFirst' | 'contain';
  /** Whether the view starts at the end, and follows new content for as long as the reader stays there. */
  declare stickToEnd: boolean;
  /** When its bars show. They lie over the content, and only if it overflows. */
  declare scrollBars: ScrollBarMode;
  /** Whether the notches of a mouse wheel scroll smoothly. */
  declare smoothWheel: boolean;
  /** The size of the content at the last layout. It is never less than `viewport`. */
  declare readonly extent: Size;
  /** The size of the view at the last layout. */
  declare readonly viewport: Size;

  static readonly #extent = defineProperty(this, 'extent', { default: NO_SIZE, readOnly: true });
  static readonly #viewport = defineProperty(this, 'viewport', { default: NO_SIZE, readOnly: true });
  static readonly #offsets = { x: this.#defineOffset('scrollX', 'x'), y: this.#defineOffset('scrollY', 'y') };

  static {
    declareType(this, 'ScrollViewer', { view: ['scrollX', 'scrollY'] });
    overrideDefaults(this, { clipToBounds: true });
    defineProperty(this, 'scrolls', { default: 'y', validate: oneOf('x', 'y', 'both'), affects: 'measure' });
    defineProperty(this, 'chaining', { default: 'innerFirst', validate: oneOf('innerFirst', 'outerFirst', 'contain') });
    defineProperty(this, 'stickToEnd', { default: false, validate: checkBoolean });
    const modes = oneOf('visible', 'autoHide', 'hidden');
    defineProperty(this, 'scrollBars', { default: 'visible', validate: modes, affects: 'arrange' });
    defineProperty(this, 'smoothWheel', { default: false, validate: checkBoolean });

    addClassHandler(this, 'pointerdown', stopInertiaOnPress, { tunnel: true, handledToo: true });
    addClassHandler(this, 'pointerdown', (event, viewer) => viewer.#onPress(event), { handledToo: true, button: 0 });
    addClassHandler(this, 'wheel', (event, viewer) => viewer.#onWheel(event));
    addClassHandler(this, 'keydown', (event, viewer) => viewer.#onKey(event));
    addClassHandler(this, 'bringintoview', (event, viewer) => viewer.#reveal(event));
    enablePinning();
  }

  static #defineOffset(name: 'scrollX' | 'scrollY', axis: Axis): Property<number> {
    return defineProperty<ScrollViewer, typeof name>(this, name, {
      default: 0,
      validate: checkOffset,
      coerce(viewer, offset) {
        // Even when this leaves the offset as it was, the next layout may find more room for it.
        if (offset > viewer.#axes[axis].maximum) viewer.invalidateArrange();
        return clamp(offset, 0, viewer.#axes[axis].maximum);
      },
      affects: 'arrange',
      changed: (viewer) => viewer.#axes[axis].noteChange(),
    });
  }

  readonly #axes: Record<Axis, ScrollAxis> = {
    x: new ScrollAxis(this, ScrollViewer.#offsets.x),
    y: new ScrollAxis(this, ScrollViewer.#offsets.y),
  };
  readonly #bars = new ScrollBarPair((axis, { value, smooth }) => this.#axes[axis].moveTo(value, smooth));
  readonly #port = {
    offset: { x: 0, y: 0 },
    keepUp: this.#keepUp.bind(this),
    readsFromEnd: (): boolean => this.stickToEnd,
  };
  #pixelRatio = 1;

  constructor(props?: Props<ScrollViewer>) {
    super();
    this.addPart(this.#bars.x);
    this.addPart(this.#bars.y);
    scrollPorts.set(this, this.#port);
    this.attach(whileLoaded(() => afterArrange(this, () => this.#followPixelRatio())));
    this.set(props);
  }

  /** The bar along the bottom edge, for setting its colours. */
  get horizontalBar(): ScrollBar {
    return this.#bars.x;
  }

  /** The bar along the side, for setting its colours. */
  get verticalBar(): ScrollBar {
    return this.#bars.y;
  }

  /** Scrolls to an offset in either or both directions. `Infinity` is the end. */
  scrollTo(offset: Partial<Point>, options: ScrollMotionOptions = {}): void {
    validate(this, 'the offset to scroll to', offset, checkPair(checkOffset));
    validateOptions(this, options, { smooth: checkBoolean });
    stopInertia(this);
    updateLayout(this);
    for (const axis of AXES) {
      if (offset[axis] !== undefined) this.#axes[axis].moveTo(offset[axis], options.smooth ?? false);
    }
  }

  /** Moves the view right and down by a distance, and returns the part of it that there was no room for. */
  scrollBy(distance: Partial<Point>, options: ScrollMotionOptions = {}): Point {
    validate(this, 'the distance to scroll by', distance, checkPair(checkFinite));
    validateOptions(this, options, { smooth: checkBoolean });
    stopInertia(this);
    return this.#moveBy(distance, options.smooth ?? false);
  }

  /** @internal */
  override _scrollView(distance: Point): Point {
    return this.#moveBy(distance, false);
  }

  #moveBy(distance: Partial<Point>, smooth: boolean): Point {
    updateLayout(this);
    const sign = this.#direction('x');
    return {
      x: 0 + sign * this.#axes.x.moveBy(sign * (distance.x ?? 0), smooth),
      y: this.#axes.y.moveBy(distance.y ?? 0, smooth),
    };
  }

  protected override measureOverride(available: Size): Size {
    const constraint = {
      width: this.#scrollsAlong('x') ? Infinity : available.width,
      height: this.#scrollsAlong('y') ? Infinity : available.height,
    };
    for (const child of this.children) child.measure(constraint);
    return {
      width: Math.min(this.#contentLength('x'), available.width),
      height: Math.min(this.#contentLength('y'), available.height),
    };
  }

  protected override arrangeOverride(size: Size): Size {
    const extent = { ...size };
    const maximum = { x: 0, y: 0 };
    for (const axis of AXES) {
      const length = LENGTH[axis];
      if (this.#scrollsAlong(axis)) extent[length] = Math.max(size[length], this.#contentLength(axis));
    }
    this.#publish(ScrollViewer.#viewport, size);
    this.#publish(ScrollViewer.#extent, extent);

    // A viewer with no size is waiting to be shown, and keeps its offset for then.
    const isShown = size.width > 0 && size.height > 0;
    const ratio = (this.#pixelRatio = this.surface?.pixelRatio ?? 1);
    const offset = { x: 0, y: 0 };
    for (const axis of isShown ? AXES : []) {
      const state = this.#axes[axis];
      state.settle(extent[LENGTH[axis]] - size[LENGTH[axis]], this.stickToEnd && axis === this.#mainAxis);
      maximum[axis] = state.maximum;
      offset[axis] = Math.round(state.offset * ratio) / ratio;
    }
    const shift = (this.#port.offset = { x: offset.x * this.#direction('x'), y: offset.y });
    const scrolled = translation(0 - shift.x, 0 - shift.y);
    // `arrange` mirrors no slot that comes with a transform, but this content follows the flow like any other.
    for (const child of this.children) arrangeElement(child, applyFlow(child, { x: 0, y: 0, ...extent }), scrolled);
    this.#bars.x.scaleX = this.#direction('x');
    this.#bars.arrange(size, offset, maximum, this.scrollBars);
    return size;
  }

  /** The viewer takes the wheel wherever it is, with or without a background. */
  protected override hitTestOverride(point: Point): boolean {
    return isInBox(this, point);
  }

  get #mainAxis(): Axis {
    return this.scrolls === 'x' ? 'x' : 'y';
  }

  /** The way that the view goes on screen as an offset grows. */
  #direction(axis: Axis): 1 | -1 {
    return axis === 'x' && isRightToLeft(this) ? -1 : 1;
  }

  #scrollsAlong(axis: Axis): boolean {
    return this.scrolls === axis || this.scrolls === 'both';
  }

  #contentLength(axis: Axis): number {
    let length = 0;
    for (const child of this.children) length = Math.max(length, child.desiredSize[LENGTH[axis]]);
    return length;
  }

  #publish(property: Property<Size>, { width, height }: Size): void {
    const old = this.getValue(property);
    if (old.width !== width || old.height !== height) this.setValue(property, { width, height });
  }

  #followPixelRatio(): void {
    const ratio = this.surface?.pixelRatio ?? 1;
    if (ratio !== this.#pixelRatio) this.invalidateArrange();
    this.#pixelRatio = ratio;
  }

  #keepUp(axis: Axis, distance: number): boolean {
    if (!this.#scrollsAlong(axis)) return false;
    this.#axes[axis].keepUp(distance);
    this.invalidateArrange();
    return true;
  }

  /** This viewer and the scrollers round it, in the order in which they may use a scroll. */
  #chain(): ScrollViewer[] {
    const outer = viewerOf(this);
    const others = outer instanceof ScrollViewer && this.chaining !== 'contain' ? outer.#chain() : [];
    return this.chaining === 'outerFirst' ? [...others, this] : [this, ...others];
  }

  #onPress(press: PointerInputEvent): void {
    if (press.pointerType === 'mouse') return;
    if (this.surface?.gestures === 'cooperative') return this.#bidForTwoFingers(press);
    const axisOf = (travel: Point): Axis => {
      const { x, y } = transformVector(fromSurfaceMatrix(this), travel);
      return Math.abs(x) > Math.abs(y) ? 'x' : 'y';
    };
    const overflows = (axis: Axis): boolean => this.#axes[axis].maximum > 0;
    const isAlong = (travel: Point): boolean => overflows(axisOf(travel));
    bidForScroll(this, press, isAlong, (travel) => {
      const axis = axisOf(travel);
      if (!overflows(axis)) return null;
      return new Swipe(this, press.timeStamp, AXES.every(overflows) ? undefined : axis).drag(press);
    });
  }

  /** One finger is the page's, so two scroll, unless there is something for them to zoom. */
  #bidForTwoFingers(press: PointerInputEvent): void {
    if (this.#isZoomable) return;
    bidForPinch(this, press, () => {
      const swipe = new Swipe(this, press.timeStamp);
      return {
        move: ({ from, to }, event) => swipe.follow(from, to, event.timeStamp),
        end: (event) => swipe.release(event),
      };
    });
  }

  #onWheel(event: WheelInputEvent): void {
    if (!this.#ownsWheel(event)) return;
    updateLayout(this);
    const travel = wheelScrollDelta(event);
    // A trackpad strays a little sideways, which must not keep a scroll from the viewer that it is meant for.
    const axis = Math.abs(travel.x) > Math.abs(travel.y) ? 'x' : 'y';
    const candidates = this.chaining === 'outerFirst' ? this.#chain() : [this];
    const target = candidates.find(
      (viewer) => viewer.#axes[axis].roomFor(travel[axis] * viewer.#direction(axis)) !== 0,
    );
    target?.scrollBy(travel, { smooth: target.smoothWheel && Math.abs(travel[axis]) >= SMALLEST_NOTCH });
    event.handled = target !== undefined || this.chaining === 'contain';
  }

  /** With Ctrl or ⌘ the wheel zooms, except on a cooperative surface with nothing to zoom: there it alone scrolls. */
  #ownsWheel({ ctrlKey, metaKey }: WheelInputEvent): boolean {
    if (this.surface?.gestures !== 'cooperative') return !ctrlKey && !metaKey;
    return (ctrlKey || metaKey) && !this.#isZoomable;
  }

  get #isZoomable(): boolean {
    let outer = viewerOf(this);
    while (outer instanceof ScrollViewer) outer = viewerOf(outer);
    return outer !== null;
  }

  #onKey(event: KeyInputEvent): void {
    const main = this.#mainAxis;
    const [axis, travel] = keyScrollDelta(event, main, this.viewport[LENGTH[main]]) ?? [main, 0];
    const distance = event.key.startsWith('Arrow') ? travel * this.#direction(axis) : travel;
    if (this.#axes[axis].roomFor(distance) === 0) return;
    event.handled = true;
    stopInertia(this);
    this.#axes[axis].moveBy(distance, false);
  }

  #reveal(event: BringIntoViewEvent): void {
    const request = viewRequestOf(event);
    const rect = request.rectIn(this);
    if (!rect) return;
    const moved = { x: 0, y: 0 };
    for (const axis of AXES) {
      const state = this.#axes[axis];
      if (state.maximum === Infinity || isPinnedWithin(event.target, this, axis)) continue;
      const sign = this.#direction(axis);
      const drawnAt = sign * this.#port.offset[axis];
      const [from, to] = unobscuredRange(this, axis, rect);
      // Right to left, the offset and the start are both counted from the other side.
      const mirrored = { ...rect, x: -rect.x - rect.width };
      const wanted = sign > 0 ? request.distance(rect, axis, from, to) : request.distance(mirrored, axis, -to, -from);
      const distance = state.roomFor(wanted, drawnAt);
      if (distance === 0) continue;
      stopInertia(this);
      const before = state.offset;
      state.moveTo(drawnAt + distance, false);
      if (Math.abs(state.offset - before) > 1e-6) moved[axis] = sign * distance;
    }
    request.passOn(this, rect, moved);
  }
}
