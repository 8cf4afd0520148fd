import { appearanceOf } from '../scene/appearance.js';
import { descend } from '../scene/coordinates.js';
import { Bounds } from '../scene/geometry/bounds.js';
import { IDENTITY, matrix, multiply, type Matrix } from '../scene/geometry/matrix.js';
import { floating } from './floating.js';
import type { UIElement } from './ui-element.js';

/** Returns an element's matrix, and sets `clip` to the part of the surface that its ancestors' clips leave it. */
export function traceFromRoot(element: UIElement, clip: Bounds): Matrix {
  const toSurface = matrix();
  clip.set(-Infinity, -Infinity, Infinity, Infinity);
  for (const step of [element, ...element.ancestors()].reverse()) {
    if (step._frame) multiply(IDENTITY, step._frame, toSurface);
    if (floating.has(step)) clip.set(-Infinity, -Infinity, Infinity, Infinity);
    descend(toSurface, step, 1, toSurface);
    const cut = step === element ? null : appearanceOf(step)?.clipBounds;
    if (cut) clip.intersect(new Bounds().copy(cut).transform(toSurface));
  }
  return toSurface;
}
