import { expect, onTestFinished, test } from 'vitest';
import { openGallery, settle } from '../../scripts/screenshot.mjs';

test('the panels of the controls demo edit a shape by mouse, keys and touch', async () => {
  const { page, errors, close } = await openGallery('controls', { height: 1500, touch: true });
  onTestFinished(close);
  const find = (role, name: string) => page.getByRole(role, { name, exact: true }).first();
  async function middleOf(role, name: string): Promise<[number, number]> {
    await find(role, name).waitFor();
    await settle(page);
    const box = (await find(role, name).boundingBox())!;
    return [box.x + box.width / 2, box.y + box.height / 2];
  }

  await page.touchscreen.tap(...(await middleOf('button', 'Fill')));
  await page.touchscreen.tap(...(await middleOf('slider', 'Hue')));
  await expect.poll(() => find('slider', 'Hue').getAttribute('aria-valuenow')).toBe('180');
  await page.keyboard.press('Escape');

  await page.mouse.click(...(await middleOf('tab', 'Outline')));
  await page.mouse.dblclick(...(await middleOf('treeitem', 'Badge')));
  await settle(page);
  await page.keyboard.type('Stamp');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Alt+ArrowUp');
  await expect.poll(() => find('treeitem', 'Stamp').getAttribute('aria-posinset')).toBe('1');
  expect(errors).toEqual([]);
});
