export { copyPng } from './copy-png.js';
export { exportPng } from './export-png.js';
export { exportSvg } from './export-svg.js';
export { hideTextWhileEditing } from './hide-while-editing.js';
export type { ExportOptions } from './export-view.js';
