export { open } from '../boxes/scenewright.js';
