import { quote } from '../../../../scene/describe.js';
import { decodeBytes } from '../../xml/decode-bytes.js';
import { checkLimit } from '../limits.js';
import { SvgImportError } from '../svg-import-error.js';

/** The text of an SVG file, or its bytes, which may be gzipped. */
export type SvgSource = string | ArrayBuffer | ArrayBufferView;

/** Gzip can expand a thousandfold, so it is fed in pieces small enough to stop soon after the limit. */
const GZIP_PIECE = 16_384;

/** The text of a file, with no byte-order mark and with `\n` for every line break. */
export async function decodeSvg(source: SvgSource): Promise<string> {
  let content = typeof source === 'string' ? source : bytesOf(source);
  checkLimit('size', content.length);
  if (typeof content !== 'string') {
    const bytes = content[0] === 0x1f && content[1] === 0x8b ? await gunzip(content) : content;
    content = decodeBytes(bytes, 'an SVG file', (problem, place) => new SvgImportError(problem, place));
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
