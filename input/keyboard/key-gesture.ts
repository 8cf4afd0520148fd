import { quote } from '../../scene/describe.js';
import { NO_MODIFIERS, type Modifiers } from '../pointer-events.js';
import type { KeyInputEvent, Platform } from './key-events.js';

/** A key with the modifiers to hold for it. A letter is in lower case. */
interface KeyGesture extends Modifiers {
  readonly key: string;
}

const MODIFIERS = new Map<string, keyof Modifiers>([
  ['ctrl', 'ctrlKey'],
  ['control', 'ctrlKey'],
  ['alt', 'altKey'],
  ['option', 'altKey'],
  ['shift', 'shiftKey'],
  ['meta', 'metaKey'],
  ['cmd', 'metaKey'],
]);

const NAMED_KEYS =
  'Enter Tab Escape Backspace Delete Insert Home End PageUp PageDown ArrowLeft ArrowRight ArrowUp ArrowDown ' +
  'ContextMenu Control Alt Shift Meta';

const ALIASES = new Map([
  ['space', ' '],
  ['plus', '+'],
  ['esc', 'Escape'],
  ['del', 'Delete'],
  ['left', 'ArrowLeft'],
  ['right', 'ArrowRight'],
  ['up', 'ArrowUp'],
  ['down', 'ArrowDown'],
]);

const PUNCTUATION_CODES: Readonly<Record<string, string | undefined>> = {
  ' ': 'Space',
  '-': 'Minus',
  '=': 'Equal',
  '[': 'BracketLeft',
  ']': 'BracketRight',
  '\\': 'Backslash',
  ';': 'Semicolon',
  "'": 'Quote',
  '`': 'Backquote',
  ',': 'Comma',
  '.': 'Period',
  '/': 'Slash',
};

/** Reads text such as `'Mod+Shift+Z'`. If it is malformed, throws an error that quotes it. */
export function parseKeys(keys: string, platform: Platform): KeyGesture {
  const reject = (problem: string): never => {
    throw new TypeError(`The key gesture ${quote(keys)} ${problem}. Write it like 'Mod+Shift+S', 'F2' or 'Mod++'.`);
  };
  if (typeof keys !== 'string') reject('is not a string');
  // A plus sign at the very end is the key itself.
  const names = keys.split(/\+(?!$)/);
  const last = names.pop()!;
  const held = { ...NO_MODIFIERS };
  for (const name of names) {
    const lower = name.toLowerCase();
    const field = MODIFIERS.get(lower === 'mod' ? (platform === 'apple' ? 'meta' : 'ctrl') : lower);
    if (!field) return reject(`has ${quote(name)} where Mod, Ctrl, Alt, Shift or Meta belongs`);
    if (names.filter((other) => other.toLowerCase() === lower).length > 1) reject(`has ${name} twice`);
    held[field] = true;
  }
  return { ...held, key: keyNamed(last) ?? reject('does not end in a key') };
}

function keyNamed(name: string): string | undefined {
  const lower = name.toLowerCase();
  if ([...name].length === 1) return lower;
  if (/^f([1-9]|1\d|2[0-4])$/.test(lower)) return name.toUpperCase();
  return ALIASES.get(lower) ?? NAMED_KEYS.split(' ').find((key) => key.toLowerCase() === lower);
}

/** Where a key is on a US keyboard, as the DOM's `code`. It is empty for a character that has no key of its own. */
export function codeOf(key: string): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  if (/^\d$/.test(key)) return `Digit${key}`;
  return PUNCTUATION_CODES[key] ?? ([...key].length > 1 ? key : '');
}

/** Whether a key event is a gesture such as `'Mod+S'`, on any platform and any keyboard layout. */
export function matchesKeys(event: KeyInputEvent, keys: string): boolean {
  return isGesture(event, parseKeys(keys, event._platform));
}

export function isGesture(event: KeyInputEvent, gesture: KeyGesture): boolean {
  const { key } = gesture;
  if (event.ctrlKey !== gesture.ctrlKey || event.altKey !== gesture.altKey || event.metaKey !== gesture.metaKey) {
    return false;
  }
  if (event.key.toLowerCase() === key.toLowerCase()) {
    // Whether a symbol such as ? needs Shift depends on the layout, so Shift is ignored.
    const isSymbol = /^[^\p{L}\s]$/u.test(key);
    return event.shiftKey === gesture.shiftKey || (isSymbol && !gesture.shiftKey);
  }
  return event.shiftKey === gesture.shiftKey && event.code === codeOf(key) && isKnownByPlace(event);
}

/** Whether to match by `code`. Dvorak and AZERTY need `key`, so `code` is for characters that no gesture would name. */
function isKnownByPlace({ key, code, altKey, shiftKey }: KeyInputEvent): boolean {
  if (code === '' || /^[a-z]$/i.test(key)) return false;
  if (altKey || code.startsWith('Digit')) return true;
  return /^[ -~]$/.test(key) ? shiftKey && !code.startsWith('Key') : !/\p{Script=Latin}/u.test(key);
}
