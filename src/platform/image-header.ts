import type { Size } from '../../scene/geometry/primitives.js';

/** The size of a PNG, GIF, JPEG, WebP or BMP file, or `null` for any other. */
export function rasterSizeOf(bytes: Uint8Array): Size | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const has = (at: number, text: string): boolean =>
    [...text].every((letter, i) => bytes[at + i] === letter.charCodeAt(0));
  const size = (width: number, height: number): Size | null => (width > 0 && height > 0 ? { width, height } : null);
  try {
    if (has(1, 'PNG')) return size(view.getUint32(16), view.getUint32(20));
    if (has(0, 'GIF')) return size(view.getUint16(6, true), view.getUint16(8, true));
    if (has(0, 'BM')) return size(view.getInt32(18, true), Math.abs(view.getInt32(22, true)));
    if (has(8, 'WEBPVP8 ')) return size(view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff);
    if (has(8, 'WEBPVP8X')) return size((view.getUint32(23, true) >>> 8) + 1, (view.getUint32(26, true) >>> 8) + 1);
    if (has(8, 'WEBPVP8L')) {
      const bits = view.getUint32(21, true);
      return size((bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1);
    }
    if (view.getUint16(0) !== 0xffd8) return null;
    for (let at = 2; ; at += 2 + view.getUint16(at + 2)) {
      const marker = view.getUint8(at + 1);
      const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
      if (startsFrame) return size(view.getUint16(at + 7), view.getUint16(at + 5));
    }
  } catch {
    // The header is cut short.
    return null;
  }
}
