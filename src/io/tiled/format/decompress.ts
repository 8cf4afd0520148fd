import { Decompress } from 'fflate';
import { decompress as decompressZstd } from 'fzstd';

/** Deflate can expand a thousandfold, so it is fed in pieces small enough to stop soon after the expected size. */
const PIECE = 16_384;

/** Fills a cell that has not been written. As an id it is far past every tileset. */
const UNWRITTEN = 0xaf;

/**
 * Decompresses zlib, gzip or Zstandard data that should have `size` bytes, and never holds much more. It says so if
 * there are more or fewer, and throws if the data is damaged.
 */
export function decompress(bytes: Uint8Array, compression: string, size: number): Uint8Array | 'more' | 'fewer' {
  if (compression === 'zstd') return unzstd(bytes, size);
  const all = new Uint8Array(size);
  let length = 0;
  const stream = new Decompress((piece) => {
    if (length + piece.length <= size) all.set(piece, length);
    length += piece.length;
  });
  for (let at = 0; at < bytes.length && length <= size; at += PIECE) {
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  }
  return length === size ? all : length > size ? 'more' : 'fewer';
}

/** Given a buffer, the decoder allocates no window, but does not say how much it wrote. The last two cells show that. */
function unzstd(bytes: Uint8Array, size: number): Uint8Array | 'more' | 'fewer' {
  const { blocks, end } = measureFrame(bytes);
  if (blocks > size / 256 + 16) return 'more';
  const all = new Uint8Array(size + 4).fill(UNWRITTEN, Math.max(0, size - 4));
  const isWritten = (at: number): boolean => all.subarray(at, at + 4).some((byte) => byte !== UNWRITTEN);
  try {
    decompressZstd(bytes.subarray(0, end), all);
  } catch (error) {
    if (error instanceof RangeError) return 'more';
    throw error;
  }
  if (isWritten(size) || end < bytes.length) return 'more';
  return isWritten(size - 4) ? all.subarray(0, size) : 'fewer';
}

/** Walks the headers of a Zstandard frame's blocks, as RFC 8878 lays them out. */
function measureFrame(bytes: Uint8Array): { blocks: number; end: number } {
  const flags = bytes[4];
  const isOneSegment = (flags >> 5) & 1;
  let at = 6 - isOneSegment + [0, 1, 2, 4][flags & 3] + [isOneSegment, 2, 4, 8][flags >> 6];
  for (let blocks = 1; at + 3 <= bytes.length; blocks++) {
    const header = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
    const isRun = ((header >> 1) & 3) === 1;
    at += 3 + (isRun ? 1 : header >> 3);
    if (header & 1) return { blocks, end: at + (flags & 4) };
  }
  throw new Error('unexpected end');
}
