import { graphemeEnds } from './graphemes.js';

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
