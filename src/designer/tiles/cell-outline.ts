import { Bounds } from '../../../scene/geometry/bounds.js';
import { cornersOf, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import type { Site } from './lattice.js';
import { cellsRound } from './patch.js';
import { SiteSet } from './site-set.js';
import type { TileTarget } from './tile-target.js';

/** More cells than this are outlined as the rectangle round them. */
const MOST_TRACED = 20_000;
/** A staggered rectangle with more cells than this along its sides is outlined with straight lines. */
const LONGEST_ZIGZAG = 1000;

/** Path data for the edge of some cells, in the layer's coordinates. */
export function outlineOfSites(target: TileTarget, sites: readonly Site[]): string {
  if (sites.length > MOST_TRACED) return outlineOfCells(target, cellsRound(target.lattice, sites));
  const members = new SiteSet(sites);
  return trace(target, sites, (site) => members.has(site));
}

/** Path data for the edge of a rectangle of cells. */
export function outlineOfCells(target: TileTarget, { x, y, width, height }: Rect): string {
  const { layer, lattice } = target;
  if (width * height === 0) return '';
  const [right, bottom] = [x + width - 1, y + height - 1];
  const corners = cornersOf({ x, y, width: width - 1, height: height - 1 });
  // Cells list their corners clockwise, from the one that is outermost at the start of the first row.
  if (!lattice.staggerAxis) return polygon(corners.map((cell, i) => layer.cellCorners(cell.x, cell.y)[i]));
  if (width + height > LONGEST_ZIGZAG) {
    const box = new Bounds();
    for (const cell of corners) box.union(Bounds.of(layer.cellBounds(cell.x, cell.y)));
    return polygon(cornersOf(box.toRect()));
  }
  const rim: Site[] = [];
  for (let row = y; row <= bottom; row++) {
    const stride = row === y || row === bottom ? 1 : Math.max(1, width - 1);
    for (let column = x; column <= right; column += stride) rim.push(lattice.siteOf(column, row));
  }
  return trace(target, rim, (site) => {
    const { column, row } = lattice.cellOf(site);
    return column >= x && column <= right && row >= y && row <= bottom;
  });
}

function polygon(points: readonly Point[]): string {
  return `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}Z`;
}

/** The sides of some cells that have no member beyond them, joined end to end where they meet. */
function trace({ layer, lattice }: TileTarget, sites: readonly Site[], isMember: (site: Site) => boolean): string {
  const shape = layer.cellCorners(0, 0);
  const { x: left, y: top, width, height } = layer.cellBounds(0, 0);
  const sides = shape.map((from, i) => {
    const to = shape[(i + 1) % shape.length];
    // The middle of the cell, mirrored in the middle of a side, is the middle of the cell beyond it.
    return {
      from,
      to,
      step: lattice.siteAt({ x: from.x + to.x - left - width / 2, y: from.y + to.y - top - height / 2 }),
    };
  });
  const ends = new Map<string, string[]>();
  for (const site of sites) {
    const outer = sides.filter(({ step }) => !isMember({ u: site.u + step.u, v: site.v + step.v }));
    if (outer.length === 0) continue;
    const offset = lattice.lengthOf(site);
    const name = ({ x, y }: Point): string => `${x + offset.x} ${y + offset.y}`;
    for (const { from, to } of outer) ends.set(name(from), [...(ends.get(name(from)) ?? []), name(to)]);
  }
  let data = '';
  for (const [start, list] of ends) {
    while (list.length > 0) {
      data += `M${start}`;
      for (let end = list.pop(); end !== undefined; end = end === start ? undefined : ends.get(end)?.pop()) {
        data += end === start ? 'Z' : `L${end}`;
      }
    }
  }
  return data;
}
