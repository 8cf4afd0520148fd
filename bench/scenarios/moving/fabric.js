export { open } from '../boxes/fabric.js';
