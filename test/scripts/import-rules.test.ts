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
  ['layout/a.ts', "await import('../src/b.js');", 'imports/direction'],
  ['src/elements/a.ts', "import 'pixi.js/unsafe-eval';", 'imports/direction'],
  ['src/render/gpu/a.ts', "import 'pixi.js';", 'imports/direction'],
  ['src/render/text/a.ts', "import '../pixi/bundled-pixi.js';", 'imports/direction'],
  [
    'src/render/gpu/a.ts',
    "import { State } from '../pixi/bundled-pixi.js'; console.log(State._id);",
    'imports/direction',
  ],
  [
    'src/render/gpu/a.ts',
    "import { State } from '../pixi/bundled-pixi.js'; console.log(State['id']);",
    'imports/direction',
  ],
  ['src/elements/a.ts', "import 'scenewright';", 'imports/direction'],
  ['demos/a.ts', "import '../src/index.js';", 'imports/direction'],
  ['demos/a.ts', "import 'scenewright/src/index.js';", 'imports/direction'],
  ['demos/gallery/catalog.ts', "import './main.js';", 'imports/no-cycle'],
  ['src/stage/a.ts', 'requestAnimationFrame(() => {});', 'no-restricted-globals'],
])('%s may not say %s', async (file, code, rule) => {
  expect(await brokenRules(file, code)).toEqual([rule]);
});

test.each([
  ['layout/a.ts', "import '../scene/b.js';"],
  ['src/render/pixi/a.ts', "import 'pixi.js';"],
  ['src/render/pixi/a.ts', "import { State } from './bundled-pixi.js'; console.log(State._id);"],
  ['src/render/gpu/a.ts', "import { State } from '../pixi/bundled-pixi.js'; console.log(State.for2d());"],
  ['demos/a.ts', "import 'scenewright';"],
  ['demos/gallery/catalog.ts', "export type { A } from './main.js';"],
  ['src/browser/a.ts', 'requestAnimationFrame(() => {});'],
])('%s may say %s', async (file, code) => {
  expect(await brokenRules(file, code)).toEqual([]);
});
