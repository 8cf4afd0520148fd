import { localArea, surfaceMatrix } from '../coordinates.js';
import { liesWithinArea, touchesArea } from '../drawing/hit.js';
import type { DrawOp, ShapeOp } from '../drawing/operations.js';
import { Bounds } from '../geometry/bounds.js';
import { IDENTITY, invert, meanScale, transformPoint, type Matrix } from '../geometry/matrix.js';
import { cornersOf, type Point, type Rect } from '../geometry/primitives.js';
import type { PaintTree } from '../paint-tree.js';
import { MatrixStack } from '../matrix-stack.js';
import { parseColor } from '../paint/color.js';
import { operationsOf, surfaceExtent } from '../refresh.js';
import type { SceneElement } from '../scene-types.js';
import { overlapsExtent } from '../tree/child-index.js';
import type { Visual } from '../visual.js';

/** Whether an element must only touch a rectangle, or lie wholly inside it. */
export type AreaMode = 'touching' | 'contained';

type PickedTree = Pick<PaintTree, 'root' | 'frame' | 'clip' | 'painted'>;

/** A convex part of the surface, and the box round it. */
interface Area {
  readonly corners: readonly Point[];
  readonly box: Bounds;
}

/** An area is cut into at most this many steps each way, to ask a `hitTestOverride` about it. */
const MOST_STEPS = 64;

/** The `hitTestOverride` methods that accept all that their elements paint, and so need not be asked about an area. */
export const wideningOverrides = new WeakSet<object>();

/** Finds what is painted in a rectangle of the surface, from the top down. The trees must have been refreshed. */
export function pickArea(trees: readonly PickedTree[], rect: Rect, mode: AreaMode): SceneElement[] {
  const stack = new MatrixStack();
  const scratch = new Bounds();
  const whole = areaOf(cornersOf(rect));
  const hits: Visual[] = [];

  function visit(visual: Visual, parentMatrix: Matrix, outer: Area, depth: number): void {
    if (!visual.hitTestVisible) return;
    const matrix = stack.enter(depth, parentMatrix, visual);
    let shown: Area | null = outer;
    for (const clip of visual._appearance?.clips ?? []) shown = shown && cutToClip(shown, clip, matrix);
    if (!shown) return;
    const effects = visual._appearance?.effects;
    if (effects?.mask && !touchesMask(effects.mask, matrix, shown.box)) return;

    const ops = operationsOf(visual._drawing);
    const touches = (op: DrawOp): boolean => touchesArea(op, matrix, shown.corners);
    const isInside = (op: DrawOp): boolean => liesWithinArea(op, matrix, whole.corners);
    // A leaf whose very extent is in plain view, inside the rectangle, needs no look at its geometry.
    const isPlain = shown === whole && !effects && !visual._children && ops.length > 0;
    const isSure = isPlain && whole.box.contains(surfaceExtent(visual, parentMatrix, scratch));
    const isPainted = isSure || (ops.some(touches) && (mode === 'touching' || ops.every(isInside)));
    const override = visual['hitTestOverride'];
    const isAsked = isPainted && override && !wideningOverrides.has(override);
    const isHit = isAsked
      ? acceptsSomePoint(visual, matrix, shown, surfaceExtent(visual, parentMatrix, scratch))
      : isPainted;
    if (isHit) hits.push(visual);

    if (!visual._children) return;
    const near = localArea(shown.box, visual._screenOverflow, matrix, stack.box(depth));
    for (const child of visual._children._index.near(near)) {
      if (overlapsExtent(near, child)) visit(child, matrix, shown, depth + 1);
    }
  }

  for (const { root, frame, clip, painted } of trees) {
    if (!painted.overlaps(whole.box)) continue;
    const shown = clip.contains(whole.box) ? whole : areaOf(cornersOf(Bounds.of(rect).intersect(clip).toRect()));
    visit(root, frame, shown, 0);
  }
  return hits.reverse() as SceneElement[];
}

/** As `pickArea`, in one subtree and ignoring the clips above it. */
export function pickAreaWithin(root: Visual, rect: Rect, mode: AreaMode): SceneElement[] {
  if (!root.isVisible) return [];
  const frame = root._frame ?? (root.parent ? surfaceMatrix(root.parent) : IDENTITY);
  const area = Bounds.of(rect);
  return pickArea([{ root, frame, clip: area, painted: area }], rect, mode);
}

/**
 * Whether a visual's `hitTestOverride` accepts a point of an area. It can only be asked about points, so it is asked on
 * a lattice over `extent`, from coarse to fine, with a tolerance that covers the gaps.
 */
function acceptsSomePoint(visual: Visual, matrix: Matrix, area: Area, extent: Bounds): boolean {
  const inverse = invert(matrix);
  if (!inverse) return false;
  const { x, y, width, height } = extent.intersect(area.box).toRect();
  const steps = Math.min(MOST_STEPS, 2 ** Math.ceil(Math.log2(Math.max(width, height, 1))));
  const tolerance = Math.hypot(width, height) / (2 * steps * meanScale(matrix));
  const { corners } = area;
  const accepts = (point: Point): boolean =>
    corners.every((from, i) => sideOf(point, from, corners[(i + 1) % corners.length]) > -1e-6) &&
    visual['hitTestOverride']!(transformPoint(inverse, point), tolerance);
  try {
    for (let count = 1; count <= steps; count *= 2) {
      for (let row = 0; row <= count; row++) {
        for (let column = 0; column <= count; column++) {
          const isNew = count === 1 || row % 2 === 1 || column % 2 === 1;
          if (isNew && accepts({ x: x + (width * column) / count, y: y + (height * row) / count })) return true;
        }
      }
    }
  } catch (error) {
    visual._report(error);
  }
  return false;
}

/** Positive if a point is to the right of a line. */
function sideOf({ x, y }: Point, from: Point, to: Point): number {
  return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
}

function touchesMask(root: Visual, frame: Matrix, box: Bounds): boolean {
  const painted = surfaceExtent(root, frame, new Bounds());
  return pickArea([{ root, frame, clip: box, painted }], box.toRect(), 'touching').length > 0;
}

function areaOf(corners: readonly Point[]): Area {
  const box = new Bounds();
  for (const { x, y } of corners) box.add(x, y, x, y);
  return { corners, box };
}

/** The part of an area that a clip lets through. A clip that is no plain rectangle cuts by the box round it. */
function cutToClip(area: Area, clip: ShapeOp, matrix: Matrix): Area | null {
  if (!touchesArea({ ...clip, fill: parseColor('black') }, matrix, area.corners)) return null;
  const rect = clip.kind === 'path' ? clip.geometry.bounds.toRect() : clip;
  const fence = cornersOf(rect).map((corner) => transformPoint(matrix, corner));
  if (matrix.a * matrix.d < matrix.b * matrix.c) fence.reverse();
  const corners = fence.reduce((kept, from, i) => keepRightOf(kept, from, fence[(i + 1) % 4]), area.corners);
  if (corners === area.corners) return area;
  return corners.length > 0 ? areaOf(corners) : null;
}

function keepRightOf(corners: readonly Point[], from: Point, to: Point): readonly Point[] {
  const sides = corners.map((corner) => sideOf(corner, from, to));
  if (sides.every((side) => side >= 0)) return corners;
  return corners.flatMap((corner, i) => {
    const j = (i + 1) % corners.length;
    const kept = sides[i] >= 0 ? [corner] : [];
    if (sides[i] * sides[j] >= 0) return kept;
    const t = sides[i] / (sides[i] - sides[j]);
    return [...kept, { x: corner.x + t * (corners[j].x - corner.x), y: corner.y + t * (corners[j].y - corner.y) }];
  });
}
