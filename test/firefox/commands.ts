import type { Page, TouchHandle } from 'puppeteer-core';

const MODIFIER_BITS = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };

const heldKeys = new Set<string>();
const fingers = new Map<number, TouchHandle>();

async function withModifiers(page: Page, bits: number, act: () => Promise<void>): Promise<void> {
  const keys = Object.keys(MODIFIER_BITS).filter((key) => bits & MODIFIER_BITS[key] && !heldKeys.has(key));
  for (const key of keys) await page.keyboard.down(key);
  await act();
  for (const key of keys) await page.keyboard.up(key);
}

/** The DevTools methods that the tests use, in terms of WebDriver BiDi. */
const METHODS = {
  async 'Input.dispatchMouseEvent'(page: Page, { type, x, y, button, deltaX, deltaY, modifiers, pointerType }) {
    if (pointerType === 'pen') throw new Error("Firefox's driver has no pen.");
    const actions = {
      mouseMoved: () => page.mouse.move(x, y),
      mousePressed: () => page.mouse.down({ button }),
      mouseReleased: () => page.mouse.up({ button }),
      mouseWheel: () => page.mouse.wheel({ deltaX, deltaY }),
    };
    await withModifiers(page, modifiers, actions[type]);
  },

  async 'Input.dispatchTouchEvent'(page: Page, { type, touchPoints }) {
    // A first finger that comes straight after other input, such as a wheel, can fail to reach the page.
    if (type === 'touchStart' && fingers.size === 0) await new Promise((resolve) => setTimeout(resolve, 1000));
    for (const { id, x, y } of type === 'touchCancel' ? [...fingers.keys()].map((id) => ({ id })) : touchPoints) {
      const finger = fingers.get(id);
      if (type === 'touchStart' && !finger) fingers.set(id, await page.touchscreen.touchStart(x, y));
      if (type === 'touchMove') await finger.move(x, y);
      if (type === 'touchEnd' || type === 'touchCancel') await finger.end().then(() => fingers.delete(id));
    }
  },

  'Emulation.setDeviceMetricsOverride': (page: Page, { width, height, deviceScaleFactor }) =>
    page.setViewport({ width, height, deviceScaleFactor }),

  // Firefox wakes media queries for an emulated pixel ratio by itself.
  'Emulation.setEmulatedMedia': () => {},

  'Page.captureScreenshot': async (page: Page) => ({
    data: await page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
  }),
};

/** What `../support/browser-commands.ts` is for Chromium. */
export const firefoxCommands = {
  async devtools({ page }, method: string, parameters: object) {
    if (!(method in METHODS)) throw new Error(`Firefox's driver has nothing like ${method}.`);
    return METHODS[method](page, parameters);
  },

  async keyboard({ page }, action: 'down' | 'up' | 'press' | 'type', text: string) {
    if (action === 'type') return page.keyboard.type(text);
    const keys = text.split(/\+(?=.)/).map((key) => (key === 'Space' ? ' ' : key));
    for (const key of action === 'up' ? [] : keys) await page.keyboard.down(key).then(() => heldKeys.add(key));
    for (const key of action === 'down' ? [] : keys.reverse()) {
      await page.keyboard.up(key).then(() => heldKeys.delete(key));
    }
  },
};
