export { createTestSurface } from './test-surface.js';
export type { TestPointerOptions } from './test-pointers.js';
export type { TestSurface, TestSurfaceOptions } from './test-surface.js';
export type { TestKeyOptions } from './test-keyboard.js';
