import { breakPoints } from './break-points.js';
import { graphemeEnds } from './graphemes.js';
import { SOFT_HYPHEN, type StyledText } from './styled-text.js';
import type { TextOptions } from './text-options.js';

/** What ends a line that is cut short. */
export const ELLIPSIS = '…';

/** What ends a line that breaks at a soft hyphen. */
export const HYPHEN = '-';

const NEWLINE = /[\n\r\u2028\u2029]/g;

/** Sums of widths differ by rounding. Text that is given just the room it asked for must still fit. */
export const SLACK = 0.01;

/** A paragraph shorter than this is first tried whole, which is all that most labels need. */
const SHORT_PARAGRAPH = 200;

/** The part of the text that one line shows. */
export interface LineRange {
  readonly start: number;
  /** Before any newline, and after any spaces. */
  readonly end: number;
  readonly paragraphStart: number;
  readonly paragraphEnd: number;
  /** Whether an ellipsis follows. */
  readonly isElided: boolean;
}

/** Divides into lines the paragraphs that start at `from` and before `to`, and tells whether any text was left out. */
export function breakLines(
  styled: StyledText,
  { wrap = true, ellipsis = false, maxLines = Infinity }: TextOptions,
  maxWidth: number,
  from = 0,
  to = Infinity,
): { ranges: LineRange[]; isTruncated: boolean } {
  const { text } = styled;
  const room = maxWidth + SLACK;
  const ranges: LineRange[] = [];
  let isTruncated = false;

  for (let paragraphStart = from; paragraphStart < to && paragraphStart <= text.length;) {
    const paragraphEnd = endOfParagraph(text, paragraphStart);
    const isWhole = !wrap || room === Infinity || fitsWhole(styled, paragraphStart, paragraphEnd, room);
    let start = paragraphStart;
    for (const end of isWhole ? [paragraphEnd] : lineEnds(styled, paragraphStart, paragraphEnd, room)) {
      const isLast = ranges.length + 1 >= maxLines && end < text.length;
      const isElided = ellipsis && (isLast || (!wrap && styled.widthOf(start, styled.trimmedEnd(start, end)) > room));
      const shownEnd = isElided ? elidedEnd(styled, start, paragraphEnd, room) : end;
      ranges.push({ start, end: shownEnd, paragraphStart, paragraphEnd, isElided });
      isTruncated ||= isLast || isElided;
      if (isLast) return { ranges, isTruncated };
      start = end;
    }
    paragraphStart = paragraphEnd + (text.startsWith('\r\n', paragraphEnd) ? 2 : 1);
  }
  return { ranges, isTruncated };
}

function endOfParagraph(text: string, start: number): number {
  NEWLINE.lastIndex = start;
  return NEWLINE.test(text) ? NEWLINE.lastIndex - 1 : text.length;
}

function fitsWhole(styled: StyledText, start: number, end: number, room: number): boolean {
  return end - start < SHORT_PARAGRAPH && styled.widthOf(start, styled.trimmedEnd(start, end)) <= room;
}

/** Fills each line with as many words as fit. A word too long for any line is broken between characters. */
function* lineEnds(styled: StyledText, start: number, end: number, room: number): Generator<number, void> {
  let lineStart = start;
  let wordStart = start;
  let used = 0;
  for (const wordEnd of breakPoints(styled.text, start, end)) {
    const inkEnd = styled.trimmedEnd(wordStart, wordEnd);
    const isHyphenated = wordEnd < end && styled.text[wordEnd - 1] === SOFT_HYPHEN;
    const hyphen = isHyphenated ? styled.spanAt(wordEnd - 1).font.measure(HYPHEN).width : 0;
    const width = styled.widthOf(wordStart, inkEnd) + hyphen;
    // Widths of words are remembered and so are cheap, but their sum misses the kerning between them.
    const isClose = Math.abs(used + width - room) < 0.03 * room;
    const total = isClose ? styled.widthOf(lineStart, inkEnd) + hyphen : used + width;
    if (total > room && wordStart > lineStart) {
      yield (lineStart = wordStart);
      used = 0;
    }
    if (width > room) {
      for (let cut = fittingEnd(styled, lineStart, inkEnd, room, 1); cut < inkEnd;) {
        yield (lineStart = wordStart = cut);
        cut = fittingEnd(styled, lineStart, inkEnd, room, 1);
      }
    }
    used += styled.widthOf(wordStart, wordEnd);
    wordStart = wordEnd;
  }
  yield end;
}

function elidedEnd(styled: StyledText, start: number, end: number, room: number): number {
  let cut = fittingEnd(styled, start, end, room, 0);
  const { width } = styled.spanAt(Math.max(start, cut - 1)).font.measure(ELLIPSIS);
  cut = fittingEnd(styled, start, cut, room - width, 0);
  return styled.trimmedEnd(start, cut);
}

/** The end of the most whole characters that fit, and of no fewer than `least`. */
function fittingEnd(styled: StyledText, start: number, end: number, room: number, least: number): number {
  const ends = [start];
  for (const next of graphemeEnds(styled.text, start, end)) {
    ends.push(next);
    // Looking at each power of two keeps the work in proportion to the line, however long the text is.
    if ((ends.length & (ends.length - 1)) === 0 && styled.widthOf(start, next) > room) break;
  }
  let low = least;
  let high = ends.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (styled.widthOf(start, ends[middle]) <= room) low = middle;
    else high = middle - 1;
  }
  return ends[low];
}
