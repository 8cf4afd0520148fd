// Installs the package as a user would, from its tarball and from a git URL, and uses it from plain Node and TypeScript.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot } from './project.mjs';

/** Valid both as JavaScript and as strict TypeScript. */
const PROGRAM = `
import { Canvas, Rectangle } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const box = new Rectangle({ x: 10, y: 10, width: 40, height: 40, fill: 'tomato' });
const ui = createTestSurface({ width: 100, height: 100, root: new Canvas({ children: [box] }) });
let clicks = 0;
box.on('click', () => clicks++);
ui.pointerDown(20, 20).pointerUp(20, 20);
if (clicks !== 1) throw new Error('A click on the box was counted ' + clicks + ' times.');
`;

function run(cwd, program, ...args) {
  execFileSync(program, args, { cwd, stdio: 'inherit' });
}

function checkSourceMaps(dist) {
  const modules = readdirSync(dist, { recursive: true }).filter((file) => /\.(js|d\.ts)\.map$/.test(file));
  assert(modules.length > 0, 'The package has no source maps.');
  for (const file of modules) {
    for (const source of JSON.parse(readFileSync(join(dist, file), 'utf8')).sources) {
      assert(existsSync(join(dist, dirname(file), source)), `${file} points at ${source}, which is not packed.`);
    }
  }
}

function checkInstall(project, specifier) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(join(project, 'program.js'), PROGRAM);
  writeFileSync(join(project, 'program.ts'), PROGRAM);

  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier);
  run(project, process.execPath, 'program.js');
  // The package's declarations are checked too, which finds any that name a stripped internal.
  const compiler = fromRoot('node_modules/typescript/bin/tsc');
  run(project, process.execPath, compiler, '--noEmit', '--strict', '--module', 'nodenext', 'program.ts');
  checkSourceMaps(join(project, 'node_modules/scenewright/dist'));
  console.log(`Installed and used: ${specifier}`);
}

const folder = mkdtempSync(join(tmpdir(), 'scenewright-package-'));
try {
  run(fromRoot(''), 'npm', 'pack', '--loglevel', 'warn', '--pack-destination', folder);
  const [tarball] = readdirSync(folder);
  run(fromRoot(''), process.execPath, '--input-type', 'module', '--eval', PROGRAM);
  checkInstall(join(folder, 'from-tarball'), join(folder, tarball));

  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: fromRoot(''), encoding: 'utf8' }).trim();
  checkInstall(join(folder, 'from-git'), `git+${pathToFileURL(fromRoot('.git'))}#${commit}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
