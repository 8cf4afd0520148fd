import { UNLIMITED } from '../../layout/overrides.js';
import { traceFromRoot } from '../../layout/trace-from-root.js';
import type { UIElement } from '../../layout/ui-element.js';
import type { Damage } from '../../scene/damage.js';
import { Bounds } from '../../scene/geometry/bounds.js';
import { IDENTITY, isSameMatrix, matrix, transformPoint, type Matrix } from '../../scene/geometry/matrix.js';
import { overlayFrameOf, setOverlayFrame } from '../../scene/internals.js';
import type { PaintTree } from '../../scene/paint-tree.js';
import { markChanged } from '../../scene/tree/change-queue.js';

/** The scale and local origin of each adorner's element at the last layout. A change redraws the adorner. */
const lastSeen = new WeakMap<PaintTree, Matrix>();

/**
 * Lays an adorner out over its element's box on screen. Its frame turns and mirrors with the element and is never
 * scaled, and it is cut to whatever the element's ancestors cut the element to.
 */
export function placeAdorner(tree: PaintTree, damage: Damage): void {
  const adorner = tree.root as UIElement;
  const adorned = adorner.parent!;
  const clip = new Bounds();
  const toSurface = traceFromRoot(adorned, clip);
  const scaleX = Math.hypot(toSurface.a, toSurface.b);
  const scaleY = Math.hypot(toSurface.c, toSurface.d);
  const box = adorned.localBounds;
  const corner = transformPoint(toSurface, box);
  const isShown = adorned.isVisible && scaleX > 0 && scaleY > 0;
  if (!isShown) clip.clear();

  const { a, b, c, d } = toSurface;
  const frame = isShown ? matrix(a / scaleX, b / scaleX, c / scaleY, d / scaleY, corner.x, corner.y) : IDENTITY;
  if (!isSameMatrix(frame, overlayFrameOf(adorner)) || !clip.contains(tree.clip) || !tree.clip.contains(clip)) {
    damage.add(tree.painted);
    setOverlayFrame(adorner, frame);
    tree.clip.copy(clip);
    markChanged(adorner);
  }

  // An adorner may draw points of its element, and those move within the frame when the scale changes.
  const seen = matrix(scaleX, 0, 0, scaleY, box.x, box.y);
  if (!isSameMatrix(seen, lastSeen.get(tree) ?? null)) adorner.invalidateDrawing();
  lastSeen.set(tree, seen);

  adorner.measure(UNLIMITED);
  adorner.arrange({ x: 0, y: 0, width: box.width * scaleX, height: box.height * scaleY });
}
