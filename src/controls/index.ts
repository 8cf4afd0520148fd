export { ContentControl, templateSlot } from './content-control.js';
export { ContentSlot, type Content } from './content-slot.js';
export { Control, defineContentProperty, type ControlTemplate } from './control.js';
export { templateBorder } from './template-border.js';
export * from './buttons/index.js';
export * from './popups/index.js';
export * from './items/index.js';
export * from './text/index.js';
