// Bundles a user's program the way an ordinary `vite build` does, to see what it weighs and what is in it.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, normalizePath } from 'vite';

const ENTRY = 'the-program.ts';

/**
 * Builds `source`, a module of TypeScript, as if it were in the folder `root`. Returns every chunk that the build
 * emits, whether or not it would ever load, with its static imports, its gzipped size and the length of each module's code in it.
 */
export async function bundle(root, source, config = {}) {
  const id = normalizePath(join(root, ENTRY));
  const program = {
    name: 'program',
    resolveId: (name) => (name === id ? id : null),
    load: (name) => (name === id ? source : null),
  };
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [program],
    build: { write: false, rolldownOptions: { input: id } },
    ...config,
  });
  return output
    .filter((file) => file.type === 'chunk')
    .map(({ fileName, code, modules, imports }) => ({
      fileName,
      imports,
      gzipped: gzipSync(code).length,
      modules: Object.entries(modules)
        .map(([path, { renderedLength }]) => ({ path, length: renderedLength }))
        .filter(({ length }) => length > 0),
    }));
}
