export { open } from '../../artwork/leafer.js';
