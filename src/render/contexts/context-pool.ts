import type { GpuRenderer } from '../gpu-renderer.js';

/**
 * A browser takes the oldest GL context away when a page has more than 16, or 8 on Android. This leaves room for the
 * shared one, for those of exports and pixi hosts, and on a desktop for the page's own.
 */
const MAX_OWN_CONTEXTS = 5;

let ownContexts = 0;
/** The leases of WebGL renderers that have not been released. */
const glLeases = new Set<Lease>();
/**
 * How many WebGL renderers are on their way. While one is, the browser need not be asked again whether it has WebGL2.
 */
let loading = 0;

/** What a surface draws with. */
export interface Lease {
  readonly renderer: GpuRenderer;
  /** The canvas that has the GL context, and so gets the events when it is lost and restored. Canvas 2D has none. */
  readonly glCanvas: HTMLCanvasElement | null;
  /** Call it once. */
  release(): void;
}

/** The first few canvases get a GL context each. All the others share one, so there can be any number. */
export async function leaseRenderer(canvas: HTMLCanvasElement): Promise<Lease> {
  if (ownContexts >= MAX_OWN_CONTEXTS) {
    return leaseEither(canvas, async () => (await import('./webgl-code.js')).joinSharedContext);
  }
  ownContexts++;
  try {
    const lease = await leaseOwnRenderer(canvas);
    const release = (): void => {
      ownContexts--;
      lease.release();
    };
    if (lease.glCanvas) return { ...lease, release };
    ownContexts--;
    return lease;
  } catch (error) {
    ownContexts--;
    throw error;
  }
}

/** A renderer that no other canvas shares. It does not count as one of the first few, so release it soon. */
export function leaseOwnRenderer(canvas: HTMLCanvasElement): Promise<Lease> {
  return leaseEither(canvas, async () => {
    const { createGpuRenderer } = await import('./webgl-code.js');
    return async () => leaseOf(await createGpuRenderer(canvas), canvas);
  });
}

/** WebGL2 where the browser has it, and otherwise Canvas 2D. Only the code for the one that is used is fetched. */
async function leaseEither(
  canvas: HTMLCanvasElement,
  loadWebGl: () => Promise<(canvas: HTMLCanvasElement) => Promise<Lease>>,
): Promise<Lease> {
  let cause: unknown;
  markContextsAsUsed();
  if (loading > 0 || hasWebGl2()) {
    loading++;
    const leaseWebGl = await loadWebGl().finally(() => loading--);
    try {
      const lease = await leaseWebGl(canvas);
      glLeases.add(lease);
      return { ...lease, release: () => glLeases.delete(lease) && lease.release() };
    } catch (error) {
      cause = error;
    }
  }
  const context = canvas.getContext('2d');
  if (!context) {
    // A canvas that was given a GL context can have no other.
    throw (
      cause ??
      new Error(
        'Scenewright needs WebGL2 or Canvas 2D, and this browser gave neither. Check its settings for canvases and hardware acceleration.',
      )
    );
  }
  const { CanvasRenderer } = await import('../canvas-2d/canvas-renderer.js');
  return leaseOf(new CanvasRenderer(context), null);
}

/**
 * WebKit counts a released context until it is collected, and makes room for a new one by taking the one that has gone
 * longest without drawing. A clear of no buffers counts as drawing.
 */
function markContextsAsUsed(): void {
  const canvases = new Set(Array.from(glLeases, ({ glCanvas }) => glCanvas));
  for (const canvas of canvases) canvas?.getContext('webgl2')?.clear(0);
}

/** It asks a spare canvas, because one that gets a lost GL context can never get a 2D one. */
function hasWebGl2(): boolean {
  try {
    const spare = document.createElement('canvas');
    spare.width = spare.height = 1;
    const gl = spare.getContext('webgl2', { antialias: false, depth: false });
    if (!gl || gl.isContextLost()) return false;
    gl.getExtension('WEBGL_lose_context')?.loseContext();
    return true;
  } catch {
    return false;
  }
}

function leaseOf(renderer: GpuRenderer, glCanvas: HTMLCanvasElement | null): Lease {
  return { renderer, glCanvas, release: () => renderer.destroy() };
}
