export { htmlDragSource, type HtmlDragSourceOptions } from './drag-drop/html-drag-source.js';
export { chooseFiles, downloadFile, type ChooseFilesOptions } from './local-files.js';
export { lockPointer, type LockPointerOptions } from './pointer-lock.js';
export { Surface } from './surface.js';
