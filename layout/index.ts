export { Canvas } from './canvas.js';
export type { SizeChangedEvent } from './layout-host.js';
export type { Thickness } from './thickness.js';
export { UIElement, type Alignment } from './ui-element.js';
