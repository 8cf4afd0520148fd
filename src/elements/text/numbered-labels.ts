import type { InkBox } from '../../../scene/drawing/text-content.js';

/** How far some text advances, and what it paints. */
export interface Measurement {
  readonly width: number;
  readonly ink: InkBox;
}

/** Short plain text round a whole number that stands between spaces, as in "Node 1234" or "Due in 12 days". */
const NUMBERED = /^(|[ -~]{0,39} )(\d{2,12})(| [ -~]{0,39})$/;

/**
 * Measures labels that differ only by a number, without asking the browser about each. The words on either side and each
 * digit are measured once, and so is the kerning of each pair of characters at which they meet.
 */
export class NumberedLabels {
  private readonly digits: Measurement[] = [];
  private readonly kerning = new Map<number, number>();

  constructor(private readonly measurePart: (text: string) => Measurement) {}

  /** `null` for any other kind of text. */
  measure(text: string): Measurement | null {
    const match = NUMBERED.exec(text);
    // A pair of digits is measured whole, to find its kerning.
    if (!match || text.length < 3) return null;
    const start = match[1].length;
    const end = start + match[2].length;
    const ink = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    let width = 0;
    for (let at = 0; at < text.length; at = at < start ? start : at < end ? at + 1 : text.length) {
      const isDigit = at >= start && at < end;
      const part = isDigit
        ? (this.digits[text.charCodeAt(at) - 48] ??= this.measurePart(text[at]))
        : this.measurePart(match[at < start ? 1 : 3]);
      if (at > 0) width += this.kerningAt(text, at);
      ink.left = Math.min(ink.left, width + part.ink.left);
      ink.top = Math.min(ink.top, part.ink.top);
      ink.right = Math.max(ink.right, width + part.ink.right);
      ink.bottom = Math.max(ink.bottom, part.ink.bottom);
      width += part.width;
    }
    return { width, ink };
  }

  private kerningAt(text: string, at: number): number {
    const key = (text.charCodeAt(at - 1) << 8) | text.charCodeAt(at);
    let kerning = this.kerning.get(key);
    if (kerning === undefined) {
      const [pair, first, second] = [text.slice(at - 1, at + 1), text[at - 1], text[at]].map(this.measurePart);
      this.kerning.set(key, (kerning = pair.width - first.width - second.width));
    }
    return kerning;
  }
}
