import { describe } from './describe.js';
import { Flag } from './flags.js';
import { Bounds } from './geometry/bounds.js';
import {
  IDENTITY,
  invert,
  matrix,
  multiply,
  transformPoint,
  type Matrix,
  type MutableMatrix,
} from './geometry/matrix.js';
import type { Point } from './geometry/primitives.js';
import type { Visual } from './visual.js';

/** The point at given fractions of a visual's `localBounds`, once any layout transform has applied. */
export function pointInBox(visual: Visual, fractions: Point): Point {
  if (visual._flags & Flag.derived) return { x: 0, y: 0 };
  const layout = visual._layoutMatrix();
  const { x, y, width, height } = layout
    ? Bounds.of(visual.localBounds).transform(layout).toRect()
    : visual.localBounds;
  return { x: x + fractions.x * width, y: y + fractions.y * height };
}

/** Sets `out` to a visual's own transforms, without its position. It allocates nothing, since it may run in every frame. */
function setOwnMatrix(visual: Visual, out: MutableMatrix): void {
  const { rotation: degrees, scaleX, scaleY, transform, transformOrigin } = visual;
  const layout = visual._layoutMatrix();
  // Right angles are exact, so that turned boxes still snap to pixels.
  const radians = ((degrees - 360 * Math.trunc(degrees / 360)) * Math.PI) / 180;
  const isSquare = Number.isInteger(degrees / 90);
  const cos = isSquare ? Math.round(Math.cos(radians)) : Math.cos(radians);
  const sin = isSquare ? Math.round(Math.sin(radians)) : Math.sin(radians);
  out.a = cos * scaleX + 0;
  out.b = sin * scaleX + 0;
  out.c = 0 - sin * scaleY;
  out.d = cos * scaleY + 0;
  out.e = out.f = 0;
  if (transform) multiply(transform, out, out);
  if (transform || degrees !== 0 || scaleX !== 1 || scaleY !== 1) {
    const { x, y } = pointInBox(visual, transformOrigin);
    out.e += x - (out.a * x + out.c * y);
    out.f += y - (out.b * x + out.d * y);
  }
  if (layout) multiply(out, layout, out);
}

function isTransformed(visual: Visual): boolean {
  if (visual.rotation !== 0 || visual._placement || visual._shift || visual._flags & Flag.keepsScreenSize) return true;
  return visual.scaleX !== 1 || visual.scaleY !== 1 || visual.transform !== null || visual._layoutMatrix() !== null;
}

/**
 * From a visual's coordinates to its parent's, or `null` when that is just a shift by its position. For a visual that
 * keeps its screen size, it goes to surface pixels counted from its pin. The matrix is written over when it changes.
 */
export function localMatrix(visual: Visual): Matrix | null {
  if ((visual._flags & Flag.needsMatrix) === 0) return visual._matrix;
  visual._flags &= ~Flag.needsMatrix;
  if (!isTransformed(visual)) return (visual._matrix = null);

  const local: MutableMatrix = (visual._matrix ??= matrix());
  setOwnMatrix(visual, local);
  if (visual._flags & Flag.keepsScreenSize) {
    const anchor = pointInBox(visual, visual.anchor);
    local.e -= anchor.x;
    local.f -= anchor.y;
    return local;
  }
  local.e += visual._x;
  local.f += visual._y;
  return visual._placement || visual._shift ? multiply(placementOf(visual), local, local) : local;
}

function placementOf({ _placement: placement, _shift: shift }: Visual): Matrix {
  return shift ? multiply(shift, placement ?? IDENTITY) : (placement ?? IDENTITY);
}

/** The point of the parent that a visual which keeps its screen size is pinned to. */
export function pinOf(visual: Visual): Point {
  return transformPoint(placementOf(visual), { x: visual._x, y: visual._y });
}

/**
 * Takes one step down the tree: from the parent's matrix to the visual's. Both lead to a space with `unit` units in a
 * surface pixel. `out` may be `parent`.
 */
export function descend(parent: Matrix, visual: Visual, unit: number, out: MutableMatrix): MutableMatrix {
  const local = localMatrix(visual);
  if (local === null) {
    const { a, b, c, d } = parent;
    out.e = a * visual._x + c * visual._y + parent.e;
    out.f = b * visual._x + d * visual._y + parent.f;
    out.a = a;
    out.b = b;
    out.c = c;
    out.d = d;
    return out;
  }
  if ((visual._flags & Flag.keepsScreenSize) === 0) return multiply(parent, local, out);
  const pin = transformPoint(parent, pinOf(visual));
  return multiply(matrix(unit, 0, 0, unit, pin.x, pin.y), local, out);
}

/** From a visual's coordinates to the surface's; or, given an ancestor, to that ancestor's. */
export function surfaceMatrix(visual: Visual, ancestor: Visual | null = null): MutableMatrix {
  if (visual === ancestor) return matrix();
  const above =
    visual.parent && !visual._frame
      ? surfaceMatrix(visual.parent, ancestor)
      : multiply(IDENTITY, visual._frame ?? IDENTITY);
  return descend(above, visual, 1, above);
}

/** From the surface's coordinates to a visual's. */
export function fromSurfaceMatrix(visual: Visual, ancestor: Visual | null = null): Matrix {
  const inverse = invert(surfaceMatrix(visual, ancestor));
  if (inverse) return inverse;
  throw new RangeError(`${describe(visual)}: no point maps into it while it or an ancestor is scaled to 0.`);
}

/** From one visual's coordinates to another's. */
export function transformBetween(from: Visual, to: Visual): Matrix {
  const fromLine = [from, ...from.ancestors()].reverse();
  const toLine = [to, ...to.ancestors()].reverse();
  if (fromLine[0] !== toLine[0]) {
    throw new Error(`${describe(from)} and ${describe(to)} are not in the same tree, so no transform joins them.`);
  }
  // Going no higher than the shared ancestor keeps the result exact, whatever the zoom above it.
  const shared = fromLine.findLastIndex((visual, depth) => visual === toLine[depth]);
  const below = [...fromLine.slice(shared + 1), ...toLine.slice(shared + 1)];
  const needsSurface = below.some((visual) => visual._flags & (Flag.overlay | Flag.keepsScreenSize));
  const via = needsSurface ? null : fromLine[shared];
  return multiply(fromSurfaceMatrix(to, via), surfaceMatrix(from, via));
}

/**
 * Sets `out` to a box in local coordinates that holds `area`, grown by `margin`, where `toOuter` leads from local
 * coordinates to the area's. It is empty if `toOuter` flattens the plane.
 */
export function localArea(area: Bounds, margin: number, toOuter: Matrix, out: Bounds): Bounds {
  const inverse = invert(toOuter);
  return inverse ? out.copy(area).inflate(margin).transform(inverse) : out.clear();
}
