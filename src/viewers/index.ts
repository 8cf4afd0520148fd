export { ZoomViewer, type FitOptions } from './zoom-viewer.js';
