import { quote } from '../../../scene/describe.js';
import { fromBase64, toBase64 } from '../../platform/base64.js';
import type { JsonObject } from './format.js';

// A typed array is its class's name as a tag, and its bytes in base 64. Every platform that runs this is little-endian.

const TYPES: Record<string, { new (buffer: ArrayBuffer): ArrayBufferView; readonly BYTES_PER_ELEMENT: number }> = {
  $Int8Array: Int8Array,
  $Uint8Array: Uint8Array,
  $Uint8ClampedArray: Uint8ClampedArray,
  $Int16Array: Int16Array,
  $Uint16Array: Uint16Array,
  $Int32Array: Int32Array,
  $Uint32Array: Uint32Array,
  $Float32Array: Float32Array,
  $Float64Array: Float64Array,
  $BigInt64Array: BigInt64Array,
  $BigUint64Array: BigUint64Array,
};

/** A value as a file has it, if it is a typed array. */
export function encodeTypedArray(value: unknown): JsonObject | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  const tag = `$${(value as Uint8Array)[Symbol.toStringTag]}`;
  if (!TYPES[tag]) return undefined;
  return { [tag]: toBase64(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)) };
}

/** The typed array that a tag and its content stand for, if the tag is that of one. */
export function decodeTypedArray(tag: string, content: unknown): ArrayBufferView | undefined {
  const Type = TYPES[tag];
  if (!Type) return undefined;
  const bytes = fromBase64(content);
  if (bytes && bytes.length % Type.BYTES_PER_ELEMENT === 0) return new Type(bytes.buffer);
  throw new TypeError(`${tag} must be base 64, of ${Type.BYTES_PER_ELEMENT} bytes an item; got ${quote(content)}.`);
}
