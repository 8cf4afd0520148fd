import { quote } from '../../../scene/describe.js';
import { placeFinder, type MakeError } from './place.js';

/** A byte-order mark comes first, then the zeros of UTF-16, then the XML declaration. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  const start = String.fromCharCode(...bytes.subarray(0, 256));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(start)?.[1] ?? 'utf-8';
  // The declaration has just been read as single bytes, so the file was saved again without changing it.
  return /^utf-?16/i.test(declared) ? 'utf-8' : declared;
}

/** The text of an XML or JSON file. `kind` is what it should be, such as "an SVG file". */
export function decodeBytes(bytes: Uint8Array, kind: string, makeError: MakeError): string {
  const encoding = encodingOf(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw makeError(`the file declares the unknown encoding ${quote(encoding)}. Save it as UTF-8.`);
  }
  try {
    // Some versions of Node read windows-1252 as Latin-1 unless they are streaming.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw makeError(
      `the bytes are not ${encoding.toUpperCase()}. If this is ${kind}, save it as UTF-8 or declare its encoding.`,
      placeFinder(text)(Math.max(0, text.indexOf('\uFFFD'))),
    );
  }
}
