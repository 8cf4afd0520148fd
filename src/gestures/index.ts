export { htmlDragSource, type HtmlDragSourceOptions } from '../browser/drag-drop/html-drag-source.js';
export { lockPointer, type LockPointerOptions } from '../browser/pointer-lock.js';
export { Thumb, type ThumbEvent } from './thumb.js';
