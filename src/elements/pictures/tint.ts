import { parseColor } from '../../../scene/paint/color.js';
import { accepting, type Check } from '../../../scene/properties/checks.js';

/** Accepts a CSS colour. */
export const checkColor: Check = /* @__PURE__ */ accepting({ kind: 'color' }, (value) =>
  typeof value === 'string' && parseColor(value) ? undefined : 'must be a CSS colour',
);
