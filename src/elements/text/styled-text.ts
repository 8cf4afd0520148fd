import { FONT_SETTINGS } from '../../../layout/text-properties.js';
import type { Brush } from '../../../scene/drawing/operations.js';
import { toBrush } from '../../../scene/paint/paint.js';
import { Visual } from '../../../scene/visual.js';
import type { TextRun, TextStyle } from './text-options.js';
import { typefaceOf, type Typeface } from './typeface.js';
import { extraWidthOf } from './word-spacing.js';

/** The style of the text from the end of the span before up to `end`. */
export interface Span {
  readonly end: number;
  readonly font: Typeface;
  readonly fill: Brush | null;
  readonly underline: boolean;
  readonly strikethrough: boolean;
  readonly wordSpacing: number;
  readonly stroke: { readonly brush: Brush; readonly width: number } | null;
}

/** It shows, as a hyphen, only at the end of a line that breaks there. */
export const SOFT_HYPHEN = '\u00ad';

const NOT_AS_TYPED = /[\t\u00ad]/;

const UNSTYLED: TextRun = { text: '' };

/** A string, and the style of each part of it. */
export class StyledText {
  readonly text: string;
  /** There is at least one, even for no text. */
  private readonly spans: readonly Span[];

  constructor(content: string | readonly (string | TextRun)[], base: TextStyle) {
    if (typeof content === 'string' || content.length === 0) {
      this.text = typeof content === 'string' ? content : '';
      this.spans = [spanOf(UNSTYLED, base, this.text.length)];
      return;
    }
    let text = '';
    this.spans = content.map((run) => {
      text += typeof run === 'string' ? run : run.text;
      return spanOf(typeof run === 'string' ? UNSTYLED : run, base, text.length);
    });
    this.text = text;
  }

  /** The style of the character at an index. Past the end, that of the last one. */
  spanAt(index: number): Span {
    let low = 0;
    let high = this.spans.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.spans[middle].end > index) high = middle;
      else low = middle + 1;
    }
    return this.spans[low];
  }

  /** A range as it is drawn: a tab is four spaces, and a soft hyphen is nothing. */
  shown(start: number, end: number): string {
    const part = this.text.slice(start, end);
    return NOT_AS_TYPED.test(part) ? part.replaceAll('\t', '    ').replaceAll(SOFT_HYPHEN, '') : part;
  }

  widthOf(start: number, end: number): number {
    let width = 0;
    for (let from = start; from < end;) {
      const span = this.spanAt(from);
      const to = Math.min(end, span.end);
      const part = this.shown(from, to);
      width += span.font.measure(part).width + extraWidthOf(part, span.wordSpacing, 0);
      from = to;
    }
    return width;
  }

  /** Where a range ends without its trailing spaces, which may hang past the end of a line. */
  trimmedEnd(start: number, end: number): number {
    while (end > start && ' \t\u3000'.includes(this.text[end - 1])) end--;
    return end;
  }
}

function spanOf(run: TextRun, base: TextStyle, end: number): Span {
  // Any element will do as a style, but the `stroke` of a shape, say, is not meant for its label.
  const own =
    base instanceof Visual ? ((base as { _spacingAndStroke?: TextStyle })._spacingAndStroke ?? UNSTYLED) : base;
  const brush = toBrush((run.stroke === undefined ? own.stroke : run.stroke) ?? null);
  const width = run.strokeWidth ?? own.strokeWidth ?? 1;
  const font = typefaceOf(
    run.fontFamily ?? base.fontFamily ?? FONT_SETTINGS.fontFamily.default,
    run.fontSize ?? base.fontSize ?? FONT_SETTINGS.fontSize.default,
    run.fontWeight ?? base.fontWeight ?? 'normal',
    run.fontStyle ?? base.fontStyle ?? 'normal',
    run.letterSpacing ?? own.letterSpacing,
  );
  return {
    end,
    font,
    fill: toBrush(run.foreground ?? null),
    underline: run.underline ?? base.underline ?? false,
    strikethrough: run.strikethrough ?? base.strikethrough ?? false,
    wordSpacing: run.wordSpacing ?? own.wordSpacing ?? 0,
    stroke: brush && width > 0 ? { brush, width } : null,
  };
}
