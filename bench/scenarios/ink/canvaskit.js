export { open } from '../../artwork/canvaskit.js';
