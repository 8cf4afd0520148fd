import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function brokenRules(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map((message) => message.ruleId);
}

test.each([
  ['scene/a.ts', "export * from '../input/b.js';", 'imports/direction'],
  ['input/a.ts', "export type { B } from '../layout/b.js';", 'imports/direction'],
  ['layout/a.ts', "export const a = await import('../src/b.js');", 'imports/direction'],
  ['src/browser/a.ts', "export type { B } from '../elements/text/b.js';", 'imports/direction'],
  ['src/render/a.ts', "export type A = import('../elements/b.js').B;", 'imports/direction'],
  ['src/stage/a.ts', "declare module '../browser/b.js' {}", 'imports/direction'],
  ['src/history/a.ts', "import '../controls/b.js';", 'imports/direction'],
  ['src/designer/a.ts', "import '../index.js';", 'imports/direction'],
  ['src/unlisted/a.ts', "import '../../scene/b.js';", 'imports/direction'],
  ['src/elements/a.ts', "import 'pixi.js/unsafe-eval';", 'imports/direction'],
  ['src/render/gpu/a.ts', "import 'pixi.js';", 'imports/direction'],
  ['src/render/text/a.ts', "import '../pixi/bundled-pixi.js';", 'imports/direction'],
  [
    'src/render/gpu/a.ts',
    "import { State } from '../pixi/bundled-pixi.js'; export const a = String(State._id);",
    'imports/direction',
  ],
  [
    'src/render/gpu/a.ts',
    "import { State } from '../pixi/bundled-pixi.js'; export const a = String(State['id']);",
    'imports/direction',
  ],
  ['src/elements/a.ts', "import 'scenewright';", 'imports/direction'],
  ['demos/a.ts', "import '../src/index.js';", 'imports/direction'],
  ['demos/a.ts', "import 'scenewright/src/index.js';", 'imports/direction'],
  ['demos/gallery/catalog.ts', "import './main.js';", 'imports/no-cycle'],
  ['src/elements/a.ts', 'Object.freeze(Array);', 'no-restricted-syntax'],
  ['src/stage/a.ts', 'export const a = requestAnimationFrame(() => {});', 'no-restricted-globals'],
])('%s may not say %s', async (file, code, rule) => {
  expect(await brokenRules(file, code)).toEqual([rule]);
});

test.each([
  ['layout/a.ts', "import '../scene/b.js';"],
  ['src/io/files/a.ts', "import '../../controls/b.js';"],
  ['src/animation/a.ts', "import '../styles/b.js';"],
  ['src/render/pixi/a.ts', "import 'pixi.js';"],
  ['src/render/pixi/a.ts', "import { State } from './bundled-pixi.js'; export const a = String(State._id);"],
  ['src/render/gpu/a.ts', "import { State } from '../pixi/bundled-pixi.js'; export const a = String(State.for2d());"],
  ['demos/a.ts', "import 'scenewright';"],
  ['demos/gallery/catalog.ts', "export type { A } from './main.js';"],
  ['src/browser/a.ts', 'export const a = requestAnimationFrame(() => {});'],
])('%s may say %s', async (file, code) => {
  expect(await brokenRules(file, code)).toEqual([]);
});
