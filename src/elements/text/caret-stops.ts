import { graphemeEnds } from './graphemes.js';
import type { Piece, LaidOutLine } from './line-layout.js';
import type { StyledText } from './styled-text.js';

/** One character of a line, as a reader counts them, and the x of the edges where it begins and ends. */
interface Cell {
  readonly start: number;
  readonly end: number;
  readonly startX: number;
  readonly endX: number;
}

const cellsByLine = new WeakMap<LaidOutLine, readonly Cell[]>();

/** The characters of a line in reading order. They are measured when first asked for. */
export function cellsOf(styled: StyledText, line: LaidOutLine): readonly Cell[] {
  let cells = cellsByLine.get(line);
  if (!cells) {
    cells = line.pieces.flatMap((piece) => cellsOfPiece(styled, piece)).sort((a, b) => a.start - b.start);
    cellsByLine.set(line, cells);
  }
  return cells;
}

/** Measuring from the start of the piece takes in kerning. Past this many code units, it starts again. */
const LONGEST_PREFIX = 512;

/** A character of a very long piece. It is measured when asked about, so that a caret need not wait for the rest. */
class LazyCell implements Cell {
  #endX: number | undefined;

  constructor(
    readonly start: number,
    readonly end: number,
    private readonly previous: Cell | undefined,
    private readonly xOf: (index: number) => number,
  ) {}

  get startX(): number {
    return this.previous?.endX ?? this.xOf(this.start);
  }

  get endX(): number {
    return (this.#endX ??= this.xOf(this.end));
  }
}

function cellsOfLongPiece(styled: StyledText, piece: Piece): Cell[] {
  const measuringFrom = (anchor: number, anchorAdvance: number) => (index: number) => {
    const advance = index === piece.end ? piece.width : anchorAdvance + prefixWidth(styled, piece, anchor, index);
    return xAt(piece, index === piece.start ? 0 : Math.min(advance, piece.width));
  };
  const cells: Cell[] = [];
  let anchor = piece.start;
  let anchorAdvance = 0;
  let xOf = measuringFrom(anchor, anchorAdvance);
  let start = piece.start;
  for (const end of graphemeEnds(styled.text, piece.start, piece.end)) {
    if (start - anchor > LONGEST_PREFIX) {
      anchorAdvance += prefixWidth(styled, piece, anchor, start);
      anchor = start;
      xOf = measuringFrom(anchor, anchorAdvance);
    }
    cells.push(new LazyCell(start, end, cells.at(-1), xOf));
    start = end;
  }
  return cells;
}

function cellsOfPiece(styled: StyledText, piece: Piece): Cell[] {
  if (piece.end - piece.start > LONGEST_PREFIX) return cellsOfLongPiece(styled, piece);
  const cells: Cell[] = [];
  let start = piece.start;
  let advance = 0;
  for (const end of graphemeEnds(styled.text, piece.start, piece.end)) {
    const measured = end === piece.end ? piece.width : prefixWidth(styled, piece, piece.start, end);
    const next = Math.min(Math.max(measured, advance), piece.width);
    cells.push({ start, end, startX: xAt(piece, advance), endX: xAt(piece, next) });
    start = end;
    advance = next;
  }
  return cells;
}

function xAt(piece: Piece, advance: number): number {
  return piece.x + (piece.isRightToLeft ? piece.width - advance : advance);
}

/** An Arabic letter has another shape at the end of a word, so a joiner stands in for the letter that was cut off. */
function prefixWidth(styled: StyledText, piece: Piece, start: number, end: number): number {
  const joins = piece.isRightToLeft && /^(?=\p{L})\p{sc=Arabic}/u.test(styled.text[end]);
  return piece.span.font.measure(styled.shown(start, end) + (joins ? '\u200d' : '')).width;
}
