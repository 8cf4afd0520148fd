import type { Brush } from '../../../scene/drawing/operations.js';
import { flatColorOf } from '../../../scene/paint/paint.js';
import type { GpuTools } from '../content-type.js';
import { TextRaster, type RasterSource } from './text-raster.js';

/** Text whose scale has held for this many milliseconds is at rest. */
export const SETTLING_TIME = 120;

/** Frames that change the scale of text are one gesture while they come closer together than this. */
const GESTURE_GAP = 250;

/**
 * Rasterizing is costed in pixels. A frame of a gesture spends about this many, and each fragment costs a share more.
 */
const FRAME_BUDGET = 60_000;
const FRAGMENT_COST = 1_500;

/** How far a raster is stretched during a gesture: while the budget lasts, and at most. */
const SLIGHT_STRETCH = 1.3;
const WORST_STRETCH = 2.5;

/** A generation of shared rasters ends when it has this many, or after this many frames. */
const MAX_SHARED = 4096;
const GENERATION_FRAMES = 60;

/** What was last drawn for a fragment. */
export interface RasterChoice {
  raster: TextRaster;
  /** Whether it has emoji or a baked brush, and so is rasterized in its real colours. */
  readonly keepsColors: boolean;
  brush: Brush;
  scaleX: number;
  scaleY: number;
  rescaledAt: number;
}

/** Chooses the raster for each fragment: an exact one, except in a zoom gesture that has too much text for that. */
export class TextRasters {
  private readonly choices = new WeakMap<RasterSource, RasterChoice>();
  /** Rasters to share, in two generations. One that nobody has asked for through both is forgotten. */
  private shared = new Map<string, TextRaster>();
  private older = new Map<string, TextRaster>();
  private readonly baked = new WeakMap<RasterSource, TextRaster>();
  private frame = 0;
  private now: number | null = null;
  private gestureEnd = -Infinity;
  /** What rasterizing all the rescaled text of this frame would cost, and what has been spent. */
  private wanted = 0;
  private spent = 0;

  choose(
    fragment: RasterSource,
    brush: Brush,
    scaleX: number,
    scaleY: number,
    purpose: GpuTools['purpose'],
  ): RasterChoice {
    // A tile may be at any scale, which says nothing of how the text is moving on the canvas.
    if (purpose === 'tile') return this.chooseExact(fragment, brush, scaleX, scaleY);
    let choice = this.choices.get(fragment);
    if (!choice || purpose === 'refinement') {
      this.choices.set(fragment, (choice = this.chooseExact(fragment, brush, scaleX, scaleY)));
      return choice;
    }
    const { raster } = choice;
    const color = choice.brush === brush ? raster.color : colorFor(brush, choice.keepsColors);
    const isRescaled = choice.scaleX !== scaleX || choice.scaleY !== scaleY;
    choice.brush = brush;
    choice.scaleX = scaleX;
    choice.scaleY = scaleY;
    if (color === raster.color && raster.scaleX === scaleX && raster.scaleY === scaleY) return choice;

    const now = (this.now ??= performance.now());
    const cost = FRAGMENT_COST + raster.width * raster.height;
    if (isRescaled) {
      choice.rescaledAt = now;
      this.wanted += cost;
    }
    const isMoving = now < this.gestureEnd && now - choice.rescaledAt < SETTLING_TIME;
    const stretch = Math.max(ratio(scaleX, raster.scaleX), ratio(scaleY, raster.scaleY));
    const willDo = stretch < (this.spent < FRAME_BUDGET ? SLIGHT_STRETCH : WORST_STRETCH);
    if (isMoving && willDo && color === raster.color) return choice;
    this.spent += cost;
    choice.raster = this.find(fragment, scaleX, scaleY, color);
    return choice;
  }

  endFrame(): void {
    if (this.wanted > FRAME_BUDGET) this.gestureEnd = performance.now() + GESTURE_GAP;
    this.wanted = this.spent = 0;
    this.now = null;
    if (++this.frame % GENERATION_FRAMES === 0) this.age();
  }

  private age(): void {
    this.older = this.shared;
    this.shared = new Map();
  }

  private chooseExact(fragment: RasterSource, brush: Brush, scaleX: number, scaleY: number): RasterChoice {
    const keepsColors =
      !!fragment.baked || /[\p{Extended_Pictographic}\p{Regional_Indicator}\u20e3]/u.test(fragment.text);
    const raster = this.find(fragment, scaleX, scaleY, colorFor(brush, keepsColors));
    return { raster, keepsColors, brush, scaleX, scaleY, rescaledAt: -Infinity };
  }

  private find(fragment: RasterSource, scaleX: number, scaleY: number, color: string): TextRaster {
    if (fragment.baked) return this.findBaked(fragment, scaleX, scaleY, color);
    const { text, font, isRightToLeft, words, strokeWidth, pose } = fragment;
    const isPlain = !(words || strokeWidth || font._letterSpacing || pose);
    const form = isPlain
      ? ''
      : `${font._letterSpacing} ${strokeWidth} ${words?.map(({ x }) => x)} ${pose && Object.values(pose)} ${fragment.isHinted} `;
    const key = `${form}${scaleX} ${scaleY} ${color} ${isRightToLeft} ${font.css}\n${text}`;
    let raster = this.shared.get(key) ?? this.older.get(key);
    // Fonts are made anew when a web font arrives.
    if (raster?.fragment.font !== font) raster = new TextRaster(fragment, scaleX, scaleY, color);
    if (this.shared.size >= MAX_SHARED) this.age();
    this.shared.set(key, raster);
    return raster;
  }

  /** Such a raster suits only its own fragment. The latest is kept, which is what a run of tiles asks for. */
  private findBaked(fragment: RasterSource, scaleX: number, scaleY: number, color: string): TextRaster {
    let raster = this.baked.get(fragment);
    if (raster?.scaleX !== scaleX || raster.scaleY !== scaleY) {
      this.baked.set(fragment, (raster = new TextRaster(fragment, scaleX, scaleY, color)));
    }
    return raster;
  }
}

function ratio(first: number, second: number): number {
  return first > second ? first / second : second / first;
}

/** Browsers thicken or thin letters to suit their colour, so even a raster that is only a mask has a tone. */
function colorFor(brush: Brush, keepsColors: boolean): string {
  const { r, g, b } = flatColorOf(brush);
  if (keepsColors) return `rgb(${r * 255} ${g * 255} ${b * 255})`;
  return 0.3 * r + 0.6 * g + 0.1 * b > 0.55 ? 'white' : 'black';
}
