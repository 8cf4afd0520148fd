// Installs the package as a user would, from its tarball and from a git URL, into an empty Vite project. There it
// type-checks a user's programs, runs them in Node, builds them and sees them draw.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from './browser.mjs';
import { checkSize } from './check-size.mjs';
import { fromRoot } from './project.mjs';
import { samplesOf } from './samples.mjs';
import { seePixel, visit } from './visit.mjs';

const TOMATO = [255, 99, 71];
const REACT_PACKAGES = ['react', 'react-dom', '@types/react', '@types/react-dom'];

function run(cwd, program, ...args) {
  execFileSync(program, args, { cwd, stdio: 'inherit' });
}

function install(project, ...specifiers) {
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
}

function versionOf(name) {
  return JSON.parse(readFileSync(fromRoot(`node_modules/${name}/package.json`), 'utf8')).version;
}

function checkSourceMaps(dist) {
  const modules = readdirSync(dist, { recursive: true }).filter((file) => /\.(js|d\.ts)\.map$/.test(file));
  assert(modules.length > 0, 'The package has no source maps.');
  for (const file of modules) {
    const { sources, sourcesContent } = JSON.parse(readFileSync(join(dist, file), 'utf8'));
    for (const [index, source] of sources.entries()) {
      // The maps of the bundled part of pixi hold its text.
      if (source.includes('/node_modules/') && sourcesContent?.[index]) continue;
      assert(existsSync(join(dist, dirname(file), source)), `${file} points at ${source}, which is not packed.`);
    }
  }
}

function checkFiles(dist) {
  checkSourceMaps(dist);
  for (const file of ['scenewright.min.js', 'scenewright.min.licenses.md']) {
    assert(existsSync(join(dist, file)), `${file} is not packed.`);
  }
  assert.match(readFileSync(join(dist, 'src/react/index.js'), 'utf8'), /^["']use client["']/);
}

async function dragTheBox(page) {
  await seePixel(page, 100, 80, TOMATO);
  await page.mouse.move(100, 80);
  await page.mouse.down();
  await page.mouse.move(300, 80, { steps: 2 });
  await page.mouse.up();
  await seePixel(page, 300, 80, TOMATO);
}

async function checkInstall(browser, project, specifier, reactVersion) {
  cpSync(fromRoot('test/package/user-project'), project, { recursive: true });
  cpSync(join(project, 'plain-node.ts'), join(project, 'plain-node.js'));
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(join(project, 'first-example.ts'), samplesOf('README.md')[0].code);

  install(project, specifier, `vite@${versionOf('vite')}`);
  assert(!existsSync(join(project, 'node_modules/react')), 'Installing the package brought React with it.');
  assert(!existsSync(join(project, 'node_modules/yjs')), 'Installing the package brought Yjs with it.');
  run(project, process.execPath, 'plain-node.js');
  checkFiles(join(project, 'node_modules/scenewright/dist'));

  install(project, ...REACT_PACKAGES.map((name) => `${name}@${reactVersion}`));
  install(project, ...['yjs', 'y-protocols'].map((name) => `${name}@${versionOf(name)}`));
  // The package's declarations are checked too, which finds any that name a stripped internal.
  const programs = readdirSync(project).filter((file) => /\.tsx?$/.test(file));
  const options = ['--strict', '--module', 'nodenext', '--jsx', 'react-jsx', '--outDir', 'compiled'];
  run(project, process.execPath, fromRoot('node_modules/typescript/bin/tsc'), ...options, ...programs);
  run(project, process.execPath, 'compiled/react-server.js');
  run(project, process.execPath, 'compiled/sharing.js');

  run(project, process.execPath, 'node_modules/vite/bin/vite.js', 'build');
  await visit(browser, join(project, 'dist'), 'index.html', dragTheBox);
  await visit(browser, join(project, 'dist'), 'react.html', async (page) => {
    await dragTheBox(page);
    await page.locator('output', { hasText: '240' }).waitFor();
    assert.equal(await page.locator('canvas').count(), 1);
  });
  const seeArranged = (page) => seePixel(page, 170, 40, TOMATO);
  // A worker's URL is a string, which a policy that requires trusted types would refuse.
  await visit(browser, join(project, 'dist'), 'layout.html', seeArranged, "default-src 'self'");
  console.log(`Installed and used, with React ${reactVersion}: ${specifier}`);
}

/** An app whose own pixi is an older one hosts its containers with no help, and names a second copy to host those. */
async function checkOwnPixi(browser, project, tarball) {
  cpSync(fromRoot('test/package/pixi-project'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  install(
    project,
    tarball,
    `vite@${versionOf('vite')}`,
    `pixi.js@${versionOf('pixi-8.0')}`,
    `second-pixi@npm:pixi.js@${versionOf('pixi-8.12')}`,
  );
  run(project, process.execPath, 'node_modules/vite/bin/vite.js', 'build');
  await visit(browser, join(project, 'dist'), 'index.html', async (page) => {
    for (const x of [50, 150]) await seePixel(page, x, 50, TOMATO);
  });
  console.log("Hosted containers of an app's own pixi, and of a second copy.");
}

const root = fromRoot('');
const folder = mkdtempSync(join(tmpdir(), 'scenewright-package-'));
const browser = await launchBrowser();
try {
  run(root, 'npm', 'pack', '--loglevel', 'warn', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  run(root, 'npm', 'exec', '--no', '--', 'publint', 'run', tarball, '--strict');
  // The package is ES modules only, on purpose.
  run(root, 'npm', 'exec', '--no', '--', 'attw', tarball, '--ignore-rules', 'cjs-resolves-to-esm');
  // In a clone, the package can import itself by name.
  run(root, process.execPath, '--input-type', 'module', '--eval', "import 'scenewright/testing';");

  await checkInstall(browser, join(folder, 'from-tarball'), tarball, 19);
  await checkSize(join(folder, 'from-tarball'));
  await checkOwnPixi(browser, join(folder, 'own-pixi'), tarball);

  const [gitFolder, commit] = execFileSync('git', ['rev-parse', '--path-format=absolute', '--git-common-dir', 'HEAD'], {
    cwd: root,
    encoding: 'utf8',
  }).split('\n');
  await checkInstall(browser, join(folder, 'from-git'), `git+${pathToFileURL(gitFolder)}#${commit}`, 18);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
