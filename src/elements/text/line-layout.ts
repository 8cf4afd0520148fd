import { FONT_SETTINGS } from '../../../layout/text-properties.js';
import type { TextFragment } from '../../../scene/drawing/text-content.js';
import { levelsOf, reorder } from './bidi.js';
import { ELLIPSIS, HYPHEN, type LineRange } from './line-breaker.js';
import { SOFT_HYPHEN, type Span, type StyledText } from './styled-text.js';
import type { TextOptions } from './text-options.js';
import { countGaps, endsInGap, spaceWords } from './word-spacing.js';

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

/** A fragment that knows its place in the text. An ellipsis, or the hyphen at a break, has an empty range. */
export interface Piece extends TextFragment {
  x: number;
  baseline: number;
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly span: Span;
  /** Whether it is the spaces at the end of a line, which take no room. */
  readonly hangs: boolean;
  /** What justification adds at each of its gaps. */
  readonly stretch?: number;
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
  /** The width that lines which wrap are widened to, or 0. */
  readonly justifiedWidth: number;
}

/** Lays out lines one under another from `top` down, with their left edges at 0. The first starts a paragraph. */
export function layOutLines(
  styled: StyledText,
  ranges: readonly LineRange[],
  options: TextOptions,
  maxWidth: number,
  top: number,
): LaidOutLine[] {
  const { lineHeight = FONT_SETTINGS.lineHeight.default, flowDirection = 'ltr' } = options;
  const justifiedWidth = options.textAlign === 'justify' ? maxWidth : 0;
  let setting: ParagraphSetting;
  let y = top;
  return ranges.map((range) => {
    if (range.start === range.paragraphStart) {
      const levels = levelsOf(styled.text.slice(range.start, range.paragraphEnd), flowDirection);
      setting = { lineHeight, levels, justifiedWidth, baseLevel: flowDirection === 'rtl' ? 1 : 0 };
    }
    const line = layOutLine(styled, range, setting, y);
    y += line.height;
    return line;
  });
}

function layOutLine(styled: StyledText, range: LineRange, setting: ParagraphSetting, y: number): LaidOutLine {
  const { start, end } = range;
  const pieces = piecesOf(styled, range, setting);
  const isJustified = setting.justifiedWidth > 0 && wraps(range) && justify(pieces, setting.justifiedWidth);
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
  if (isJustified) width = setting.justifiedWidth;
  return { start, end, x: 0, y, width, height: above + below, baseline: y + above, pieces };
}

function wraps({ end, paragraphEnd, isElided }: LineRange): boolean {
  return end < paragraphEnd && !isElided;
}

/** Shares a line's spare room between its gaps, given its pieces in reading order. Returns whether it had both. */
function justify(pieces: Piece[], width: number): boolean {
  const shown = pieces.filter((piece) => !piece.hangs);
  const last = shown.at(-1);
  // A gap at the very end of the line stays closed.
  const closed = last && endsInGap(last.text) ? 1 : 0;
  const gaps = shown.reduce((sum, piece) => sum + countGaps(piece.text), -closed);
  const spare = shown.reduce((rest, piece) => rest - piece.width, width);
  if (gaps === 0 || spare <= 0) return false;
  const stretch = spare / gaps;
  for (const [index, piece] of pieces.entries()) {
    if (piece.hangs) continue;
    const spaced = spaceWords(piece.text, piece.span.font, piece.isRightToLeft, piece.span.wordSpacing, stretch);
    pieces[index] = { ...piece, ...spaced, width: spaced.width - (piece === last ? closed * stretch : 0), stretch };
  }
  return true;
}

function hangingWidth(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => sum + (piece.hangs ? piece.width : 0), 0);
}

/** Cuts a line wherever its style or its direction changes. */
function piecesOf(styled: StyledText, range: LineRange, { levels, baseLevel }: ParagraphSetting): Piece[] {
  const { start, end, paragraphStart } = range;
  const inkEnd = styled.trimmedEnd(start, end);
  const first = styled.spanAt(start);
  const isHyphenated = wraps(range) && styled.text[end - 1] === SOFT_HYPHEN;
  const isOnePiece = !levels && !range.isElided && !isHyphenated && start < end && inkEnd === end && end <= first.end;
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
  } else if (isHyphenated) {
    const { span, level } = pieces.at(-1)!;
    pieces.push(pieceOf(HYPHEN, end, end, span, level, false));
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
  const piece = {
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
  return span.wordSpacing ? { ...piece, ...spaceWords(text, font, isRightToLeft, span.wordSpacing, 0) } : piece;
}
