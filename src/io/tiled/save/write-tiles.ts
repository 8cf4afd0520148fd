import type { Rect, Size } from '../../../../scene/geometry/primitives.js';
import { CHUNK_SIDE, forEachChunk } from '../../../elements/tiles/chunk-tree.js';
import { TileFlags } from '../../../elements/tiles/tile-flags.js';
import type { TileLayer } from '../../../elements/tiles/tile-layer.js';
import type { TiledFormat } from '../format/read-file.js';
import type { ChunkRecord, LayerRecord } from '../format/records.js';
import { encodeTiles } from '../format/tile-data.js';
import type { Budget } from '../limits.js';
import { TiledMapError } from '../tiled-map-error.js';
import type { SaveScope } from './save-scope.js';
import type { Tileset } from './tileset-table.js';

/** How a map's cells are written. */
export interface CellFormat {
  readonly format: TiledFormat;
  /** The map's size in cells. */
  readonly size: Size;
  /** The size of a chunk, if the map is infinite. */
  readonly chunk: Size | null;
  /** The `encoding` and `compression` of a layer that was loaded from a record, or from none. */
  encodingOf(old: LayerRecord | undefined): Pick<LayerRecord, 'encoding' | 'compression'>;
  readonly budget: Budget;
}

/** The fields that hold a layer's cells. */
export async function writeTiles(
  layer: TileLayer,
  old: LayerRecord | undefined,
  { format, size, chunk, encodingOf, budget }: CellFormat,
  scope: SaveScope,
): Promise<Partial<LayerRecord>> {
  const encoding = encodingOf(old);
  const ranges: { first: number; tileset: Tileset }[] = [];
  for (const [index, sheet] of layer.sheets.entries()) {
    const last = ranges.at(-1);
    const first = layer.firstIds?.[index] ?? (last ? last.first + last.tileset.frameCount : 1);
    ranges.push({ first, tileset: await scope.tilesets.of(sheet, scope.where, first) });
  }
  ranges.sort((a, b) => a.first - b.first);

  const known = new Map<number, number>();
  function mapIdOf(id: number, cells: Rect, at: number): number {
    const range = ranges.filter(({ first }) => first <= id).at(-1);
    const tile = range?.tileset.tileOf(id - range.first);
    if (!range || !tile) {
      const cell = `column ${cells.x + (at % cells.width)}, row ${cells.y + Math.floor(at / cells.width)}`;
      throw new TiledMapError(scope.where, `${cell} has the tile ${id}, which is in none of the layer's sheets.`);
    }
    range.tileset.isUsed = true;
    known.set(id, range.tileset.firstId + tile.id);
    return range.tileset.firstId + tile.id;
  }
  function idsOf(cells: Rect): Uint32Array {
    budget.spend('cells', cells.width * cells.height, scope.where);
    const ids = layer.getTiles(cells);
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at] & TileFlags.idMask;
      ids[at] = id && (ids[at] & ~TileFlags.idMask) | (known.get(id) ?? mapIdOf(id, cells, at));
    }
    return ids;
  }

  if (!chunk) return { ...encoding, ...size, data: encodeTiles(idsOf({ x: 0, y: 0, ...size }), encoding) };
  const chunks = chunksOf(layer, chunk).flatMap((cells): ChunkRecord[] =>
    layer.getTiles(cells).some((id) => id !== 0) ? [{ ...cells, data: encodeTiles(idsOf(cells), encoding) }] : [],
  );
  // JSON gives the box round the chunks, where TMX repeats the size of the map.
  if (format === 'tmx') return { ...encoding, ...size, chunks };
  const { x, y, width, height } = layer.tileBounds;
  const [startx, starty] = [Math.floor(x / chunk.width) * chunk.width, Math.floor(y / chunk.height) * chunk.height];
  const across = Math.ceil((x + width) / chunk.width) * chunk.width - startx;
  const down = Math.ceil((y + height) / chunk.height) * chunk.height - starty;
  return { ...encoding, chunks, startx, starty, width: across || size.width, height: down || size.height };
}

/** The chunks that may hold tiles, row by row. */
function chunksOf(layer: TileLayer, { width, height }: Size): Rect[] {
  const chunks = new Map<string, Rect>();
  forEachChunk(layer.tiles._tree, null, (_, column, row) => {
    for (let y = Math.floor(row / height) * height; y < row + CHUNK_SIDE; y += height) {
      for (let x = Math.floor(column / width) * width; x < column + CHUNK_SIDE; x += width) {
        chunks.set(`${x} ${y}`, { x, y, width, height });
      }
    }
  });
  return [...chunks.values()].sort((a, b) => a.y - b.y || a.x - b.x);
}
