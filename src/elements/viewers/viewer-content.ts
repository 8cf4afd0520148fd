import { afterArrange } from '../../../layout/after-arrange.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import { childIndexOf, placementOf } from '../../../scene/internals.js';
import { hasChangedContent } from '../../../scene/tree/change-queue.js';
import type { ZoomViewer } from './zoom-viewer.js';

/** From a child of a zoom viewer to the content's coordinates, whatever the zoom and pan. */
export function toContent(viewer: ZoomViewer, child: UIElement): Matrix {
  const placed = surfaceMatrix(child, viewer);
  const placement = placementOf(child);
  return placement ? multiply(invert(placement)!, placed) : placed;
}

/** The box round a zoom viewer's content as it was last painted. It comes from the spatial index, so it is cheap. */
export function contentExtent(viewer: ZoomViewer): Bounds {
  const all = new Bounds();
  for (const child of viewer.children) {
    const box = child.actualWidth > 0 || child.actualHeight > 0 ? Bounds.of(child.localBounds) : new Bounds();
    if (!child.clipToBounds) childIndexOf(child)?.addExtents(box);
    all.union(box.transform(toContent(viewer, child)));
  }
  return all;
}

/**
 * Calls back in the next frame, and `wait` milliseconds after the content of a viewer changes, but not when it only
 * zooms or pans. `owner` must be on a surface. Returns a function that stops it.
 */
export function watchContent(owner: UIElement, viewer: ZoomViewer, wait: number, callback: () => void): () => void {
  const surface = owner.surface!;
  let child = viewer.child;
  let cancel: (() => void) | null = surface.afterLayout(run);
  function run(): void {
    cancel = null;
    child = viewer.child;
    for (const content of viewer.children) childIndexOf(content)?.tighten();
    callback();
  }
  const stop = afterArrange(owner, () => {
    if (!cancel && (child !== viewer.child || hasChangedInside(child))) cancel = surface.delay(wait, run);
  });
  return () => {
    stop();
    cancel?.();
  };
}

/** Between layout and painting, the dirty flags have not been cleared yet. */
export function hasChangedInside(element: UIElement | null): boolean {
  return Boolean(element?.surface && element.isVisible && hasChangedContent(element));
}
