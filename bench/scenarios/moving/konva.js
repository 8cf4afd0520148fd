export { open } from '../boxes/konva.js';
