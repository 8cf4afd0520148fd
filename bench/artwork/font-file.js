import url from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';

/** The bytes of the scenes' font. */
export async function readFontFile() {
  return (await fetch(url)).arrayBuffer();
}
