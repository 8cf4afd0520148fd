/**
 * Trusted input, sent through the browser's own pipeline: it is hit-tested, captured and turned into clicks as a
 * person's is. Positions are client coordinates of the test's document. Whatever a test leaves held is released after it.
 */
import { commands } from 'vitest/browser';

declare module 'vitest/browser' {
  interface BrowserCommands {
    devtools<Result = void>(method: string, parameters: object): Promise<Result>;
    keyboard(action: 'down' | 'up' | 'press' | 'type', text: string): Promise<void>;
  }
}

const BUTTON_BITS = { left: 1, right: 2, middle: 4, back: 8, forward: 16 };
const MODIFIER_BITS = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };

type Button = keyof typeof BUTTON_BITS;
type Modifier = keyof typeof MODIFIER_BITS;

interface Position {
  x: number;
  y: number;
}

interface PointerOptions {
  button?: Button;
  /** Added to the modifiers held with `keyboard.down`. */
  modifiers?: Modifier[];
  clickCount?: number;
  /** How many events a move is split into. */
  steps?: number;
  /** From 0 to 1, for a pen. */
  pressure?: number;
  tiltX?: number;
  tiltY?: number;
}

interface Finger extends Position {
  id: number;
}

const heldKeys = new Set<string>();
const fingers = new Map<number, Finger>();

/** Tests run in a frame, which the runner may move and scale. */
function toPage({ x, y }: Position): Position {
  const frame = window.frameElement!.getBoundingClientRect();
  const scale = frame.width / window.innerWidth;
  return { x: frame.x + x * scale, y: frame.y + y * scale };
}

function modifierBits(extra: Modifier[] = []): number {
  return [...heldKeys, ...extra].reduce((bits, key) => bits | (MODIFIER_BITS[key as Modifier] ?? 0), 0);
}

/** Resolves once the browser has run an animation frame. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => resolve()));
}

class Pointer {
  private position: Position = { x: 0, y: 0 };
  private readonly held = new Set<Button>();

  constructor(private readonly pointerType: 'mouse' | 'pen') {}

  async move(x: number, y: number, options: PointerOptions = {}): Promise<void> {
    const { steps = 1 } = options;
    const from = this.position;
    const [button = 'none'] = this.held;
    for (let left = steps - 1; left >= 0; left--) {
      this.position = { x: x - ((x - from.x) * left) / steps, y: y - ((y - from.y) * left) / steps };
      await this.send('mouseMoved', options, { button });
    }
  }

  /** Presses a button where the pointer is. */
  async down(options: PointerOptions = {}): Promise<void> {
    const { button = 'left', clickCount = 1 } = options;
    this.held.add(button);
    await this.send('mousePressed', options, { button, clickCount });
  }

  async up(options: PointerOptions = {}): Promise<void> {
    const { button = 'left', clickCount = 1 } = options;
    this.held.delete(button);
    await this.send('mouseReleased', options, { button, clickCount });
  }

  async click(x: number, y: number, options: PointerOptions = {}): Promise<void> {
    await this.move(x, y, options);
    await this.down(options);
    await this.up(options);
  }

  async dblclick(x: number, y: number, options: PointerOptions = {}): Promise<void> {
    await this.click(x, y, options);
    await this.down({ ...options, clickCount: 2 });
    await this.up({ ...options, clickCount: 2 });
  }

  async drag(from: Position, to: Position, options: PointerOptions = {}): Promise<void> {
    await this.move(from.x, from.y, { ...options, steps: 1 });
    await this.down(options);
    await this.move(to.x, to.y, { steps: 4, ...options });
    await this.up(options);
  }

  /** Turns the wheel where the pointer is. */
  async wheel(deltaX: number, deltaY: number, options: PointerOptions = {}): Promise<void> {
    await this.send('mouseWheel', options, { deltaX, deltaY });
    // The browser acknowledges a wheel event before a passive listener has had it.
    await nextFrame();
    await nextFrame();
  }

  async releaseAll(): Promise<void> {
    for (const button of this.held) await this.up({ button });
  }

  private send(type: string, options: PointerOptions, details: object): Promise<void> {
    const buttons = [...this.held].reduce((bits, button) => bits | BUTTON_BITS[button], 0);
    return commands.devtools('Input.dispatchMouseEvent', {
      type,
      ...toPage(this.position),
      pointerType: this.pointerType,
      buttons,
      modifiers: modifierBits(options.modifiers),
      force: buttons ? (options.pressure ?? 0.5) : 0,
      tiltX: options.tiltX,
      tiltY: options.tiltY,
      ...details,
    });
  }
}

export const mouse = new Pointer('mouse');
export const pen = new Pointer('pen');

/** Keys go by Playwright's names: `'a'`, `'Escape'`, and for `press` also `'Control+z'`. */
export const keyboard = {
  async down(key: string): Promise<void> {
    heldKeys.add(key);
    await commands.keyboard('down', key);
  },
  async up(key: string): Promise<void> {
    heldKeys.delete(key);
    await commands.keyboard('up', key);
  },
  press: (key: string): Promise<void> => commands.keyboard('press', key),
  type: (text: string): Promise<void> => commands.keyboard('type', text),
};

async function sendTouch(type: string, points: Iterable<Finger>): Promise<void> {
  const touchPoints = [...points].map((finger) => ({ id: finger.id, ...toPage(finger) }));
  await commands.devtools('Input.dispatchTouchEvent', { type, touchPoints, modifiers: modifierBits() });
  // Moves are held back until the next frame.
  await nextFrame();
  await nextFrame();
}

/** Fingers are told apart by an `id` of the test's choosing; several given in one call act together. */
export const touch = {
  async down(...points: Finger[]): Promise<void> {
    for (const finger of points) fingers.set(finger.id, finger);
    await sendTouch('touchStart', fingers.values());
  },
  async move(...points: Finger[]): Promise<void> {
    for (const finger of points) fingers.set(finger.id, finger);
    await sendTouch('touchMove', fingers.values());
  },
  /** Lifts the fingers named, or all of them. */
  async up(...ids: number[]): Promise<void> {
    const lifted = [...fingers.values()].filter(({ id }) => ids.length === 0 || ids.includes(id));
    for (const { id } of lifted) fingers.delete(id);
    await sendTouch('touchEnd', lifted);
  },
  async cancel(): Promise<void> {
    fingers.clear();
    await sendTouch('touchCancel', []);
  },
  async tap(x: number, y: number): Promise<void> {
    await touch.down({ id: 0, x, y });
    await touch.up(0);
  },
};

/** Changes `devicePixelRatio`, as moving the window to another screen does. */
export async function setPixelRatio(deviceScaleFactor: number): Promise<void> {
  const { innerWidth: width, innerHeight: height } = window.top!;
  await commands.devtools('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor, mobile: false });
  while (Math.abs(window.devicePixelRatio - deviceScaleFactor) > 1e-3) await nextFrame();
  // An emulated ratio does not wake media queries as a real one does; a change of emulated media does.
  await commands.devtools('Emulation.setEmulatedMedia', { media: 'screen' });
  await commands.devtools('Emulation.setEmulatedMedia', { media: '' });
  await nextFrame();
  await nextFrame();
}

/** Lets go of every button, finger and key, and puts the pixel ratio back to 1. */
export async function resetInput(): Promise<void> {
  await mouse.releaseAll();
  await pen.releaseAll();
  if (fingers.size > 0) await touch.cancel();
  for (const key of heldKeys) await keyboard.up(key);
  if (window.devicePixelRatio !== 1) await setPixelRatio(1);
}
