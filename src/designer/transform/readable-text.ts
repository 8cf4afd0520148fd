import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, multiply, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { roundOff } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Control } from '../../controls/control.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { Connector } from '../../graph/connector/connector.js';
import { MIDDLE, pointAt, vectorBetween } from '../model/boxes.js';
import { contentOf } from '../model/picker.js';
import { placesFreely, putValue, shift, snapshotValues } from '../model/placement.js';
import { mapPoints, pointsOf } from '../model/waypoints.js';

/**
 * After some elements have been mirrored by `change`, mirrors each text in them back where it stands, so that it still
 * reads. A control counts as one text. Returns a function that undoes it.
 */
export function keepTextReadable(elements: readonly UIElement[], change: Matrix, root: UIElement): () => void {
  const undo = invert(change) ?? IDENTITY;
  const restores = elements.flatMap(textsIn).map((text) => {
    const after = transformToAncestor(text, root);
    const before = multiply(undo, after);
    // One that was mirror writing has just been put right.
    if (isMirrored(before) && !isMirrored(after)) return null;
    const flipsX = after.a * before.a + after.b * before.b < 1e-9;
    const flipsY = flipsX !== isMirrored(after);
    return flipsX || flipsY ? mirror(text, flipsX, flipsY) : null;
  });
  return () => restores.forEach((restore) => restore?.());
}

/** Whether a transform turns either axis round. */
export function reverses(change: Matrix): boolean {
  return isMirrored(change) || change.a + change.d < 0;
}

function isMirrored({ a, b, c, d }: Matrix): boolean {
  return a * d < b * c;
}

function textsIn(element: UIElement): UIElement[] {
  if (element instanceof Connector) return element.text === '' ? [] : [element];
  return element instanceof TextBlock || element instanceof Control ? [element] : contentOf(element).flatMap(textsIn);
}

function mirror(text: UIElement, flipsX: boolean, flipsY: boolean): () => void {
  const parent = text.parent!;
  const restore = snapshotValues(text, ['x', 'y', 'scaleX', 'scaleY', 'transform']);
  const before = transformToAncestor(text, parent);
  if (flipsX) putValue(text, 'scaleX', -text.scaleX);
  if (flipsY) putValue(text, 'scaleY', -text.scaleY);
  const after = transformToAncestor(text, parent);
  if (text instanceof Connector) {
    const points = pointsOf(text);
    mapPoints(text, points, multiply(invert(after) ?? IDENTITY, before));
    return () => {
      restore();
      mapPoints(text, points, IDENTITY);
    };
  }
  const middle = pointAt(text.localBounds, MIDDLE);
  const back = vectorBetween(transformPoint(after, middle), transformPoint(before, middle));
  if (placesFreely(parent)) shift(text, back, parent);
  else if (Math.hypot(back.x, back.y) > 1e-9) {
    const own = text.transform ?? IDENTITY;
    text.transform = { ...own, e: roundOff(own.e + back.x), f: roundOff(own.f + back.y) };
  }
  return restore;
}
