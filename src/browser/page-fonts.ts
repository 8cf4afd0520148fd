/** The documents of iframes and other windows that show text, each with its number of surfaces. */
const otherDocuments = new Map<Document, number>();

let onFontsChanged: (() => void) | null = null;
let knownFaces: readonly FontFace[] = [];
let isCheckQueued = false;

/** Calls back whenever the page's web fonts change. Does nothing where there is no page. */
export function watchFonts(onChange: () => void): void {
  if (!globalThis.document?.fonts) return;
  onFontsChanged = onChange;
  knownFaces = listFaces();
  document.fonts.addEventListener('loadingdone', checkFonts);
}

/** Lets text use the web fonts of another document than the code's, until `signal` aborts. */
export function includeFontsOf(page: Document, signal: AbortSignal): void {
  function count(change: number): void {
    const surfaces = (otherDocuments.get(page) ?? 0) + change;
    if (surfaces > 0) otherDocuments.set(page, surfaces);
    else otherDocuments.delete(page);
    // Text may be in the middle of being measured.
    queueMicrotask(checkFonts);
  }
  count(1);
  page.fonts.addEventListener('loadingdone', () => checkFonts(), { signal });
  signal.addEventListener('abort', () => count(-1));
}

/**
 * A canvas knows only the web fonts of the window that made it. This is the window whose canvas a list of families
 * needs, or `undefined` if the code's own will do.
 */
export function windowWithFont(families: string): object | undefined {
  if (otherDocuments.size === 0) return undefined;
  for (const name of families.split(',').map(bareFamily)) {
    const owner = pages().find(({ fonts }) => [...fonts].some(({ family }) => bareFamily(family) === name));
    if (owner) return owner === document ? undefined : (owner.defaultView ?? undefined);
  }
  return undefined;
}

/** Calls the watcher if a face has come, gone or loaded since the last check. */
export function checkFonts(): void {
  const faces = listFaces();
  if (faces.length === knownFaces.length && faces.every((face, index) => face === knownFaces[index])) return;
  knownFaces = faces;
  onFontsChanged?.();
}

/** Resolves once the fonts that are on their way have arrived or failed, and the watcher has been called. */
export async function fontsArrived(): Promise<void> {
  await Promise.all(pages().map(({ fonts }) => whenLoaded(fonts)));
  checkFonts();
}

/** Measuring text can start a download, and Safari never fires `loadingdone`. */
export function expectFonts(): void {
  if (isCheckQueued || !onFontsChanged) return;
  isCheckQueued = true;
  queueMicrotask(() => {
    isCheckQueued = false;
    for (const { fonts } of pages()) if (fonts.status === 'loading') void whenLoaded(fonts).then(checkFonts);
  });
}

/** WebKit's `ready` does not wait for a download that an offscreen canvas started. */
function whenLoaded(fonts: FontFaceSet): Promise<unknown> {
  const loading = [...fonts].filter(({ status }) => status === 'loading');
  return Promise.allSettled([fonts.ready, ...loading.map(({ loaded }) => loaded)]);
}

/** An iframe may be removed before its surface is destroyed, and its fonts are then never ready. */
function pages(): Document[] {
  return [document, ...otherDocuments.keys()].filter((page) => page.defaultView);
}

/** A face that has loaded is listed twice, so that loading changes the list. */
function listFaces(): FontFace[] {
  const faces = pages().flatMap(({ fonts }) => [...fonts]);
  return [...faces, ...faces.filter(({ status }) => status === 'loaded')];
}

/** A family's name in the one spelling that can be compared. */
export function bareFamily(family: string): string {
  return family
    .replace(/["'\\]/g, '')
    .trim()
    .toLowerCase();
}
