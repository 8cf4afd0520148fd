import { FONT_SETTINGS } from '../../layout/text-properties.js';
import type { TextContent, TextFragment, TextRule } from '../../scene/drawing/text-content.js';
import type { Point, Rect } from '../../scene/geometry/primitives.js';
import { checkFinite, checkPoint, demand } from '../../scene/properties/checks.js';
import { Visual } from '../../scene/visual.js';
import { levelsOf } from './bidi.js';
import { cellsOf } from './caret-stops.js';
import { breakLines, type LineRange } from './line-breaker.js';
import { setLine, type ParagraphSetting, type Piece, type SetLine, type TextLine } from './line-setter.js';
import { StyledText } from './styled-text.js';
import { alignmentShare, checkOptions, checkRoom, checkRuns, checkText } from './text-options.js';
import type { TextOptions, TextRun } from './text-options.js';
import { noteTextOn } from './text-stages.js';
import { fontGeneration } from './typeface.js';

declare module '../../scene/scene-types.js' {
  interface SceneTypes {
    textLayout: TextLayout;
  }
}

/**
 * Which character a caret clings to. It matters where one index has two places: at the end of a wrapped line, and
 * where the direction changes.
 */
export type CaretAffinity = 'next' | 'previous';

/** A place between two characters. */
export interface TextPosition {
  /** In UTF-16 code units, as strings count. It is never inside an emoji or an accented letter. */
  readonly index: number;
  readonly affinity: CaretAffinity;
}

const NO_RULES: readonly TextRule[] = [];

/**
 * Text broken into lines and measured, ready for `ctx.text`. It never changes. Its box is as wide as its longest line,
 * with the top left corner at the origin.
 */
export class TextLayout implements TextContent {
  readonly width: number;
  readonly height: number;
  /** Whether `maxLines` or an ellipsis left some of the text out. */
  readonly isTruncated: boolean;

  /** @internal */ readonly _fragments: readonly TextFragment[];
  /** @internal */ readonly _rules: readonly TextRule[];
  readonly #styled: StyledText;
  readonly #lines: readonly SetLine[];
  readonly #generation = fontGeneration();

  /** Pass an element as `options` to use the font that it inherits. Lines wrap, or are elided, at `maxWidth`. */
  constructor(text: string | readonly (string | TextRun)[], options: TextOptions = {}, maxWidth = Infinity) {
    demand('TextLayout', 'text', text, Array.isArray(text) ? checkRuns : checkText);
    demand('TextLayout', 'maxWidth', maxWidth, checkRoom);
    // An element's properties were checked as they were set.
    if (!(options instanceof Visual)) checkOptions('TextLayout', options);
    this.#styled = new StyledText(text, options);
    const { ranges, isTruncated } = breakLines(this.#styled, options, maxWidth);
    const lines = (this.#lines = setLines(this.#styled, ranges, options));
    const last = lines[lines.length - 1];
    this.isTruncated = isTruncated;
    this.width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
    this.height = last.y + last.height;

    const share = alignmentShare(options);
    for (const line of lines) {
      line.x = (this.width - line.width) * share;
      for (const piece of line.pieces) piece.x += line.x;
    }
    const isSimple = lines.length === 1 && !last.pieces.some((piece) => piece.hangs);
    const shown = isSimple ? last.pieces : lines.flatMap((line) => line.pieces.filter((piece) => !piece.hangs));
    this._fragments = shown;
    this._rules = shown.some(({ span }) => span.underline || span.strikethrough) ? shown.flatMap(rulesOf) : NO_RULES;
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
    demand('TextLayout', 'index', index, checkFinite);
    const lines = this.#lines;
    const found = Math.max(
      0,
      lines.findLastIndex((line) => line.start <= index),
    );
    return affinity === 'previous' && lines[found - 1]?.end === index ? found - 1 : found;
  }

  /** Where the caret at an index stands: a rectangle with no width, as high as its line. */
  caretAt(index: number, affinity: CaretAffinity = 'next'): Rect {
    const line = this.#lines[this.lineIndexAt(index, affinity)];
    const cells = cellsOf(this.#styled, line);
    const next = cells.find((cell) => cell.end > index);
    const previous = cells.findLast((cell) => cell.end <= index);
    const x = affinity === 'next' ? (next?.startX ?? previous?.endX) : (previous?.endX ?? next?.startX);
    return { x: x ?? line.x, y: line.y, width: 0, height: line.height };
  }

  /** The place for a caret that is nearest to a point. */
  positionAt(point: Point): TextPosition {
    demand('TextLayout', 'point', point, checkPoint);
    const line = this.#lines.findLast(({ y }) => y <= point.y) ?? this.#lines[0];
    let position: TextPosition = { index: line.start, affinity: 'next' };
    let nearest = Infinity;
    for (const { start, end, startX, endX } of cellsOf(this.#styled, line)) {
      const away = Math.max(Math.min(startX, endX) - point.x, point.x - Math.max(startX, endX));
      if (away > nearest) continue;
      nearest = away;
      const isAtStart = Math.abs(point.x - startX) < Math.abs(point.x - endX);
      position = isAtStart ? { index: start, affinity: 'next' } : { index: end, affinity: 'previous' };
    }
    return position;
  }

  /** The rectangles that cover the text between two indices. A line of mixed directions may need several. */
  selectionRects(from: number, to: number): Rect[] {
    demand('TextLayout', 'from', from, checkFinite);
    demand('TextLayout', 'to', to, checkFinite);
    const start = Math.min(from, to);
    const end = Math.max(from, to);
    if (start === end) return [];
    const lines = this.#lines.filter((line) => line.start < end && line.end > start);
    return lines.flatMap((line) => {
      const cells = cellsOf(this.#styled, line).filter((cell) => cell.start < end && cell.end > start);
      const spans = cells.map(({ startX, endX }) => [Math.min(startX, endX), Math.max(startX, endX)]);
      return joinSpans(spans).map(([left, right]) => ({
        x: left,
        y: line.y,
        width: right - left,
        height: line.height,
      }));
    });
  }

  /** @internal */
  _drawnBy(element: object): void {
    noteTextOn(element instanceof Visual ? element.surface : null, this._fragments);
  }
}

function setLines(styled: StyledText, ranges: readonly LineRange[], options: TextOptions): SetLine[] {
  const { lineHeight = FONT_SETTINGS.lineHeight.default, flowDirection = 'ltr' } = options;
  let setting: ParagraphSetting;
  let y = 0;
  return ranges.map((range) => {
    if (range.start === range.paragraphStart) {
      const levels = levelsOf(styled.text.slice(range.start, range.paragraphEnd), flowDirection);
      setting = { lineHeight, levels, baseLevel: flowDirection === 'rtl' ? 1 : 0 };
    }
    const line = setLine(styled, range, setting, y);
    y += line.height;
    return line;
  });
}

function rulesOf({ x, baseline, width, fill, span }: Piece): TextRule[] {
  const { size } = span.font;
  const round = size >= 8 ? Math.round : Number;
  const height = round(size / 14);
  const rules: TextRule[] = [];
  if (span.underline) rules.push({ x, y: baseline + round(size / 8), width, height, fill });
  if (span.strikethrough) rules.push({ x, y: baseline - round(size / 3), width, height, fill });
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
