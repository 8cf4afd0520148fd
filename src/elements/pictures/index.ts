export type { ImageStyle } from '../../../scene/drawing/drawing-context.js';
export type { Sampling } from '../../../scene/drawing/operations.js';
export type { Pattern } from '../../../scene/paint/paint.js';
export { Bitmap, type PictureSource, type PictureStatus } from './bitmap.js';
export { loadPicture, type LoadPictureOptions } from './load-picture.js';
export { pattern, type PatternOptions, type PatternRepeat } from './pattern.js';
export type { PictureFailedEvent } from './picture-events.js';
export { Picture } from './picture.js';
