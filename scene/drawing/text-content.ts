import type { Rect, Size } from '../geometry/primitives.js';
import type { ContentType, DrawOp, Brush, TextOp } from './operations.js';

/** A typeface at one size. Equal fonts are usually one object. */
export interface Font {
  /** A CSS list of families. */
  readonly family: string;
  /** In pixels. */
  readonly size: number;
  /** As in CSS: 400 is normal and 700 is bold. */
  readonly weight: number;
  /** Whether it is italic. */
  readonly style: 'normal' | 'italic';
  /** All of the above, as the CSS `font` shorthand. */
  readonly css: string;
  /** @internal The window whose canvases know it, if that is an iframe's and not the code's. */
  readonly _window?: object;
  /** @internal What follows each character, in pixels. */
  readonly _letterSpacing?: number;
}

/** The edges of what some text paints, measured from the left end of its baseline. */
export interface InkBox {
  /** Negative where the first glyph overhangs. */
  readonly left: number;
  /** Negative above the baseline. */
  readonly top: number;
  /** The right edge. */
  readonly right: number;
  /** Positive below the baseline. */
  readonly bottom: number;
}

/** A stretch of one line in one style and one direction, which the browser shapes as a whole. */
export interface TextFragment {
  readonly text: string;
  readonly font: Font;
  /** Its left end, whichever way it reads. */
  readonly x: number;
  readonly baseline: number;
  readonly width: number;
  readonly isRightToLeft: boolean;
  /** `null` takes the fill of the operation. */
  readonly fill: Brush | null;
  readonly ink: InkBox;
  /** Where there is extra room between its words: the parts to draw in its place. */
  readonly words?: readonly TextWord[];
  /** If it has one, the outlines of its letters are stroked with `fill`, and their insides are left. */
  readonly strokeWidth?: number;
}

/** A part of a fragment. `x` is its left end, from that of the fragment. */
export interface TextWord {
  readonly text: string;
  readonly x: number;
  readonly width: number;
}

/** Where the corners of stroked letters are bevelled, as in CSS and SVG. */
export const TEXT_MITER_LIMIT = 4;

/** An underline or a strikethrough. */
export interface TextRule extends Rect {
  readonly fill: Brush | null;
}

/** Text that has been laid out: a `TextLayout`. */
export interface TextContent extends Size {
  /** @internal It brings its WebGL painter, so a program with no text bundles none. */
  readonly _type: ContentType<TextOp>;
  /** @internal From the top line down. */
  readonly _fragments: readonly TextFragment[];
  /** @internal */
  readonly _rules: readonly TextRule[];
  /** @internal What is stroked over it. That is an operation of its own, so that the two fade as a group. */
  readonly _strokes: TextContent | null;
  /** @internal When false, it is artwork: it keeps its exact place, and its letters at any size. */
  readonly _snaps: boolean;
  /** @internal Whether such artwork may be hinted. */
  readonly _isHinted: boolean;
  /** @internal Called with the element that draws it. */
  _drawnBy(element: object): void;
}

/** Whether an operation was recorded by `ctx.text`. */
export function isTextOp(op: DrawOp): op is TextOp {
  return op.kind === 'content' && (op as Partial<TextOp>).content?._fragments !== undefined;
}
