import type { TextMeasurer } from '../../platform/fonts.js';
import { graphemeEnds } from './graphemes.js';

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;

/** The measurer where there is no browser: a character is half the font size wide, and CJK and emoji twice that. */
export const fixedMeasurer: TextMeasurer = {
  measure(text, { size }) {
    let halves = 0;
    let start = 0;
    for (const end of graphemeEnds(text, 0, text.length)) {
      halves += WIDE.test(text.slice(start, end)) ? 2 : 1;
      start = end;
    }
    return { width: (halves * size) / 2 };
  },
  heightsOf: ({ size }) => ({ ascent: 0.8 * size, descent: 0.2 * size }),
};
