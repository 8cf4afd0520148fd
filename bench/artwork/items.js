/**
 * A scene's items, in paint order, in no library's terms. Each has a `kind`, and `bounds` that hold all it paints.
 *
 * - `path`: SVG `data` placed at `x`, `y`, with a `fill` and perhaps a `stroke` and `strokeWidth`. Joins are round.
 * - `polyline`: `points`, a `stroke` and a `strokeWidth`. Caps and joins are round.
 * - `box`: `x`, `y`, `width`, `height`, `radius` and `fill`; perhaps a `stroke` and `strokeWidth`, or a `shadow`.
 * - `text`: one line of `text` in `FONT` and a `fill`, with its top left corner at `x`, `y`.
 */

/** A font from a file, because CanvasKit cannot use the system's. `baseline` is measured from the top of a line. */
export const FONT = { family: 'Inter', size: 10, baseline: 9.7 };

/** The bounds of some points, grown by `margin`. */
export function boundsOf(points, margin = 0) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return {
    left: Math.min(...xs) - margin,
    top: Math.min(...ys) - margin,
    right: Math.max(...xs) + margin,
    bottom: Math.max(...ys) + margin,
  };
}

/** The bounds of a rectangle, grown by `margin`. */
export function boundsOfRect({ x, y, width, height }, margin = 0) {
  return { left: x - margin, top: y - margin, right: x + width + margin, bottom: y + height + margin };
}

/** Calls `visit(item, index)` for each item that a camera shows in a view of this size. */
export function forEachInView(items, { zoom, x, y }, { width, height }, visit) {
  const [left, top, right, bottom] = [-x / zoom, -y / zoom, (width - x) / zoom, (height - y) / zoom];
  for (let index = 0; index < items.length; index++) {
    const { bounds } = items[index];
    if (bounds.right > left && bounds.left < right && bounds.bottom > top && bounds.top < bottom) {
      visit(items[index], index);
    }
  }
}
