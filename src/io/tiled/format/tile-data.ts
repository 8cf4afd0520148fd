import { gzipSync, zlibSync } from 'fflate';
import { quote } from '../../../../scene/describe.js';
import { dataUrlOf } from '../../../platform/data-url.js';
import { TiledMapError, type Where } from '../tiled-map-error.js';
import { decompress } from './decompress.js';
import type { ChunkRecord, LayerRecord } from './records.js';

type Encoding = Pick<LayerRecord, 'encoding' | 'compression'>;

/** The ids of `count` cells, from any of Tiled's encodings. */
export function decodeTiles(data: ChunkRecord['data'], layer: Encoding, count: number, where: Where): Uint32Array {
  const fail = (problem: string): never => {
    throw new TiledMapError(where, problem);
  };
  const failCount = (found: number | string): never =>
    fail(`its width and height make ${count} cells, but its data has ${found}.`);
  if (typeof data === 'string' && layer.encoding === 'base64') {
    const bytes = unpack(data, layer.compression, 4 * count, fail);
    if (typeof bytes === 'string') return failCount(bytes);
    if (bytes.length !== 4 * count) failCount(bytes.length / 4);
    // Tiled's ids are little-endian, as typed arrays are wherever a browser runs.
    return new Uint32Array(bytes.buffer, bytes.byteOffset, count);
  }
  if (typeof data === 'string' && (layer.encoding ?? 'csv') !== 'csv') {
    fail(`its encoding must be csv or base64; got ${quote(layer.encoding)}.`);
  }
  if (typeof data !== 'string' && !Array.isArray(data)) fail(`its data must be a list of tiles; got ${quote(data)}.`);
  const ids = new Uint32Array(count);
  let found = 0;
  const add = (written: unknown): void => {
    const id = typeof written === 'string' && /^-?\d+$/.test(written) ? +written : written;
    // Some programs write an id whose highest flag is set as a negative number.
    if (typeof id !== 'number' || (id !== id >>> 0 && id !== (id | 0))) {
      fail(`item ${found + 1} of its data must be a tile's id; got ${quote(written)}.`);
    }
    ids[found++] = id as number;
  };
  if (typeof data !== 'string') (data as unknown[]).forEach(add);
  else for (const [item] of data.matchAll(/[^\s,]+/g)) add(item);
  return found === count ? ids : failCount(found);
}

function unpack(text: string, compression: string | undefined, size: number, fail: (problem: string) => never) {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return fail('its data is not valid base64.');
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  if (!compression) return bytes;
  if (!['zlib', 'gzip', 'zstd'].includes(compression)) {
    fail(`its compression must be zlib, gzip or zstd; got ${quote(compression)}.`);
  }
  try {
    return decompress(bytes, compression, size);
  } catch {
    return fail(`its ${compression} data is damaged or cut short.`);
  }
}

/** The `data` of some cells: text for base64, and otherwise the ids themselves. */
export function encodeTiles(ids: Uint32Array, { encoding, compression }: Encoding): string | Uint32Array {
  if (encoding !== 'base64') return ids;
  const bytes = new Uint8Array(ids.buffer, ids.byteOffset, ids.byteLength);
  const packed = compression === 'gzip' ? gzipSync(bytes, { mtime: 0 }) : compression ? zlibSync(bytes) : bytes;
  return dataUrlOf('', packed).slice('data:;base64,'.length);
}
