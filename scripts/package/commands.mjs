import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../project.mjs';

/** Runs a program in a folder, and throws if it fails. */
export function run(cwd, program, ...args) {
  execFileSync(program, args, { cwd, stdio: 'inherit' });
}

/** The version of a package that this repository is developed with. */
export function versionOf(name) {
  return JSON.parse(readFileSync(fromRoot(`node_modules/${name}/package.json`), 'utf8')).version;
}

/** Leaves a project with Vite and these dependencies, and no others. */
export function install(project, dependencies) {
  const manifest = { private: true, type: 'module', dependencies: { vite: versionOf('vite'), ...dependencies } };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  // A user's own settings could hide a conflict between peers.
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', '--no-legacy-peer-deps', '--no-force');
}

/** Builds the pages in a folder of a project into that folder's `dist`, and returns the path of that. */
export function build(project, folder, ...options) {
  run(join(project, folder), process.execPath, join(project, 'node_modules/vite/bin/vite.js'), 'build', ...options);
  return join(project, folder, 'dist');
}
