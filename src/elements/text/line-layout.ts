import { FONT_SETTINGS } from '../../../layout/text-properties.js';
import type { TextFragment } from '../../../scene/drawing/text-content.js';
import { levelsOf, reorder } from './bidi.js';
import { ELLIPSIS, type LineRange } from './line-breaker.js';
import type { Span, StyledText } from './styled-text.js';
import type { TextOptions } from './text-options.js';

/** A longer stretch is cut at the next chance, so that drawing a little of a vast line does not shape all of it. */
const LONG_PIECE = 256;
/** Ideographs, kana and Hangul syllables. They have no spaces between them, but neither do they join. */
const UNJOINED_PAIR = /^[\u3041-\u3096\u30a1-\u30fa\u3400-\u4dbf\u4e00-\u9fff\uac00-\ud7a3]{2}/;

/** One line of a `TextLayout`. */
export interface TextLine {
  /** The index in the text of its first character. */
  readonly start: number;
  /** The index after its last character: after any spaces, and before any newline. */
  readonly end: number;
  /** Its left edge, which alignment decides. */
  readonly x: number;
  /** Its top edge. */
  readonly y: number;
  /** Without the spaces at its end. */
  readonly width: number;
  /** That of its tallest font, by `lineHeight`. */
  readonly height: number;
  /** From the top of the layout. */
  readonly baseline: number;
}

/** A fragment that knows its place in the text. An ellipsis has an empty range. */
export interface Piece extends TextFragment {
  x: number;
  baseline: number;
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly span: Span;
  /** Whether it is the spaces at the end of a line, which take no room. */
  readonly hangs: boolean;
}

/** A line, with its pieces from left to right. */
export interface LaidOutLine extends TextLine {
  x: number;
  readonly pieces: readonly Piece[];
}

/** What all the lines of a paragraph share. */
interface ParagraphSetting {
  readonly lineHeight: number;
  readonly baseLevel: number;
  readonly levels: Uint8Array | null;
}

/** Lays out lines one under another from `top` down, with their left edges at 0. The first starts a paragraph. */
export function layOutLines(
  styled: StyledText,
  ranges: readonly LineRange[],
  options: TextOptions,
  top: number,
): LaidOutLine[] {
  const { lineHeight = FONT_SETTINGS.lineHeight.default, flowDirection = 'ltr' } = options;
  let setting: ParagraphSetting;
  let y = top;
  return ranges.map((range) => {
    if (range.start === range.paragraphStart) {
      const levels = levelsOf(styled.text.slice(range.start, range.paragraphEnd), flowDirection);
      setting = { lineHeight, levels, baseLevel: flowDirection === 'rtl' ? 1 : 0 };
    }
    const line = layOutLine(styled, range, setting, y);
    y += line.height;
    return line;
  });
}

function layOutLine(styled: StyledText, range: LineRange, setting: ParagraphSetting, y: number): LaidOutLine {
  const { start, end } = range;
  const pieces = piecesOf(styled, range, setting);
  if (setting.levels) reorder(pieces);

  let above = 0;
  let below = 0;
  for (const { span } of pieces.length > 0 ? pieces : [{ span: styled.spanAt(start) }]) {
    const { size, ascent, descent } = span.font;
    // Whole heights keep the gaps between lines even once baselines are on pixels.
    const round = size >= 8 ? Math.round : Number;
    const height = round(size * setting.lineHeight);
    const rise = round((height + ascent - descent) / 2);
    above = Math.max(above, rise);
    below = Math.max(below, height - rise);
  }

  let x = pieces[0]?.hangs && setting.baseLevel === 1 ? -hangingWidth(pieces) : 0;
  let width = 0;
  for (const piece of pieces) {
    piece.x = x;
    piece.baseline = y + above;
    x += piece.width;
    if (!piece.hangs) width += piece.width;
  }
  return { start, end, x: 0, y, width, height: above + below, baseline: y + above, pieces };
}

function hangingWidth(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => sum + (piece.hangs ? piece.width : 0), 0);
}

/** Cuts a line wherever its style or its direction changes. */
function piecesOf(styled: StyledText, range: LineRange, { levels, baseLevel }: ParagraphSetting): Piece[] {
  const { start, end, paragraphStart } = range;
  const inkEnd = styled.trimmedEnd(start, end);
  const first = styled.spanAt(start);
  const isOnePiece = !levels && !range.isElided && start < end && inkEnd === end && end <= first.end;
  if (isOnePiece && end - start <= LONG_PIECE) {
    return [pieceOf(styled.shown(start, end), start, end, first, baseLevel, false)];
  }

  const pieces: Piece[] = [];
  for (let from = start; from < end;) {
    const span = styled.spanAt(from);
    const hangs = from >= inkEnd;
    const level = hangs || !levels ? baseLevel : levels[from - paragraphStart];
    const limit = Math.min(span.end, hangs ? end : inkEnd);
    let to = from + 1;
    while (to < limit && (hangs || !levels || levels[to - paragraphStart] === level)) {
      if (to - from >= LONG_PIECE && mayCutAt(styled.text, to)) break;
      to++;
    }
    pieces.push(pieceOf(styled.shown(from, to), from, to, span, level, hangs));
    from = to;
  }
  if (range.isElided) {
    pieces.push(pieceOf(ELLIPSIS, end, end, styled.spanAt(Math.max(start, end - 1)), baseLevel, false));
  }
  // A copy has no spare capacity, which for a short label is most of the array.
  return pieces.slice();
}

function mayCutAt(text: string, index: number): boolean {
  return text[index - 1] === ' ' || UNJOINED_PAIR.test(text.slice(index - 1, index + 1));
}

function pieceOf(text: string, start: number, end: number, span: Span, level: number, hangs: boolean): Piece {
  const { font, fill } = span;
  const isRightToLeft = level % 2 === 1;
  const { width, ink } = font.measure(text, isRightToLeft);
  return {
    text,
    font,
    x: 0,
    baseline: 0,
    width,
    isRightToLeft,
    fill,
    ink,
    start,
    end,
    level,
    span,
    hangs,
  };
}
