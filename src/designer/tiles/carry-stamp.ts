import { TileStamp } from '../../controls/tiles/tile-stamp.js';
import { TileFlags } from '../../elements/tiles/tile-flags.js';
import type { TileLayer } from '../../elements/tiles/tile-layer.js';

/**
 * A stamp of one layer's ids, in those of another. A tile keeps its picture if both have its sheet, and else its id if
 * that names a tile there. Any other is left out, since it would show nothing. Gives `null` if none is left.
 */
export function carryStamp(stamp: TileStamp, from: TileLayer, to: TileLayer): TileStamp | null {
  const areIdsKnown =
    to.sheets.length > 0 && to.sheets.every(({ frameCount, status }) => frameCount > 0 || status === 'ready');
  if (from === to || !areIdsKnown) return stamp;
  function carry(id: number): number {
    const source = from.sourceOf(id);
    if (!source || !to.sheets.includes(source.sheet)) return to.sourceOf(id) ? id : 0;
    const kept = to.sourceOf(id);
    if (kept?.sheet === source.sheet && kept.frame === source.frame) return id;
    return ((id & ~TileFlags.idMask) | to.idOf(source.sheet, source.frame)) >>> 0;
  }
  const carried = new Map([...new Set(stamp.ids)].map((id) => [id, carry(id)]));
  if ([...carried].every(([id, now]) => id === now)) return stamp;
  const ids = stamp.ids.map((id) => carried.get(id)!);
  return ids.some((id) => id !== 0) ? new TileStamp(ids, stamp.width) : null;
}
