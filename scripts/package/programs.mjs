// The programs in test/package/user-project, and what each of their pages must do in a browser.
import assert from 'node:assert/strict';
import { seePixel } from '../visit.mjs';

export const TOMATO = [255, 99, 71];

async function dragTheBox(page, endX = 300) {
  await seePixel(page, 100, 80, TOMATO);
  await page.mouse.move(100, 80);
  await page.mouse.down();
  await page.mouse.move(300, 80, { steps: 2 });
  await page.mouse.up();
  await seePixel(page, endX, 80, TOMATO);
}

/** The box ends at `x`, which React shows too, and StrictMode has left one canvas. */
function dragInReact(x) {
  return async (page) => {
    await dragTheBox(page, x + 5);
    await page.locator('output', { hasText: String(x) }).waitFor();
    assert.equal(await page.locator('canvas').count(), 1);
  };
}

/** By folder: the `scripts` that run in Node once compiled, and the `pages`, each with what to `look` for. */
export const PROGRAMS = {
  '.': {
    scripts: ['plain-node.js'],
    pages: [
      { file: 'index.html', look: dragTheBox },
      // A worker's URL is a string, which a policy that requires trusted types would refuse.
      { file: 'layout.html', look: (page) => seePixel(page, 170, 40, TOMATO), policy: "default-src 'self'" },
    ],
  },
  react: { scripts: ['server.js'], pages: [{ file: 'index.html', look: dragInReact(240) }] },
  yjs: { scripts: ['sharing.js'], pages: [] },
};
