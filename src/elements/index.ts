export { Group } from './group.js';
export { SelectionBorder } from './selection-border.js';
export { Thumb, type ThumbEvent } from './thumb.js';
export * from './hosts/index.js';
export * from './pictures/index.js';
export * from './shapes/index.js';
export * from './sprites/index.js';
export * from './text/index.js';
export * from './viewers/index.js';
