import { parseColor, type Color } from '../../../scene/paint/color.js';
import { accepting, between, or, type Check } from '../../../scene/properties/checks.js';
import type { SvgNode } from '../../render/content-type.js';

/** Accepts a CSS colour. */
export const checkColor: Check = /* @__PURE__ */ accepting({ kind: 'color' }, (value) =>
  typeof value === 'string' && parseColor(value) ? undefined : 'must be a CSS colour',
);

/** Accepts a `tint`. */
export const checkTint: Check = /* @__PURE__ */ or(checkColor, null);

/** Accepts a `hitAlpha`. */
export const checkHitAlpha: Check = /* @__PURE__ */ between(0, 1);

/** The SVG filter that multiplies by a colour. */
export function tintFilter({ r, g, b, a }: Color): SvgNode {
  const rows = [r, g, b, a].map((factor, row) =>
    [0, 1, 2, 3, 4].map((column) => (column === row ? +factor.toFixed(4) : 0)),
  );
  return {
    name: 'filter',
    attributes: { 'color-interpolation-filters': 'sRGB' },
    children: [{ name: 'feColorMatrix', attributes: { values: rows.flat().join(' ') } }],
  };
}
