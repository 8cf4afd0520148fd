export { open } from '../../artwork/scenewright.js';
