export type { FontStyle, FontWeight } from '../../../layout/text-properties.js';
export type { Font, InkBox } from '../../../scene/drawing/text-content.js';
export type { TextLine } from './line-layout.js';
export { TextBlock } from './text-block.js';
export { TextLayout, type CaretAffinity, type TextPosition } from './text-layout.js';
export type { TextMeasurer } from '../../platform/fonts.js';
export type { TextAlign, TextOptions, TextRun, TextStyle } from './text-options.js';
export { setTextMeasurer } from './typeface.js';
