/** The array itself if it is long enough, and otherwise a longer copy of it. */
export function ensureCapacity<Numbers extends Float64Array | Int32Array>(array: Numbers, length: number): Numbers {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => Numbers)(2 * length);
  larger.set(array);
  return larger;
}
