import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from '../../../scripts/project.mjs';

const read = (path) => JSON.parse(readFileSync(fromRoot(path), 'utf8'));
const manifest = read('package.json');
const installed = (name) => read(`node_modules/${name}/package.json`).version;

test('the renderer is built from exactly the version of pixi that the tests run on', () => {
  expect(manifest.devDependencies['pixi.js']).toBe(installed('pixi.js'));
  expect(manifest.dependencies).not.toHaveProperty(['pixi.js']);
});

test("an app's own pixi, which only PixiHost uses, may be as old as the oldest that is tested", () => {
  expect(manifest.peerDependencies['pixi.js']).toBe(`^${installed('pixi-8.0')}`);
});

test('the other versions that PixiHost is tested with are what their names say', () => {
  const aliases = Object.keys(manifest.devDependencies).filter((name) => name.startsWith('pixi-'));
  expect(aliases).toEqual(['pixi-8.0', 'pixi-8.12', 'pixi-8.22']);
  for (const name of aliases) {
    expect(manifest.devDependencies[name]).toBe(`npm:pixi.js@${installed(name)}`);
    expect(installed(name).startsWith(`${name.slice('pixi-'.length)}.`)).toBe(true);
  }
});
