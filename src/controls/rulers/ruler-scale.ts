import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { TextLayout } from '../../elements/text/text-layout.js';
import type { ZoomViewer } from '../../elements/viewers/zoom-viewer.js';
import type { Control } from '../control.js';

/** The least room between two numbers, in pixels. */
const LABEL_GAP = 56;
const MOST_LABELS_KEPT = 200;

/** What a scale reads of its ruler. */
interface ScaleOwner extends Control {
  readonly viewer: ZoomViewer | null;
  readonly orientation: 'horizontal' | 'vertical';
  readonly unitSize: number;
}

/** The least of 1, 2, 5, 10, 20… and of their tenths and so on that is at least some length. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** A number without the noise of binary fractions. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12)) + 0;
}

/** A ruler's ticks and numbers. It draws them in a row, and a vertical ruler turns it. */
export class RulerScale extends UIElement {
  readonly #ruler: ScaleOwner;
  readonly #labels = new Map<string, TextLayout>();

  constructor(ruler: ScaleOwner) {
    super({ clipToBounds: true });
    this.#ruler = ruler;
  }

  protected override draw(ctx: DrawingContext): void {
    const { viewer, orientation, unitSize, background, borderColor, foreground } = this.#ruler;
    const { actualWidth: width, actualHeight: height } = this;
    ctx.box(this.localBounds, { fill: background ?? 'transparent' });
    ctx.box({ x: 0, y: height - 1, width, height: 1 }, { fill: borderColor });

    const { zoom = 1, panX = 0, panY = 0 } = viewer ?? {};
    const toScale = (viewer?.surface && viewer.surface === this.surface ? viewer : this.#ruler).transformTo(this);
    const placeOf = (units: number): number => {
      const length = units * unitSize * zoom;
      const point = orientation === 'horizontal' ? { x: panX + length, y: 0 } : { x: 0, y: panY + length };
      return toScale.a * point.x + toScale.c * point.y + toScale.e;
    };
    const origin = placeOf(0);
    const perUnit = placeOf(1) - origin;
    if (!(Math.abs(perUnit) > 1e-9)) return;

    const ends = [-LABEL_GAP, width + LABEL_GAP].map((x) => (x - origin) / perUnit);
    const digits = String(Math.round(Math.max(...ends.map(Math.abs)))).length;
    const step = roundStep(Math.max(LABEL_GAP, 8 * digits + 16) / Math.abs(perUnit));
    const parts = step * Math.abs(perUnit) >= 80 ? 10 : 5;
    const first = Math.ceil((Math.min(...ends) / step) * parts);
    const count = (Math.abs(ends[1] - ends[0]) / step) * parts;
    // A tick covers the pixel after its place, which on a turned scale is the one before.
    const shift = perUnit < 0 ? -1 : 0;
    for (let index = 0; index <= count; index++) {
      const value = ((first + index) * step) / parts;
      const x = Math.round(origin + value * perUnit) + shift;
      const isMajor = (first + index) % parts === 0;
      const length = isMajor ? height - 6 : 3;
      ctx.box({ x, y: height - 1 - length, width: 1, height: length }, { fill: isMajor ? foreground : borderColor });
      if (isMajor) ctx.text(this.#label(String(tidy(value))), { x: x + 4, y: 2 }, { fill: foreground });
    }
  }

  #label(text: string): TextLayout {
    const { fontSize, fontFamily } = this;
    const key = `${text} ${fontSize} ${fontFamily}`;
    if (this.#labels.size > MOST_LABELS_KEPT) this.#labels.clear();
    if (!this.#labels.has(key)) this.#labels.set(key, new TextLayout(text, { fontSize, fontFamily }));
    return this.#labels.get(key)!;
  }
}
