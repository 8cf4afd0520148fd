const TYPES: readonly (readonly [extension: string, type: string, start: RegExp])[] = [
  ['png', 'image/png', /^.PNG/s],
  ['jpg', 'image/jpeg', /^\xff\xd8/],
  ['gif', 'image/gif', /^GIF8/],
  ['webp', 'image/webp', /^RIFF.{4}WEBP/s],
  ['bmp', 'image/bmp', /^BM/],
  ['avif', 'image/avif', /^.{4}ftypavi/s],
  ['svg', 'image/svg+xml', /<svg[\s>]/],
];

/** The kind of image that some bytes are, or `undefined` if browsers show no such kind. */
export function imageTypeOf(bytes: Uint8Array): { extension: string; type: string } | undefined {
  const text = String.fromCharCode(...bytes.subarray(0, 2048));
  const found = TYPES.find(([, , start]) => start.test(text));
  return found && { extension: found[0], type: found[1] };
}
