/** A part of an SVG file that could not be imported exactly, or as editable elements. */
export interface SvgWarning {
  /** `'picture'`: a part cannot be edited. `'approximated'`: it may look different. `'omitted'`: it is left out. */
  readonly kind: 'picture' | 'approximated' | 'omitted';
  /** Names the part and its line, and says what happened. */
  readonly message: string;
  /** The `id` of the part, or `null`. */
  readonly id: string | null;
  /** The line of the part's start tag, counted from 1. */
  readonly line: number;
}
