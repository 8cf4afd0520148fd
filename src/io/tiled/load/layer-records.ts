import type { Rect } from '../../../../scene/geometry/primitives.js';
import { TileFlags } from '../../../elements/tiles/tile-flags.js';
import type { ChunkRecord, LayerRecord, MapRecord } from '../format/records.js';
import { decodeTiles } from '../format/tile-data.js';
import type { Budget } from '../limits.js';
import { TiledMapError, type Where } from '../tiled-map-error.js';

/** Even a chunk of one cell takes room in a layer. */
const LEAST_CELLS = 256;

/** Some layers and all those inside them. */
export function layersIn(layers: readonly LayerRecord[] = []): LayerRecord[] {
  return layers.flatMap((layer) => [layer, ...(layer.type === 'group' ? layersIn(layer.layers) : [])]);
}

/** A rectangle of cells, and its ids. */
export interface DecodedChunk extends ChunkRecord, Rect {
  x: number;
  y: number;
  width: number;
  height: number;
  data: Uint32Array;
}

/** Gives every tile layer `chunks` of `DecodedChunk`s. All are counted before any is decompressed. */
export function decodeLayers(map: MapRecord, budget: Budget, { file }: Where): void {
  const layers = layersIn(map.layers);
  const tileLayers = layers.filter(({ type }) => type === 'tilelayer');
  for (const layer of layers) {
    budget.spend('objects', 1 + (layer.objects?.length ?? 0), { file, layer: layer.name ?? '' });
  }
  for (const layer of tileLayers) {
    const where = { file, layer: layer.name ?? '' };
    const { data, width = map.width, height = map.height } = layer;
    // A layer of an infinite map has no data until it has a tile.
    const isBlank = data === undefined || (map.infinite && String(data).trim() === '');
    layer.chunks ??= isBlank ? [] : [{ x: 0, y: 0, width, height, data }];
    for (const chunk of layer.chunks) {
      const { width, height } = chunk;
      if (![width, height].every((side) => Number.isInteger(side) && side! >= 0)) {
        throw new TiledMapError(where, `its width and height must be whole numbers; got ${width} and ${height}.`);
      }
      budget.spend('cells', Math.max(LEAST_CELLS, width! * height!), where);
    }
  }
  for (const layer of tileLayers) {
    for (const chunk of layer.chunks!) {
      chunk.data = decodeTiles(chunk.data, layer, chunk.width! * chunk.height!, { file, layer: layer.name ?? '' });
      [chunk.x, chunk.y] = [(chunk.x ?? 0) + (layer.x ?? 0), (chunk.y ?? 0) + (layer.y ?? 0)];
    }
  }
}

/** The name of the first decoded layer that has a tile from `first` up to `end`. */
export function layerUsing(layers: readonly LayerRecord[], first: number, end: number): string | undefined {
  const isIn = (id = 0): boolean => (id & TileFlags.idMask) >= first && (id & TileFlags.idMask) < end;
  const uses = ({ type, chunks, objects }: LayerRecord): boolean | undefined =>
    type === 'tilelayer'
      ? (chunks as DecodedChunk[]).some(({ data }) => data.some(isIn))
      : objects?.some(({ gid }) => isIn(gid));
  return layers.find(uses)?.name;
}
