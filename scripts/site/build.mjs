// Builds the site into site/: the manual and the reference, the samples and the gallery. It works from any sub-path.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { build as buildPages } from 'vitepress';
import { fromRoot } from '../project.mjs';
import { samplesConfig } from '../samples-config.mjs';
import { makeRelative, PLACEHOLDER } from './relative-base.mjs';
import { linkedFiles } from './routes.mjs';

const site = fromRoot('site');

await import('../api-reference.mjs');
await buildPages(fromRoot('docs'), { base: PLACEHOLDER });
// A host shows this page at any depth, where it could not find its scripts.
rmSync(join(site, '404.html'));
makeRelative(site);

for (const [address, file] of linkedFiles()) cpSync(file, join(site, address));
await build({ ...samplesConfig(), logLevel: 'warn' });
await build({ configFile: fromRoot('scripts/gallery-config.mjs'), logLevel: 'warn' });
console.log('The site is in site/.');
