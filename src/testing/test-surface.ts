import { DragData } from '../../input/drag-drop/drag-data.js';
import { DropTracker } from '../../input/drag-drop/drop-tracker.js';
import type { Platform } from '../../input/keyboard/key-events.js';
import { bitOfButton } from '../../input/pointer-events.js';
import type { Point } from '../../scene/geometry/primitives.js';
import { acceptAny, checkFinite, checkLength, checkPoint, checkPositive } from '../../scene/properties/checks.js';
import { checkString, validate, oneOf } from '../../scene/properties/checks.js';
import { checkPlain, validateOptions } from '../../scene/properties/validate-options.js';
import { Stage } from '../stage/stage.js';
import type { SurfaceOptions } from '../stage/stage-types.js';
import { blankRenderer } from './blank-renderer.js';
import { ManualClock } from './manual-clock.js';
import { TestKeyboard, type TestKeyOptions } from './test-keyboard.js';
import { TestPointers, type TestPointerOptions } from './test-pointers.js';

/** What a test surface can be made with. */
export interface TestSurfaceOptions extends SurfaceOptions {
  /** The default is 800. */
  width?: number;
  /** The default is 600. */
  height?: number;
  /** The default is 1. */
  pixelRatio?: number;
  /** The default is `'other'`, whatever the tests run on. */
  platform?: Platform;
}

/** A surface with no DOM or GPU, a manual clock and an input driver. Each action ends in a frame, and they chain. */
export class TestSurface extends Stage {
  /** Set it to test what a person who asks for less motion sees. */
  prefersReducedMotion = false;
  readonly platform: Platform;
  /** What `announce` has been given, oldest first. */
  readonly announcements: string[] = [];

  readonly #clock: ManualClock;
  readonly #keyboard = new TestKeyboard(this);
  readonly #pointers = new TestPointers(this, this.#keyboard);
  #cursor = '';

  /** @internal */
  constructor({ width = 800, height = 600, pixelRatio = 1, platform = 'other', ...options }: TestSurfaceOptions) {
    const clock = new ManualClock();
    super(clock);
    validate(this, 'platform', platform, oneOf('apple', 'other'));
    validateOptions<SurfaceOptions>(this, options, {
      root: acceptAny,
      background: acceptAny,
      gestures: acceptAny,
      tileCache: acceptAny,
    });
    this.platform = platform;
    this.#clock = clock;
    this._renderer = blankRenderer;
    this.resize(width, height, pixelRatio);
    this._configure(options);
    this.flush();
  }

  /** The CSS cursor that a browser would show. */
  get cursor(): string {
    return this.#cursor || 'default';
  }

  /** Whether no frame or timer is waiting. */
  get isIdle(): boolean {
    return this.#clock.isIdle;
  }

  /** Moves time on, running timers, and a frame every 16 ms while frames are wanted. */
  advance(milliseconds: number): this {
    validate(this, 'the time to advance by', milliseconds, checkLength);
    this.#clock.advance(milliseconds);
    return this.#settle();
  }

  /** Gives the surface another size, as its host would. */
  resize(width: number, height: number, pixelRatio = this.pixelRatio): this {
    validate(this, 'width', width, checkLength);
    validate(this, 'height', height, checkLength);
    validate(this, 'pixelRatio', pixelRatio, checkPositive);
    this._resize({ width, height }, pixelRatio);
    return this.#settle();
  }

  /** Presses a button at a point, or where the pointer is. */
  pointerDown(x?: number, y?: number, options: TestPointerOptions = {}): this {
    const { button = 0 } = options;
    const sample = this.#pointers.sample(x, y, options, (buttons) => buttons | bitOfButton(button));
    this._pointers.down(sample, button);
    return this.#settle();
  }

  /** Moves a pointer to a point, with whatever buttons it holds. */
  pointerMove(x: number, y: number, options: TestPointerOptions = {}): this {
    this._pointers.move(this.#pointers.sample(x, y, options));
    return this.#settle();
  }

  /** Releases a button, the one held unless told, at a point or where the pointer is. The secondary one asks for a menu. */
  pointerUp(x?: number, y?: number, options: TestPointerOptions = {}): this {
    const { pointerId = 1, button = this._pointers.pressedButtons(pointerId).at(-1) ?? 0 } = options;
    const known = this.#pointers.known.get(pointerId);
    const isElsewhere = known && x !== undefined && y !== undefined && (x !== known.x || y !== known.y);
    if (isElsewhere) this.pointerMove(x, y, options);
    const sample = this.#pointers.sample(x, y, options, (buttons) => buttons & ~bitOfButton(button));
    this._pointers.up(sample, button);
    if (button === 2) this._pointers.contextMenu(sample);
    if (sample.pointerType === 'touch') this.#pointers.known.delete(pointerId);
    return this.#settle();
  }

  /** Takes a pointer away, as a system gesture does. */
  pointerCancel(pointerId = 1): this {
    this.#pointers.known.delete(pointerId);
    this._pointers.cancel(pointerId);
    return this.#settle();
  }

  /** Moves a pointer off the surface. */
  pointerLeave(pointerId = 1): this {
    this._pointers.leave(pointerId);
    return this.#settle();
  }

  /** Clicks. Two clicks at one place make a double click unless time is advanced between them. */
  click(x: number, y: number, options?: TestPointerOptions): this {
    return this.pointerDown(x, y, options).pointerUp(x, y, options);
  }

  /** Clicks twice at one place. */
  dblclick(x: number, y: number, options?: TestPointerOptions): this {
    return this.click(x, y, options).click(x, y, options);
  }

  /** Presses, moves in four steps, and releases. */
  drag(from: Point, to: Point, options?: TestPointerOptions): this {
    validate(this, 'the point to drag from', from, checkPoint);
    validate(this, 'the point to drag to', to, checkPoint);
    this.pointerDown(from.x, from.y, options);
    for (const part of [0.25, 0.5, 0.75]) {
      this.pointerMove(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part, options);
    }
    return this.pointerUp(to.x, to.y, options);
  }

  /** Puts two fingers down, moves them together in four steps, and lifts them. They have the ids 101 and 102. */
  pinch(from: readonly [Point, Point], to: readonly [Point, Point]): this {
    const fingers = [0, 1].map((i) => ({ pointerId: 101 + i, pointerType: 'touch' }) as const);
    fingers.forEach((finger, i) => this.pointerDown(from[i].x, from[i].y, finger));
    for (const part of [0.25, 0.5, 0.75, 1]) {
      const along = (i: number, axis: 'x' | 'y'): number => from[i][axis] + (to[i][axis] - from[i][axis]) * part;
      fingers.forEach((finger, i) => this.pointerMove(along(i, 'x'), along(i, 'y'), finger));
    }
    for (const finger of fingers) this.pointerUp(undefined, undefined, finger);
    return this;
  }

  /** Drops something from outside the page at a point: strings by MIME type, and files. */
  drop(x: number, y: number, { data = {}, files = [] }: { data?: Record<string, string>; files?: File[] }): this {
    validate(this, 'the position to drop at', { x, y }, checkPoint);
    const values = Object.entries(files.length > 0 ? { ...data, Files: files } : data);
    const unread = new DragData(values.map(([type]) => [type, undefined]));
    const tracker = new DropTracker({ data: unread, effects: ['copy', 'move', 'link'], source: null });
    tracker.moveTo({ host: this, sample: { x, y, ...this.#keyboard.modifiers } });
    tracker.payload = { ...tracker.payload, data: new DragData(values, files) };
    tracker.drop();
    return this.#settle();
  }

  /** Turns the wheel at a point. Deltas are in pixels, and a notch is 100. */
  wheel(x: number, y: number, options: TestPointerOptions & { deltaX?: number; deltaY?: number }): this {
    validate(this, 'the options', options, checkPlain);
    const { deltaX = 0, deltaY = 0, ...pointer } = options;
    validate(this, 'deltaX', deltaX, checkFinite);
    validate(this, 'deltaY', deltaY, checkFinite);
    this._pointers.wheel(this.#pointers.sample(x, y, pointer), deltaX, deltaY);
    return this.#settle();
  }

  /** Presses and releases a key, with any modifiers: `'Enter'`, `'Shift+Tab'`, `'Mod+S'`. */
  press(keys: string, options: TestKeyOptions = {}): this {
    this.#keyboard.press(keys, options);
    return this.#settle();
  }

  /** Holds a key down; a second call repeats it. A held modifier applies to later keys and pointer actions. */
  keyDown(keys: string, options: TestKeyOptions = {}): this {
    this.#keyboard.down(keys, options);
    return this.#settle();
  }

  /** Releases a key, and the modifiers that are named with it. */
  keyUp(keys: string, options: TestKeyOptions = {}): this {
    this.#keyboard.up(keys, options);
    return this.#settle();
  }

  /** Types text, one key for each character. */
  type(text: string): this {
    validate(this, 'the text to type', text, checkString);
    for (const character of text) {
      this.#keyboard.type(character);
      this.#settle();
    }
    return this;
  }

  /** Switches to another window. */
  blur(): this {
    this.#pointers.known.clear();
    this.#keyboard.releaseAll();
    this._pointers.cancelAll();
    return this.#settle();
  }

  /** @internal */
  _showCursor(cursor: string): void {
    this.#cursor = cursor;
  }

  /** @internal */
  _showGestures(): void {}

  /** @internal */
  _showFocus(): void {}

  /** @internal */
  _announce(text: string): void {
    this.announcements.push(text);
  }

  #settle(): this {
    this.flush();
    return this;
  }
}

/**
 * Makes a surface for tests that runs in plain Node, and lays out its root.
 *
 * @example
 * ```ts
 * import { Canvas, Rectangle, movable } from 'scenewright';
 * import { createTestSurface } from 'scenewright/testing';
 *
 * const box = new Rectangle({
 *   x: 10,
 *   y: 10,
 *   width: 40,
 *   height: 40,
 *   fill: 'red',
 *   behaviors: [movable()],
 * });
 * const ui = createTestSurface({ root: new Canvas({ children: [box] }) });
 * ui.pointerDown(20, 20).pointerMove(90, 20);
 * console.log(box.x); // 80
 * ```
 */
export function createTestSurface(options: TestSurfaceOptions = {}): TestSurface {
  validate('createTestSurface', 'the options', options, checkPlain);
  return new TestSurface(options);
}
