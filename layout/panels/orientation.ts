import { oneOf, type Check } from '../../scene/properties/checks.js';

/** The axis along which a panel lines its children up. */
export type Orientation = 'horizontal' | 'vertical';

/** Accepts an `Orientation`. */
export const checkOrientation: Check = /* @__PURE__ */ oneOf('horizontal', 'vertical');
