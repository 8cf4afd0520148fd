export { ProgressBar } from './progress-bar.js';
export { RangeBase } from './range-base.js';
export { Slider } from './slider.js';
