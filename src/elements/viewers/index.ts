export { Minimap } from './minimap.js';
export type { ScrollBarMode } from './scroll-bar-pair.js';
export { ScrollBar, type ScrollRequestEvent } from './scroll-bar.js';
export { ScrollViewer, type ScrollMotionOptions } from './scroll-viewer.js';
export { zoomScrollBars, type ZoomScrollBarsOptions } from './zoom-scroll-bars.js';
export { ZoomViewer, type FitOptions } from './zoom-viewer.js';
