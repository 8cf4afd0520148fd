// A library that skipped its work would look fast, so each measurement is followed by a look at the result.
import { VIEW } from '../../cells.js';
import { BOX, MARKER_FILL } from './grid.js';

const SPOT_CHECKS = 12;

function toView(box, camera, dx = BOX.width / 2, dy = BOX.height / 2) {
  return { x: Math.floor((box.x + dx) * camera.zoom + camera.x), y: Math.floor((box.y + dy) * camera.zoom + camera.y) };
}

function isInView({ x, y }) {
  return x >= 0 && y >= 0 && x < VIEW.width && y < VIEW.height;
}

function expectPixel(scene, { x, y }, what, holds) {
  const pixel = [...scene.pixel(x, y)];
  if (!holds(pixel)) throw new Error(`Expected ${what} at ${x}, ${y}; got rgba(${pixel}).`);
}

function isColor(hex) {
  const channels = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return (pixel) => pixel[3] > 250 && channels.every((channel, at) => Math.abs(pixel[at] - channel) < 8);
}

const isReddish = ([red, green, blue]) => red > green + 20 && red > blue + 20;

/** The indices of the boxes whose middle is in view. */
function boxesInView(grid, camera) {
  const indices = [];
  for (let index = 0; index < grid.count; index++) {
    if (isInView(toView(grid.box(index), camera))) indices.push(index);
  }
  return indices;
}

/** Boxes all over the view are painted, and the marker is at `marker`. */
export function checkPicture(scene, grid, camera, marker = grid.box(grid.marker)) {
  // Far out a box is a pixel or two, blended with its edge, and only its hue can be told.
  const isSharp = camera.zoom >= 0.5;
  expectPixel(scene, toView(marker, camera), 'the red box', isSharp ? isColor(MARKER_FILL) : isReddish);

  const indices = boxesInView(grid, camera);
  for (let spot = 0; spot < SPOT_CHECKS; spot++) {
    const box = grid.box(indices[Math.floor((spot * (indices.length - 1)) / SPOT_CHECKS)]);
    if (Math.abs(box.x - marker.x) * camera.zoom < 4 + BOX.width * camera.zoom) continue;
    const holds = isSharp ? isColor(box.fill) : ([red, green, , alpha]) => alpha > 0 && green > red;
    expectPixel(scene, toView(box, camera), `a box of ${box.fill}`, holds);
  }
}

/** The marker has left no copy of itself where it used to be. */
export function checkVacated(scene, camera, place) {
  expectPixel(scene, toView(place, camera), 'the red box to be gone', (pixel) => !isReddish(pixel));
}

/** Points strewn over a view at 100%, each with the index of the box under it, or -1 for the one in four in a gap. */
export function probesFor(grid, camera) {
  const indices = boxesInView(grid, camera);
  const probes = Array.from({ length: 256 }, (_, n) => {
    const index = indices[(n * 7919) % indices.length];
    if (n % 4 === 3) return { ...toView(grid.box(index), camera, BOX.width + 4, BOX.height + 4), index: -1 };
    return { ...toView(grid.box(index), camera, 6 + (n % 28), 6 + (n % 12)), index };
  });
  return probes.filter(isInView);
}

/** Hit tests find the right boxes, and nothing in the gaps. */
export function checkHits(scene, probes) {
  for (const { x, y, index } of probes.slice(0, SPOT_CHECKS)) {
    const found = scene.indexOf(scene.hit(x, y));
    if (found !== index) throw new Error(`Expected a hit test at ${x}, ${y} to find box ${index}; got ${found}.`);
  }
}
