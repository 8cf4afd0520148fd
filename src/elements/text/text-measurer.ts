import type { Font, InkBox } from '../../../scene/drawing/text-content.js';
import { graphemeEnds } from './graphemes.js';

/** Tells how much room text takes. Answers are cached, so equal questions must get equal answers. */
export interface TextMeasurer {
  /** How far one line of text advances and, if known, what it paints. */
  measure(text: string, font: Font, isRightToLeft: boolean): { readonly width: number; readonly ink?: InkBox };
  /** How far a font reaches above and below its baseline. */
  heightsOf(font: Font): { readonly ascent: number; readonly descent: number };
}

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
