export { ColorPicker } from './color-picker.js';
export { ColorSwatch } from './color-swatch.js';
