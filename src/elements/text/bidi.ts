import createBidi, { type Bidi } from 'bidi-js';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

let bidi: Bidi | undefined;

/** Whether any of some text reads from right to left. */
export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** The embedding level of each code unit of a paragraph, odd where it reads leftwards; `null` if all are 0. */
export function levelsOf(paragraph: string, direction: 'ltr' | 'rtl'): Uint8Array | null {
  if (direction === 'ltr' && !hasRightToLeft(paragraph)) return null;
  // The library reads code units, so each surrogate pair is swapped for two of the same directional type.
  const plain = paragraph.replace(/[\u{10000}-\u{10ffff}]/gu, (pair) => {
    if (hasRightToLeft(pair)) return '\u05d0\u05d0';
    return /\p{L}/u.test(pair) ? 'aa' : '!!';
  });
  return (bidi ??= createBidi()).getEmbeddingLevels(plain, direction).levels;
}

/** Puts the pieces of a line, given in reading order, in order from left to right. */
export function reorder(pieces: { readonly level: number }[]): void {
  const deepest = pieces.reduce((most, { level }) => Math.max(most, level), 0);
  for (let level = deepest; level > 0; level--) {
    for (let first = 0; first < pieces.length; first++) {
      let end = first;
      while (end < pieces.length && pieces[end].level >= level) end++;
      pieces
        .slice(first, end)
        .reverse()
        .forEach((piece, offset) => (pieces[first + offset] = piece));
      first = end;
    }
  }
}
