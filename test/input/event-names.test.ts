import { readFileSync, readdirSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { Rectangle, type ElementEvents } from 'scenewright';
import { bundle } from '../../scripts/bundle.mjs';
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
  const program = `import { Canvas } from 'scenewright';
    for (const name of ${JSON.stringify(names)}) new Canvas().on(name, () => {});
    new Canvas().on('selectionchnged', () => {});`;
  const [{ code, modules }] = await bundle(fromRoot('.'), program, { resolve: { alias: aliases } });
  expect(modules.filter(({ path }) => /\/src\/controls\/(?!event-names)/.test(path))).toEqual([]);
  expect(() => runInNewContext(code)).toThrow("such as 'selectionchanged', or come from defineEvent");
});
