import { BLEND_MODES, type BlendMode } from '../../../scene/effects/blending.js';
import { hexOf, type Color } from '../../../scene/paint/color.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { WHITE, combine, readColor } from './colors.js';
import type { LayerRecord } from './format/records.js';

/** Tiled fades and tints each layer of a group by itself, so a group's look is multiplied into its layers. */
export interface Look {
  readonly opacity: number;
  readonly tint: Color;
}

/** The look outside every group. */
export const PLAIN: Look = { opacity: 1, tint: WHITE };

/** The look of a layer inside groups that have the look `outer`. */
export function lookOf({ opacity = 1, tintcolor }: LayerRecord, outer: Look): Look {
  const tint = combine(outer.tint, readColor(tintcolor) ?? WHITE, (one, other) => one * other);
  return { opacity: outer.opacity * clamp(opacity, 0, 1), tint };
}

/** The `tint` of the elements that have a look. */
export function tintOf({ tint }: Look): string | null {
  const css = hexOf(tint);
  return css === '#ffffff' ? null : css;
}

/** The `blendMode` for a layer's `mode`. */
export function blendModeOf(mode: string | undefined): BlendMode {
  return mode === 'add' ? 'plus-lighter' : (BLEND_MODES.find((known) => known === mode) ?? 'normal');
}
