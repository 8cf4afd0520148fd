import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { TextPosition } from '../../elements/text/text-layout.js';
import { at, byCharacter, byLines, byWord, lineEdge, paragraphEdge } from './caret-moves.js';
import { readingDirection, sideways, textEdge, xOf, type CaretContext, type Direction } from './caret-moves.js';

/** What the keys of a text box act on. */
export interface KeyContext extends CaretContext {
  readonly isMultiline: boolean;
  readonly linesInPage: number;
}

/** What a key asks of the clipboard. */
export type ClipboardAction = 'copy' | 'cut' | 'paste';

type Move = (context: CaretContext, direction: Direction) => TextPosition;

/** The Emacs keys that every text field on macOS has, under Control. */
const CONTROL_MOVES: Readonly<Record<string, [Move, Direction] | undefined>> = {
  a: [paragraphEdge, -1],
  e: [paragraphEdge, 1],
  b: [byCharacter, -1],
  f: [byCharacter, 1],
};

const CONTROL_DELETIONS: typeof CONTROL_MOVES = { h: [byCharacter, -1], d: [byCharacter, 1], k: [paragraphEdge, 1] };

const CLIPBOARD_KEYS: readonly [keys: string, action: ClipboardAction][] = [
  ['Mod+C', 'copy'],
  ['Mod+X', 'cut'],
  ['Mod+V', 'paste'],
  ['Mod+Shift+V', 'paste'],
  ['Ctrl+Insert', 'copy'],
  ['Shift+Delete', 'cut'],
  ['Shift+Insert', 'paste'],
];

/** What a key asks of the clipboard, if anything. */
export function clipboardActionOf(event: KeyInputEvent): ClipboardAction | undefined {
  return CLIPBOARD_KEYS.find(([keys]) => matchesKeys(event, keys))?.[1];
}

/** Whether a key types a character. On Apple's systems, Option picks one. */
export function isTypingKey({ key, ctrlKey, metaKey, altKey }: KeyInputEvent, isApple: boolean): boolean {
  return ([...key].length === 1 || key === 'Dead') && !ctrlKey && !metaKey && (isApple || !altKey);
}

/** Does what a key means in a text box. Returns false for one that is left to the elements further out. */
export function applyKey(context: KeyContext, event: KeyInputEvent): boolean {
  const { editor, isApple, isMultiline } = context;
  const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
  if (!isApple && (altKey || metaKey)) return false;
  const direction = /Left|Up|Home|Backspace/.test(key) ? -1 : 1;
  const isByWord = isApple ? altKey : ctrlKey;

  switch (key) {
    case 'ArrowLeft':
    case 'ArrowRight':
      if (metaKey) return moveTo(context, lineEdge(context, readingDirection(context, direction)), shiftKey);
      return isByWord ? moveByWord(context, direction, shiftKey) : moveSideways(context, direction, shiftKey);
    case 'ArrowUp':
    case 'ArrowDown':
      if (metaKey) return moveTo(context, textEdge(context, direction), shiftKey);
      if (!isMultiline) return false;
      return isByWord ? moveByParagraph(context, direction, shiftKey) : moveByLines(context, direction, shiftKey);
    case 'PageUp':
    case 'PageDown':
      return isMultiline && !ctrlKey && moveByLines(context, direction * context.linesInPage, shiftKey);
    case 'Home':
    case 'End':
      return moveTo(context, (event.modKey ? textEdge : lineEdge)(context, direction), shiftKey);
    case 'Backspace':
    case 'Delete':
      return deleteTo(context, (metaKey ? lineEdge : isByWord ? byWord : byCharacter)(context, direction));
    case 'Enter':
      if (!isMultiline || event.modKey) return false;
      editor.replace('\n', 'typing');
      return true;
    default:
      return applyShortcut(context, event);
  }
}

function applyShortcut(context: KeyContext, event: KeyInputEvent): boolean {
  const { editor, isApple } = context;
  if (matchesKeys(event, 'Mod+A')) editor.select(0, editor.text.length);
  else if (matchesKeys(event, 'Mod+Z')) editor.undo();
  else if (matchesKeys(event, 'Mod+Shift+Z') || (!isApple && matchesKeys(event, 'Ctrl+Y'))) editor.redo();
  else return isApple && event.ctrlKey && !event.metaKey && applyControlKey(context, event);
  return true;
}

function applyControlKey(context: KeyContext, { key, shiftKey }: KeyInputEvent): boolean {
  const move = CONTROL_MOVES[key.toLowerCase()];
  if (move) return moveTo(context, move[0](context, move[1]), shiftKey);
  const deletion = CONTROL_DELETIONS[key];
  return deletion !== undefined && deleteTo(context, deletion[0](context, deletion[1]));
}

function moveTo({ editor }: KeyContext, to: TextPosition, isExtending: boolean, goalX: number | null = null): true {
  editor.select(isExtending ? editor.anchor : to.index, to.index, to.affinity, goalX);
  return true;
}

function moveSideways(context: KeyContext, side: Direction, isExtending: boolean): boolean {
  const { editor, layout } = context;
  // A selection is one stretch of the text, so it grows in reading order.
  if (isExtending) return moveTo(context, byCharacter(context, readingDirection(context, side)), true);
  if (editor.start < editor.end) {
    return moveTo(context, at(readingDirection(context, side) < 0 ? editor.start : editor.end), false);
  }
  const to = sideways(context, side);
  const isStuck = to.index === editor.caret && xOf(layout, to) === layout.caretAt(editor.caret, editor.affinity).x;
  return !isStuck && moveTo(context, to, false);
}

function moveByWord(context: KeyContext, side: Direction, isExtending: boolean): boolean {
  const step = sideways(context, side).index - context.editor.caret;
  if (step === 0) return moveTo(context, at(context.editor.caret), isExtending);
  return moveTo(context, byWord(context, step < 0 ? -1 : 1), isExtending);
}

function moveByParagraph(context: KeyContext, direction: Direction, isExtending: boolean): boolean {
  if (paragraphEdge(context, direction).index === context.editor.caret) {
    moveTo(context, byCharacter(context, direction), isExtending);
  }
  return moveTo(context, paragraphEdge(context, direction), isExtending);
}

function moveByLines(context: KeyContext, count: number, isExtending: boolean): boolean {
  const { editor, layout } = context;
  const x = editor.goalX ?? layout.caretAt(editor.caret, editor.affinity).x;
  const to = byLines(context, count, x);
  const isAtEdge = editor.caret === (count < 0 ? 0 : editor.text.length) && to.index === editor.caret;
  return !(isAtEdge && !isExtending && editor.start === editor.end) && moveTo(context, to, isExtending, x);
}

function deleteTo({ editor }: KeyContext, { index }: TextPosition): true {
  const range = { start: Math.min(index, editor.caret), end: Math.max(index, editor.caret) };
  editor.replace('', 'deleting', editor.start < editor.end ? editor : range);
  return true;
}
