import type { TileStamp } from '../../controls/tiles/tile-stamp.js';
import { ORIGIN, type Site } from './lattice.js';
import { patchOf, type Patch, type PlacedTile } from './patch.js';
import { SiteSet } from './site-set.js';
import { stampOf, StampPattern } from './stamps.js';
import {
  editTiles,
  isWithinLimit,
  mayEdit,
  rectangleGhost,
  type TileContext,
  type TileDrag,
  type TileTool,
} from './tile-context.js';
import type { Ghost } from './tile-preview.js';

/** A ghost of more cells than this is only an outline. */
const MOST_GHOST_TILES = 4096;

/** Paints along the pointer's path, in whole stamps side by side. Shift and a click paints a line from the last cell. */
export function brushTool(context: TileContext): TileTool {
  const { target, preview } = context;
  return strokeTool(context, 'Paint tiles', hoverStamp(context), (start) => {
    const stamp = stampFor(context, start);
    if (!stamp) return null;
    const pattern = new StampPattern(target.lattice, stamp, start, true);
    return (sites) => {
      preview.show(null, null);
      return target.paint(pattern.copiesAt(sites));
    };
  });
}

/** Empties the cells along the pointer's path. */
export function eraserTool(context: TileContext): TileTool {
  const { target, preview } = context;
  const ghost: Ghost = { tiles: [{ ...ORIGIN, id: 0 }], erases: true };
  const hover = (site: Site): void => preview.show(target.allows(site) ? ghost : null, site, site);
  const erase = (sites: readonly Site[]): PlacedTile[] => {
    hover(sites.at(-1)!);
    return target.write(sites.map((site) => ({ ...site, id: 0 })));
  };
  return strokeTool(context, 'Erase tiles', hover, (start) => (mayEdit(context, start) ? erase : null));
}

/** Paints a straight line of stamps. */
export function lineTool(context: TileContext): TileTool {
  const { target } = context;
  return shapeTool(context, 'Paint a line of tiles', (stamp, from, to) => {
    const tiles = new StampPattern(target.lattice, stamp, from, true).copiesAt(target.lattice.line(from, to));
    return { ghost: { tiles: tiles.filter((tile) => target.allows(tile)) }, count: tiles.length, tiles: () => tiles };
  });
}

/** Fills a rectangle of cells with the stamp, or with Shift only its edge. */
export function rectangleTool(context: TileContext): TileTool {
  const { lattice } = context.target;
  return shapeTool(context, 'Paint a rectangle of tiles', (stamp, from, to, isHollow) => {
    const { cells, label } = rectangleGhost(context, from, to);
    const { x, y, width, height } = cells;
    const pattern = new StampPattern(lattice, stamp, lattice.siteOf(x, y));
    const isInner = (i: number): boolean => (i + 1) % width > 1 && i >= width && i < width * (height - 1);
    const tiles = (): Patch => patchOf(lattice, cells, (site, i) => (isHollow && isInner(i) ? 0 : pattern.idAt(site)));
    const count = width * height;
    return { ghost: { cells, label, tiles: count <= MOST_GHOST_TILES ? tiles() : [] }, count, tiles };
  });
}

/** Fills the cells that are joined to one and hold the same tile. */
export function fillTool(context: TileContext): TileTool {
  const { target, preview } = context;
  let shown: { ghost: Ghost; sites: SiteSet; key: readonly unknown[] } | null = null;

  /** The pattern starts at cell (0, 0), so that areas which are filled one after another match. */
  function filled(sites: readonly Site[], stamp: TileStamp | null): Patch {
    const pattern = stamp && new StampPattern(target.lattice, stamp, ORIGIN);
    return sites.map((site) => ({ u: site.u, v: site.v, id: pattern?.idAt(site) ?? 0 }));
  }

  function hover(site: Site): void {
    const key = [context.stamp, target.layer.tiles];
    if (!shown?.sites.has(site) || shown.key.some((item, i) => item !== key[i])) {
      const region = target.regionAt(site, Math.min(MOST_GHOST_TILES, context.cellLimit));
      const sites = Array.isArray(region) ? region : [site];
      shown = { ghost: { tiles: filled(sites, context.stamp) }, sites: new SiteSet(sites), key };
    }
    preview.show(shown.ghost, site);
  }

  function fill(site: Site, run: (edit: () => unknown) => void): void {
    const stamp = stampFor(context, site);
    const region = stamp && target.regionAt(site, context.cellLimit);
    if (region === 'open') preview.notify('The area is not enclosed', site);
    else if (region === 'large') isWithinLimit(context, Infinity, site);
    else if (region) run(() => target.paint(filled(region, stamp)));
  }

  const label = 'Fill with tiles';
  return {
    hover,
    click: (site) => fill(site, (edit) => editTiles(context, label, edit)),
    drag(site) {
      const move = (to: Site): void => hover((site = to));
      return { label, move, end: () => fill(site, (edit) => edit()) };
    },
  };
}

/** Makes the tile under the pointer the stamp, or a rectangle of tiles that is dragged out. */
export function eyedropperTool(context: TileContext): TileTool {
  const { target, preview } = context;
  const ghost: Ghost = { tiles: [{ ...ORIGIN, id: 0 }] };
  function pick(from: Site, to: Site): void {
    const cells = target.cellsBetween(from, to);
    const count = cells.width * cells.height;
    if (count > 0 && isWithinLimit(context, count, to)) context.pick(stampOf(target.lattice, target.read(cells)));
  }
  return {
    hover: (site) => preview.show(target.allows(site) ? ghost : null, site, site),
    click: (site) => pick(site, site),
    drag(from) {
      let to = from;
      const move = (site: Site): void => preview.show(rectangleGhost(context, from, (to = site)), site);
      return { label: 'Pick tiles', move, end: () => pick(from, to) };
    },
  };
}

/** The stamp, if it may be painted. If not, it says why. */
function stampFor(context: TileContext, site: Site): TileStamp | null {
  if (!mayEdit(context, site)) return null;
  if (!context.stamp) context.preview.notify('Choose a tile first', site);
  return context.stamp;
}

/** Shows the stamp under the pointer. */
function hoverStamp(context: TileContext): (site: Site) => void {
  const { target, preview } = context;
  let known: { stamp: TileStamp | null; ghost: Ghost } | undefined;
  return (site) => {
    const { stamp } = context;
    if (known?.stamp !== stamp) {
      const tiles = stamp ? new StampPattern(target.lattice, stamp, ORIGIN, true).copiesAt([ORIGIN]) : [];
      known = { stamp, ghost: { tiles: stamp ? tiles.filter(({ id }) => id !== 0) : [{ ...ORIGIN, id: 0 }] } };
    }
    preview.show(target.allows(site) ? known.ghost : null, site, site);
  };
}

/** Applies a stroke to some sites, and returns what the cells that it changed held. */
type Stroke = (sites: readonly Site[]) => Patch;

/** A tool that edits as it goes. It joins the cells in which the pointer is seen with lines, and so leaves no gaps. */
function strokeTool(
  context: TileContext,
  label: string,
  hover: (site: Site) => void,
  begin: (start: Site) => Stroke | null,
): TileTool {
  const { target } = context;
  let last: Site | null = null;
  return {
    hover,
    click(site, { shiftKey }) {
      const from = (shiftKey && last) || site;
      const stroke = begin(from);
      if (stroke) editTiles(context, label, () => stroke(target.lattice.line(from, (last = site))));
    },
    drag(start): TileDrag | null {
      const stroke = begin(start);
      if (!stroke) return null;
      const replaced: Patch[] = [];
      last = start;
      return {
        label,
        move: (site) => void replaced.push(stroke(target.lattice.line(last!, (last = site)))),
        cancel: () => void target.write(replaced.flat().reverse()),
      };
    },
  };
}

/** What a drag between two cells would paint. */
interface TileShape {
  readonly ghost: Ghost;
  readonly count: number;
  tiles(): Patch;
}

/** A tool that shows a shape as it is dragged out, and paints it on release. */
function shapeTool(
  context: TileContext,
  label: string,
  shapeOf: (stamp: TileStamp, from: Site, to: Site, isHollow: boolean) => TileShape,
): TileTool {
  const { target, preview } = context;
  const hover = hoverStamp(context);
  return {
    hover,
    click(site) {
      const stamp = stampFor(context, site);
      const pattern = stamp && new StampPattern(target.lattice, stamp, site, true);
      if (pattern) editTiles(context, label, () => target.paint(pattern.copiesAt([site])));
    },
    drag(from) {
      const stamp = stampFor(context, from);
      if (!stamp) return null;
      let [shape, to] = [shapeOf(stamp, from, from, false), from];
      return {
        label,
        move(site, { shiftKey }) {
          shape = shapeOf(stamp, from, (to = site), shiftKey);
          preview.show(shape.ghost, site);
        },
        end: () => void (isWithinLimit(context, shape.count, to) && target.paint(shape.tiles())),
      };
    },
  };
}
