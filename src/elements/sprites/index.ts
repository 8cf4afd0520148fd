export type {
  AnimationStep,
  FrameGrid,
  FrameKey,
  SheetOptions,
  SpriteFrameOptions,
  SpriteGridOptions,
  SpriteSheetOptions,
} from './sheet-options.js';
export type { SpriteAnimation } from './sprite-animation.js';
export type { SpriteFrame } from './sprite-frame.js';
export { SpriteSheet } from './sprite-sheet.js';
export { Sprite } from './sprite.js';
