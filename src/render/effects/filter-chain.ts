import { addFilterReach } from '../../../scene/effects/filter.js';
import type { BlurFunction, ColorFunction, FilterFunction } from '../../../scene/effects/filter.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, matrix, meanScale, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Compositor, PixelBlur } from './compositor.js';

/** The most colour functions that a compositor is given at once. */
export const MOST_COLOR_FUNCTIONS = 8;

/** In pixels. For a wider blur the content is drawn smaller, so the margin that it reads stays bounded. */
const WIDEST_DEVIATION = 64;

/** In pixels. A shadow that reaches further is drawn apart from its element, from a second drawing of it. */
const FARTHEST_SHADOW = 320;

/** Each shadow drawn apart doubles the drawing of what comes before it, so only this many are. */
const MOST_SHADOWS_APART = 3;

/** The pixels that the margins of a long chain may add to a layer, before the rest is drawn at a lower resolution. */
const MOST_MARGIN = 2 ** 22;

/** A chain with more blurs and shadows than this gets a smaller share of those two allowances. */
const SHORT_CHAIN = 4;

/** In pixels. Very uneven scales would otherwise ask for a layer that is small but too long. */
const LONGEST_SIDE = 8192;

/** Draws something in a box of pixels, to which a matrix leads from the element's coordinates. */
export type PaintAt = (matrix: Matrix, area: Bounds) => void;

/** What goes into a filter. */
export interface FilterSource {
  boundsAt(matrix: Matrix): Bounds;
  readonly paint: PaintAt;
}

/** Breaks a filter into a compositor's steps, from the last function back, working out what each needs of the one before. */
export class FilterChain {
  readonly #compositor: Compositor;
  readonly #functions: readonly FilterFunction[];
  readonly #source: FilterSource;
  #largestArea = Infinity;

  constructor(compositor: Compositor, functions: readonly FilterFunction[], source: FilterSource) {
    this.#compositor = compositor;
    this.#functions = functions;
    this.#source = source;
  }

  /** The whole pixels that hold the result of the first `count` functions. */
  boundsAt(m: Matrix, count = this.#functions.length): Bounds {
    return addFilterReach(this.#source.boundsAt(m), this.#functions.slice(0, count), m).roundOut();
  }

  paint(m: Matrix, area: Bounds): void {
    const blurs = this.#functions.filter(({ name }) => name === 'blur').length;
    const share = Math.min(1, SHORT_CHAIN / blurs);
    if (this.#compositor.store) this.#largestArea = 2 * area.area + MOST_MARGIN * share ** 2;
    this.#paint(this.#functions.length, m, area, Math.ceil(MOST_SHADOWS_APART * share));
  }

  /** Draws the result of the first `count` functions. `apart` more shadows may be drawn apart. */
  #paint(count: number, m: Matrix, wanted: Bounds, apart: number): void {
    const area = this.boundsAt(m, count).intersect(wanted);
    if (!area.hasArea) return;
    if (count === 0) return this.#source.paint(m, area);

    const last = this.#functions[count - 1];
    if (last.name === 'blur') return this.#paintBlur(last, count, m, area, apart);
    let first = count - 1;
    while (first > 0 && this.#functions[first - 1].name !== 'blur' && count - first < MOST_COLOR_FUNCTIONS) first--;
    const functions = this.#functions.slice(first, count) as ColorFunction[];
    this.#compositor.recolor(functions, area, () => this.#paint(first, m, area, apart));
  }

  #paintBlur(step: BlurFunction, count: number, m: Matrix, area: Bounds, apart: number): void {
    const { deviation, shadow } = step;
    const reach = 3 * deviation + (shadow ? Math.hypot(shadow.x, shadow.y) : 0);
    const scale = largestScale(m);
    const isEven = scale < 1.01 * meanScale(m);
    const isBounded = this.#compositor.store !== null;
    const finest = !isBounded ? Infinity : shadow ? FARTHEST_SHADOW / reach : WIDEST_DEVIATION / deviation;

    if (shadow && isBounded && apart > 0 && (scale > finest || !isEven)) {
      const alone = { ...step, shadow: { ...shadow, x: 0, y: 0 } };
      const shifted = multiply(m, translation(shadow.x, shadow.y));
      this.#blurWithin(WIDEST_DEVIATION / deviation, alone, false, count, shifted, area, apart - 1);
      return this.#paint(count - 1, m, area, apart - 1);
    }
    this.#blurWithin(finest, step, shadow !== null, count, m, area, apart);
  }

  /** A compositor blurs equally in all directions, so under an uneven scale, or one above `finest`, it works at another. */
  #blurWithin(
    finest: number,
    step: BlurFunction,
    keepsSource: boolean,
    count: number,
    toTarget: Matrix,
    wanted: Bounds,
    apart: number,
  ): void {
    const { deviation, shadow } = step;
    const blurAt: PaintAt = (m, area) => {
      const blur: PixelBlur = {
        deviation: deviation * meanScale(m),
        shadow: shadow && { ...shadow, x: m.a * shadow.x + m.c * shadow.y, y: m.b * shadow.x + m.d * shadow.y },
        keepsSource,
        anchor: { x: Math.round(m.e), y: Math.round(m.f) },
      };
      const source = sourceOf(blur, area).intersect(this.boundsAt(m, count - 1));
      if (source.hasArea) this.#compositor.blur(blur, area, source, () => this.#paint(count - 1, m, source, apart));
    };

    const largest = largestScale(toTarget);
    const fits = largest <= finest && wanted.area <= this.#largestArea;
    if (fits && largest < 1.01 * meanScale(toTarget)) return blurAt(toTarget, wanted);

    const toElement = invert(toTarget);
    if (!toElement) return;
    const result = addFilterReach(this.#boundsInElement(largest), [...this.#functions.slice(0, count - 1), step]);
    const local = new Bounds().copy(wanted).transform(toElement).intersect(result);
    if (!local.hasArea) return;
    let scale = largest;
    while (scale > finest || this.#isTooLarge(local, 4 * deviation, scale)) scale /= 2;
    // Whole pixels are taken off, to keep the numbers small however far the content is from its origin.
    const toLayer = matrix(scale, 0, 0, scale, -Math.floor(local.minX * scale), -Math.floor(local.minY * scale));
    const source = local.transform(toLayer).inflate(1).roundOut();
    this.#compositor.resample(multiply(toTarget, invert(toLayer)!), wanted, source, () => blurAt(toLayer, source));
  }

  #isTooLarge(box: Bounds, margin: number, scale: number): boolean {
    const { width, height } = new Bounds().copy(box).inflate(margin).toRect();
    const isTooLong = this.#largestArea < Infinity && Math.max(width, height) * scale > LONGEST_SIDE;
    return isTooLong || width * height * scale ** 2 > this.#largestArea;
  }

  /** The source's box in the element's coordinates, with the margin that it has at some scale. */
  #boundsInElement(scale: number): Bounds {
    return this.#source.boundsAt(matrix(scale, 0, 0, scale)).transform(matrix(1 / scale, 0, 0, 1 / scale));
  }
}

/** All the pixels that a blur reads to fill an area. The margin allows for blurring on a coarser grid. */
function sourceOf({ deviation, shadow, keepsSource }: PixelBlur, area: Bounds): Bounds {
  const source = new Bounds().copy(area).inflate(4 * deviation + 2);
  if (shadow) source.transform(translation(-shadow.x, -shadow.y));
  return (keepsSource ? source.union(area) : source).roundOut();
}

/** The most that a matrix stretches any length. */
function largestScale({ a, b, c, d }: Matrix): number {
  return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
}
