import { graphemeEnds } from './graphemes.js';
import type { Piece, SetLine } from './line-setter.js';
import type { StyledText } from './styled-text.js';

/** One character of a line, as a reader counts them, and the x of the edges where it begins and ends. */
export interface Cell {
  readonly start: number;
  readonly end: number;
  readonly startX: number;
  readonly endX: number;
}

const cellsByLine = new WeakMap<SetLine, readonly Cell[]>();

/** The characters of a line in reading order. They are measured when first asked for. */
export function cellsOf(styled: StyledText, line: SetLine): readonly Cell[] {
  let cells = cellsByLine.get(line);
  if (!cells) {
    cells = line.pieces.flatMap((piece) => cellsOfPiece(styled, piece)).sort((a, b) => a.start - b.start);
    cellsByLine.set(line, cells);
  }
  return cells;
}

/** Measuring from the start of the piece takes in kerning. Past this many code units, it starts again. */
const LONGEST_PREFIX = 512;

function cellsOfPiece(styled: StyledText, piece: Piece): Cell[] {
  const xAt = (advance: number): number => piece.x + (piece.isRightToLeft ? piece.width - advance : advance);
  const cells: Cell[] = [];
  let anchor = piece.start;
  let anchorAdvance = 0;
  let start = piece.start;
  let advance = 0;
  for (const end of graphemeEnds(styled.text, piece.start, piece.end)) {
    if (start - anchor > LONGEST_PREFIX) [anchor, anchorAdvance] = [start, advance];
    const measured = end === piece.end ? piece.width : anchorAdvance + prefixWidth(styled, piece, anchor, end);
    const next = Math.min(Math.max(measured, advance), piece.width);
    cells.push({ start, end, startX: xAt(advance), endX: xAt(next) });
    start = end;
    advance = next;
  }
  return cells;
}

/** An Arabic letter has another shape at the end of a word, so a joiner stands in for the letter that was cut off. */
function prefixWidth(styled: StyledText, piece: Piece, start: number, end: number): number {
  const joins = piece.isRightToLeft && /^(?=\p{L})\p{sc=Arabic}/u.test(styled.text[end]);
  return piece.span.font.measure(styled.shown(start, end) + (joins ? '\u200d' : '')).width;
}
