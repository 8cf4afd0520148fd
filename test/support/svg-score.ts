// Compares an import with the browser's own picture of a file, for the tests and for scripts/score-svg.mjs.
import { Canvas, Picture, Surface, exportSvg, loadScene, saveScene, type Size, type UIElement } from 'scenewright';
import { importSvg } from 'scenewright/svg';
import { bytesOfDataUrl, dataUrlOf } from '../../src/platform/data-url.js';

const LONGER_SIDE = 400;
const MOST_APART = 48;

let shared: { surface: Surface; host: HTMLElement } | undefined;

function whiteCanvas({ width, height }: Size): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  })!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  return context;
}

/** A picture on white, stretched to a size. */
export function pixelsOf(source: CanvasImageSource, size: Size, shown = size): ImageData {
  const context = whiteCanvas(size);
  context.drawImage(source, 0, 0, shown.width, shown.height);
  return context.getImageData(0, 0, size.width, size.height);
}

async function decode(url: string): Promise<HTMLImageElement | null> {
  const image = Object.assign(new Image(), { src: url });
  return image.decode().then(
    () => image,
    () => null,
  );
}

/** The browser's picture of a file on white, with the longer side 400 pixels, or `null` if it refuses the file. */
export async function referenceOf(url: string): Promise<ImageData | null> {
  const image = await decode(url);
  if (!image?.naturalWidth || !image.naturalHeight) return null;
  // An image with only a view box reports a small size in whole pixels, so its proportions are read from its layout.
  image.style.cssText = 'position:absolute;width:10000px';
  document.body.append(image);
  const laidOut = 10_000 / image.getBoundingClientRect().height;
  const natural = image.naturalWidth / image.naturalHeight;
  const ratio = Math.abs(laidOut / natural - 1) < 0.5 ? laidOut : natural;
  image.remove();
  const [width, height] = [Math.min(1, ratio), Math.min(1, 1 / ratio)].map((share) =>
    Math.max(1, Math.round(LONGER_SIDE * share)),
  );
  return pixelsOf(image, { width, height });
}

/** An imported root on white, stretched to a size. */
export async function pictureOf(root: UIElement, size: Size): Promise<ImageData> {
  if (!shared) {
    const host = document.body.appendChild(document.createElement('div'));
    host.style.cssText = `position:absolute;width:${LONGER_SIDE}px;height:${LONGER_SIDE}px`;
    shared = { host, surface: new Surface(host, { background: 'white', tileCache: false }) };
  }
  const { surface } = shared;
  await surface.ready;
  const [scaleX, scaleY] = [size.width / Number(root.width) || 1, size.height / Number(root.height) || 1];
  surface.root = new Canvas({ children: [new Canvas({ scaleX, scaleY, children: [root] })] });
  const errors: unknown[] = [];
  const stop = surface.on('error', (error) => errors.push(error));
  // The first frame with an effect waits for the code that draws it.
  const { frames } = surface.stats;
  surface.flush();
  while (surface.stats.frames === frames && errors.length === 0) await new Promise(requestAnimationFrame);
  const urls = new Set(saveScene(root).match(/"data:[^"]*"/g));
  await Promise.all([...urls].map((url) => decode(JSON.parse(url))));
  // Pictures and patterns have their own copies to decode, and text that has been stretched is drawn again.
  for (let frame = 0; frame < (urls.size > 0 ? 4 : 0); frame++) await new Promise(requestAnimationFrame);
  surface.background = surface.background === 'white' ? '#fff' : 'white';
  surface.flush();
  stop();
  if (errors.length > 0) throw errors[0];
  return pixelsOf(surface.canvas, size, { width: LONGER_SIDE, height: LONGER_SIDE });
}

/** Takes the surface of `pictureOf` out of the page. */
export function closeScorer(): void {
  shared?.surface.destroy();
  shared?.host.remove();
  shared = undefined;
}

/**
 * The pixels that are wrong, and how many may be. One is wrong if it differs from its twin by more than 48 in a
 * channel, and either of the two has no match among its eight neighbours in the other picture.
 */
export function compare(reference: ImageData, picture: ImageData): { wrong: number[]; allowed: number } {
  const { width, height } = reference;
  const matches = (a: Uint8ClampedArray, i: number, b: Uint8ClampedArray, j: number): boolean =>
    Math.abs(a[4 * i] - b[4 * j]) <= MOST_APART &&
    Math.abs(a[4 * i + 1] - b[4 * j + 1]) <= MOST_APART &&
    Math.abs(a[4 * i + 2] - b[4 * j + 2]) <= MOST_APART;
  function hasNeighbour(a: Uint8ClampedArray, at: number, b: Uint8ClampedArray): boolean {
    const [x, y] = [at % width, Math.floor(at / width)];
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        if (matches(a, at, b, row * width + column)) return true;
      }
    }
    return false;
  }
  const [a, b] = [reference.data, picture.data];
  const wrong: number[] = [];
  let inked = 0;
  for (let at = 0; at < width * height; at++) {
    if ((a[4 * at] & a[4 * at + 1] & a[4 * at + 2]) !== 255) inked++;
    if (!matches(a, at, b, at) && !(hasNeighbour(a, at, b) && hasNeighbour(b, at, a))) wrong.push(at);
  }
  return { wrong, allowed: Math.max(40, Math.floor(inked * 0.02)) };
}

/** Some pictures side by side, as a PNG file in base 64. */
export function toPng(...pictures: ImageData[]): string {
  const [{ width, height }] = pictures;
  const context = whiteCanvas({ width: width * pictures.length, height });
  pictures.forEach((picture, index) => context.putImageData(picture, index * width, 0));
  return context.canvas.toDataURL().split(',')[1];
}

function hasPicture(root: UIElement): boolean {
  return [root, ...root.descendants()].some(
    (element) => element instanceof Picture || (element.mask && hasPicture(element.mask)),
  );
}

/** One file to score. It and the pictures are in base 64. */
interface Request {
  file: string;
  reference?: string;
  /** Whether a failure comes with the reference, the import and the wrong pixels side by side. */
  wantsSheet: boolean;
  /** Whether the import is exported, and that file is scored. */
  viaExport?: boolean;
}

/** Scores a file after saving and loading it. It gives `null` if the browser refuses the file. */
export async function scoreFile(
  request: Request,
): Promise<{ problem?: string; reference?: string; sheet?: string } | null> {
  const url = `data:image/svg+xml;base64,${request.file}`;
  const cached = request.reference && (await decode(`data:image/png;base64,${request.reference}`));
  let reference = cached
    ? pixelsOf(cached, { width: cached.naturalWidth, height: cached.naturalHeight })
    : await referenceOf(url);
  if (!reference) return null;
  const result = { reference: cached ? undefined : toPng(reference) };
  try {
    const bytes = bytesOfDataUrl(url)!;
    let root = loadScene(saveScene((await importSvg(bytes)).root));
    if (hasPicture(root) && !/<(\w+:)?(image|filter|foreignObject)\b/.test(new TextDecoder().decode(bytes))) {
      return { ...result, problem: 'it holds a Picture' };
    }
    let picture = await pictureOf(root, reference);
    if (request.viaExport) {
      root.remove();
      const area = { x: 0, y: 0, width: Number(root.width), height: Number(root.height) };
      const exported = await exportSvg(root, { area, embedFonts: true });
      reference = (await referenceOf(dataUrlOf('image/svg+xml', new TextEncoder().encode(exported))))!;
      root = (await importSvg(exported)).root;
      picture = await pictureOf(root, reference);
    }
    const { wrong, allowed } = compare(reference, picture);
    if (wrong.length <= allowed) return result;
    const marks = whiteCanvas(reference).getImageData(0, 0, reference.width, reference.height);
    for (const at of wrong) marks.data.set([255, 0, 0], 4 * at);
    const sheet = request.wantsSheet ? toPng(reference, picture, marks) : undefined;
    return { ...result, sheet, problem: `${wrong.length} wrong pixels, where ${allowed} are allowed` };
  } catch (error) {
    return { ...result, problem: String((error as Error).stack ?? error).slice(0, 400) };
  }
}
