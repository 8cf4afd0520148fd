import { graphemeEnds } from '../../elements/text/graphemes.js';

/** A stretch of text, in UTF-16 code units. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

let characters: Intl.Segmenter | undefined;
let words: Intl.Segmenter | undefined;

/** The character, as a reader counts them, that covers an index. Past either end of the text it is empty. */
export function characterAt(text: string, index: number): TextRange {
  characters ??= new Intl.Segmenter(undefined, { granularity: 'grapheme' });
  return rangeAt(characters.segment(text), text, index);
}

/** The word, the run of spaces or the punctuation mark that covers an index. */
export function wordAt(text: string, index: number): TextRange {
  return rangeAt(wordsOf(text), text, Math.min(index, text.length - 1));
}

/** The text between the newlines on either side of an index. */
export function paragraphAt(text: string, index: number): TextRange {
  const end = text.indexOf('\n', index);
  return { start: index === 0 ? 0 : text.lastIndexOf('\n', index - 1) + 1, end: end < 0 ? text.length : end };
}

/** The start of the word before an index. */
export function previousWordStart(text: string, index: number): number {
  return findWord(text, index - 1, ({ start }) => start - 1)?.start ?? 0;
}

/** The end of the word after an index. */
export function nextWordEnd(text: string, index: number): number {
  return findWord(text, index, ({ end }) => end)?.end ?? text.length;
}

/** The start of the next word that begins after an index. */
export function nextWordStart(text: string, index: number): number {
  return findWord(text, wordAt(text, index).end, ({ end }) => end)?.start ?? text.length;
}

/** As many whole characters from the start of some text as fit in a length. */
export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  let kept = 0;
  for (const end of graphemeEnds(text, 0, text.length)) {
    if (end > length) break;
    kept = end;
  }
  return text.slice(0, kept);
}

/** Walks over spaces and punctuation to the nearest word. An emoji counts as one. */
function findWord(text: string, from: number, next: (skipped: TextRange) => number): TextRange | null {
  const segments = wordsOf(text);
  for (let index = from; index >= 0 && index < text.length;) {
    const range = rangeAt(segments, text, index);
    if (/[^\s\p{P}]/u.test(text.slice(range.start, range.end))) return range;
    index = next(range);
  }
  return null;
}

function wordsOf(text: string): Intl.Segments {
  words ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  return words.segment(text);
}

function rangeAt(segments: Intl.Segments, text: string, index: number): TextRange {
  const found = segments.containing(index);
  if (found) return { start: found.index, end: found.index + found.segment.length };
  const edge = index < 0 ? 0 : text.length;
  return { start: edge, end: edge };
}
