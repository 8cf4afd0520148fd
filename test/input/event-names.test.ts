import { readFileSync, readdirSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { build, type Rolldown } from 'vite';
import { expect, test } from 'vitest';
import { Rectangle, type ElementEvents } from 'scenewright';
import { aliases, fromRoot } from '../../scripts/project.mjs';

/** Every name that some file adds to `ElementEvents`. */
const names = ['input', 'layout', 'src'].flatMap((folder) =>
  readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => {
      const text = readFileSync(fromRoot(`${folder}/${path}`), 'utf8');
      const members = text.match(/^( *)(?:export )?interface ElementEvents \{$([^]*?)^\1\}/m)?.[2] ?? '';
      return [...members.matchAll(/^ +(\w+): /gm)].map((match) => match[1] as keyof ElementEvents);
    }),
);

test('every event that has a type can be listened for', () => {
  expect(names).toEqual(expect.arrayContaining(['click', 'sizechanged', 'thumbend', 'itemcollapsed']));
  for (const name of names) expect(() => new Rectangle().on(name, () => {})).not.toThrow();
});

test('a bundle with no control accepts their events, and suggests one for a misspelt name', async () => {
  const lib = { entry: fromRoot('test/input/listening-program.ts'), name: 'program', formats: ['iife' as const] };
  const config = { logLevel: 'error', resolve: { alias: aliases }, build: { write: false, lib } } as const;
  const [{ output }] = (await build({ configFile: false, ...config })) as Rolldown.RolldownOutput[];
  const { code, modules } = output[0];
  const held = Object.keys(modules).filter((path) => modules[path].renderedLength > 0);
  expect(held.filter((path) => /\/src\/controls\//.test(path))).toEqual([]);

  const { listen } = runInNewContext(`${code}; program`) as { listen: (name: string) => void };
  for (const name of names) expect(() => listen(name)).not.toThrow();
  expect(() => listen('selectionchnged')).toThrow("such as 'selectionchanged', or come from defineEvent");
});
