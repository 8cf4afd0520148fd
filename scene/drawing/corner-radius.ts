import { accepting, checkLength, type Check } from '../properties/checks.js';
import type { CornerRadius } from './operations.js';

/** The rule that a value breaks as a corner radius, if any. */
export const checkCornerRadius: Check = /* @__PURE__ */ accepting({ kind: 'cornerRadius', min: 0 }, (value) => {
  const isList = Array.isArray(value) && value.length === 4;
  if (isList ? ![...value].some(checkLength) : !checkLength(value)) return undefined;
  return 'must be a number, 0 or more, or four of them: [topLeft, topRight, bottomRight, bottomLeft]';
});

/** Shrinks radii in proportion until neighbouring corners no longer overlap, as CSS does. */
export function fitCornerRadius(radius: CornerRadius, width: number, height: number): CornerRadius {
  if (typeof radius === 'number') return Math.min(radius, width / 2, height / 2);
  const [topLeft, topRight, bottomRight, bottomLeft] = radius;
  const across = Math.max(topLeft + topRight, bottomLeft + bottomRight);
  const down = Math.max(topLeft + bottomLeft, topRight + bottomRight);
  if (across === 0) return 0;
  const scale = Math.min(1, width / across, height / down);
  return [topLeft * scale, topRight * scale, bottomRight * scale, bottomLeft * scale];
}
