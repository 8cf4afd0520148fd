// A library that skipped its work would look fast, so each measurement is followed by a look at the result.
import { LABEL, NODE } from './graph.js';

const isReddish = ([red, green, blue]) => red > green + 20 && red > blue + 20;
const isDark = ([red, green, blue, alpha]) => alpha > 100 && Math.max(red, green, blue) < 150;

/** Whether any pixel on a level line of the scene passes a test. */
function anyPixel(scene, camera, { x, y }, length, holds) {
  const left = Math.floor(x * camera.zoom + camera.x);
  const row = Math.floor(y * camera.zoom + camera.y);
  for (let column = left; column <= left + length * camera.zoom; column++) {
    if (holds(scene.pixel(column, row))) return true;
  }
  return false;
}

function showsMarker(scene, camera, { x, y }) {
  return anyPixel(scene, camera, { x: x + 10, y: y + NODE.height / 2 }, NODE.width - 20, isReddish);
}

/** The marker is at `place`, and a node near it has its fill and, from close up, its label and its curve. */
export function checkPicture(scene, graph, camera, place = graph.node(graph.marker)) {
  if (!showsMarker(scene, camera, place)) throw new Error('Expected the red node.');
  const { x, y, text, curveMiddle } = graph.node(graph.marker - 2);
  const middle = { x: x + LABEL.x, y: y + NODE.height / 2 };
  const isFilled = ([red, green, , alpha]) => alpha > 0 && green > red + 10;
  if (!anyPixel(scene, camera, middle, 60, isFilled)) throw new Error(`Expected the fill of ${text}.`);
  if (camera.zoom < 0.5) return;
  if (!anyPixel(scene, camera, middle, 60, isDark)) throw new Error(`Expected the label of ${text}.`);
  if (!anyPixel(scene, camera, { x: curveMiddle.x - 3, y: curveMiddle.y }, 6, isDark)) {
    throw new Error(`Expected the curve of ${text}.`);
  }
}

/** The marker has left no copy of itself where it used to be. */
export function checkVacated(scene, camera, place) {
  if (showsMarker(scene, camera, place)) throw new Error('Expected the red node to be gone.');
}
