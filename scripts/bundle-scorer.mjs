import { build } from 'vite';
import { aliases, fromRoot } from './project.mjs';

/** A module of `test/support/`, with the library, as one script that leaves its exports in the global `scorer`. */
export async function bundleScorer(name) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: aliases },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: fromRoot(`test/support/${name}.ts`), formats: ['iife'], name: 'scorer' },
    },
  });
  return output[0].code;
}
