export { open } from '../boxes/leafer.js';
