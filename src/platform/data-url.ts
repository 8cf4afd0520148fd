import { toBase64 } from './base64.js';

/** The bytes of a `data:` URL, or `null` if it is none or is malformed. */
export function bytesOfDataUrl(url: string): Uint8Array<ArrayBuffer> | null {
  const comma = url.indexOf(',');
  if (!/^data:/i.test(url) || comma < 0) return null;
  const utf8 = url.slice(comma + 1).replace(/[^\0-\x7f]+/g, encodeURIComponent);
  let binary = utf8.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  try {
    if (/;\s*base64\s*$/i.test(url.slice(0, comma))) binary = atob(binary);
  } catch {
    return null;
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** A `data:` URL of some bytes. */
export function dataUrlOf(type: string, bytes: Uint8Array): string {
  return `data:${type};base64,${toBase64(bytes)}`;
}
