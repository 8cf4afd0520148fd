import type { CDPSession, Page } from 'playwright';
import type { BrowserCommandContext } from 'vitest/node';

const sessions = new WeakMap<Page, Promise<CDPSession>>();

/** One session a page, because the browser keeps touch points and emulation with the session that set them. */
function sessionOf(page: Page): Promise<CDPSession> {
  const session = sessions.get(page) ?? page.context().newCDPSession(page);
  sessions.set(page, session);
  return session;
}

/** The Node half of `real-input.ts`. */
export const browserCommands = {
  async devtools({ page }: BrowserCommandContext, method: string, parameters: object): Promise<unknown> {
    const session = await sessionOf(page);
    return session.send(method as Parameters<CDPSession['send']>[0], parameters);
  },

  async keyboard({ page }: BrowserCommandContext, action: 'down' | 'up' | 'press' | 'type', text: string) {
    await page.keyboard[action](text);
  },
};
