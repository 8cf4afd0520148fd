import { VIEW } from '../cells.js';

/** Fills the host with a canvas of one pixel to each device pixel. */
export function addCanvas(host) {
  const canvas = host.appendChild(document.createElement('canvas'));
  canvas.width = VIEW.width * devicePixelRatio;
  canvas.height = VIEW.height * devicePixelRatio;
  canvas.style.cssText = 'display: block; width: 100%; height: 100%';
  return canvas;
}
