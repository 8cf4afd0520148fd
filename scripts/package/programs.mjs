// The programs in test/package/user-project, and what each of their pages must do in a browser.
import assert from 'node:assert/strict';
import { seePixel } from '../visit.mjs';

export const TOMATO = [255, 99, 71];

/** Drags the box, which is 120 wide, from 40 towards 240, and sees that it ends at `x`. */
async function dragTheBox(page, x = 240) {
  await seePixel(page, 100, 80, TOMATO);
  await page.mouse.move(100, 80);
  await page.mouse.down();
  await page.mouse.move(300, 80, { steps: 2 });
  await page.mouse.up();
  for (const inside of [x + 2, x + 118]) await seePixel(page, inside, 80, TOMATO);
}

/** The box ends at `x`, which React shows too, and StrictMode has left one canvas. */
function dragInReact(x) {
  return async (page) => {
    await dragTheBox(page, x);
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
  // The app holds the box back, which only a controlled drag allows.
  'react-scene': { scripts: ['server.js'], pages: [{ file: 'index.html', look: dragInReact(120) }] },
  yjs: { scripts: ['sharing.js'], pages: [] },
};
