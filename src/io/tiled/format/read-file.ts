import { decodeBytes } from '../../xml/decode-bytes.js';
import { TiledMapError } from '../tiled-map-error.js';
import { readJson } from './read-json.js';
import { readTmx } from './read-tmx.js';
import type { RootRecords } from './records.js';

/** Tiled's two formats. Tilesets and templates have them too. */
export type TiledFormat = 'tmx' | 'json';

/** Reads a file in whichever format its content shows it to be in. */
export function readFile<Kind extends keyof RootRecords>(
  bytes: Uint8Array,
  file: string,
  kind: Kind,
): { record: RootRecords[Kind]; format: TiledFormat } {
  const text = decodeBytes(bytes, 'a Tiled file', (problem, place) => new TiledMapError({ file, place }, problem))
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
  const first = /\S/.exec(text)?.[0];
  const reject = (reason: string): never => {
    throw new TiledMapError({ file }, `this is not a Tiled ${kind}: ${reason}.`);
  };
  if (first !== '<' && first !== '{') reject(first ? 'it is neither XML nor a JSON object' : 'it is empty');
  if (/^\s*<(!doctype html|html)/i.test(text)) reject('it is a web page, which a server may send for a missing file');
  const { type, ...record } = first === '<' ? readTmx(text, file) : readJson(text, file);
  if (type !== kind) reject(typeof type === 'string' ? `it is a ${type}` : `it has no "type": "${kind}"`);
  return { record: record as RootRecords[Kind], format: first === '<' ? 'tmx' : 'json' };
}
