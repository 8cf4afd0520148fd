import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix } from '../../../scene/geometry/matrix.js';
import { clamp, type Point } from '../../../scene/geometry/primitives.js';
import { zoomsChildren } from '../../../scene/internals.js';
import { TILE_STEP, type Cell, type TileLevel } from './tile-level.js';
import type { TiledContent } from './tiled-content.js';

/** A pan is expected to go on for this many frames, but no further than this many pixels. */
const FRAMES_AHEAD = 16;
const FARTHEST_AHEAD = 2 * TILE_STEP;

/** The tiles that some content is likely to need, the most urgent first. */
export interface TilePlan {
  readonly cells: Cell[];
  /** How many frames there are, at the present speed, until they are all needed. */
  readonly frames: number;
}

/** Whether the latest step of a gesture changed the scale. */
export function isZooming({ motion }: TiledContent): boolean {
  return Math.abs(motion.zoom - 1) > 1e-9;
}

/** Whether the latest step was a jump to somewhere else, so that the next is unlikely to show the same tiles. */
export function hasJumped({ motion: { zoom, x, y }, viewport }: TiledContent): boolean {
  const centre = centreOf(viewport);
  const across = Math.abs(centre.x * (zoom - 1) + x) / (viewport.maxX - viewport.minX);
  const down = Math.abs(centre.y * (zoom - 1) + y) / (viewport.maxY - viewport.minY);
  return Math.max(across, down, Math.abs(Math.log2(zoom))) > 0.5;
}

/** While content moves: the strip that a pan is about to show, or the next level of a zoom. */
export function planForGesture(content: TiledContent): TilePlan {
  const { viewport, motion } = content;
  if (!isZooming(content)) {
    const frames = Math.min(FRAMES_AHEAD, FARTHEST_AHEAD / Math.hypot(motion.x, motion.y));
    const ahead = new Bounds().copy(viewport).transform(matrix(1, 0, 0, 1, -frames * motion.x, -frames * motion.y));
    return {
      cells: cellsNear(content, content.levelAt(1), ahead.union(viewport), centreOf(viewport)),
      frames: 2 * frames,
    };
  }

  const fixedPoint = { x: motion.x / (1 - motion.zoom), y: motion.y / (1 - motion.zoom) };
  const focus = {
    x: clamp(fixedPoint.x, viewport.minX, viewport.maxX),
    y: clamp(fixedPoint.y, viewport.minY, viewport.maxY),
  };
  const coarse = content.coarseStretch;
  // Each level is drawn for the view that there will be when the one in use runs out.
  const next = motion.zoom > 1 ? coarse / 2 : coarse;
  const view = scaledAbout(viewport, focus, next);
  const cells = cellsNear(content, content.levelAt(next), view, focus);
  if (motion.zoom < 1) {
    cells.push(...cellsNear(content, content.levelAt(2 * coarse), view.inflate(TILE_STEP / 2), focus));
  }
  return { cells, frames: Math.max(1, -Math.log(next) / Math.log(motion.zoom)) };
}

/** At rest: the view and a margin at the present scale and, if the viewer zooms, what zooming out would show. */
export function planForRest(content: TiledContent): Cell[] {
  const { viewport, visual } = content;
  const centre = centreOf(viewport);
  const cells = cellsNear(content, content.levelAt(1), new Bounds().copy(viewport).inflate(TILE_STEP / 2), centre);
  for (const stretch of visual.parent && zoomsChildren(visual.parent) ? [2, 4] : []) {
    cells.push(...cellsNear(content, content.levelAt(stretch), scaledAbout(viewport, centre, 1 + stretch / 2), centre));
  }
  return cells;
}

function cellsNear({ extent }: TiledContent, level: TileLevel, area: Bounds, { x, y }: Point): Cell[] {
  const step = TILE_STEP * level.stretch;
  const distanceOf = ({ column, row }: Cell): number =>
    Math.hypot((column + 0.5) * step + level.x - x, (row + 0.5) * step + level.y - y);
  const cells = level.cellsIn(new Bounds().copy(area).intersect(extent));
  return cells.sort((first, second) => distanceOf(first) - distanceOf(second));
}

function centreOf({ minX, minY, maxX, maxY }: Bounds): Point {
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}

function scaledAbout(box: Bounds, { x, y }: Point, scale: number): Bounds {
  return new Bounds().copy(box).transform(matrix(scale, 0, 0, scale, x * (1 - scale), y * (1 - scale)));
}
