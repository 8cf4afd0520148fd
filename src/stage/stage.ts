import { AccessibleElements } from '../../input/accessibility/accessible-elements.js';
import { FocusTracker } from '../../input/focus/focus-tracker.js';
import type { InputHost } from '../../input/input-host.js';
import type { Platform } from '../../input/keyboard/key-events.js';
import { KeyRouter } from '../../input/keyboard/key-router.js';
import { PointerRouter } from '../../input/pointer-router.js';
import type { UIElement } from '../../layout/ui-element.js';
import type { Point, Rect, Size } from '../../scene/geometry/primitives.js';
import { parseColor } from '../../scene/paint/color.js';
import { pickArea, pickAreaWithin } from '../../scene/picking/pick-area.js';
import { PointPicker } from '../../scene/picking/pick-point.js';
import { checkBoolean, checkFunction, checkLength, checkPoint, checkRect } from '../../scene/properties/checks.js';
import { checkString, validate, oneOf, or, type Check } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import type { FramePhase, PhaseHook, Service } from '../../scene/scene-host.js';
import { checkFree } from '../../scene/tree/attachment.js';
import type { Visual } from '../../scene/visual.js';
import type { Clock } from './clock.js';
import { FocusRing, placeFocusRing } from './focus-ring.js';
import { FrameLoop, type FrameCallback } from './frame-loop.js';
import { FramePipeline } from './frame-pipeline.js';
import { OverlayStack } from './overlay-stack.js';
import type { Renderer } from './renderer.js';
import type { AnnounceOptions, GestureMode, HitTestOptions, HitTestRectOptions } from './stage-types.js';
import type { SurfaceEvents, SurfaceOptions, SurfaceStats } from './stage-types.js';
import { SurfaceListeners, checkSurfaceEvent } from './surface-listeners.js';

declare module '../../scene/scene-types.js' {
  interface SceneTypes {
    surface: Stage;
  }
}

const checkBackground: Check = (value) =>
  value === null || (typeof value === 'string' && parseColor(value)) ? undefined : 'must be a CSS colour or null';

const checkIsHere: Check = (value, surface) =>
  (value as UIElement | null)?.surface === surface ? undefined : 'must be an element on this surface';

/** What `Surface` and the test surface share: a tree, its frames and its input. It is what `element.surface` is. */
export abstract class Stage {
  /** Running totals of the work done. */
  readonly stats: SurfaceStats = { frames: 0, drawCalls: 0, primitives: 0, measured: 0, arranged: 0 };

  /** @internal */ readonly _pointers: PointerRouter = new PointerRouter(this);
  /** @internal */ readonly _keys: KeyRouter = new KeyRouter(this);
  /** @internal */ readonly _focus: FocusTracker = new FocusTracker(this);
  /** @internal */ readonly _accessible: AccessibleElements = new AccessibleElements(this);
  /** @internal */ readonly _stack: OverlayStack = new OverlayStack(this);
  /** @internal */ readonly _pipeline: FramePipeline;
  /** @internal `null` while there is nothing to draw on. */
  _renderer: Renderer | null = null;
  /** @internal */ _placeDrag: InputHost['_placeDrag'];

  readonly #clock: Clock;
  readonly #loop: FrameLoop;
  readonly #listeners = new SurfaceListeners();
  readonly #services = new Map<unknown, Service>();
  readonly #picker = new PointPicker();
  #pixelRatio = 1;
  #background: string | null = null;
  #gestures: GestureMode = 'greedy';
  #tileCache = true;
  #focusRing: UIElement | null = new FocusRing();
  #isDestroyed = false;

  /** @internal */
  constructor(clock: Clock) {
    this.#clock = clock;
    this.#loop = new FrameLoop(
      clock,
      (isInteractive) => this._pipeline.runFrame(isInteractive),
      (error) => this._reportError(error, null),
    );
    this._pipeline = new FramePipeline(this, this.#loop);
  }

  /** The element that fills the surface. */
  get root(): UIElement | null {
    return this._stack.root;
  }

  set root(root: UIElement | null) {
    if (root === this.root) return;
    if (root !== null) checkFree(this, root);
    if (root !== null && this.#isDestroyed) throw new Error('This surface has been destroyed. Make a new one.');
    this._stack.setRoot(root);
    this._requestFrame();
  }

  /** The CSS colour behind everything. With `null` the page shows through. */
  get background(): string | null {
    return this.#background;
  }

  set background(color: string | null) {
    validate(this, 'background', color, checkBackground);
    if (color === this.#background) return;
    this.#background = color;
    this._repaint();
  }

  /** Whether the plain wheel and one finger are the scene's or the page's. */
  get gestures(): GestureMode {
    return this.#gestures;
  }

  set gestures(mode: GestureMode) {
    validate(this, 'gestures', mode, oneOf('greedy', 'cooperative'));
    this.#gestures = mode;
    this._showGestures(mode);
  }

  /**
   * Whether a viewer's content may be shown from cached tiles while it zooms, pans or scrolls, when drawing it exactly
   * would drop frames. The default is true. With false every frame is exact, and the tiles' memory is freed.
   */
  get tileCache(): boolean {
    return this.#tileCache;
  }

  set tileCache(isOn: boolean) {
    validate(this, 'tileCache', isOn, checkBoolean);
    if (isOn === this.#tileCache) return;
    this.#tileCache = isOn;
    this._repaint();
  }

  /** A CSS cursor to show whatever is under the pointer, such as `'wait'`. */
  get overrideCursor(): string | null {
    return this._pointers.overrideCursor;
  }

  set overrideCursor(cursor: string | null) {
    validate(this, 'overrideCursor', cursor, or(checkString, null));
    this._pointers.overrideCursor = cursor;
    this._pointers.showCursor();
  }

  /** The element that has the keyboard focus. It is `null` while the page's focus is elsewhere. */
  get focused(): UIElement | null {
    return this._focus.focused as UIElement | null;
  }

  /** What is laid over the element that has visible focus, as an adorner is. With `null`, nothing is. */
  get focusRing(): UIElement | null {
    return this.#focusRing;
  }

  set focusRing(ring: UIElement | null) {
    if (ring === this.#focusRing) return;
    if (ring !== null) checkFree(this, ring);
    if (this.#focusRing) placeFocusRing(this.#focusRing, null);
    this.#focusRing = ring;
    this._requestFrame();
  }

  /** Where a pointer was last seen, in surface coordinates; `null` before any has been. */
  get pointerPosition(): Point | null {
    return this._pointers.lastPosition;
  }

  /** In CSS pixels. */
  get width(): number {
    return this._stack.size.width;
  }

  /** In CSS pixels. */
  get height(): number {
    return this._stack.size.height;
  }

  /** The number of device pixels in one surface pixel. */
  get pixelRatio(): number {
    return this.#pixelRatio;
  }

  /** The time in milliseconds, on the clock of frames, timers and events. */
  get now(): number {
    return this.#clock.now();
  }

  /** Whether `destroy` has been called. */
  get isDestroyed(): boolean {
    return this.#isDestroyed;
  }

  /** Whether the person has asked their system for less motion. */
  abstract get prefersReducedMotion(): boolean;

  /** Whose keyboard conventions apply. */
  abstract get platform(): Platform;

  /** Has screen readers say something, without moving the focus. */
  announce(text: string, options: AnnounceOptions = {}): void {
    validate(this, 'the text to announce', text, checkString);
    validateOptions(this, options, { assertive: checkBoolean });
    this._announce(text, options.assertive ?? false);
  }

  /** Listens to the surface. Returns a function that stops it. */
  on<Name extends keyof SurfaceEvents>(name: Name, listener: (...args: SurfaceEvents[Name]) => void): () => void {
    validate(this, 'the event name', name, checkSurfaceEvent);
    validate(this, `the ${name} listener`, listener, checkFunction);
    return this.#listeners.add(name, listener);
  }

  /** Lays out and draws now, without waiting for the next frame, and never from cached tiles. */
  flush(): void {
    if (!this._pipeline.isUpdating) this.#loop.flush();
  }

  /** Calls back at the start of every frame, and keeps frames coming. Returns a function that stops it. */
  everyFrame(callback: FrameCallback): () => void {
    validate(this, 'the frame callback', callback, checkFunction);
    return this.#loop.everyFrame(callback);
  }

  /** Calls back after a time, unless the surface is destroyed first. Returns a function that cancels it. */
  delay(milliseconds: number, callback: () => void): () => void {
    validate(this, 'the delay', milliseconds, checkLength);
    validate(this, 'the delayed callback', callback, checkFunction);
    return this.#loop.delay(milliseconds, callback);
  }

  /** Calls back once, when the next frame has been laid out and is not yet painted. Returns a function that cancels it. */
  afterLayout(callback: () => void): () => void {
    validate(this, 'the layout callback', callback, checkFunction);
    this._requestFrame();
    return this.#loop.afterLayout(callback);
  }

  /** The topmost element painted at a point of the surface. */
  hitTest(point: Point, options?: HitTestOptions): UIElement | null {
    return this.#pickPoint(point, 1, options)[0] ?? null;
  }

  /** Every element painted at a point of the surface, topmost first. */
  hitTestAll(point: Point, options?: HitTestOptions): UIElement[] {
    return this.#pickPoint(point, Infinity, options);
  }

  /** Every element whose own paint touches a rectangle of the surface, or is contained in it, topmost first. */
  hitTestRect(rect: Rect, options: HitTestRectOptions = {}): UIElement[] {
    validate(this, 'the rectangle to hit test', rect, checkRect);
    validateOptions(this, options, { mode: oneOf('touching', 'contained'), within: checkIsHere });
    const { mode = 'touching', within } = options;
    this._pipeline.update();
    return within ? pickAreaWithin(within, rect, mode) : pickArea(this._stack.trees, rect, mode);
  }

  /** Takes a point of the surface to the canvas's device pixels. */
  toDevice({ x, y }: Point): Point {
    return { x: x * this.#pixelRatio, y: y * this.#pixelRatio };
  }

  /** Takes a point in the canvas's device pixels to the surface. */
  fromDevice({ x, y }: Point): Point {
    return { x: x / this.#pixelRatio, y: y / this.#pixelRatio };
  }

  /** Unloads the root, which can be used again, and frees everything else. It is safe at any time, and twice. */
  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.#loop.stop();
    this._pointers.reset();
    this.root = null;
    this.focusRing = null;
    for (const service of this.#services.values()) service.destroy?.();
    this.#services.clear();
    this._pipeline.destroy();
    this._renderer = null;
    this.#listeners.clear();
  }

  /** @internal Keeps Vue from wrapping it in a proxy, as for an element. */
  get [Symbol.toStringTag](): string {
    return 'Surface';
  }

  /** @internal */
  abstract _showCursor(cursor: string): void;

  /** @internal */
  abstract _showGestures(mode: GestureMode): void;

  /** @internal */
  abstract _showFocus(take: boolean): void;

  /** @internal */
  abstract _announce(text: string, isAssertive: boolean): void;

  /** @internal Subclasses call it once their own fields exist, since loading the root runs users' code. */
  _configure({ root = null, background = null, gestures = 'greedy', tileCache = true }: SurfaceOptions): void {
    this.background = background;
    this.gestures = gestures;
    this.tileCache = tileCache;
    this.root = root;
  }

  /** @internal */
  _onPhase(phase: FramePhase, hook: PhaseHook): () => void {
    return this._pipeline.onPhase(phase, hook);
  }

  /** @internal A service that holds resources must not be asked for once the stage is destroyed. */
  _service<Instance extends Service>(type: new (host: this) => Instance): Instance {
    let service = this.#services.get(type) as Instance | undefined;
    if (!service) this.#services.set(type, (service = new type(this)));
    return service;
  }

  /** @internal */
  _resize(size: Size, pixelRatio: number): void {
    const isResized = size.width !== this.width || size.height !== this.height;
    this._stack.size = size;
    this.#pixelRatio = pixelRatio;
    this._stack.damage.resize(Math.round(size.width * pixelRatio), Math.round(size.height * pixelRatio), pixelRatio);
    this._requestFrame();
    if (isResized) this._emit('resize', size);
  }

  /** @internal */
  _repaint(): void {
    this._stack.damage.addAll();
    this._requestFrame();
  }

  /** @internal */
  _emit<Name extends keyof SurfaceEvents>(name: Name, ...args: SurfaceEvents[Name]): boolean {
    return this.#listeners.emit(name, ...args);
  }

  /** @internal */
  _requestFrame(): void {
    this._pipeline.isStale = true;
    this.#loop.request();
  }

  /** @internal */
  _updateLayout(): void {
    this._pipeline.updateLayout();
  }

  /** @internal */
  _updateDrawings(): void {
    this._pipeline.update();
  }

  /** @internal */
  _overlayChanged(overlay: Visual, isLoaded: boolean): void {
    this._stack.setOverlay(overlay, isLoaded);
    this._requestFrame();
  }

  /** @internal */
  _noteResize(element: UIElement, previous: Size): void {
    this._pipeline.noteResize(element, previous);
  }

  /** @internal */
  _releaseUnavailable(changed: Visual): void {
    this._pointers.releaseUnavailable();
    this._focus.releaseUnavailable();
    this._accessible.noteBranch(changed as UIElement);
  }

  /** @internal */
  _reportError(error: unknown, element: Visual | null, property?: string): void {
    this.#listeners.report(error, { element: element as UIElement | null, property });
  }

  /** @internal */
  _pick(point: Point): UIElement | null {
    const isInside = point.x >= 0 && point.y >= 0 && point.x < this.width && point.y < this.height;
    return isInside ? this.hitTest(point) : null;
  }

  #pickPoint(point: Point, most: number, options: HitTestOptions = {}): UIElement[] {
    validate(this, 'the point to hit test', point, checkPoint);
    validateOptions(this, options, { tolerance: checkLength });
    this._pipeline.update();
    return this.#picker.pick(this._stack.trees, point, options.tolerance ?? 0, most);
  }
}
