import { isSameSite, minus, ORIGIN, type Site } from './lattice.js';
import { moved } from './patch.js';
import {
  isWithinLimit,
  mayEdit,
  rectangleGhost,
  type TileContext,
  type TileDrag,
  type TileTool,
} from './tile-context.js';
import type { Ghost } from './tile-preview.js';
import type { TileSelection } from './tile-selection.js';

/** Selects a rectangle of cells. A drag from inside the selection moves its tiles, or with Alt a copy of them. */
export function selectTilesTool(context: TileContext, selection: TileSelection): TileTool {
  const { target, preview, designer } = context;
  const cell: Ghost = { tiles: [{ ...ORIGIN, id: 0 }] };
  const isSelected = (site: Site): boolean => selection.sites.some((other) => isSameSite(site, other));

  function select(from: Site, to: Site): void {
    const cells = target.cellsBetween(from, to);
    if (!isWithinLimit(context, cells.width * cells.height, to)) return;
    selection.set(target.read(cells));
    if (cells.width > 0) designer.canvas.surface?.announce(`${cells.width} by ${cells.height} cells selected`);
  }

  function marquee(from: Site): TileDrag {
    const before = selection.sites;
    let to = from;
    selection.set([]);
    return {
      label: 'Select tiles',
      move: (site) => preview.show(rectangleGhost(context, from, (to = site)), site),
      end: () => select(from, to),
      cancel: () => selection.set(before),
    };
  }

  function carry(from: Site, isCopy: boolean): TileDrag {
    const tiles = selection.read(target);
    const ghost = { tiles };
    let step = ORIGIN;
    let putBack: (() => void) | undefined;
    return {
      label: isCopy ? 'Copy tiles' : 'Move tiles',
      move(site) {
        if (!isCopy) putBack ??= selection.remove(target);
        preview.show(ghost, site, (step = minus(site, from)));
      },
      end: () => selection.place(target, moved(tiles, step)),
      cancel: () => putBack?.(),
    };
  }

  return {
    hover(site) {
      const isInside = isSelected(site);
      designer.overlay.cursor = isInside ? 'move' : 'crosshair';
      preview.show(isInside || !target.allows(site) ? null : cell, site, site);
    },
    click: (site) => (selection.sites.length > 0 && !isSelected(site) ? selection.set([]) : select(site, site)),
    drag: (site, { altKey }) =>
      !isSelected(site) ? marquee(site) : mayEdit(context, site) ? carry(site, altKey) : null,
  };
}
