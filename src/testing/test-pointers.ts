import type { Modifiers, PointerSample, PointerType } from '../../input/pointer-events.js';
import type { Point } from '../../scene/geometry/primitives.js';
import { between, checkBoolean, checkFinite, checkPoint, validate, oneOf } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import type { Stage } from '../stage/stage.js';
import type { TestKeyboard } from './test-keyboard.js';

/** Which pointer acts, and how. The default is the main button of a mouse, with the id 1. */
export interface TestPointerOptions extends Partial<Modifiers> {
  /** Tells fingers apart. The default is 1. */
  readonly pointerId?: number;
  /** The default is what the pointer was last time, or else `'mouse'`. */
  readonly pointerType?: PointerType;
  /** As in the DOM: 0 is the main button, 1 the middle one and 2 the secondary. */
  readonly button?: number;
  /** From 0 to 1. The default is 0.5 while a button is held. */
  readonly pressure?: number;
}

interface TestPointer extends Point {
  readonly pointerType: PointerType;
  readonly buttons: number;
}

const POINTER_OPTIONS = {
  pointerId: checkFinite,
  pointerType: oneOf('mouse', 'touch', 'pen'),
  button: checkFinite,
  pressure: between(0, 1),
  shiftKey: checkBoolean,
  ctrlKey: checkBoolean,
  altKey: checkBoolean,
  metaKey: checkBoolean,
};

/** The pointers of a test surface. It remembers where each is and what it holds, so that a test need not repeat that. */
export class TestPointers {
  /** By id. */
  readonly known = new Map<number, TestPointer>();

  readonly #stage: Stage;
  readonly #keyboard: TestKeyboard;

  constructor(stage: Stage, keyboard: TestKeyboard) {
    this.#stage = stage;
    this.#keyboard = keyboard;
  }

  /** What a browser would report of a pointer at a point, or where it is. */
  sample(
    givenX: number | undefined,
    givenY: number | undefined,
    options: TestPointerOptions,
    changeButtons = (buttons: number): number => buttons,
  ): PointerSample {
    validateOptions(this.#stage, options, POINTER_OPTIONS);
    const held = this.#keyboard.modifiers;
    const { pointerId = 1, shiftKey = held.shiftKey, ctrlKey = held.ctrlKey } = options;
    const { altKey = held.altKey, metaKey = held.metaKey } = options;
    const known = this.known.get(pointerId);
    const x = givenX ?? known?.x ?? 0;
    const y = givenY ?? known?.y ?? 0;
    validate(this.#stage, 'the pointer position', { x, y }, checkPoint);

    const pointerType = options.pointerType ?? known?.pointerType ?? 'mouse';
    const pointer = { x, y, pointerType, buttons: changeButtons(known?.buttons ?? 0) };
    this.known.set(pointerId, pointer);
    const pressure = options.pressure ?? (pointer.buttons ? 0.5 : 0);
    const movement = { movementX: x - (known?.x ?? x), movementY: y - (known?.y ?? y) };
    const modifiers = { shiftKey, ctrlKey, altKey, metaKey };
    return { ...pointer, ...movement, ...modifiers, pointerId, pressure, timeStamp: this.#stage.now };
  }
}
