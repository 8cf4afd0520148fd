import type { WebGLRenderer } from 'pixi.js';

/** Texture options, spelled out because a page of pixel art, say, changes pixi's defaults for everyone. */
export const PLAIN_TEXTURE = {
  format: 'rgba8unorm',
  scaleMode: 'linear',
  addressMode: 'clamp-to-edge',
  resolution: 1,
  antialias: false,
  autoGenerateMipmaps: false,
} as const;

/** Starts a new pixi renderer on a canvas that has no context yet. With no WebGL2, it rejects in the `user`'s name. */
export async function openPixi(
  pixi: WebGLRenderer,
  canvas: HTMLCanvasElement,
  { user, antialias, stencil }: { user: string; antialias: boolean; stencil: boolean },
): Promise<WebGLRenderer> {
  const context = canvas.getContext('webgl2', { preserveDrawingBuffer: true, antialias, depth: false, stencil });
  if (!context || context.isContextLost()) {
    throw new Error(
      `${user} needs WebGL2, and this browser did not provide it. Turn on hardware acceleration in the ` +
        "browser's settings, or update the browser and the graphics driver. " +
        'On a machine with no GPU, start Chromium with --enable-unsafe-swiftshader.',
    );
  }
  // The page may have changed pixi's defaults, so none that matters is left to them.
  const view = { width: canvas.width || 1, height: canvas.height || 1, resolution: 1, autoDensity: false, antialias };
  await pixi.init({ canvas, context, ...view, backgroundAlpha: 0, skipExtensionImports: true, gcActive: false });

  // Pixi must rebuild before anyone else hears of it and draws, and only a capturing listener is sure to be first.
  const rebuild = pixi.context['handleContextRestored'];
  canvas.removeEventListener('webglcontextrestored', rebuild);
  canvas.addEventListener('webglcontextrestored', rebuild, true);
  pixi.runners.destroy.add({ destroy: () => canvas.removeEventListener('webglcontextrestored', rebuild, true) });
  return pixi;
}
