export { htmlDragSource, type HtmlDragSourceOptions } from './drag-drop/html-drag-source.js';
export { lockPointer, type LockPointerOptions } from './pointer-lock.js';
export { Surface } from './surface.js';
