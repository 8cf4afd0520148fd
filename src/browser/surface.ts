import { InputElement, hasDropTargets } from '../../input/input-element.js';
import { detectPlatform, type Platform } from '../../input/keyboard/key-events.js';
import type { UIElement } from '../../layout/ui-element.js';
import { quote } from '../../scene/describe.js';
import { IDENTITY, invert, transformPoint } from '../../scene/geometry/matrix.js';
import type { Point } from '../../scene/geometry/primitives.js';
import { acceptAny, validate, type Check } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { Stage } from '../stage/stage.js';
import type { GestureMode, SurfaceOptions } from '../stage/stage-types.js';
import { browserClock } from './browser-clock.js';
import { checkNode } from './check-node.js';
import { Display } from './display.js';
import { listenToKeys } from './key-listeners.js';
import type { Mirror } from './mirror/mirror.js';
import { Mount } from './mount.js';
import { PageFocus } from './page-focus.js';
import { listenToPointers } from './pointer-listeners.js';

/** How long an announcement stays in the page: long enough to be spoken, and gone before it is read as content. */
const ANNOUNCEMENT_LIFE = 7000;

const checkElement: Check = (value) => (value instanceof InputElement ? undefined : 'must be an element of the scene');

/**
 * Shows a tree of elements on a canvas that fills a host element and follows its size.
 *
 * @example
 * ```ts
 * import { Canvas, Rectangle, Surface, movable } from 'scenewright';
 *
 * const box = new Rectangle({
 *   x: 20,
 *   y: 20,
 *   width: 120,
 *   height: 80,
 *   fill: 'teal',
 *   behaviors: [movable()],
 * });
 * const surface = new Surface(document.getElementById('app')!, {
 *   root: new Canvas({ children: [box] }),
 * });
 * await surface.ready;
 * ```
 */
export class Surface extends Stage {
  /** Resolves once the first frame is drawn, or the surface is destroyed. Rejects if no renderer can be had. */
  readonly ready: Promise<void>;

  readonly platform: Platform = detectPlatform();

  readonly #mount: Mount;
  readonly #pageFocus: PageFocus;
  readonly #display: Display;
  readonly #lifetime = new AbortController();
  #mirror: Mirror | null = null;
  #mirrorLoading: Promise<void> | null = null;
  #dropsLoading: Promise<void> | null = null;
  #cursor = '';
  /** Where the client area's corner is on the screen, as the latest pointer event told. */
  #clientOrigin: { readonly offset: Point; readonly window: Point } | null = null;

  /** The host needs a height of its own: the surface takes up no room. */
  constructor(host: HTMLElement, options: SurfaceOptions = {}) {
    super(browserClock(windowOf(host)));
    // Each option is checked as it is set.
    validateOptions(this, options, {
      root: acceptAny,
      background: acceptAny,
      gestures: acceptAny,
      tileCache: acceptAny,
    });
    this.#mount = new Mount(host);
    this.#pageFocus = new PageFocus(this, this.#mount, this.#lifetime.signal);
    this.#display = new Display(this, this.#mount, this.#lifetime.signal);
    this._onPhase('ended', () => this.#endFrame());
    try {
      this._configure(options);
    } catch (error) {
      this.destroy();
      throw error;
    }
    this.#listen(this.#lifetime.signal);
    this.ready = this.#start();
  }

  /** What the scene is drawn on. The surface sets its size and styles. */
  get canvas(): HTMLCanvasElement {
    return this.#mount.canvas;
  }

  /** What draws the scene: WebGL2 wherever the browser has it, and otherwise Canvas 2D. `null` until it is ready. */
  get renderer(): 'webgl' | 'canvas' | null {
    return this.#display.kind;
  }

  get prefersReducedMotion(): boolean {
    return this.#mount.view.matchMedia('(prefers-reduced-motion: reduce)').matches;
  }

  /** Takes a point of the surface to the window's client area, where `clientX` and `clientY` are measured. */
  toClient(point: Point): Point {
    return transformPoint(this.#mount.clientMatrix(), point);
  }

  /** Takes a point of the window's client area to the surface. */
  fromClient(point: Point): Point {
    return transformPoint(invert(this.#mount.clientMatrix()) ?? IDENTITY, point);
  }

  /**
   * Takes a point of the surface to the screen, where `screenX` and `screenY` are measured. Browsers tell where their
   * client area is only through pointer events, so until the first one it is an estimate.
   */
  toScreen(point: Point): Point {
    const client = this.toClient(point);
    const origin = this.#screenOrigin();
    return { x: client.x + origin.x, y: client.y + origin.y };
  }

  /** Takes a point of the screen to the surface. */
  fromScreen({ x, y }: Point): Point {
    const origin = this.#screenOrigin();
    return this.fromClient({ x: x - origin.x, y: y - origin.y });
  }

  /**
   * Puts a native `<textarea>` or `<input>` in the page, unseen, to hold the DOM's focus whenever an element has the
   * surface's. Its keys are routed, except while an input method is composing. Its `left` and `top` are in surface
   * pixels. Returns a function that takes it out again.
   */
  attachNativeField(element: UIElement, field: HTMLElement): () => void {
    validate(this, 'the element of a native field', element, checkElement);
    validate(this, 'the native field', field, checkNode);
    const { fields } = this.#pageFocus;
    const change = (work: () => void): void => {
      this.#pageFocus.preserveFocus(work);
      this._accessible.track(element);
    };
    field.tabIndex = -1;
    field.style.position = 'absolute';
    change(() => {
      fields.get(element)?.remove();
      fields.set(element, field);
      this.#mount.invisible.append(field);
    });
    return () => {
      if (fields.get(element) !== field) return;
      change(() => {
        fields.delete(element);
        field.remove();
      });
    };
  }

  override destroy(): void {
    if (this.isDestroyed) return;
    super.destroy();
    this.#lifetime.abort();
    this.#mount.remove();
  }

  /** @internal What a service needs to add nodes and listeners to the page. */
  get _pageParts(): [mount: Mount, focus: PageFocus, lifetime: AbortSignal] {
    return [this.#mount, this.#pageFocus, this.#lifetime.signal];
  }

  /** @internal */
  _showCursor(cursor: string): void {
    if (cursor !== this.#cursor) this.canvas.style.cursor = this.#cursor = cursor;
  }

  /** @internal */
  _showGestures(mode: GestureMode): void {
    this.canvas.style.touchAction = mode === 'greedy' ? 'none' : 'pan-x pan-y';
  }

  /** @internal */
  _showFocus(take: boolean): void {
    this.#pageFocus.show(take);
  }

  /** @internal */
  _announce(text: string, isAssertive: boolean): void {
    const message = this.#mount.announce(text, isAssertive);
    this.delay(ANNOUNCEMENT_LIFE, () => message.remove());
  }

  /** Brings the mirror and the DOM's focus up to date, and loads the code that the scene has come to need. */
  #endFrame(): void {
    if (hasDropTargets()) this.#dropsLoading ??= this.#loadDrops();
    if (this.#mirror) return this.#mirror.update();
    this.#pageFocus.show(false);
    if (this._accessible.all.size > 0) this.#mirrorLoading ??= this.#loadMirror();
  }

  /** A scene with no roles never fetches the mirror's code. */
  async #loadMirror(): Promise<void> {
    try {
      const { Mirror } = await import('./mirror/mirror.js');
      if (this.isDestroyed) return;
      this.#mirror = new Mirror(this, this.#mount, this.#pageFocus);
      this.flush();
    } catch (error) {
      this._reportError(error, null);
    }
  }

  /** Nor does a program with no drop target fetch the code for drops. */
  async #loadDrops(): Promise<void> {
    try {
      const { listenToDrops } = await import('./drag-drop/drop-listeners.js');
      listenToDrops(this, this.#lifetime.signal);
    } catch (error) {
      this._reportError(error, null);
    }
  }

  async #start(): Promise<void> {
    try {
      await this.#display.start();
    } catch (error) {
      if (this.isDestroyed) return;
      // An app that hears of it this way need not await `ready` too. For any other, the browser logs the rejection.
      if (this._emit('error', error, { element: null })) this.ready.catch(() => {});
      throw error;
    }
    await Promise.all([this.#mirrorLoading, this.#dropsLoading, this._pipeline.effectsLoading]);
  }

  #listen(signal: AbortSignal): void {
    const { canvas, view } = this.#mount;
    const noteOrigin = (event: PointerEvent): void => {
      const offset = { x: event.screenX - event.clientX, y: event.screenY - event.clientY };
      if (event.isTrusted) this.#clientOrigin = { offset, window: { x: view.screenX, y: view.screenY } };
    };
    canvas.addEventListener('pointermove', noteOrigin, { signal });
    canvas.addEventListener('pointerdown', noteOrigin, { signal });
    listenToPointers(this, this.#mount, signal);
    listenToKeys(this, this.#mount, this.#pageFocus, signal);
  }

  #screenOrigin(): Point {
    const { view } = this.#mount;
    const known = this.#clientOrigin;
    if (known) {
      return { x: known.offset.x + view.screenX - known.window.x, y: known.offset.y + view.screenY - known.window.y };
    }
    const border = Math.max(0, view.outerWidth - view.innerWidth) / 2;
    return { x: view.screenX + border, y: view.screenY + Math.max(0, view.outerHeight - view.innerHeight - border) };
  }
}

function windowOf(host: HTMLElement): Window {
  if (!checkNode(host) && host.localName !== 'canvas') return host.ownerDocument.defaultView ?? window;
  throw new TypeError(
    `Surface: the host must be an element to put a canvas in, such as a <div> with a height; got ${quote(host)}. ` +
      `With no browser, use createTestSurface from 'scenewright/testing'.`,
  );
}
