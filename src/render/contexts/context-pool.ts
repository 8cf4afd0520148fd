import { createGpuRenderer, type GpuRenderer } from '../gpu-renderer.js';

/**
 * A browser takes the oldest GL context away when a page has more than 16, or 8 on Android. This leaves room for the
 * shared one, for those of exports and pixi hosts, and on a desktop for the page's own.
 */
const MOST_OWN_CONTEXTS = 5;

let ownContexts = 0;

/** What a surface draws with. */
export interface Lease {
  readonly renderer: GpuRenderer;
  /** The canvas that has the GL context, and so hears when it is lost and restored. */
  readonly glCanvas: HTMLCanvasElement;
  /** Call it once. */
  release(): void;
}

/** The first few canvases get a GL context each. All the others share one, so there can be any number. */
export async function leaseRenderer(canvas: HTMLCanvasElement): Promise<Lease> {
  if (ownContexts >= MOST_OWN_CONTEXTS) return (await import('./shared-context.js')).joinSharedContext(canvas);
  ownContexts++;
  try {
    const renderer = await createGpuRenderer(canvas);
    const release = (): void => {
      ownContexts--;
      renderer.destroy();
    };
    return { renderer, glCanvas: canvas, release };
  } catch (error) {
    ownContexts--;
    throw error;
  }
}
