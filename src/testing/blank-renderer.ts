import type { Renderer } from '../stage/renderer.js';

const nothing = (): void => {};

/** Draws nothing, so that culling and damage still run and are counted. */
export const blankRenderer: Renderer = {
  beginFrame: nothing,
  beginRegion: nothing,
  draw: nothing,
  drawShadow: nothing,
  pushClip: nothing,
  pushOpacity: nothing,
  pushShadow: nothing,
  pop: nothing,
  endFrame: () => 0,
};
