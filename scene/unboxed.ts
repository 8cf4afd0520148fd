/**
 * The first value of a number field that every element has, which its constructor then replaces.
 *
 * Once any element puts a fraction in a field that has only ever held numbers, V8 boxes that field in all of them, at
 * 12 bytes each. A field that began as something else keeps whole numbers unboxed.
 */
export const UNBOXED = null as unknown as number;
