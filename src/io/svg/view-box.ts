import { matrix, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import type { ComputedStyle } from './css/computed-style.js';
import { parseNumbers } from './css/values.js';

/** A `viewBox`, or `null` if it is missing or invalid. One with no area is valid, and shows nothing. */
export function parseViewBox(text: string | undefined): Rect | null {
  const [x, y, width, height] = parseNumbers(text);
  return width >= 0 && height >= 0 ? { x, y, width, height } : null;
}

/** Whether a box has an area. */
export function hasArea({ width, height }: Size): boolean {
  return width > 0 && height > 0;
}

/** From a view box to the port that shows it, by the rule of `preserveAspectRatio`. */
export function fitViewBox(viewBox: Rect | null, port: Rect, rule = ''): Matrix {
  if (!viewBox) return translation(port.x, port.y);
  let [scaleX, scaleY] = [port.width / viewBox.width, port.height / viewBox.height];
  if (!rule.includes('none')) scaleX = scaleY = Math[rule.includes('slice') ? 'max' : 'min'](scaleX, scaleY);
  const share = (axis: string): number => (rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5);
  const x = port.x + (port.width - viewBox.width * scaleX) * share('x') - viewBox.x * scaleX;
  const y = port.y + (port.height - viewBox.height * scaleY) * share('Y') - viewBox.y * scaleY;
  return matrix(scaleX, 0, 0, scaleY, x, y);
}

/** Whether an element that makes a viewport cuts its content to it. */
export function clipsOverflow(style: ComputedStyle): boolean {
  return !['visible', 'auto'].includes(style.get('overflow'));
}
