import type { Font, InkBox } from '../../scene/drawing/text-content.js';

/** Tells how much room text takes. Answers are cached, so equal questions must get equal answers. */
export interface TextMeasurer {
  /** How far one line of text advances and, if known, what it paints. */
  measure(text: string, font: Font, isRightToLeft: boolean): { readonly width: number; readonly ink?: InkBox };
  /** How far a font reaches above and below its baseline. */
  heightsOf(font: Font): { readonly ascent: number; readonly descent: number };
}

/** The fonts that text can use. `browserFonts` implements it. */
export interface FontSource {
  /** Measures text as it will be drawn, or is `null` where nothing can draw it. */
  createMeasurer(): TextMeasurer | null;
  /** Sets the one callback for when a font is added, removed or loaded, which makes earlier measurements wrong. */
  watch(onChange: () => void): void;
  /** The window that alone has the fonts of a list of families, for `Font._window`; `undefined` if any will do. */
  windowWith(families: string): object | undefined;
}

/** A font file, and what a `@font-face` rule says of it. */
export interface EmbeddedFont {
  /** The name that `fontFamily` knows it by. */
  readonly family: string;
  /** The file, as a `data:` URL. */
  readonly source: string;
  /** As CSS's `font-weight`: one weight or a range. */
  readonly weight?: string;
  /** As CSS's `font-style`. */
  readonly style?: string;
  /** As CSS's `unicode-range`. */
  readonly unicodeRange?: string;
}
