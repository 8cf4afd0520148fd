// A library that skipped its work would look fast, so patches all over its picture are compared with Canvas 2D's.
import { VIEW } from '../cells.js';
import { createContextPainter } from './context-painter.js';

const PATCH = 32;
/** Colours are compared as means over blocks this wide, which forgives antialiasing and a picture that was scaled. */
const BLOCK = 8;
/** The patches reach the edges of the view, where a gesture uncovers new content. */
const PATCHES = { across: 7, down: 5 };
/** How far a patch's blocks may be off on average, in levels of 255. */
const TOLERANCE = 24;

function createContext(width, height) {
  const canvas = new OffscreenCanvas(width * devicePixelRatio, height * devicePixelRatio);
  return canvas.getContext('2d', { willReadFrequently: true });
}

/** The mean premultiplied colour of a block. */
function meanColor(context, x, y) {
  const { data } = context.getImageData(...[x, y, BLOCK, BLOCK].map((length) => length * devicePixelRatio));
  const sums = [0, 0, 0, 0];
  for (let at = 0; at < data.length; at++) sums[at % 4] += at % 4 === 3 ? data[at] : (data[at] * data[at | 3]) / 255;
  return sums.map((sum) => sum / (data.length / 4));
}

function patchError(actual, left, top, expected) {
  let total = 0;
  for (let y = 0; y < PATCH; y += BLOCK) {
    for (let x = 0; x < PATCH; x += BLOCK) {
      const wanted = meanColor(expected, x, y);
      total += Math.max(...meanColor(actual, left + x, top + y).map((level, at) => Math.abs(level - wanted[at])));
    }
  }
  return total / (PATCH / BLOCK) ** 2;
}

/** A function `(camera, when)` that throws unless `canvas` shows the items as that camera sees them. */
export function createPictureCheck(canvas, items) {
  const [actual, expected] = [createContext(VIEW.width, VIEW.height), createContext(PATCH, PATCH)];
  const paint = createContextPainter(expected, items);

  return (camera, when) => {
    if (canvas.width !== actual.canvas.width) {
      throw new Error(`Expected a canvas ${actual.canvas.width} pixels wide; got ${canvas.width}.`);
    }
    actual.reset();
    actual.drawImage(canvas, 0, 0);
    for (let row = 0; row < PATCHES.down; row++) {
      for (let column = 0; column < PATCHES.across; column++) {
        const x = Math.round((column * (VIEW.width - PATCH)) / (PATCHES.across - 1));
        const y = Math.round((row * (VIEW.height - PATCH)) / (PATCHES.down - 1));
        paint({ zoom: camera.zoom, x: camera.x - x, y: camera.y - y }, { width: PATCH, height: PATCH });
        const error = patchError(actual, x, y, expected);
        if (error > TOLERANCE) {
          throw new Error(`The picture at ${x}, ${y} is off by ${error.toFixed(0)} levels ${when}.`);
        }
      }
    }
  };
}
