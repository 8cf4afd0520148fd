import type { Page } from 'playwright';
import { settle } from '../../scripts/screenshot.mjs';

export type Spot = [x: number, y: number];

/** What a person does to a tutorial's app. Controls are found by the names that a screen reader hears. */
export function appIn(page: Page) {
  const named = (role, name: string) => page.getByRole(role, { name, exact: true }).first();
  const boxOf = async (role, name: string) => (await named(role, name).boundingBox())!;

  async function clickAt(spot: Spot, clickCount = 1) {
    await page.mouse.click(...spot, { clickCount });
    await settle(page);
  }

  async function click(role, name: string) {
    const { x, y, width, height } = await boxOf(role, name);
    await clickAt([x + width / 2, y + height / 2]);
  }

  async function drag(from: Spot, to: Spot, beforeRelease?: () => Promise<unknown>) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 3 });
    await beforeRelease?.();
    await page.mouse.up();
    await settle(page);
  }

  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
    await settle(page);
  }

  /** Presses a button of the tool bar, or an item of its menu. */
  async function choose(button: string, item?: string) {
    await click('button', button);
    if (item) await click('menuitem', item);
  }

  async function download(button: string, item?: string) {
    const [file] = await Promise.all([page.waitForEvent('download'), choose(button, item)]);
    return { name: file.suggestedFilename(), buffer: Buffer.concat(await (await file.createReadStream()).toArray()) };
  }

  async function upload(file: { name: string; buffer: Buffer }, button: string, item?: string) {
    const [picker] = await Promise.all([page.waitForEvent('filechooser'), choose(button, item)]);
    await picker.setFiles({ ...file, mimeType: 'application/octet-stream' });
    await settle(page);
  }

  async function reload() {
    await page.reload();
    await named('application', 'Designer').waitFor();
    await settle(page);
  }

  /** The red, green and blue on the screen at a point. */
  function colorAt(spot: Spot) {
    return page.evaluate(([x, y]) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d')!;
      context.drawImage(document.querySelector('canvas')!, -Math.round(x), -Math.round(y));
      return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    }, spot);
  }

  return { page, named, boxOf, clickAt, click, drag, press, choose, download, upload, reload, colorAt };
}
