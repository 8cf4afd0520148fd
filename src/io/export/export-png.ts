import type { UIElement } from '../../../layout/ui-element.js';
import { hasEffects } from '../../../scene/effects/visual-effects.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { validateReadback } from '../../browser/browser-images.js';
import { leaseOwnRenderer } from '../../render/contexts/context-pool.js';
import type { GpuRenderer } from '../../render/gpu-renderer.js';
import { paintedWith, resolveElements, type ExportedElements } from './exported-elements.js';
import { withLoadedContent } from './loaded-content.js';
import { withUpToDateTree } from './offscreen-stage.js';
import { resolveOptions, ExportView, type ExportOptions } from './export-view.js';

/** The largest canvas that desktop browsers agree on, and an area that takes 512 MB. */
const LONGEST_SIDE = 32_767;
const MAX_PIXELS = 128_000_000;
const TILE_SIDE = 2048;

/** Exports take turns, because a browser that is asked for too many GL contexts takes one from a live surface. */
let lastExport: Promise<unknown> | undefined;

/**
 * Several elements of one tree, such as a selection, placed and stacked as they are there.
 *
 * @example
 * ```ts
 * import { Rectangle, exportPng } from 'scenewright';
 *
 * const card = new Rectangle({ width: 120, height: 60, fill: 'gold' });
 * const image = new Image();
 * image.src = URL.createObjectURL(await exportPng(card, { scale: 2 }));
 * document.getElementById('app')!.append(image);
 * ```
 */
export function exportPng(elements: Iterable<UIElement>, options?: ExportOptions): Promise<Blob>;
/** An element and all that is inside it, as a PNG file. It waits for pictures and fonts that are still loading. */
export function exportPng(element: UIElement, options?: ExportOptions): Promise<Blob>;
export async function exportPng(given: UIElement | Iterable<UIElement>, options: ExportOptions = {}): Promise<Blob> {
  const exported = resolveElements('exportPng', given);
  const resolved = resolveOptions('exportPng', options);
  if (typeof document === 'undefined') throw new Error('exportPng needs a browser page. Use exportSvg here.');
  validateReadback('exportPng');
  return withLoadedContent(exported.elements, () => {
    const turn = Promise.resolve(lastExport).then(() => render(exported, resolved));
    lastExport = turn.then(
      () => {},
      () => {},
    );
    return turn;
  });
}

async function render(exported: ExportedElements, options: Required<ExportOptions>): Promise<Blob> {
  const tile = document.createElement('canvas');
  const { renderer, glCanvas, release } = await leaseOwnRenderer(tile);
  let whole: OffscreenCanvas;
  try {
    if (exported.elements.flatMap(paintedWith).some(hasEffects)) await renderer.loadEffects?.();
    // Every tile is painted in one go, so that the scene cannot change between two of them.
    whole = withUpToDateTree(exported.elements[0], () =>
      paintTiles(new ExportView(exported, options), options.scale, renderer, tile),
    );
    const context = glCanvas ? tile.getContext('webgl2')! : tile.getContext('2d')!;
    // Safari's 2D context cannot say.
    if (context.isContextLost?.()) throw new Error("exportPng: the canvas's context was lost. Try again.");
  } finally {
    release();
  }
  try {
    return await whole.convertToBlob();
  } catch (cause) {
    throw tooLargeHere(whole, cause);
  } finally {
    whole.width = whole.height = 0;
  }
}

function paintTiles(view: ExportView, scale: number, renderer: GpuRenderer, tile: HTMLCanvasElement): OffscreenCanvas {
  const [width, height] = [view.width, view.height].map((length) => Math.max(1, Math.ceil(length * scale - 1e-6)));
  checkSize({ width, height }, scale);
  const whole = new OffscreenCanvas(width, height);
  const context = whole.getContext('2d', { willReadFrequently: true });
  if (!context) throw tooLargeHere(whole);

  const side = Math.min(TILE_SIDE, renderer.maxSize);
  const size = { width: Math.min(side, width), height: Math.min(side, height) };
  renderer.resize(size.width, size.height);
  for (let y = 0; y < height; y += side) {
    for (let x = 0; x < width; x += side) {
      view.paint(renderer, scale, { x, y, ...size });
      context.drawImage(tile, x, y);
    }
  }
  return whole;
}

function checkSize({ width, height }: Size, scale: number): void {
  const fit = Math.min(LONGEST_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  if (fit >= 1) return;
  throw new RangeError(
    `exportPng: the picture would be ${width} by ${height} pixels; the limit is ${LONGEST_SIDE} a side and ` +
      `${MAX_PIXELS} in all. Use a scale of ${Number((scale * fit * 0.99).toPrecision(3))} or less, or exportSvg.`,
  );
}

function tooLargeHere({ width, height }: Size, cause?: unknown): RangeError {
  const message = `exportPng: this browser cannot make a picture of ${width} by ${height} pixels. Use a lower scale.`;
  return new RangeError(message, { cause });
}
