import type { Cost } from '../renderer.js';

/** In milliseconds: the script that an exact frame of a gesture may take, and its shading on software GL. */
const SCRIPT_BUDGET = 3;
const SHADING_BUDGET = 16;

/** What software GL takes to fill a pixel from a tile, with a margin. Content that is quicker gains nothing. */
const BLIT_COST = 0.000018;

/** Content that is estimated at less script than this is taken to fit on any machine. */
const LIGHT_SCRIPT = 1;

/** On a slower machine than estimates assume, this many frames in a row of this much script count for more. */
const SLOW_FRAMES = 3;
const SLOW_SCRIPT = 8;

/** Whether drawing some pixels cost enough that it is worth keeping track of. */
export function isWorthTracking({ script, shading }: Cost): boolean {
  return script > LIGHT_SCRIPT || shading > SHADING_BUDGET;
}

/** What it costs to draw all that shows of some content exactly, pieced together from the regions that frames draw. */
export class ContentCost {
  #whole: Cost = { script: 0, shading: 0 };
  /** The sum of the regions since the content last moved, until they amount to a view. */
  #partial: (Cost & { pixels: number }) | null = null;
  #slowFrames = 0;

  /** Whether an exact frame of a gesture would miss its budget. `pixels` is the size of the view. */
  isOverBudget(pixels: number): boolean {
    const { script, shading } = this.#whole;
    if (script > SCRIPT_BUDGET || shading > Math.max(SHADING_BUDGET, BLIT_COST * pixels)) return true;
    return script > LIGHT_SCRIPT && this.#slowFrames >= SLOW_FRAMES;
  }

  /** Notes that other content is in view. The estimate stands until all of that has been drawn. */
  restart(): void {
    this.#partial = { script: 0, shading: 0, pixels: 0 };
  }

  /** Notes the cost of a region of `pixels`, in a view of `viewPixels`. */
  addRegion({ script, shading }: Cost, pixels: number, viewPixels: number): void {
    const isWhole = (area: number): boolean => area > 0.95 * viewPixels;
    const before = isWhole(pixels) ? null : this.#partial;
    const sum = {
      script: script + (before?.script ?? 0),
      shading: shading + (before?.shading ?? 0),
      pixels: pixels + (before?.pixels ?? 0),
    };
    if (isWhole(sum.pixels)) this.#whole = sum;
    else {
      this.#whole = { script: Math.max(script, this.#whole.script), shading: Math.max(shading, this.#whole.shading) };
    }
    this.#partial = before && !isWhole(sum.pixels) ? sum : null;
  }

  /** Notes how long an exact frame of a gesture really took. */
  addFrameTime(milliseconds: number): void {
    this.#slowFrames = milliseconds > SLOW_SCRIPT ? this.#slowFrames + 1 : 0;
  }
}
