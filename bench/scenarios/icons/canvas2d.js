export { open } from '../../artwork/canvas2d.js';
