import { hasRightToLeft } from '../../elements/text/bidi.js';
import type { TextLayout, TextPosition } from '../../elements/text/text-layout.js';
import { characterAt, nextWordEnd, nextWordStart, paragraphAt, previousWordStart } from './boundaries.js';
import type { TextEditor } from './text-editor.js';

/** -1 for left, up or back, and 1 for right, down or on. */
export type Direction = -1 | 1;

/** What moving a caret depends on. */
export interface CaretContext {
  readonly editor: TextEditor;
  readonly layout: TextLayout;
  readonly isRightToLeft: boolean;
  readonly isApple: boolean;
  /** A password is one word, so that moves tell nothing about it. */
  readonly isSecret: boolean;
}

/** Narrower than half of any letter, as a share of the line's height. */
const PROBE_STEP = 1 / 16;
/** Beyond the end of any line. */
const FAR = 1e9;

/** The position before the character at an index. */
export function at(index: number): TextPosition {
  return { index, affinity: 'next' };
}

/** One character back or on, in reading order. */
export function byCharacter({ editor: { text, caret } }: CaretContext, direction: Direction): TextPosition {
  return at(direction > 0 ? characterAt(text, caret).end : characterAt(text, caret - 1).start);
}

/** One character to the left or right on screen, whichever way the text there runs. */
export function sideways(context: CaretContext, side: Direction): TextPosition {
  const { editor, layout, isRightToLeft, isSecret } = context;
  const direction = readingDirection(context, side);
  if (isSecret || (!isRightToLeft && !hasRightToLeft(editor.text))) {
    const to = byCharacter(context, direction);
    return to.index === editor.caret ? { ...to, affinity: editor.affinity } : to;
  }

  const from = layout.caretAt(editor.caret, editor.affinity);
  const number = layout.lineIndexAt(editor.caret, editor.affinity);
  const { x, y, height } = from;
  const farthest = xOf(layout, layout.positionAt({ x: side * FAR, y }));
  for (let probe = x; (farthest - probe) * side > 0.01; probe += side * height * PROBE_STEP) {
    const position = layout.positionAt({ x: probe + side * height * PROBE_STEP, y });
    if ((xOf(layout, position) - x) * side > 0.01) return position;
  }
  const line = layout.lines[number + direction];
  return line ? layout.positionAt({ x: -side * FAR, y: line.y }) : { index: editor.caret, affinity: editor.affinity };
}

/** One word back or on, in reading order. Going on, Apple's systems stop at the ends of words and others at starts. */
export function byWord(
  { editor: { text, caret }, isApple, isSecret }: CaretContext,
  direction: Direction,
): TextPosition {
  if (isSecret) return at(direction > 0 ? text.length : 0);
  if (direction < 0) return at(previousWordStart(text, caret));
  return isApple ? { index: nextWordEnd(text, caret), affinity: 'previous' } : at(nextWordStart(text, caret));
}

/** The start or the end of the line as it is wrapped. */
export function lineEdge({ editor, layout }: CaretContext, direction: Direction): TextPosition {
  const line = layout.lines[layout.lineIndexAt(editor.caret, editor.affinity)];
  return direction < 0 ? at(line.start) : { index: line.end, affinity: 'previous' };
}

/** The start or the end of the paragraph. */
export function paragraphEdge({ editor }: CaretContext, direction: Direction): TextPosition {
  const { start, end } = paragraphAt(editor.text, editor.caret);
  return at(direction < 0 ? start : end);
}

/** The start or the end of all the text. */
export function textEdge({ editor }: CaretContext, direction: Direction): TextPosition {
  return at(direction < 0 ? 0 : editor.text.length);
}

/** The place at `x`, some lines down or up. Past the first or the last line, it is that end of the text. */
export function byLines(context: CaretContext, count: number, x: number): TextPosition {
  const { editor, layout } = context;
  const line = layout.lines[layout.lineIndexAt(editor.caret, editor.affinity) + count];
  return line ? layout.positionAt({ x, y: line.y }) : textEdge(context, count < 0 ? -1 : 1);
}

/** The direction in reading order that left or right on screen corresponds to. */
export function readingDirection({ isRightToLeft }: CaretContext, side: Direction): Direction {
  return isRightToLeft ? (-side as Direction) : side;
}

/** How far across a layout a caret stands. */
export function xOf(layout: TextLayout, { index, affinity }: TextPosition): number {
  return layout.caretAt(index, affinity).x;
}
