import { fileURLToPath } from 'node:url';

/** The absolute path of something in the repository. */
export function fromRoot(path) {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** Lets tests, demos and benchmarks import the package by its name and get the source. */
export const aliases = [
  { find: /^scenewright$/, replacement: fromRoot('src/index.ts') },
  { find: /^scenewright\/testing$/, replacement: fromRoot('src/testing/index.ts') },
];
