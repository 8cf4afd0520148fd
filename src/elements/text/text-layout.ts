import type { ContentType, TextOp } from '../../../scene/drawing/operations.js';
import {
  TEXT_MITER_LIMIT,
  type TextContent,
  type TextFragment,
  type TextRule,
} from '../../../scene/drawing/text-content.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { checkFinite, checkPoint, validate, oneOf } from '../../../scene/properties/checks.js';
import { Visual } from '../../../scene/visual.js';
import { caretXs, cellNear, spansBetween } from './caret-stops.js';
import { layOutEditedLines } from './edited-lines.js';
import { breakLines } from './line-breaker.js';
import { layOutLines, type Piece, type LaidOutLine, type TextLine } from './line-layout.js';
import { StyledText } from './styled-text.js';
import { textContentType } from './text-content-type.js';
import { alignmentShare, checkOptions, checkRoom, checkRuns, checkText } from './text-options.js';
import type { TextOptions, TextRun } from './text-options.js';
import { noteTextOn } from './text-service.js';
import { fontGeneration } from './typeface.js';

declare module '../../../scene/scene-types.js' {
  interface SceneTypes {
    textLayout: TextLayout;
  }
}

/**
 * Which character a caret is attached to. It matters where one index has two places: at the end of a wrapped line, and
 * where the direction changes.
 */
export type CaretAffinity = 'next' | 'previous';

/** A place between two characters. */
export interface TextPosition {
  /** In UTF-16 code units, as strings count. It is never inside an emoji or an accented letter. */
  readonly index: number;
  /** Which of the two characters it goes with. */
  readonly affinity: CaretAffinity;
}

const NO_RULES: readonly TextRule[] = [];

/**
 * Text broken into lines and measured, ready for `ctx.text`. It never changes. Its box is as wide as its longest line,
 * with the top left corner at the origin.
 */
export class TextLayout implements TextContent {
  /** That of the longest line, without any spaces at its end. */
  readonly width: number;
  /** That of all the lines together. */
  readonly height: number;
  /** Whether `maxLines` or an ellipsis left some of the text out. */
  readonly isTruncated: boolean;

  /** @internal */ readonly _fragments: readonly TextFragment[];
  /** @internal */ readonly _rules: readonly TextRule[];
  /** @internal */ readonly _strokes: TextContent | null;
  /** @internal */ readonly _snaps: boolean;
  /** @internal */ readonly _isHinted: boolean;
  readonly #styled: StyledText;
  readonly #lines: readonly LaidOutLine[];
  readonly #reuseKey: string | null;
  readonly #generation = fontGeneration();

  /** Pass an element as `options` to use the font that it inherits. Lines wrap, or are elided, at `maxWidth`. */
  constructor(text: string | readonly (string | TextRun)[], options?: TextOptions, maxWidth?: number);
  /** @internal Takes over the lines of the paragraphs that it shares with `earlier`. */
  constructor(
    text: string | readonly (string | TextRun)[],
    options: TextOptions,
    maxWidth: number,
    earlier: TextLayout | null,
  );
  constructor(
    text: string | readonly (string | TextRun)[],
    options: TextOptions = {},
    maxWidth = Infinity,
    earlier: TextLayout | null = null,
  ) {
    validate('TextLayout', 'text', text, Array.isArray(text) ? checkRuns : checkText);
    if (maxWidth !== Infinity) validate('TextLayout', 'maxWidth', maxWidth, checkRoom);
    // An element's properties were checked as they were set.
    if (!(options instanceof Visual)) checkOptions('TextLayout', options);
    const styled = (this.#styled = new StyledText(text, options));
    this.#reuseKey = reuseKeyOf(text, options, maxWidth);
    if (earlier && this.#canReuseLinesOf(earlier)) {
      this.#lines = layOutEditedLines(styled, earlier.text, earlier.#lines, options, maxWidth);
      this.isTruncated = false;
    } else {
      const { ranges, isTruncated } = breakLines(styled, options, maxWidth);
      this.#lines = layOutLines(styled, ranges, options, maxWidth, 0);
      this.isTruncated = isTruncated;
    }

    const lines = this.#lines;
    const last = lines[lines.length - 1];
    this.width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
    this.height = last.y + last.height;
    if (lines.length > 1) align(lines, this.width, alignmentShare(options));
    const shown = (this._fragments = shownPieces(lines));
    const snaps = (this._snaps = !('_isArtwork' in options));
    this._isHinted = !snaps && 'hinted' in options && options.hinted === true;
    this._rules = shown.some(hasRule) ? shown.flatMap((piece) => rulesOf(piece, snaps)) : NO_RULES;
    this._strokes = shown.some(hasStroke) ? strokesOf(this, shown) : null;
  }

  /** All the text, with runs joined. */
  get text(): string {
    return this.#styled.text;
  }

  /** From the top down. Empty text has one line. */
  get lines(): readonly TextLine[] {
    return this.#lines;
  }

  /** Whether a web font has arrived since it was measured. If so, make a new one. */
  get isStale(): boolean {
    return this.#generation !== fontGeneration();
  }

  /** The number of the line that shows the caret at an index. */
  lineIndexAt(index: number, affinity: CaretAffinity = 'next'): number {
    validate('TextLayout', 'index', index, checkFinite);
    validate('TextLayout', 'affinity', affinity, oneOf('next', 'previous'));
    const lines = this.#lines;
    const found = lines.findLastIndex((line, number) => line.start <= index || number === 0);
    return affinity === 'previous' && lines[found - 1]?.end === index ? found - 1 : found;
  }

  /** Where the caret at an index stands: a rectangle with no width, as high as its line. */
  caretAt(index: number, affinity: CaretAffinity = 'next'): Rect {
    const line = this.#lines[this.lineIndexAt(index, affinity)];
    const { next, previous } = caretXs(this.#styled, line, index);
    const x = affinity === 'next' ? (next ?? previous) : (previous ?? next);
    return { x: x ?? line.x, y: line.y, width: 0, height: line.height };
  }

  /** The place for a caret that is nearest to a point. */
  positionAt(point: Point): TextPosition {
    validate('TextLayout', 'point', point, checkPoint);
    const line = this.#lines.findLast(({ y }) => y <= point.y) ?? this.#lines[0];
    const cell = cellNear(this.#styled, line, point.x);
    if (!cell) return { index: line.start, affinity: 'next' };
    const isAtStart = Math.abs(point.x - cell.startX) < Math.abs(point.x - cell.endX);
    return isAtStart ? { index: cell.start, affinity: 'next' } : { index: cell.end, affinity: 'previous' };
  }

  /** The rectangles that cover the text between two indices. A line of mixed directions may need several. */
  selectionRects(from: number, to: number): Rect[] {
    validate('TextLayout', 'from', from, checkFinite);
    validate('TextLayout', 'to', to, checkFinite);
    const start = Math.min(from, to);
    const end = Math.max(from, to);
    if (start === end) return [];
    const lines = this.#lines.filter((line) => line.start < end && line.end > start);
    return lines.flatMap((line) => {
      const spans = spansBetween(this.#styled, line, start, end);
      return joinSpans(spans).map(([left, right]) => ({
        x: left,
        y: line.y,
        width: right - left,
        height: line.height,
      }));
    });
  }

  /** @internal */
  get _type(): ContentType<TextOp> {
    return textContentType;
  }

  /** @internal */
  _drawnBy(element: object): void {
    noteTextOn(element instanceof Visual ? element.surface : null, this._fragments);
  }

  #canReuseLinesOf(other: TextLayout): boolean {
    const isSameFont = this.#styled.spanAt(0).font === other.#styled.spanAt(0).font;
    const isSameSpacing = this.#styled.spanAt(0).wordSpacing === other.#styled.spanAt(0).wordSpacing;
    return isSameFont && isSameSpacing && this.#reuseKey !== null && this.#reuseKey === other.#reuseKey;
  }
}

/** All but the font that decides the lines of a paragraph, or `null` where those depend on other paragraphs too. */
function reuseKeyOf(text: unknown, options: TextOptions, maxWidth: number): string | null {
  if (typeof text !== 'string' || !text.includes('\n')) return null;
  const { wrap = true, ellipsis, maxLines = Infinity, lineHeight, flowDirection, textAlign } = options;
  return ellipsis || maxLines < Infinity
    ? null
    : `${wrap && maxWidth} ${lineHeight} ${flowDirection} ${textAlign === 'justify'}`;
}

/** Moves each line from the left edge by a share of the room that it leaves. */
function align(lines: readonly LaidOutLine[], width: number, share: number): void {
  for (const line of lines) {
    line.x = (width - line.width) * share;
    for (const piece of line.pieces) piece.x += line.x;
  }
}

function shownPieces(lines: readonly LaidOutLine[]): readonly Piece[] {
  if (lines.length === 1 && !lines[0].pieces.some(hangs)) return lines[0].pieces;
  return lines.flatMap((line) => line.pieces.filter((piece) => !piece.hangs));
}

function hangs(piece: Piece): boolean {
  return piece.hangs;
}

function hasRule({ span }: Piece): boolean {
  return span.underline || span.strikethrough;
}

function hasStroke({ span }: Piece): boolean {
  return span.stroke !== null;
}

function strokesOf({ width, height, _snaps, _isHinted }: TextLayout, pieces: readonly Piece[]): TextContent {
  const _fragments = pieces.filter(hasStroke).map((piece): TextFragment => {
    const { brush: fill, width: strokeWidth } = piece.span.stroke!;
    const reach = (strokeWidth * TEXT_MITER_LIMIT) / 2;
    const { left, top, right, bottom } = piece.ink;
    const ink = { left: left - reach, top: top - reach, right: right + reach, bottom: bottom + reach };
    return { ...piece, fill, strokeWidth, ink };
  });
  return {
    width,
    height,
    _type: textContentType,
    _fragments,
    _rules: NO_RULES,
    _strokes: null,
    _snaps,
    _isHinted,
    _drawnBy() {},
  };
}

function rulesOf({ x, baseline, width, fill, span }: Piece, snaps: boolean): TextRule[] {
  const { size, ascent } = span.font;
  const round = size >= 8 ? Math.round : Number;
  // Artwork has the lines that browsers give SVG's text.
  const height = snaps ? round(size / 14) : size / 10;
  const [under, through] = snaps ? [round(size / 8), round(size / 3)] : [size / 20, ascent / 3 + size / 20];
  const rules: TextRule[] = [];
  if (span.underline) rules.push({ x, y: baseline + under, width, height, fill });
  if (span.strikethrough) rules.push({ x, y: baseline - through, width, height, fill });
  return rules;
}

/** Joins the `[left, right]` pairs that touch. */
function joinSpans(spans: number[][]): number[][] {
  const joined: number[][] = [];
  for (const span of spans.sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && span[0] <= last[1] + 1e-6) last[1] = Math.max(last[1], span[1]);
    else joined.push(span);
  }
  return joined;
}
