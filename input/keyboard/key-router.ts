import { dispatch } from '../dispatch.js';
import type { InputElement } from '../input-element.js';
import type { InputHost } from '../input-host.js';
import { NO_MODIFIERS, pointerEventAt, type Modifiers } from '../pointer-events.js';
import type { RoutedEvent } from '../routed-event.js';
import { KeyInputEvent, TextInputEvent, type KeySample } from './key-events.js';

/** The modifier keys, each with the field of an event that says whether it is held. */
export const MODIFIER_FIELDS: Readonly<Record<string, keyof Modifiers | undefined>> = {
  Control: 'ctrlKey',
  Alt: 'altKey',
  Shift: 'shiftKey',
  Meta: 'metaKey',
};

/** Whether the browser should keep from acting on it. */
const isUsed = (event: RoutedEvent & { _isLeftToBrowser?: boolean }): boolean =>
  event.handled && !event._isLeftToBrowser;

/** Turns reports from a keyboard into routed events, and sees that every key that goes down comes up. */
export class KeyRouter {
  readonly #host: InputHost;
  /** By place on the keyboard, since a key's meaning can change while it is held. */
  readonly #held = new Map<string, KeySample>();

  constructor(host: InputHost) {
    this.#host = host;
  }

  /** Returns whether the scene used it. `typesItself` says that a native field will report any text. */
  down(sample: KeySample, typesItself = false): boolean {
    const { key, shiftKey, ctrlKey, altKey, metaKey } = sample;
    const focus = this.#host._focus;
    if (key === 'Escape' && this.#host._pointers.drags.cancelAll()) return true;
    this.#host._pointers.drags.repeat(sample);
    this.#releaseLostModifiers(sample);
    this.#held.set(sample.code || key, sample);
    const isShortcut = ctrlKey || metaKey;
    if (!isShortcut && !MODIFIER_FIELDS[key]) focus.isKeyboardInUse = true;

    const event = this.#send(new KeyInputEvent('keydown', sample, this.#host.platform));
    if (isUsed(event)) return true;
    if (isShortcut || (altKey && this.#host.platform !== 'apple')) return false;
    if ([...key].length === 1) return !typesItself && this.text(key);
    if (event.handled) return false;
    if (key === 'Tab') return focus.tab(shiftKey);
    return (key === 'ContextMenu' || (key === 'F10' && shiftKey)) && this.#askForMenu();
  }

  /** Returns whether the scene used it. */
  up(sample: KeySample): boolean {
    this.#held.delete(sample.code || sample.key);
    this.#host._pointers.drags.repeat(sample);
    // macOS reports no key-up for a key that is let go while Command is down.
    if (sample.key === 'Meta') this.#release(sample, (held) => held.metaKey && !MODIFIER_FIELDS[held.key]);
    this.#releaseLostModifiers(sample);
    return isUsed(this.#send(new KeyInputEvent('keyup', sample, this.#host.platform)));
  }

  /** Returns whether the scene used it. */
  text(text: string): boolean {
    return isUsed(this.#send(new TextInputEvent(text)));
  }

  /** Lets go of every key, since their key-ups will go elsewhere. */
  releaseAll(): void {
    this.#release(NO_MODIFIERS, () => true);
  }

  #releaseLostModifiers(now: Modifiers): void {
    this.#release(now, ({ key }) => {
      const field = MODIFIER_FIELDS[key];
      return field !== undefined && !now[field];
    });
  }

  #release(modifiers: Modifiers, isUp: (held: KeySample) => boolean): void {
    for (const [place, held] of this.#held) {
      if (!isUp(held)) continue;
      this.#held.delete(place);
      const sample = { ...modifiers, key: held.key, code: held.code, repeat: false };
      this.#send(new KeyInputEvent('keyup', sample, this.#host.platform));
    }
  }

  #askForMenu(): boolean {
    const target = this.#target();
    return target !== null && isUsed(this.#send(pointerEventAt(target, 'contextmenu', 2)));
  }

  #target(): InputElement | null {
    const { _focus: focus, root } = this.#host;
    focus.settle();
    return focus.focused ?? (root?.isEnabled ? root : null);
  }

  #send<Event extends RoutedEvent>(event: Event): Event {
    const target = this.#target();
    return target ? dispatch(target, event, this.#host) : event;
  }
}
