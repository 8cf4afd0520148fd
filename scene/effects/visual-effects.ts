import type { Clip } from '../drawing/clip.js';
import type { ShapeOp } from '../drawing/operations.js';
import type { Visual } from '../visual.js';
import type { BlendMode } from './blending.js';
import { effectOf } from './effect-properties.js';
import { parseFilter, type FilterFunction } from './filter.js';
import type { MaskMode } from './mask.js';

/** A visual's blending, filter and mask. A visual that has any of them, or `isolate`, isolates its descendants. */
export interface VisualEffects {
  readonly blendMode: BlendMode;
  readonly filter: readonly FilterFunction[];
  /** The one of the appearance's clips that cuts the filter's result. The others cut what goes into it. */
  readonly outerClip: ShapeOp | null;
  readonly mask: Visual | null;
  readonly maskMode: MaskMode;
  /** The filter and the clips inside it, as text to compare. */
  readonly signature: string;
  /** Replaced when the filter's result would differ, so renderers may cache by it. */
  filterKey: object;
}

/** Whether a visual has any effect set. */
export function hasEffects(visual: Visual): boolean {
  return (
    effectOf(visual, 'blendMode') !== 'normal' ||
    effectOf(visual, 'isolate') ||
    effectOf(visual, 'filter') !== null ||
    Boolean(visual._mask)
  );
}

/** Reads the effects of a visual that has some. `clip` is the shape of its `clip`, and `innerClips` are its others. */
export function gatherEffects(visual: Visual, innerClips: readonly (Clip | null)[], clip?: ShapeOp): VisualEffects {
  const former = visual._appearance?.effects;
  const css = effectOf(visual, 'filter');
  const signature = JSON.stringify([css, innerClips]);
  const same = former?.signature === signature ? former : null;
  const filter = same?.filter ?? (parseFilter(css ?? 'none') as FilterFunction[]);
  const [blendMode, maskMode] = [effectOf(visual, 'blendMode'), effectOf(visual, 'maskMode')];
  const mask = visual._mask ?? null;
  const outerClip = (filter.length > 0 && clip) || null;
  return { blendMode, filter, outerClip, mask, maskMode, signature, filterKey: same?.filterKey ?? {} };
}
