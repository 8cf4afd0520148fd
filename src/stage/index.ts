export { FocusRing } from './focus-ring.js';
export type { FrameCallback } from './frame-loop.js';
export type * from './stage-types.js';
export type { Stage } from './stage.js';
