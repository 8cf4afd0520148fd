import type { KeySample } from '../../input/keyboard/key-events.js';
import type { Stage } from '../stage/stage.js';
import type { Mount } from './mount.js';
import type { PageFocus } from './page-focus.js';

/** The `keyCode` of a key that an input method took. Safari sends its confirming Enter after composition has ended. */
const TAKEN_BY_INPUT_METHOD = 229;

/** Feeds the DOM's key events to a stage while it has the focus, until `signal` aborts. */
export function listenToKeys(stage: Stage, { frame, view }: Mount, page: PageFocus, signal: AbortSignal): void {
  const keys = stage._keys;
  const isField = (node: EventTarget | null): boolean => [...page.fields.values()].includes(node as HTMLElement);
  // Autofill sends plain events by the names of key events.
  const isOurs = (event: KeyboardEvent): boolean =>
    'key' in event && page.owns(event.target) && !event.isComposing && event.keyCode !== TAKEN_BY_INPUT_METHOD;

  function onKeyDown(event: KeyboardEvent): void {
    if (!isOurs(event)) return;
    // A screen reader steps a slider by sending arrow keys to its node, focused or not.
    const element = page.elementFor(event.target);
    if (element?.focusable && !element.isFocusWithin && !element.focus()) return;
    if (keys.down(sampleOf(event), isField(event.target))) event.preventDefault();
  }

  function onKeyUp(event: KeyboardEvent): void {
    if (isOurs(event) && keys.up(sampleOf(event))) event.preventDefault();
  }

  function onBeforeInput(event: InputEvent): void {
    const isTyped = isField(event.target) && event.inputType === 'insertText';
    if (isTyped && event.data && keys.text(event.data)) event.preventDefault();
  }

  // A drag can be under way while the focus is elsewhere on the page.
  function cancelDragOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !stage._pointers.drags.cancelAll()) return;
    event.preventDefault();
    event.stopPropagation();
  }

  frame.addEventListener('keydown', onKeyDown, { signal });
  frame.addEventListener('keyup', onKeyUp, { signal });
  frame.addEventListener('beforeinput', onBeforeInput, { signal });
  view.addEventListener('keydown', cancelDragOnEscape, { signal, capture: true });
  view.addEventListener('blur', () => keys.releaseAll(), { signal });
}

/** The key's name. WebKit on Linux has none for Tab while Shift is held. */
export function keyOf({ key, code }: KeyboardEvent): string {
  return key === 'Unidentified' && code === 'Tab' ? code : key;
}

function sampleOf(event: KeyboardEvent): KeySample {
  const key = keyOf(event);
  const { code, repeat, shiftKey, ctrlKey, altKey, metaKey } = event;
  // Windows reports AltGr, which only picks a character, as Control and Alt together.
  const isAltGraph = ctrlKey && altKey && event.getModifierState('AltGraph');
  return { key, code, repeat, shiftKey, metaKey, ctrlKey: ctrlKey && !isAltGraph, altKey: altKey && !isAltGraph };
}
