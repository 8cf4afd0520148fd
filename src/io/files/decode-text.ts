import { quote } from '../../../scene/describe.js';
import { LIMITS } from '../../model/records/format.js';
import { SceneFileError, placeAfter } from '../../model/records/scene-file-error.js';

/** A file's text, or its bytes in UTF-8 or UTF-16. */
export type SceneSource = string | ArrayBuffer | ArrayBufferView;

/** The text of a file, without its byte-order mark. */
export function decodeText(source: SceneSource): string {
  const content = typeof source === 'string' ? source : bytesOf(source);
  checkSize(content.length);
  const text = typeof content === 'string' ? content : decodeBytes(content);
  return text.replace(/^\uFEFF+/, '');
}

/** Throws if a file of so many characters or bytes is too large. */
export function checkSize(size: number): void {
  if (size <= LIMITS.size) return;
  throw new SceneFileError(`The file has ${size} bytes; the size limit is ${LIMITS.size}. Split the scene.`);
}

function bytesOf(source: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  // Unlike `instanceof`, this knows a buffer that was read in another frame.
  if (Object.prototype.toString.call(source) === '[object ArrayBuffer]') return new Uint8Array(source);
  throw new SceneFileError(`Expected text or bytes; got ${quote(source)}. For a File, pass await file.arrayBuffer().`);
}

/** JSON starts with an ASCII character, so UTF-16 shows itself even without a mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw new SceneFileError(
      `the bytes are not ${encoding.toUpperCase()}. The file is cut short, is in another encoding or is not a scene. ` +
        'Save it as UTF-8.',
      placeAfter(text.slice(0, text.indexOf('\uFFFD'))),
    );
  }
}
