export type { SceneSource } from './decode-text.js';
export { loadElements, loadScene, type LoadElementsOptions } from './load-scene.js';
export { saveElements, saveScene } from './save-scene.js';
