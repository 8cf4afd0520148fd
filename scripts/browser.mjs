import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

/** Chrome's installers for macOS and Windows leave it off the PATH. */
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const FLAGS = [
  // Without a GPU, Chromium offers WebGL2 only when told that software GL is welcome.
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The path of a Chromium: `SCENEWRIGHT_BROWSER`, else one on the PATH, else the one in `@sparticuz/chromium`. */
export async function findBrowser() {
  const setting = process.env.SCENEWRIGHT_BROWSER;
  if (setting) {
    if (isProgram(setting)) return setting;
    throw new Error(`SCENEWRIGHT_BROWSER must be the full path of Chrome or Chromium; got '${setting}'.`);
  }

  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const installed = [...onPath, ...INSTALLED].find(isProgram);
  if (installed) return installed;

  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser was found. Install Chrome or Chromium, or set SCENEWRIGHT_BROWSER to its full path.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

/** Playwright's launch options for a headless Chromium with WebGL2. */
export async function launchOptions(extraFlags = []) {
  return { executablePath: await findBrowser(), headless: true, args: [...FLAGS, ...extraFlags] };
}

/** Starts a headless Chromium with WebGL2. */
export async function launchBrowser(extraFlags = []) {
  const { chromium } = await import('playwright');
  return chromium.launch(await launchOptions(extraFlags));
}
