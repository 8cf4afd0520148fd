export { importSvg, type ImportSvgOptions, type ImportedSvg } from './import-svg.js';
export type { SvgWarning } from './svg-warning.js';
export { SvgImportError } from './svg-import-error.js';
export type { SvgSource } from './xml/decode.js';
