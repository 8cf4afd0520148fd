import fontUrl from '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url';
import { expect, onTestFinished, test } from 'vitest';
import { Canvas, TextBlock, exportPng } from 'scenewright';
import { HOST, addDiv, addFrame, largestDifference, mount, pixelsOf } from '../support/page.js';
import { nextFrame } from '../support/real-input.js';

const PATIENCE = { timeout: 10_000 };
/** Ten letters of the monospaced web font. In any fallback they are far narrower. */
const WIDTH = 120;

let count = 0;
const newFamily = () => `Guest ${++count}`;
const labelIn = (fontFamily) => new TextBlock({ text: 'iiiiiiiiii', fontSize: 20, fontFamily });
const sourceOf = (family) => `url("${location.origin}${fontUrl}?${encodeURIComponent(family)}")`;

function declare(page, family, descriptors = '') {
  const style = page.head.appendChild(page.createElement('style'));
  style.textContent = `@font-face { font-family: "${family}"; src: ${sourceOf(family)}; ${descriptors} }`;
  onTestFinished(() => style.remove());
}

async function addLoaded(page, family) {
  const face = await new page.defaultView.FontFace(family, sourceOf(family)).load();
  page.fonts.add(face);
  onTestFinished(() => void page.fonts.delete(face));
}

async function show(label, page = document) {
  const surface = await mount({ root: new Canvas({ children: [label] }) }, addDiv(HOST, page.body));
  await nextFrame();
  await nextFrame();
  return surface;
}

const seeWebFont = (label) => expect.poll(() => label.actualWidth, PATIENCE).toBeCloseTo(WIDTH, 0);

test("in an iframe, text is measured and drawn in that document's fonts", async () => {
  const page = addFrame(HOST).contentDocument;
  const [inner, outer] = [labelIn(newFamily()), labelIn(newFamily())];
  declare(page, inner.fontFamily);
  declare(document, outer.fontFamily);
  const surfaces = [await show(inner, page), await show(outer)];
  await seeWebFont(inner);
  await seeWebFont(outer);
  for (const surface of surfaces) surface.flush();
  expect(largestDifference(...surfaces.map(pixelsOf))).toBeLessThanOrEqual(1);
});

test('text in an iframe raises no error in the page', async () => {
  const errors = [];
  const note = (event) => errors.push(event.message);
  addEventListener('error', note);
  onTestFinished(() => removeEventListener('error', note));
  await show(labelIn('serif'), addFrame(HOST).contentDocument);
  expect(errors).toEqual([]);
});

test.each(['the iframe', 'the page round it'])('a loaded font that is added to %s is noticed', async (where) => {
  const page = addFrame(HOST).contentDocument;
  const label = labelIn(newFamily());
  const nodes = document.querySelectorAll('*').length;
  const surface = await show(label, page);
  await addLoaded(where === 'the iframe' ? page : document, label.fontFamily);
  await seeWebFont(label);
  surface.destroy();
  expect(document.querySelectorAll('*').length).toBe(nodes);
});

test('a font that takes the place of another is noticed', async () => {
  const old = new FontFace(newFamily(), sourceOf('old'));
  document.fonts.add(old);
  await old.load();
  await nextFrame();
  const label = labelIn(newFamily());
  await show(label);
  await addLoaded(document, label.fontFamily);
  document.fonts.delete(old);
  await seeWebFont(label);
});

test.each(['', 'unicode-range: U+62'])("a font arrives with no 'loadingdone', as in Safari; %s", async (range) => {
  const page = addFrame(HOST).contentDocument;
  page.fonts.addEventListener('loadingdone', (event) => event.stopImmediatePropagation());
  const label = labelIn(newFamily()).set({ text: 'bbbbbbbbbb' });
  declare(page, label.fontFamily, range);
  await show(label, page);
  await seeWebFont(label);
});

test('a PNG waits for a font that nothing has asked for yet', async () => {
  const label = labelIn(newFamily());
  declare(document, label.fontFamily);
  const { width } = await createImageBitmap(await exportPng(label));
  expect(width).toBeGreaterThan(WIDTH - 10);
});
