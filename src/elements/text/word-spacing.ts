import type { InkBox, TextWord } from '../../../scene/drawing/text-content.js';
import type { Typeface } from './typeface.js';

// Words are spaced here and not by the canvas, which in Chromium skips a space at the start of a string, and knows
// nothing of justifying ideographs.

/** What `wordSpacing` follows. */
const SPACES = /[ \u00a0]/g;

/** What justification widens: those, and Chinese and Japanese characters, which have no spaces between them. */
const GAPS = /[ \u00a0]|[\p{sc=Han}\u3001-\u30ff\uff01-\uff60]\p{M}*/gu;

/** How many places in some text justification can widen. */
export function countGaps(text: string): number {
  return text.match(GAPS)?.length ?? 0;
}

/** Whether the last of those places is at its very end. */
export function endsInGap(text: string): boolean {
  return [...text.slice(-8).matchAll(GAPS)].some(({ 0: gap }) => text.endsWith(gap));
}

/** What some text gains from `wordSpacing` at each space, and from `stretch` at each place that justification widens. */
export function extraWidthOf(text: string, wordSpacing: number, stretch: number): number {
  return (wordSpacing && wordSpacing * (text.match(SPACES)?.length ?? 0)) + (stretch && stretch * countGaps(text));
}

/** Cuts text of one style and direction wherever it is widened, and places the parts. */
export function spaceWords(
  text: string,
  font: Typeface,
  isRightToLeft: boolean,
  wordSpacing: number,
  stretch: number,
): { width: number; ink: InkBox; words: TextWord[] } {
  const ends = Array.from(text.matchAll(stretch ? GAPS : SPACES), ({ 0: gap, index }) => index + gap.length);
  if (ends.at(-1) !== text.length) ends.push(text.length);
  const parts = ends.map((end, index) => text.slice(ends[index - 1] ?? 0, end));
  const measured = parts.map((part) => font.measure(part, isRightToLeft));
  const natural = font.measure(text, isRightToLeft).width;
  const width = natural + extraWidthOf(text, wordSpacing, stretch);
  // The parts lack the kerning between them, which is shared out so that the last ends where the whole does.
  const fit = natural / measured.reduce((sum, part) => sum + part.width, 0) || 0;

  const ink = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  let advance = 0;
  const words = parts.map((part, index) => {
    const own = measured[index];
    const x = isRightToLeft ? width - advance - own.width : advance;
    advance += own.width * fit + extraWidthOf(part, wordSpacing, stretch);
    ink.left = Math.min(ink.left, x + own.ink.left);
    ink.top = Math.min(ink.top, own.ink.top);
    ink.right = Math.max(ink.right, x + own.ink.right);
    ink.bottom = Math.max(ink.bottom, own.ink.bottom);
    return { text: part, x, width: own.width };
  });
  return { width: Math.max(0, width), ink, words };
}
