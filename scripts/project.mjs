import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The absolute path of something in the repository. */
export function fromRoot(path) {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

const manifest = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));

/** The packages that the library needs at run time. */
export const dependencies = Object.keys(manifest.dependencies);

/** The packages that the build leaves for the user's bundler to find. */
export const externals = [...dependencies, ...Object.keys(manifest.peerDependencies)];

/** What Vite must bundle before it serves a page: one it finds later makes it reload the page. */
export const prebundled = [
  ...dependencies.filter((name) => name !== 'css-tree'),
  'css-tree/parser',
  'pixi.js',
  'pixi.js/unsafe-eval',
  'react',
  'react/jsx-runtime',
  'react-dom/client',
  'react-reconciler',
  'react-reconciler/constants.js',
  'yjs',
  'y-indexeddb',
  'y-protocols/awareness',
];

/** The source file of each public entry, by the name that users import. */
export const entries = {
  scenewright: fromRoot('src/index.ts'),
  'scenewright/graph-layout': fromRoot('src/graph/layout/index.ts'),
  'scenewright/react': fromRoot('src/react/index.ts'),
  'scenewright/react-scene': fromRoot('src/react/scene/index.ts'),
  'scenewright/tiled': fromRoot('src/io/tiled/index.ts'),
  'scenewright/svg': fromRoot('src/io/svg/index.ts'),
  'scenewright/yjs': fromRoot('src/yjs/index.ts'),
  'scenewright/testing': fromRoot('src/testing/index.ts'),
};

/** The library's TypeScript files, as paths from the top of the repository. */
export function sourceFiles() {
  const { include } = JSON.parse(readFileSync(fromRoot('tsconfig.build.json'), 'utf8'));
  return include
    .flatMap((folder) => readdirSync(fromRoot(folder), { recursive: true }).map((path) => `${folder}/${path}`))
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}

/** Lets tests, demos and benchmarks import the package by its name and get the source. */
export const aliases = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: file,
}));

/** Rolldown's `onLog`, without its warning about the React entries' `'use client'`. */
export function onLog(level, log, report) {
  if (log.code !== 'MODULE_LEVEL_DIRECTIVE') report(level, log);
}

/** The file that a demo starts in, or `undefined` if there is no such demo. */
export function demoEntryOf(slug) {
  return [fromRoot(`demos/${slug}.ts`), fromRoot(`demos/${slug}/index.ts`)].find(existsSync);
}

/** The names by which the gallery addresses its demos. */
export function demoSlugs() {
  return readdirSync(fromRoot('demos'))
    .map((name) => name.replace(/\.ts$/, ''))
    .filter(demoEntryOf);
}
