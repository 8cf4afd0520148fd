import { defineBrowserProvider } from '@vitest/browser';
import { Session } from './session.js';

/** Runs Vitest's browser tests in an ordinary WebKitGTK. Playwright drives only a patched build of its own. */
export function webkit(driverPath: string, viewport: { width: number; height: number }) {
  let session: Session | undefined;
  const provider = {
    name: 'webdriver',
    supportsParallelism: false,
    getCommandsContext: () => ({ session }),
    async openPage(_session: string, url: string) {
      session ??= await Session.start(driverPath);
      const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
      const [across, down] = await session.post('execute/sync', { script, args: [] });
      await session.post('window/rect', { width: viewport.width + across, height: viewport.height + down });
      await session.post('url', { url });
    },
    close: async () => session?.close(),
  };
  return defineBrowserProvider({ name: provider.name, supportedBrowser: ['webkit'], providerFactory: () => provider });
}
