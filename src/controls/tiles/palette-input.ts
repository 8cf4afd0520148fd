import { bidForDrag } from '../../../input/drag-arbiter.js';
import type { Behavior } from '../../../input/input-element.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { PaletteGrid, PalettePlace } from './palette-grid.js';
import type { TilePalette } from './tile-palette.js';
import type { TileStamp } from './tile-stamp.js';

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Chooses a palette's stamp with the pointer and the keys. */
export function paletteInput(palette: TilePalette, grid: PaletteGrid): Behavior {
  /** The ids at the corners of what was last chosen here. Places change as the palette wraps. */
  let latest: { stamp: TileStamp; anchor: number; lead: number } | null = null;

  function choose(anchor: PalettePlace, lead: PalettePlace): void {
    const stamp = grid.stampBetween(anchor, lead);
    latest = { stamp, anchor: grid.idAt(anchor), lead: grid.idAt(lead) };
    palette.stamp = stamp;
  }

  function corner(which: 'anchor' | 'lead'): PalettePlace | null {
    const { stamp } = palette;
    return grid.placeOf((latest?.stamp === stamp && latest[which]) || (stamp?.ids.find((id) => id > 0) ?? 0));
  }

  function onPress(press: PointerInputEvent): void {
    const anchor = grid.placeAt(press.getPosition(grid));
    if (!anchor) return;
    const before = palette.stamp;
    let lead: PalettePlace | null = null;
    const move = (event: PointerInputEvent): void => {
      const place = grid.placeAt(event.getPosition(grid), anchor.section);
      if (place && (place.column !== lead?.column || place.row !== lead.row)) choose(anchor, (lead = place));
    };
    bidForDrag(grid, press, {
      yieldToSwipe: true,
      start: () => ({ move, cancel: () => void (palette.stamp = before) }),
    });
  }

  function onClick(event: PointerInputEvent): void {
    const place = grid.placeAt(event.getPosition(grid));
    const anchor = event.shiftKey ? corner('anchor') : null;
    if (place) choose(anchor?.section === place.section ? anchor : place, place);
  }

  function onKey(event: KeyInputEvent): void {
    const direction = ARROWS[event.key];
    if (event.modKey || event.altKey || !(direction || event.key === 'Home' || event.key === 'End')) return;
    const from = corner('lead');
    const lead =
      direction && from ? grid.step(from, direction, event.shiftKey) : grid.end(event.key === 'End' ? 'last' : 'first');
    if (!lead) return;
    event.handled = true;
    const anchor = event.shiftKey ? corner('anchor') : null;
    choose(anchor?.section === lead.section ? anchor : lead, lead);
    grid.bringIntoView({ rect: grid.rectOf(lead) });
    const { width, height, ids } = latest!.stamp;
    palette.surface?.announce(ids.length > 1 ? `${width} by ${height} tiles` : `Tile ${ids[0]}`);
  }

  /** A tile that was picked elsewhere, as with an eyedropper, may be out of view. */
  function reveal(): void {
    const place = latest?.stamp === palette.stamp || !grid.surface ? null : corner('lead');
    if (place) grid.bringIntoView({ rect: grid.rectOf(place) });
  }

  return () => {
    const stops = [
      grid.on('pointerdown', onPress, { button: 0 }),
      grid.on('click', onClick),
      palette.on('keydown', onKey),
      palette.watch('stamp', reveal),
    ];
    return () => stops.forEach((stop) => stop());
  };
}
