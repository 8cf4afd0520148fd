import { quote } from '../../../../scene/describe.js';
import { checkLimit } from '../limits.js';
import { SvgImportError, placeFinder } from '../svg-import-error.js';

/** The text of an SVG file, or its bytes, which may be gzipped. */
export type SvgSource = string | ArrayBuffer | ArrayBufferView;

/** Gzip can expand a thousandfold, so it is fed in pieces small enough to stop soon after the limit. */
const GZIP_PIECE = 16_384;

/** The text of a file, with no byte-order mark and with `\n` for every line break. */
export async function decodeSvg(source: SvgSource): Promise<string> {
  let content = typeof source === 'string' ? source : bytesOf(source);
  checkLimit('size', content.length);
  if (typeof content !== 'string') {
    content = decodeBytes(content[0] === 0x1f && content[1] === 0x8b ? await gunzip(content) : content);
  }
  return content.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

function bytesOf(source: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  // Unlike `instanceof`, this knows a buffer that was read in another frame.
  if (Object.prototype.toString.call(source) === '[object ArrayBuffer]') return new Uint8Array(source);
  throw new SvgImportError(`expected text or bytes; got ${quote(source)}. For a File, pass await file.arrayBuffer().`);
}

async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  let read = 0;
  const zipped = new ReadableStream<BufferSource>({
    pull(controller) {
      if (read >= bytes.length) controller.close();
      else controller.enqueue(new Uint8Array(bytes.subarray(read, (read += GZIP_PIECE))));
    },
  });
  const reader = zipped.pipeThrough(new DecompressionStream('gzip')).getReader();
  const pieces: BlobPart[] = [];
  let size = 0;
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      checkLimit('size', (size += piece.value.length));
      pieces.push(piece.value);
    }
  } catch (error) {
    if (!(error instanceof SvgImportError)) throw new SvgImportError('the gzipped file is damaged or cut short.');
    await reader.cancel();
    throw error;
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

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

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new SvgImportError(`the file declares the unknown encoding ${quote(encoding)}. Save it as UTF-8.`);
  }
  try {
    // Some versions of Node read windows-1252 as Latin-1 unless they are streaming.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw new SvgImportError(
      `the bytes are not ${encoding.toUpperCase()}. If this is an SVG file, save it as UTF-8 or declare its encoding.`,
      placeFinder(text)(Math.max(0, text.indexOf('\uFFFD'))),
    );
  }
}
