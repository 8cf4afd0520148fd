export { open } from '../designer/scenewright.js';
