import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeReference } from '../../scripts/api/reference.mjs';

const BASE = `
abstract class Holder {
  /** Sets values. */ set(): void {}
}
/** The base. */
export class Base extends Holder {
  /** Across. */ declare width: number;
  /** @internal */ cache = 0;
  /** Paints. */ protected draw(): void {}
}
/** Made by the library. */
export class Handle {}
/** The events. */
export interface Events { /** A press. */ click: Handle }`;

const INDEX = `
import { Base } from './base.js';
export { Base, type Events, type Handle } from './base.js';
declare module './base.js' {
  interface Events { /** A drop. */ drop: Handle }
}
const SIDES = ['left', 'right'] as const;
type Pair = [number, number];
/** A size. */
export type Extent<Key extends keyof Box> = Key | Pair;
/** A side. */
export type Side = (typeof SIDES)[number];
/**
 * Unlike a \`Base\`, it is no <div>, nor {{ this }}.
 *
 * @example
 * \`\`\`ts
 * new Box();
 * \`\`\`
 */
export class Box extends Base {
  /** Its neighbours. */ get others(): Set<Base> { return new Set(); }
  protected override draw(): void {}
}
/** Makes one. */
export function box(): Box { return new Box(); }`;

let root: string;
const read = (name: string) => readFileSync(join(root, 'out', name), 'utf8');
const section = (page: string, name: string) => read(page).split(`\n## ${name}\n`)[1].split('\n## ')[0];

beforeAll(async () => {
  root = mkdtempSync(join(tmpdir(), 'scenewright-reference-'));
  const compilerOptions = { strict: true, module: 'esnext', moduleResolution: 'bundler', lib: ['es2023'], types: [] };
  writeFileSync(join(root, 'package.json'), '{ "name": "sample" }');
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(root, 'base.ts'), BASE);
  writeFileSync(join(root, 'index.ts'), INDEX);
  const subjects = [
    { slug: 'boxes', title: 'Boxes', files: [''], manual: [], entry: 'sample' },
    { slug: 'bases', title: 'Bases', files: ['base'], manual: [], entry: 'sample' },
  ];
  await writeReference({
    root,
    tsconfig: join(root, 'tsconfig.json'),
    entries: { sample: join(root, 'index.ts') },
    sections: { All: subjects },
    out: join(root, 'out'),
  });
}, 120_000);

afterAll(() => rmSync(root, { recursive: true }));

test('each subject has a page that names its entry, and a place in the sidebar', () => {
  expect(read('boxes.md')).toMatch(/^# Boxes\n\nImport these from `sample`/);
  expect(read('boxes.md')).toContain('[Box](#box) · [box](#box-1) · [Extent](#extent) · [Side](#side)');
  expect(JSON.parse(read('sidebar.json'))[0].items).toEqual([
    { text: 'Boxes', link: '/api/boxes' },
    { text: 'Bases', link: '/api/bases' },
  ]);
});

test('a class links to its base, and repeats nothing from it', () => {
  expect(section('boxes.md', 'Box')).toContain('class **Box** extends [Base](bases.md#base)');
  expect(section('boxes.md', 'Box')).toContain('readonly **others**: Set\\<[Base](bases.md#base)\\>');
  expect(section('boxes.md', 'Box')).not.toMatch(/width|draw|\*\*set/);
});

test('the members of a base that is not exported are on the first class that is, and internals are nowhere', () => {
  expect(section('bases.md', 'Base')).toContain('**set**(): void');
  expect(read('bases.md')).not.toMatch(/Holder|cache|base\.ts/);
});

test('an interface has the members that other files add, and a union made from a table has its values', () => {
  expect(section('bases.md', 'Events')).toMatch(/\*\*click\*\*[^]*\*\*drop\*\*/);
  expect(section('boxes.md', 'Side')).toContain("= 'left' \\| 'right'");
});

test('a type reads as it is written, with an alias that is not exported spelt out', () => {
  expect(section('boxes.md', 'Extent')).toContain('Key extends keyof [Box](#box)\\> = Key \\| \\[number, number\\]');
});

test('a class that is exported as a type says so', () => {
  expect(section('bases.md', 'Handle')).toContain('exported as a type');
});

test('a comment links to the exports that it names, keeps its example, and has nothing that Vue would run', () => {
  expect(section('boxes.md', 'Box')).toContain(
    'Unlike a [`Base`](bases.md#base), it is no &lt;div>, nor <span v-pre>{{</span> this }}.',
  );
  expect(section('boxes.md', 'Box')).toContain('```ts\nnew Box();\n```');
});
