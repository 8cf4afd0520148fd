import { cpSync } from 'node:fs';
import { fromRoot } from '../project.mjs';
import { seePixel, visit } from '../visit.mjs';
import { build, install, versionOf } from './commands.mjs';
import { TOMATO } from './programs.mjs';

/** An app whose own pixi is an older one hosts its containers with no help, and names a second copy to host those. */
export async function checkOwnPixi(browser, project, specifier) {
  cpSync(fromRoot('test/package/pixi-project'), project, { recursive: true });
  install(project, {
    scenewright: specifier,
    'pixi.js': versionOf('pixi-8.0'),
    'second-pixi': `npm:pixi.js@${versionOf('pixi-8.12')}`,
  });
  await visit(browser, build(project, '.'), 'index.html', async (page) => {
    for (const x of [50, 150]) await seePixel(page, x, 50, TOMATO);
  });
  console.log("Hosted containers of an app's own pixi, and of a second copy.");
}
