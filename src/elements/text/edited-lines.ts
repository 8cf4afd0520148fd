import { breakLines } from './line-breaker.js';
import { layOutLines, type LaidOutLine } from './line-layout.js';
import type { StyledText } from './styled-text.js';
import type { TextOptions } from './text-options.js';

/**
 * The lines of some text after an edit, given those of the text before it in the same one style, options and width.
 * Only the paragraphs that differ are broken and measured.
 */
export function layOutEditedLines(
  styled: StyledText,
  oldText: string,
  oldLines: readonly LaidOutLine[],
  options: TextOptions,
  maxWidth: number,
): LaidOutLine[] {
  const { from, to } = changedParagraphs(oldText, styled.text);
  const growth = styled.text.length - oldText.length;
  const lines: LaidOutLine[] = [];
  let y = 0;
  const add = (line: LaidOutLine): void => {
    lines.push(line);
    y += line.height;
  };
  for (const line of oldLines) {
    if (line.start < from) add(moved(line, styled, 0, y));
  }
  layOutLines(styled, breakLines(styled, options, maxWidth, from, to).ranges, options, maxWidth, y).forEach(add);
  for (const line of oldLines) {
    if (line.start + growth >= to) add(moved(line, styled, growth, y));
  }
  return lines;
}

/** In the new text, where the first changed paragraph starts, and the first after the change, or `Infinity`. */
function changedParagraphs(old: string, text: string): { from: number; to: number } {
  const shared = Math.min(old.length, text.length);
  let head = 0;
  let tail = 0;
  while (head < shared && old.charCodeAt(head) === text.charCodeAt(head)) head++;
  while (head + tail < shared && old.charCodeAt(old.length - 1 - tail) === text.charCodeAt(text.length - 1 - tail)) {
    tail++;
  }
  // A line feed ends a paragraph whatever is beside it, which a carriage return does not.
  const lastBreak = text.indexOf('\n', text.length - tail);
  return {
    from: head === 0 ? 0 : text.lastIndexOf('\n', head - 1) + 1,
    to: lastBreak < 0 ? Infinity : lastBreak + 1,
  };
}

/** A copy of a line, `shift` code units on in the new text, with its left edge at 0 and its top at `y`. */
function moved(line: LaidOutLine, styled: StyledText, shift: number, y: number): LaidOutLine {
  const baseline = y + (line.baseline - line.y);
  const span = styled.spanAt(0);
  const pieces = line.pieces.map((piece) => {
    const start = piece.start + shift;
    const end = piece.end + shift;
    // A slice of the old text would keep all of that alive.
    const text = start === end ? piece.text : styled.shown(start, end);
    return { ...piece, text, x: piece.x - line.x, baseline, start, end, span };
  });
  return { ...line, start: line.start + shift, end: line.end + shift, x: 0, y, baseline, pieces };
}
