export { createTestSurface } from './test-surface.js';
export type { TestPointerOptions, TestSurface, TestSurfaceOptions } from './test-surface.js';
export type { TestKeyOptions } from './test-keyboard.js';
