/** Segmenters slow down on long strings, so text is handed over this much at a time. */
const CHUNK = 256;

let segmenter: Intl.Segmenter | undefined;

/** Where each character, as a reader counts them, ends in a range of text. An emoji or an accented letter is one. */
export function* graphemeEnds(text: string, start: number, end: number): Generator<number, void> {
  for (let from = start; from < end;) {
    const chunk = text.slice(from, Math.min(end, from + CHUNK));
    const ends = /^[ -~]*$/.test(chunk) ? Array.from(chunk, (_, index) => index + 1) : segmentEnds(chunk);
    // The last character may go on in the next chunk. If it is half a surrogate pair, so may the one before.
    if (from + CHUNK < end) ends.length = Math.max(1, ends.length - 2);
    for (const length of ends) yield from + length;
    from += ends[ends.length - 1];
  }
}

function segmentEnds(text: string): number[] {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'grapheme' });
  return Array.from(segmenter.segment(text), ({ index, segment }) => index + segment.length);
}
