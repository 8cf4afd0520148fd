import type { UIElement } from '../../../layout/ui-element.js';
import { appearanceOf } from '../../../scene/appearance.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { clipShape } from '../../../scene/drawing/clip.js';
import type { ShapeOp } from '../../../scene/drawing/operations.js';
import { fillContours } from '../../../scene/drawing/outline.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, type Matrix } from '../../../scene/geometry/matrix.js';
import { cornersOf, type Point } from '../../../scene/geometry/primitives.js';
import type { Visual } from '../../../scene/visual.js';
import { floating, orderOf } from '../../../layout/floating.js';
import type { Stage } from '../../stage/stage.js';

type Polygon = readonly Point[];

interface PlacedClip {
  readonly shape: ShapeOp;
  readonly matrix: Matrix;
}

/**
 * The CSS `clip-path`, in surface pixels, of all that clips an element. CSS takes only one shape, so they are cut by
 * one another here. That needs all but one to be convex: of several path clips, the outer ones count as their boxes.
 */
export function clipPathOf(element: UIElement, stage: Stage): string {
  const clips = clipsOver(element, stage);
  if (clips.length === 0) return 'none';
  const view = new Bounds().set(0, 0, stage.width, stage.height);
  const subject = clips.find(({ shape }) => shape.kind === 'path') ?? clips[0];
  let polygons = polygonsOf(subject, view);
  for (const clip of clips.filter((other) => other !== subject)) {
    const shape =
      clip.shape.kind === 'path' ? clipShape(new Bounds().copy(clip.shape.geometry.bounds).toRect()) : clip.shape;
    const [convex = []] = polygonsOf({ shape, matrix: clip.matrix }, view);
    polygons = polygons.map((polygon) => cutByConvex(polygon, convex));
  }
  return toClipPath(polygons);
}

/** The CSS `clip-path` that leaves out the popups above an element, so that they show on the canvas beneath. */
export function popupCutOf(element: UIElement, stage: Stage): string {
  const order = orderOf(element);
  const holes = stage._stack.trees
    .filter(({ root }) => floating.has(root) && orderOf(root as UIElement) > order)
    .map(({ root, painted }) => Bounds.of(root.localBounds).transform(surfaceMatrix(root)).intersect(painted))
    .filter((hole) => !hole.isEmpty);
  if (holes.length === 0) return 'none';

  // Holes may overlap, so what is left is listed: the cells, between all their edges, that none of them covers.
  const xs = [0, stage.width, ...holes.flatMap(({ minX, maxX }) => [minX, maxX])].sort((a, b) => a - b);
  const ys = [0, stage.height, ...holes.flatMap(({ minY, maxY }) => [minY, maxY])].sort((a, b) => a - b);
  const cells = xs.slice(1).flatMap((x, i) => ys.slice(1).map((y, j) => new Bounds().set(xs[i], ys[j], x, y)));
  const left = cells.filter((cell) => !holes.some((hole) => hole.contains(cell)));
  return toClipPath(left.map((cell) => cornersOf(cell.toRect())));
}

/** Innermost first. They end at the top of the element's tree, which has a clip of its own. */
function clipsOver(element: Visual, stage: Stage): PlacedClip[] {
  const clips: PlacedClip[] = [];
  for (const visual of [element, ...element.ancestors()]) {
    for (const shape of appearanceOf(visual)?.clips ?? []) clips.push({ shape, matrix: surfaceMatrix(visual) });
    const clip = stage._stack.trees.find(({ root }) => root === visual)?.clip;
    if (!clip) continue;
    const area = clip.isEmpty ? { x: 0, y: 0, width: 0, height: 0 } : clip.toRect();
    if (Number.isFinite(area.x)) clips.push({ shape: clipShape(area), matrix: IDENTITY });
    break;
  }
  return clips;
}

function polygonsOf({ shape, matrix }: PlacedClip, view: Bounds): Polygon[] {
  return fillContours(shape, matrix, view).map(({ points }) =>
    Array.from({ length: points.length / 2 }, (_, i) => ({ x: points[2 * i], y: points[2 * i + 1] })),
  );
}

/** Cuts away what lies outside each edge in turn. */
function cutByConvex(subject: Polygon, convex: Polygon): Polygon {
  const edges = convex.map((from, i) => [from, convex[(i + 1) % convex.length]]);
  const winding = Math.sign(edges.reduce((area, [from, to]) => area + from.x * to.y - to.x * from.y, 0));
  if (winding === 0) return [];
  return edges.reduce((polygon, [from, to]) => {
    const depth = ({ x, y }: Point): number =>
      winding * ((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x));
    return polygon.flatMap((start, i) => {
      const end = polygon[(i + 1) % polygon.length];
      const [here, there] = [depth(start), depth(end)];
      const kept = here >= 0 ? [start] : [];
      if (here * there >= 0) return kept;
      const share = here / (here - there);
      return [...kept, { x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share }];
    });
  }, subject);
}

function toClipPath(polygons: readonly Polygon[]): string {
  const outlines = polygons
    .filter((polygon) => polygon.length > 2)
    .map((polygon) => `M${polygon.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}Z`);
  return outlines.length > 0 ? `path("${outlines.join('')}")` : 'inset(50%)';
}
