export { exportPng } from './export-png.js';
export { exportSvg } from './export-svg.js';
export type { ExportOptions } from './sheet.js';
