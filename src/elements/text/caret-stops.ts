import { clamp } from '../../../scene/geometry/primitives.js';
import { graphemeEnds } from './graphemes.js';
import type { Piece, LaidOutLine } from './line-layout.js';
import type { StyledText } from './styled-text.js';
import { extraWidthOf } from './word-spacing.js';

/** One character of a line, as a reader counts them, and the x of the edges where it begins and ends. */
interface Cell {
  readonly start: number;
  readonly end: number;
  readonly startX: number;
  readonly endX: number;
}

const cellsByPiece = new WeakMap<Piece, readonly Cell[]>();

/** Where the caret at an index stands: by the next character and by the previous one, where the line has those. */
export function caretXs(styled: StyledText, line: LaidOutLine, index: number): { next?: number; previous?: number } {
  let [after, before]: (Piece | undefined)[] = [];
  for (const piece of line.pieces) {
    if (piece.start === piece.end) continue;
    if (piece.end > index && piece.start < (after?.start ?? Infinity)) after = piece;
    if (piece.end <= index && piece.start > (before?.start ?? -1)) before = piece;
  }
  const previous = before && xAt(before, before.width);
  if (!after) return { previous };
  if (index <= after.start) return { next: xAt(after, 0), previous };
  const cells = cellsOf(styled, after);
  const place = firstWhere(cells, (cell) => cell.end > index);
  return { next: cells[place].startX, previous: cells[place - 1]?.endX ?? previous };
}

/** The character of a line that is nearest to an x. Of two that are as near, it is the one that is read later. */
export function cellNear(styled: StyledText, line: LaidOutLine, x: number): Cell | undefined {
  let found: Piece | undefined;
  let nearest = Infinity;
  for (const piece of line.pieces) {
    const away = Math.max(piece.x - x, x - (piece.x + piece.width));
    if (piece.start === piece.end || away > nearest || (found && away === nearest && piece.start < found.start)) {
      continue;
    }
    [found, nearest] = [piece, away];
  }
  if (!found) return undefined;
  const cells = cellsOf(styled, found);
  const inside = clamp(x, found.x, found.x + found.width);
  const way = found.isRightToLeft ? -1 : 1;
  return cells[
    Math.max(
      1,
      firstWhere(cells, (cell) => (cell.startX - inside) * way > 0),
    ) - 1
  ];
}

/** The left and right edges of what each piece of a line has of the text between two indices. */
export function spansBetween(styled: StyledText, line: LaidOutLine, start: number, end: number): number[][] {
  const pieces = line.pieces.filter((piece) => piece.start < end && piece.end > start && piece.start < piece.end);
  return pieces.map((piece) => {
    const cellAt = (index: number): Cell => {
      const cells = cellsOf(styled, piece);
      return cells[firstWhere(cells, (cell) => cell.end > index)];
    };
    const from = start <= piece.start ? xAt(piece, 0) : cellAt(start).startX;
    const to = end >= piece.end ? xAt(piece, piece.width) : cellAt(Math.ceil(end) - 1).endX;
    return [Math.min(from, to), Math.max(from, to)];
  });
}

/** The index of the first cell that passes a test which all later ones pass too, or the number of cells. */
function firstWhere(cells: readonly Cell[], passes: (cell: Cell) => boolean): number {
  let low = 0;
  let high = cells.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(cells[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The characters of a piece in reading order. They are found when first asked for. */
function cellsOf(styled: StyledText, piece: Piece): readonly Cell[] {
  let cells = cellsByPiece.get(piece);
  if (!cells) cellsByPiece.set(piece, (cells = cellsOfPiece(styled, piece)));
  return cells;
}

/** The characters of a longer piece are measured one at a time, when asked about. */
const LONGEST_MEASURED_WHOLE = 200;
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
  if (piece.end - piece.start > LONGEST_MEASURED_WHOLE) return cellsOfLongPiece(styled, piece);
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
  const text = styled.shown(start, end);
  const { font, wordSpacing } = piece.span;
  return font.measure(joins ? `${text}\u200d` : text).width + extraWidthOf(text, wordSpacing, piece.stretch ?? 0);
}
