export { open } from '../boxes/pixi.js';
