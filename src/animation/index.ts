export { animate, storyboard, type AnimateOptions } from './animate.js';
export { cubicBezier, steps, type Easing, type EasingFunction } from './easing.js';
export type { Playback, PlaybackState } from './playback.js';
export type { PlaybackOptions, TimingOptions } from './timing.js';
export { tween, type AnimationKeyframe, type Tween, type TweenOptions } from './tween.js';
