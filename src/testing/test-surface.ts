import { DragData } from '../../input/drag-drop/drag-data.js';
import { DropTracker } from '../../input/drag-drop/drop-tracker.js';
import type { Platform } from '../../input/keyboard/key-events.js';
import { bitOfButton, type Modifiers, type PointerSample, type PointerType } from '../../input/pointer-events.js';
import type { Point } from '../../scene/geometry/primitives.js';
import { checkLength, checkPoint, checkPositive, checkString, demand, oneOf } from '../../scene/properties/checks.js';
import { Stage } from '../stage/stage.js';
import type { SurfaceOptions } from '../stage/stage-types.js';
import { blankRenderer } from './blank-renderer.js';
import { ManualClock } from './manual-clock.js';
import { TestKeyboard, type TestKeyOptions } from './test-keyboard.js';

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

/** Which pointer acts, and how. The default is the main button of a mouse, with the id 1. */
export interface TestPointerOptions extends Partial<Modifiers> {
  readonly pointerId?: number;
  readonly pointerType?: PointerType;
  readonly button?: number;
  readonly pressure?: number;
}

interface TestPointer extends Point {
  readonly pointerType: PointerType;
  readonly buttons: number;
}

/** A surface with no DOM or GPU, a manual clock and an input driver. Each action ends in a frame, and they chain. */
export class TestSurface extends Stage {
  /** Set it to test what a person who asks for less motion sees. */
  prefersReducedMotion = false;
  readonly platform: Platform;
  /** What `announce` has been given, oldest first. */
  readonly announcements: string[] = [];

  readonly #clock: ManualClock;
  readonly #known = new Map<number, TestPointer>();
  readonly #keyboard = new TestKeyboard(this);
  #cursor = '';

  /** @internal */
  constructor({ width = 800, height = 600, pixelRatio = 1, platform = 'other', ...options }: TestSurfaceOptions) {
    const clock = new ManualClock();
    super(clock);
    demand(this, 'platform', platform, oneOf('apple', 'other'));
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
    demand(this, 'the time to advance by', milliseconds, checkLength);
    this.#clock.advance(milliseconds);
    return this.#settle();
  }

  resize(width: number, height: number, pixelRatio = this.pixelRatio): this {
    demand(this, 'width', width, checkLength);
    demand(this, 'height', height, checkLength);
    demand(this, 'pixelRatio', pixelRatio, checkPositive);
    this._resize({ width, height }, pixelRatio);
    return this.#settle();
  }

  /** Presses a button at a point, or where the pointer is. */
  pointerDown(x?: number, y?: number, options: TestPointerOptions = {}): this {
    const { button = 0 } = options;
    const sample = this.#sample(x, y, options, (buttons) => buttons | bitOfButton(button));
    this._pointers.down(sample, button);
    return this.#settle();
  }

  pointerMove(x: number, y: number, options: TestPointerOptions = {}): this {
    this._pointers.move(this.#sample(x, y, options));
    return this.#settle();
  }

  /** Releases a button, the one held unless told, at a point or where the pointer is. The secondary one asks for a menu. */
  pointerUp(x?: number, y?: number, options: TestPointerOptions = {}): this {
    const { pointerId = 1, button = this._pointers.pressedButtons(pointerId).at(-1) ?? 0 } = options;
    const known = this.#known.get(pointerId);
    if (known && x !== undefined && y !== undefined && (x !== known.x || y !== known.y))
      this.pointerMove(x, y, options);
    const sample = this.#sample(x, y, options, (buttons) => buttons & ~bitOfButton(button));
    this._pointers.up(sample, button);
    if (button === 2) this._pointers.contextMenu(sample);
    if (sample.pointerType === 'touch') this.#known.delete(pointerId);
    return this.#settle();
  }

  /** Takes a pointer away, as a system gesture does. */
  pointerCancel(pointerId = 1): this {
    this.#known.delete(pointerId);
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

  dblclick(x: number, y: number, options?: TestPointerOptions): this {
    return this.click(x, y, options).click(x, y, options);
  }

  /** Presses, moves in four steps, and releases. */
  drag(from: Point, to: Point, options?: TestPointerOptions): this {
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
    demand(this, 'the position to drop at', { x, y }, checkPoint);
    const values = Object.entries(files.length > 0 ? { ...data, Files: files } : data);
    const unread = new DragData(values.map(([type]) => [type, undefined]));
    const tracker = new DropTracker({ data: unread, effects: ['copy', 'move', 'link'], source: null });
    tracker.moveTo({ host: this, sample: { x, y, ...this.#keyboard.modifiers } });
    tracker.cargo = { ...tracker.cargo, data: new DragData(values, files) };
    tracker.drop();
    return this.#settle();
  }

  /** Turns the wheel at a point. Deltas are in pixels, and a notch is 100. */
  wheel(x: number, y: number, options: TestPointerOptions & { deltaX?: number; deltaY?: number }): this {
    this._pointers.wheel(this.#sample(x, y, options), options.deltaX ?? 0, options.deltaY ?? 0);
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

  keyUp(keys: string, options: TestKeyOptions = {}): this {
    this.#keyboard.up(keys, options);
    return this.#settle();
  }

  /** Types text, one key for each character. */
  type(text: string): this {
    demand(this, 'the text to type', text, checkString);
    for (const character of text) {
      this.#keyboard.type(character);
      this.#settle();
    }
    return this;
  }

  /** Switches to another window. */
  blur(): this {
    this.#known.clear();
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

  /** @internal */
  _frameEnded(): void {}

  #sample(
    givenX: number | undefined,
    givenY: number | undefined,
    options: TestPointerOptions,
    changeButtons = (buttons: number): number => buttons,
  ): PointerSample {
    const held = this.#keyboard.modifiers;
    const { pointerId = 1, shiftKey = held.shiftKey, ctrlKey = held.ctrlKey } = options;
    const { altKey = held.altKey, metaKey = held.metaKey } = options;
    const known = this.#known.get(pointerId);
    const { x = 0, y = 0 } = { x: givenX ?? known?.x, y: givenY ?? known?.y };
    demand(this, 'the pointer position', { x, y }, checkPoint);
    const pointerType = options.pointerType ?? known?.pointerType ?? 'mouse';
    const pointer = { x, y, pointerType, buttons: changeButtons(known?.buttons ?? 0) };
    this.#known.set(pointerId, pointer);
    const pressure = options.pressure ?? (pointer.buttons ? 0.5 : 0);
    const movement = { movementX: x - (known?.x ?? x), movementY: y - (known?.y ?? y) };
    return { ...pointer, ...movement, pointerId, pressure, timeStamp: this.now, shiftKey, ctrlKey, altKey, metaKey };
  }

  #settle(): this {
    this.flush();
    return this;
  }
}

/** Makes a surface for tests that runs in plain Node, and lays out its root. */
export function createTestSurface(options: TestSurfaceOptions = {}): TestSurface {
  return new TestSurface(options);
}
