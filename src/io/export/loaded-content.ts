import type { UIElement } from '../../../layout/ui-element.js';
import { isLive } from '../../browser/browser-images.js';
import { checkFonts, fontsArrived } from '../../browser/page-fonts.js';
import { Bitmap } from '../../elements/pictures/bitmap.js';
import { patternBitmapsIn } from '../../elements/pictures/pattern-users.js';
import { Picture } from '../../elements/pictures/picture.js';
import { paintedWith } from './exported-elements.js';
import { withUpToDateTree } from './offscreen-stage.js';

/** An element that draws from sheets. Asking it keeps its class out of a bundle that only exports. */
interface ShowsBitmaps {
  _bitmapsToLoad(): readonly Bitmap[];
}

/** Waits in a page for the pictures and fonts of some elements, and holds the pictures until `use` has finished. */
export async function withLoadedContent<Result>(
  elements: readonly UIElement[],
  use: () => Promise<Result>,
): Promise<Result> {
  const releases: (() => void)[] = [];
  const hold = (bitmap: Bitmap): Promise<void> => load(bitmap, releases);
  try {
    await Promise.all(bitmapsIn(elements).map(hold));
    // Listing the faces makes WebKit read style sheets that have just been added.
    checkFonts();
    // A browser fetches a font only once some text has been measured in it, and only drawings tell of patterns.
    const patterns = withUpToDateTree(elements[0], () => elements.flatMap(patternBitmapsIn).map(hold));
    await Promise.all([...patterns, fontsArrived()]);
    return await use();
  } finally {
    for (const release of releases) release();
  }
}

function bitmapsIn(elements: readonly UIElement[]): Bitmap[] {
  const bitmaps = elements.flatMap(paintedWith).flatMap((element) => {
    if (element instanceof Picture) return element.source ? [Bitmap.from(element.source)] : [];
    return (element as Partial<ShowsBitmaps>)._bitmapsToLoad?.() ?? [];
  });
  // A canvas or a video has its pixels now or may never have them, so it is not waited for.
  return [...new Set(bitmaps)].filter((bitmap) => !isLive(bitmap._source));
}

/** Holds a bitmap, and resolves once it has arrived or failed. */
function load(bitmap: Bitmap, releases: (() => void)[]): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (bitmap.status !== 'loading' || bitmap._isMoving) resolve();
    };
    releases.push(bitmap.watch(check));
    check();
  });
}
