import { ModifiedEvent, type Modifiers } from '../pointer-events.js';
import { RoutedEvent } from '../routed-event.js';

/** Whose keyboard conventions apply. `Mod` is Command on `'apple'` and Control on `'other'`. */
export type Platform = 'apple' | 'other';

/** One report from a keyboard. */
export interface KeySample extends Modifiers {
  readonly key: string;
  readonly code: string;
  readonly repeat: boolean;
}

/** A key going down or up. Unless it is handled, the browser acts on it too. */
export class KeyInputEvent extends ModifiedEvent {
  /** What the key means on the person's layout, as in the DOM: `'a'`, `'A'`, `' '`, `'Enter'`, `'ArrowLeft'`. */
  readonly key: string;
  /** Where the key is on the keyboard, whatever the layout: `'KeyA'`, `'Space'`. */
  readonly code: string;
  /** Whether it comes from holding the key down. */
  readonly repeat: boolean;
  /** Whether the key for shortcuts is held: Command on Apple's systems, Control on others. */
  readonly modKey: boolean;
  /** @internal */ readonly _platform: Platform;
  /** @internal */ _isLeftToBrowser = false;

  /** @internal */
  constructor(type: 'keydown' | 'keyup', sample: KeySample, platform: Platform) {
    super(type, sample);
    this.key = sample.key;
    this.code = sample.code;
    this.repeat = sample.repeat;
    this.modKey = platform === 'apple' ? sample.metaKey : sample.ctrlKey;
    this._platform = platform;
  }

  /** Handles the key, so that no shortcut further out gets it, yet lets the browser type, copy or paste with it. */
  leaveToBrowser(): void {
    this.handled = this._isLeftToBrowser = true;
  }
}

/** Text has been typed. It follows a `keydown` that nobody handled. */
export class TextInputEvent extends RoutedEvent {
  /** What was typed. */
  readonly text: string;
  /** @internal */ _isLeftToBrowser = false;

  /** @internal */
  constructor(text: string) {
    super('textinput');
    this.text = text;
  }

  /** Handles the text, so that nothing further out gets it, yet lets the browser put it in a native field. */
  leaveToBrowser(): void {
    this.handled = this._isLeftToBrowser = true;
  }
}

/** The platform that the program is running on. */
export function detectPlatform(): Platform {
  const { navigator } = globalThis as { navigator?: { platform?: string } };
  return /^(Mac|iP)/.test(navigator?.platform ?? '') ? 'apple' : 'other';
}
