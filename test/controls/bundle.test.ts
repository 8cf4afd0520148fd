import { expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.mjs';
import { fromRoot } from '../../scripts/project.mjs';

test('a program that uses only Button holds no other control', { timeout: 120_000 }, async () => {
  const chunks = await bundle(fromRoot('src'), "import { Button } from './index.js'; console.log(new Button());");
  const paths = chunks.flatMap((chunk) => chunk.modules.map((module) => module.path));
  const inFolders = paths.flatMap((path) => /src\/controls\/(.+\/.+)\.ts$/.exec(path)?.[1] ?? []);
  expect(inFolders.sort()).toEqual(['buttons/button', 'buttons/button-base', 'buttons/prepare-command']);
});

test('a program with shapes, text, data and animation holds no control', { timeout: 120_000 }, async () => {
  const names = 'Surface, Canvas, Rectangle, TextBlock, ZoomViewer, ObservableList, Style, animate, bound';
  const chunks = await bundle(fromRoot('src'), `import { ${names} } from './index.js'; console.log(${names});`);
  const paths = chunks.flatMap((chunk) => chunk.modules.map((module) => module.path));
  expect(paths.some((path) => path.endsWith('text-block.ts'))).toBe(true);
  expect(paths.filter((path) => path.includes('src/controls/'))).toEqual([]);
});
