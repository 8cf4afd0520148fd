import type { KeySample } from '../../input/keyboard/key-events.js';
import { codeOf, parseKeys } from '../../input/keyboard/key-gesture.js';
import { MODIFIER_FIELDS } from '../../input/keyboard/key-router.js';
import { NO_MODIFIERS, type Modifiers } from '../../input/pointer-events.js';
import type { Stage } from '../stage/stage.js';

/** How a key is pressed. */
export interface TestKeyOptions {
  /** Its place on the keyboard, for another layout than the US one: `press('Mod+ы', { code: 'KeyS' })`. */
  readonly code?: string;
}

/** The keyboard of a test surface. It turns gestures into the keys that a person would press for them. */
export class TestKeyboard {
  /** The modifiers that are down. */
  modifiers: Modifiers = NO_MODIFIERS;

  readonly #stage: Stage;
  readonly #held = new Set<string>();
  #isOutside = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Modifiers that were down already stay down. */
  press(keys: string, options: TestKeyOptions): void {
    const held = new Set(this.#held);
    this.down(keys, options);
    this.up(keys, options, held);
  }

  down(keys: string, options: TestKeyOptions): void {
    const [modifiers, key] = this.#split(keys);
    for (const modifier of modifiers) {
      if (!this.#held.has(modifier)) this.#down(modifier);
    }
    this.#down(key, options.code);
  }

  up(keys: string, options: TestKeyOptions, kept?: ReadonlySet<string>): void {
    const [modifiers, key] = this.#split(keys);
    this.#up(key, options.code);
    for (const modifier of modifiers.reverse()) {
      if (!kept?.has(modifier)) this.#up(modifier);
    }
  }

  type(character: string): void {
    if (character === '\n' || character === '\t') return this.press(character === '\n' ? 'Enter' : 'Tab', {});
    const shiftKey = character !== character.toLowerCase();
    const sample = { ...this.modifiers, shiftKey, key: character, code: codeOf(character), repeat: false };
    this.#stage._keys.down(sample);
    this.#stage._keys.up(sample);
  }

  releaseAll(): void {
    this.#held.clear();
    this.modifiers = NO_MODIFIERS;
    this.#stage._keys.releaseAll();
  }

  #split(keys: string): [modifiers: string[], key: string] {
    const gesture = parseKeys(keys, this.#stage.platform);
    return [Object.keys(MODIFIER_FIELDS).filter((name) => gesture[MODIFIER_FIELDS[name]!]), gesture.key];
  }

  #down(key: string, code?: string): void {
    const { _focus: focus, _keys: keys } = this.#stage;
    const sample = this.#sample(key, code, true);
    // The page round a test surface has no other tab stop, so the Tab after the one that left comes in again.
    if (key === 'Tab' && this.#isOutside && !focus.focused) {
      this.#isOutside = false;
      focus.enter(sample.shiftKey);
    } else if (!keys.down(sample) && key === 'Tab' && focus.focused && !sample.ctrlKey && !sample.metaKey) {
      this.#isOutside = true;
      focus.suspend();
    }
  }

  #up(key: string, code?: string): void {
    this.#stage._keys.up(this.#sample(key, code, false));
  }

  #sample(name: string, code: string | undefined, isDown: boolean): KeySample {
    const repeat = isDown && this.#held.has(name);
    if (isDown) this.#held.add(name);
    else this.#held.delete(name);
    const field = MODIFIER_FIELDS[name];
    if (field) this.modifiers = { ...this.modifiers, [field]: isDown };
    const key = this.modifiers.shiftKey && name.length === 1 ? name.toUpperCase() : name;
    return { ...this.modifiers, key, code: code ?? (field ? `${name}Left` : codeOf(name)), repeat };
  }
}
