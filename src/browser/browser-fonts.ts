import type { Font } from '../../scene/drawing/text-content.js';
import type { FontSource, TextMeasurer } from '../platform/fonts.js';
import { expectFonts, watchFonts, windowWithFont } from './page-fonts.js';

/** Browsers round a font's ascent and descent to whole pixels, so they are read at this size and scaled. */
const REFERENCE_SIZE = 1000;

/** The page's fonts, measured with a canvas. In Node it has no measurer and reports no changes. */
export const browserFonts: FontSource = {
  createMeasurer: createCanvasMeasurer,
  watch: watchFonts,
  windowWith: windowWithFont,
};

/** Measures text as the browser will draw it, or is `null` where there is no canvas. It needs no surface. */
function createCanvasMeasurer(): TextMeasurer | null {
  const own = typeof OffscreenCanvas === 'function' ? measurerIn(globalThis) : null;
  if (!own) return null;
  const others = new WeakMap<object, TextMeasurer | null>();

  const measurerFor = ({ _window: view }: Font): TextMeasurer => {
    expectFonts();
    if (!view) return own;
    if (!others.has(view)) others.set(view, measurerIn(view as typeof globalThis));
    return others.get(view) ?? own;
  };
  return {
    measure: (text, font, isRightToLeft) => measurerFor(font).measure(text, font, isRightToLeft),
    heightsOf: (font) => measurerFor(font).heightsOf(font),
  };
}

function measurerIn(view: typeof globalThis): TextMeasurer | null {
  const context = new view.OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return null;
  let current: Font | null = null;
  let spacing = 0;
  let wasRightToLeft: boolean | null = null;
  // Unhinted advances are the same at every zoom. Safari has no such setting, and ignores it.
  context.textRendering = 'geometricPrecision';
  context.textAlign = 'left';

  return {
    measure(text, font, isRightToLeft) {
      // The direction decides which side a trailing space lies on, and so where the ink is.
      if (isRightToLeft !== wasRightToLeft) context.direction = isRightToLeft ? 'rtl' : 'ltr';
      wasRightToLeft = isRightToLeft;
      if (font !== current) context.font = (current = font).css;
      if ((font._letterSpacing ?? 0) !== spacing) context.letterSpacing = `${(spacing = font._letterSpacing ?? 0)}px`;
      const metrics = context.measureText(text);
      const ink = {
        left: -metrics.actualBoundingBoxLeft,
        top: -metrics.actualBoundingBoxAscent,
        right: metrics.actualBoundingBoxRight,
        bottom: metrics.actualBoundingBoxDescent,
      };
      return { width: metrics.width, ink };
    },
    heightsOf({ style, weight, size, family }) {
      current = null;
      context.font = `${style} ${weight} ${REFERENCE_SIZE}px ${family}`;
      const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('x');
      return { ascent: (ascent * size) / REFERENCE_SIZE, descent: (descent * size) / REFERENCE_SIZE };
    },
  };
}
