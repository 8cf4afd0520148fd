import { bidForDrag, type DragSession } from '../../../input/drag-arbiter.js';
import { bidForPinch, type PinchSession } from '../../../input/gestures/pinch.js';
import { addClassHandler } from '../../../input/handlers.js';
import type { PointerInputEvent, WheelInputEvent } from '../../../input/pointer-events.js';
import { viewRequestOf, type BringIntoViewEvent } from '../../../layout/bring-into-view.js';
import { NO_SIZE, UNLIMITED } from '../../../layout/overrides.js';
import { scrollPorts } from '../../../layout/scroll-port.js';
import { UIElement } from '../../../layout/ui-element.js';
import { invert, matrix, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp, copyRect, type Point, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import { updateDrawings } from '../../../scene/internals.js';
import { between, checkBoolean, checkFinite, checkLength, checkPoint } from '../../../scene/properties/checks.js';
import { checkPositive, checkRect, validate, oneOf, or } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Property } from '../../../scene/properties/property.js';
import type { Props } from '../../../scene/properties/props.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { declareType } from '../../model/element-type.js';
import { fitTarget } from './fit-target.js';
import { Swipe, stopInertiaOnPress, stopInertia, interruptInertia } from './swipe.js';
import { wheelScrollDelta, isInBox } from './viewer-input.js';

const LEAST_ZOOM = 0.01;
const MOST_ZOOM = 256;

/** The zoom doubles for every so many pixels of wheel: a notch of 100 gives about a fifth more. */
const WHEEL_DOUBLING = 400;
/** A trackpad pinch comes as ctrl+wheel with small deltas, of -100 × the logarithm of the scale. */
const PINCH_DOUBLING = 100 * Math.LN2;
/** A pinch's deltas stay below this. Larger ones are a real wheel turned with Ctrl held. */
const LARGEST_PINCH = 30;

/** How `fit` frames its target. */
export interface FitOptions {
  /** Room kept clear on each side, in viewer pixels. The default is 0. */
  readonly padding?: number;
  /** The most to zoom in by, so that a small target does not fill the viewer. */
  readonly maxZoom?: number;
}

/**
 * A window on content that a person can zoom and pan. Viewer point = content point × `zoom` + pan.
 *
 * @example
 * ```ts
 * import { Canvas, Rectangle, Surface, ZoomViewer } from 'scenewright';
 *
 * const box = new Rectangle({ x: 40, y: 40, width: 120, height: 80, fill: 'teal' });
 * const viewer = new ZoomViewer({ maxZoom: 8, child: new Canvas({ children: [box] }) });
 * box.on('dblclick', () => viewer.fit(box, { padding: 40 }));
 * new Surface(document.getElementById('app')!, { root: viewer });
 * ```
 */
export class ZoomViewer extends UIElement {
  /** The scale of the content. It is held between `minZoom` and `maxZoom`. */
  declare zoom: number;
  /** The least that `zoom` can be, which must not be above `maxZoom`. The default is 0.01. */
  declare minZoom: number;
  /** The most that `zoom` can be. The default is 256. */
  declare maxZoom: number;
  /** How far the content's origin is from the viewer's left edge. */
  declare panX: number;
  /** How far the content's origin is from the viewer's top edge. */
  declare panY: number;
  /** A rectangle of the content that the middle of the viewer cannot be dragged, wheeled or zoomed out of. */
  declare panLimits: Rect | null;
  /** What the plain wheel does. With Ctrl or ⌘, or as a pinch, it always zooms. */
  declare wheel: 'zoom' | 'pan';
  /** Whether dragging with the main button pans, where no element takes the drag. The middle button always does. */
  declare dragToPan: boolean;

  /** @internal */ override readonly _zooms = true;

  static {
    declareType(this, 'ZoomViewer', { view: ['zoom', 'panX', 'panY'] });
    overrideDefaults(this, { clipToBounds: true });
    defineProperty(this, 'zoom', {
      default: 1,
      validate: checkPositive,
      coerce: (viewer, zoom) => clamp(zoom, viewer.minZoom, viewer.maxZoom),
      affects: 'arrange',
    });
    const limit = {
      validate: between(LEAST_ZOOM, MOST_ZOOM),
      affects: 'measure',
      changed: (viewer: ZoomViewer) => viewer.coerceValue('zoom'),
    } as const;
    defineProperty(this, 'minZoom', { default: LEAST_ZOOM, ...limit });
    defineProperty(this, 'maxZoom', { default: MOST_ZOOM, ...limit });
    defineProperty(this, 'panX', { default: 0, validate: checkFinite, affects: 'arrange', changed: interruptInertia });
    defineProperty(this, 'panY', { default: 0, validate: checkFinite, affects: 'arrange', changed: interruptInertia });
    defineProperty(this, 'panLimits', {
      default: null,
      validate: or(checkRect, null),
      normalize: (rect) => rect && copyRect(rect),
    });
    defineProperty(this, 'wheel', { default: 'zoom', validate: oneOf('zoom', 'pan') });
    defineProperty(this, 'dragToPan', { default: true, validate: checkBoolean });

    addClassHandler(this, 'pointerdown', stopInertiaOnPress, { tunnel: true, handledToo: true });
    addClassHandler(this, 'pointerdown', (event, viewer) => viewer.#onPress(event), { handledToo: true });
    addClassHandler(this, 'wheel', (event, viewer) => viewer.#onWheel(event));
    addClassHandler(this, 'bringintoview', (event, viewer) => viewer.#reveal(event));
  }

  /** A fit that was asked for before the viewer had a size. */
  #pendingFit: ((size: Size) => void) | null = null;

  constructor(props?: Props<ZoomViewer>) {
    super();
    scrollPorts.set(this, {
      keepUp: (axis, distance) => {
        this[axis === 'x' ? 'panX' : 'panY'] -= distance;
        return true;
      },
    });
    this.set(props);
  }

  /** The part of the content that is in view, in the content's coordinates. */
  get visibleRect(): Rect {
    const { zoom } = this;
    const corner = this.#toContent({ x: 0, y: 0 });
    return { ...corner, width: this.actualWidth / zoom, height: this.actualHeight / zoom };
  }

  /** Multiplies the zoom, keeping still whatever is at a point of the viewer. */
  zoomAt(point: Point, factor: number): void {
    validate(this, 'the point to zoom at', point, checkPoint);
    validate(this, 'the zoom factor', factor, checkPositive);
    stopInertia(this);
    const held = this.#toContent(point);
    this.zoom = clamp(this.zoom * factor, this.minZoom, this.maxZoom);
    this.#hold(held, point);
  }

  /** Moves the content by a distance in viewer pixels, and returns the part of it that `panLimits` left no room for. */
  panBy(distance: Point): Point {
    validate(this, 'the distance to pan by', distance, checkPoint);
    stopInertia(this);
    return this.#shift(distance.x, distance.y);
  }

  /**
   * Zooms and pans to show an element, some elements, a rectangle of the content, or all of it. An empty target changes
   * nothing. Before the viewer has a size, the fit waits until it has.
   */
  fit(target?: UIElement | Iterable<UIElement> | Rect | null, options: FitOptions = {}): void {
    validateOptions(this, options, { padding: checkLength, maxZoom: or(checkPositive, Infinity) });
    const { padding = 0, maxZoom = Infinity } = options;
    stopInertia(this);
    const measure = fitTarget(this, target ?? this.children, () => this.#camera);
    updateDrawings(this);
    const size = { width: this.actualWidth, height: this.actualHeight };
    const frame = ({ width, height }: Size): void => {
      const box = measure();
      if (box.isEmpty) return;
      const area = box.toRect();
      const room = (length: number): number => Math.max(1, length - 2 * padding);
      const fitting = Math.min(room(width) / area.width, room(height) / area.height, maxZoom);
      if (fitting < Infinity) this.zoom = clamp(fitting, this.minZoom, this.maxZoom);
      this.panX = width / 2 - (area.x + area.width / 2) * this.zoom;
      this.panY = height / 2 - (area.y + area.height / 2) * this.zoom;
    };
    this.#pendingFit = size.width > 0 && size.height > 0 ? null : frame;
    if (!this.#pendingFit) frame(size);
  }

  protected override measureOverride(): Size {
    for (const child of this.children) child.measure(UNLIMITED);
    // Limits from bindings, styles and animations arrive one at a time, and may cross on the way.
    this.#checkZoomLimits(this.minZoom, this.maxZoom);
    return NO_SIZE;
  }

  protected override arrangeOverride(size: Size): Size {
    for (const child of this.children) child.arrange({ x: 0, y: 0, ...child.desiredSize }, this.#camera);
    const fit = this.#pendingFit;
    if (fit && size.width > 0 && size.height > 0) {
      this.#pendingFit = null;
      fit(size);
    }
    return size;
  }

  /** The viewer takes the wheel and drags wherever it is, with or without a background. */
  protected override hitTestOverride(point: Point): boolean {
    return isInBox(this, point);
  }

  /** @internal */
  override _scrollView({ x, y }: Point): Point {
    const rest = this.#shift(-x, -y);
    return { x: -rest.x, y: -rest.y };
  }

  /** @internal */
  override _check(property: Property, value: unknown, alongside?: Readonly<Record<string, unknown>>): void {
    super._check(property, value);
    if (!alongside || (property.name !== 'minZoom' && property.name !== 'maxZoom')) return;
    const given = { ...alongside, [property.name]: value };
    this.#checkZoomLimits(given.minZoom ?? this.minZoom, given.maxZoom ?? this.maxZoom);
  }

  #checkZoomLimits(min: unknown, max: unknown): void {
    if (typeof min !== 'number' || typeof max !== 'number' || !(min > max)) return;
    validate(this, 'minZoom', min, () => `must be at most maxZoom, which is ${max} (to move both, use set)`);
  }

  #shift(right: number, down: number): Point {
    const x = this.panX + right;
    const y = this.panY + down;
    if (right !== 0 || down !== 0) this.#panTo(x, y);
    return { x: x - this.panX, y: y - this.panY };
  }

  get #camera(): Matrix {
    return matrix(this.zoom, 0, 0, this.zoom, this.panX, this.panY);
  }

  #toContent(point: Point): Point {
    return transformPoint(invert(this.#camera)!, point);
  }

  /** Pans so that a point of the content is at a point of the viewer, as far as the limits allow. */
  #hold(content: Point, at: Point): void {
    this.#panTo(at.x - content.x * this.zoom, at.y - content.y * this.zoom);
  }

  #panTo(x: number, y: number): void {
    const { zoom, panLimits: limits } = this;
    const pan = (wanted: number, middle: number, start = -Infinity, length = Infinity): number =>
      limits ? clamp(wanted, middle - (start + length) * zoom, middle - start * zoom) : wanted;
    this.panX = pan(x, this.actualWidth / 2, limits?.x, limits?.width);
    this.panY = pan(y, this.actualHeight / 2, limits?.y, limits?.height);
  }

  #reveal(event: BringIntoViewEvent): void {
    const request = viewRequestOf(event);
    const rect = request.rectIn(this);
    if (!rect) return;
    const x = request.distance(rect, 'x', 0, this.actualWidth);
    const y = request.distance(rect, 'y', 0, this.actualHeight);
    const rest = this.panBy({ x: -x, y: -y });
    request.passOn(this, rect, { x: x + rest.x, y: y + rest.y });
  }

  #onPress(press: PointerInputEvent): void {
    bidForPinch(this, press, () => this.#startPinch(press));
    if (press.handled || (press.button !== 1 && !(press.button === 0 && this.dragToPan))) return;
    if (press.pointerType !== 'mouse') {
      if (this.surface?.gestures === 'cooperative') return;
      return bidForDrag(this, press, { start: () => new Swipe(this, press.timeStamp).drag(press) });
    }
    const grabPoint = this.#toContent(press.getPosition(this));
    bidForDrag(this, press, { start: () => this.#startPan(grabPoint) });
  }

  #startPan(grabPoint: Point): DragSession {
    return { cursor: 'grabbing', scrollsItself: true, move: (event) => this.#hold(grabPoint, event.getPosition(this)) };
  }

  #startPinch(press: PointerInputEvent): PinchSession {
    const swipe = new Swipe(this, press.timeStamp);
    return {
      move: ({ from, to, scale }, event) => {
        this.zoomAt(this.fromSurface(from), scale);
        swipe.follow(from, to, event.timeStamp);
      },
      end: (event) => swipe.release(event),
    };
  }

  #onWheel(event: WheelInputEvent): void {
    const isModified = event.ctrlKey || event.metaKey;
    if (!isModified && this.surface?.gestures === 'cooperative') return;
    const point = event.getPosition(this);
    event.handled = true;

    if (isModified || this.wheel === 'zoom') {
      const isPinch = event.ctrlKey && Math.abs(event.deltaY) < LARGEST_PINCH;
      const doublings = -event.deltaY / (isPinch ? PINCH_DOUBLING : WHEEL_DOUBLING);
      return this.zoomAt(point, 2 ** clamp(doublings, -16, 16));
    }
    const travel = wheelScrollDelta(event);
    const { panX, panY } = this;
    this.panBy({ x: -travel.x, y: -travel.y });
    event.handled = this.panX !== panX || this.panY !== panY;
  }
}
