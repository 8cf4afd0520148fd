import { graphemeEnds } from './graphemes.js';
import { SOFT_HYPHEN } from './styled-text.js';

// A subset of Unicode's line breaking (UAX #14), kept in place of a library because of size. Minified and gzipped, and
// the median of 7 runs over 100,000 characters in Node 20:
//
//                          Bytes   English   Japanese   Thai
//   this file                848     23 ms     112 ms   113 ms
//   linebreak 2.2.0       13,652      5 ms       7 ms     5 ms, finding no words
//   css-line-break 2.1.0   8,956     53 ms     144 ms    45 ms, finding no words
//
// `linebreak` is much faster, but would add 7% to a small program with any text, and builds its table on import.
// Neither library finds Thai or Khmer words, so `Intl.Segmenter` would stay. Unlike both, this file does not break
// after `/` or before an em dash, and does break inside `1-2` and at a space before `!` or `?`.

const SPACE = /^[ \t\u200b\u3000]/;
const DASH = /^[-\u2010\u2013\u2014]/;
const GLUE = /^[\u00a0\u202f\u2060\u2011]/;
/** A line may break on either side of these. */
const IDEOGRAPH = /^[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3001-\u30ff\uff01-\uff60]/u;
const NEVER_FIRST = /^[)\]}!?,.:;%…’”、。，．：；！？）］｝〉》」』】〕・ー々ゝゞぁぃぅぇぉっゃゅょァィゥェォッャュョ]/;
const NEVER_LAST = /^[([{‘“（［｛〈《「『【〔]/;
/** Scripts written without spaces, whose words only a dictionary can find. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{1,500}/gu;

let wordSegmenter: Intl.Segmenter | undefined;

/** The places in a paragraph where a line may end, the paragraph's own end last. Spaces stay with the word before. */
export function* breakPoints(text: string, start: number, end: number): Generator<number, void> {
  const wordStarts = unspacedWordStarts(text.slice(start, end));
  let earlier = ' ';
  let before = '';
  let at = start;
  for (const next of graphemeEnds(text, start, end)) {
    const after = text.slice(at, next);
    if (at > start && (wordStarts.has(at - start) || mayBreak(earlier, before, after))) yield at;
    earlier = before || ' ';
    before = after;
    at = next;
  }
  yield end;
}

function mayBreak(earlier: string, before: string, after: string): boolean {
  if (SPACE.test(after)) return false;
  if (SPACE.test(before)) return true;
  if (before === SOFT_HYPHEN) return !SPACE.test(earlier);
  // A dash that starts a word is a minus sign.
  const isAfterDash = DASH.test(before) && !SPACE.test(earlier) && !DASH.test(after);
  if (!isAfterDash && !IDEOGRAPH.test(before) && !IDEOGRAPH.test(after)) return false;
  return !(NEVER_FIRST.test(after) || NEVER_LAST.test(before) || GLUE.test(before) || GLUE.test(after));
}

function unspacedWordStarts(paragraph: string): Set<number> {
  const starts = new Set<number>();
  for (const match of paragraph.matchAll(UNSPACED)) {
    wordSegmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
    for (const { index } of wordSegmenter.segment(match[0])) {
      if (index > 0) starts.add(match.index + index);
    }
  }
  return starts;
}
