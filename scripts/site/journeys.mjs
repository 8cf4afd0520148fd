// What a reader does on the site. Each journey gets a new page and the site's address, and throws if it goes wrong.
import assert from 'node:assert/strict';
import { settle } from '../screenshot.mjs';
import { DESKTOP, drawnFrame, openPage, PHONE, seeDrawing } from './visitor.mjs';

const SEARCHES = ['scene graph', 'serialization', 'IME', 'HiDPI', 'SSR'];

/** Types in the search box, and gives the address and the text of each result. */
async function search(page, words) {
  if (!(await page.locator('#localsearch-input').isVisible())) await page.locator('#local-search button').click();
  await page.locator('#localsearch-input').fill('');
  await page.locator('.result').first().waitFor({ state: 'detached' });
  await page.locator('#localsearch-input').fill(words);
  await page.locator('.result mark, .no-results').first().waitFor({ state: 'attached' });
  return page.locator('a.result').evaluateAll((links) => links.map(({ href, textContent }) => [href, textContent]));
}

const scrollOf = (page) => page.evaluate(() => scrollY);

async function middleOf(frame) {
  const { x, y, width, height } = await (await frame.frameElement()).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Does a gesture in the middle of a frame, and waits for the page to scroll. */
async function scrollPast(page, frame, gesture) {
  const before = await scrollOf(page);
  await gesture(page, await middleOf(frame));
  await page.waitForFunction((before) => scrollY > before + 20, before);
}

async function wheel(page, { x, y }) {
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 100);
}

async function swipe(page, { x, y }) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  // On a busy machine, waiting between the steps would make a long press.
  const moves = () => [20, 40, 60, 80, 100].map((distance) => touch('touchMove', { x, y: y - distance }));
  await Promise.all([touch('touchStart', { x, y }), ...moves()]);
  await touch('touchEnd');
}

async function searchFindsTheManual(page, url) {
  await openPage(page, `${url}changelog.html`);
  const missed = [];
  for (const words of SEARCHES) {
    const [[href, text] = []] = await search(page, words);
    const isFound = href?.startsWith(url) && !href.startsWith(`${url}api/`) && new RegExp(words, 'i').test(text);
    if (!isFound) missed.push(`"${words}" finds ${href ?? 'nothing'}`);
  }
  assert.deepEqual(missed, []);

  const results = (await search(page, 'ZoomViewer')).map(([href]) => href.startsWith(`${url}api/`));
  assert.deepEqual(
    [results[0], results.includes(true)],
    [false, true],
    'A class is not found in the manual, and then the reference.',
  );
}

/** Loads a deep page, and goes on from it without loading another. */
async function routerAndFontsWork(page, url) {
  await openPage(page, `${url}api/`);
  await page.evaluate(() => (window.isSameDocument = true));
  await page.getByRole('link', { name: 'Manual', exact: true }).first().click();
  await drawnFrame(page.locator('.sample.live'));
  assert.equal(page.url(), `${url}getting-started.html`);
  await page.getByRole('link', { name: 'Reference', exact: true }).first().click();
  const heading = page.getByRole('heading', { name: /^API reference/ });
  await heading.waitFor();
  assert.equal(page.url(), `${url}api/`);

  const [[href]] = await search(page, 'minimap');
  await page.keyboard.press('Enter');
  await heading.waitFor({ state: 'detached' });
  assert.deepEqual([page.url(), await page.evaluate(() => window.isSameDocument)], [href, true]);

  const fonts = await page.evaluate(() => [...document.fonts].map(({ family, status }) => `${family} ${status}`));
  assert.match(fonts.join(), /Inter Variable"? loaded/);
}

async function galleryDrawsAndSharesTheTheme(page, url) {
  await openPage(page, url);
  const scene = await drawnFrame(page.locator('.scene'));
  await page.locator('.VPNavBarAppearance button').click();
  await scene.waitForFunction(() => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(document.querySelector('canvas'), -4, -4);
    const [red, , , alpha] = context.getImageData(0, 0, 1, 1).data;
    return red < 64 && alpha === 255;
  });

  await page.getByRole('link', { name: 'Gallery', exact: true }).first().click();
  await page.locator('[data-theme=dark] #stage[aria-busy=false]').waitFor();
  await seeDrawing(page);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.locator('[data-theme=light] #stage[aria-busy=false]').waitFor();
  await page.getByRole('link', { name: 'Manual' }).click();
  await page.locator('html:not(.dark) .manual').waitFor();
}

async function wheelIsThePagesUntilAClick(page, url) {
  await openPage(page, url);
  await scrollPast(page, await drawnFrame(page.locator('.scene')), wheel);

  await openPage(page, `${url}getting-started.html`);
  const frame = await drawnFrame(page.locator('.sample.live'));
  await scrollPast(page, frame, wheel);
  // The browser keeps the wheel with what it last scrolled for half a second.
  await page.waitForTimeout(1000);

  const [middle, before] = [await middleOf(frame), await scrollOf(page)];
  await frame.evaluate(() => addEventListener('wheel', (event) => (window.isTaken = event.defaultPrevented)));
  await page.mouse.click(middle.x, middle.y);
  await page.locator('.window.engaged').waitFor();
  await wheel(page, middle);
  await frame.waitForFunction(() => window.isTaken);
  await settle(page);
  assert.equal(await scrollOf(page), before);
}

async function fingerScrollsPastFrames(page, url) {
  await openPage(page, url);
  await scrollPast(page, await drawnFrame(page.locator('.scene')), swipe);
  await openPage(page, `${url}getting-started.html`);
  await scrollPast(page, await drawnFrame(page.locator('.sample.live')), swipe);
}

async function samplesRunAndRestart(page, url) {
  await openPage(page, `${url}layout.html`);
  const sample = page.locator('.sample.run').first();
  await sample.getByRole('button', { name: 'Run' }).click();
  const first = await drawnFrame(sample);
  await sample.getByRole('button', { name: 'Restart' }).click();
  assert.notEqual(await drawnFrame(sample), first);

  await openPage(page, `${url}tutorial-diagram-editor.html`);
  await drawnFrame(page.locator('.sample.result'));
}

async function sidebarShowsThePage(page, url) {
  for (const path of ['sharing.html', 'api/yjs.html']) {
    await openPage(page, url + path);
    await page.waitForFunction(() => {
      const box = document.querySelector('.VPSidebarItem.is-active')?.getBoundingClientRect();
      return box?.height > 0 && box.top > 0 && box.bottom < innerHeight;
    });
  }
}

/** Each journey, with its screen. Those that are `everywhere` depend on the sub-path, and are made under another too. */
export const journeys = [
  { run: searchFindsTheManual, screen: DESKTOP },
  { run: routerAndFontsWork, screen: DESKTOP, everywhere: true },
  { run: galleryDrawsAndSharesTheTheme, screen: DESKTOP, everywhere: true },
  { run: wheelIsThePagesUntilAClick, screen: DESKTOP },
  { run: fingerScrollsPastFrames, screen: PHONE },
  { run: samplesRunAndRestart, screen: DESKTOP },
  { run: sidebarShowsThePage, screen: DESKTOP },
];
