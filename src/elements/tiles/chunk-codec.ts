import { fromBase64, toBase64 } from '../../platform/base64.js';
import { CHUNK_CELLS } from './chunk-tree.js';

// A chunk in a file is base 64 of: how many different ids it has; those ids; and, if there is more than one, its cells
// as indexes into that palette, in whichever form is shorter. RUNS is followed by pairs of a count and an index. PACKED
// is followed by every index in as few bits as the palette allows, low bits first. All other numbers are LEB128.

const RUNS = 0;
const PACKED = 1;

function bitsFor(paletteSize: number): number {
  return 32 - Math.clz32(paletteSize - 1);
}

function writeNumber(bytes: number[], value: number): void {
  let rest = value;
  for (; rest > 127; rest >>>= 7) bytes.push((rest & 127) | 128);
  bytes.push(rest);
}

/** The text of a chunk. */
export function encodeChunk(ids: Uint32Array): string {
  const palette = new Map<number, number>();
  const runs = [RUNS];
  const indexes = new Uint16Array(CHUNK_CELLS);
  for (let start = 0, end = 0; start < CHUNK_CELLS; start = end) {
    const id = ids[start];
    let index = palette.get(id);
    if (index === undefined) palette.set(id, (index = palette.size));
    while (end < CHUNK_CELLS && ids[end] === id) indexes[end++] = index;
    writeNumber(runs, end - start);
    writeNumber(runs, index);
  }
  const head: number[] = [];
  for (const value of [palette.size, ...palette.keys()]) writeNumber(head, value);
  const bits = bitsFor(palette.size);
  const cells = bits === 0 ? [] : runs.length <= (bits * CHUNK_CELLS) / 8 ? runs : pack(indexes, bits);
  return toBase64(new Uint8Array(head.concat(cells)));
}

function pack(indexes: Uint16Array, bits: number): number[] {
  const bytes = [PACKED];
  for (let i = 0, held = 0, count = 0; i < CHUNK_CELLS; i++) {
    held |= indexes[i] << count;
    for (count += bits; count >= 8; count -= 8, held >>= 8) bytes.push(held & 255);
  }
  return bytes;
}

/** The ids of a chunk, or `null` if the text is not one. */
export function decodeChunk(text: unknown): Uint32Array | null {
  const bytes = fromBase64(text);
  if (!bytes) return null;
  let at = 0;
  /** Gives -1 for a number that is cut short or too large. */
  const readNumber = (): number => {
    for (let value = 0, weight = 1; at < bytes.length && weight < 2 ** 32; weight *= 128) {
      const byte = bytes[at++];
      value += (byte & 127) * weight;
      if (byte < 128) return value < 2 ** 32 ? value : -1;
    }
    return -1;
  };

  const size = readNumber();
  if (size < 1 || size > CHUNK_CELLS) return null;
  const palette = Array.from({ length: size }, readNumber);
  if (palette.includes(-1)) return null;
  const ids = new Uint32Array(CHUNK_CELLS);
  if (size === 1) return at === bytes.length ? ids.fill(palette[0]) : null;

  const form = bytes[at++];
  if (form === RUNS) {
    for (let cell = 0; cell < CHUNK_CELLS;) {
      const [count, index] = [readNumber(), readNumber()];
      if (count < 1 || cell + count > CHUNK_CELLS || index < 0 || index >= size) return null;
      ids.fill(palette[index], cell, (cell += count));
    }
  } else if (form === PACKED) {
    const bits = bitsFor(size);
    for (let cell = 0, held = 0, count = 0; cell < CHUNK_CELLS; cell++, held >>= bits, count -= bits) {
      for (; count < bits; count += 8) held |= bytes[at++] << count;
      const index = held & ((1 << bits) - 1);
      if (index >= size) return null;
      ids[cell] = palette[index];
    }
  } else return null;
  return at === bytes.length ? ids : null;
}
