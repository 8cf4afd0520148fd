import type { Container, RenderGroup, RenderPipe, ViewContainer, WebGLRenderer } from 'pixi.js';
import { meanScale, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { reportUncaught } from '../../../scene/scene-host.js';
import { loadFullPixi, withoutEval, type FullPixi } from './load-full-pixi.js';
import { openPixi } from './open-pixi.js';

/** Pixi rasterizes its text at the renderer's resolution, which follows the zoom in steps, and only so far. */
const RESOLUTION_STEP = 1 / 4;
const HIGHEST_RESOLUTION = 8;

/** How often, in milliseconds of drawing, pixi is asked to free what it has not used for a while. */
const COLLECTION_INTERVAL = 30_000;

/**
 * Pixi gives every renderer every system that anyone in the page has loaded. These would listen to the page's pointer,
 * and share a ticker and a developer tools hook with the page's own application.
 */
const UNWANTED = ['events', 'accessibility', 'dom', 'initHook'];

let shared: ContainerCanvas | undefined;

/**
 * The one pixi renderer that draws every hosted container. It has a context of its own, so that nothing a container
 * does to GL's state can reach a surface.
 */
export class ContainerCanvas {
  /** For each borrower, what has it draw again. */
  private readonly borrowers = new Set<() => void>();
  private pixi: WebGLRenderer | null = null;
  private opening: Promise<void> | null = null;
  private drawn = new WeakSet<Container>();
  private knownParts = 0;
  private collectedAt = performance.now();

  private constructor(private readonly library: FullPixi) {}

  /** Holds the renderer until `signal` aborts. `redraw` is called when earlier drawings may have been incomplete. */
  static async borrow(signal: AbortSignal, redraw: () => void): Promise<ContainerCanvas> {
    const library = await loadFullPixi();
    signal.throwIfAborted();
    const canvas = (shared ??= new ContainerCanvas(library));
    canvas.borrowers.add(redraw);
    signal.addEventListener('abort', () => {
      canvas.borrowers.delete(redraw);
      // A host that is only changing its container or its parent is back before this.
      setTimeout(() => canvas.closeIfUnused());
    });
    await (canvas.opening ??= canvas.open());
    return canvas;
  }

  /** Replaces a canvas's pixels with a container. `toTarget` applies after the container's own transform. */
  draw(container: object, toTarget: Matrix, target: OffscreenCanvas): void {
    if (!(container instanceof this.library.Container)) {
      throw new TypeError(
        "PixiHost: the container is from another copy of pixi.js than Scenewright's. " +
          "Bundle only one or, with the single-file build, import it as 'pixi.js' through an import map.",
      );
    }
    const context = target.getContext('2d')!;
    // Each kind of pixi object brings its own part of the renderer, and a renderer has only those loaded before it.
    if (this.pixi && countParts(this.library) !== this.knownParts) this.reopen();
    const { pixi } = this;
    if (!pixi || pixi.gl.isContextLost()) return;
    context.clearRect(0, 0, target.width, target.height);
    if (container.destroyed || !container.visible) return;

    const steps = Math.ceil(meanScale(toTarget) / RESOLUTION_STEP - 1e-6);
    const resolution = clamp(steps * RESOLUTION_STEP, 1, HIGHEST_RESOLUTION);
    const width = Math.max(target.width, pixi.canvas.width);
    const height = Math.max(target.height, pixi.canvas.height);
    pixi.resize(width / resolution, height / resolution, resolution);

    if (!this.drawn.has(container) && container.renderGroup) forgetBatches(container.renderGroup);
    this.drawn.add(container);
    container.updateLocalTransform();
    const { a, b, c, d, e, f } = toTarget;
    const transform = new this.library.Matrix(a, b, c, d, e, f).scale(1 / resolution, 1 / resolution);
    withoutEval(() => pixi.render({ container, transform: transform.append(container.localTransform), clear: true }));
    context.drawImage(pixi.canvas as HTMLCanvasElement, 0, 0);

    if (performance.now() - this.collectedAt < COLLECTION_INTERVAL) return;
    this.collectedAt = performance.now();
    pixi.gc.run();
  }

  /**
   * Pixi calls this when the page destroys an application with `releaseGlobalResources`, which also wrecks batches that
   * other renderers are using. Destroying the renderer puts those back in pixi's pool, so that is emptied again.
   */
  clear(): void {
    if (!this.pixi) return;
    this.reopen();
    this.library.GlobalResourceRegistry.release();
  }

  private async open(): Promise<void> {
    const { extensions, FilterSystem, FilterPipe } = this.library;
    // Only an `Application` loads these by itself.
    extensions.add(FilterSystem, FilterPipe);
    this.library.GlobalResourceRegistry.register(this);
    this.knownParts = countParts(this.library);
    const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
    // Pixi's masks need the stencil.
    this.pixi = await openPixi(createQuietRenderer(this.library), canvas, { antialias: true, stencil: true });
    // It would ask for animation frames for ever.
    this.pixi.scheduler.destroy();
    this.drawn = new WeakSet();
    onFirstSight(this.pixi, this.pixi.renderPipes.tilingSprite, (sprite) => (sprite.didViewUpdate = true));
    onFirstSight(this.pixi, this.pixi.renderPipes.particle, (particles) => particles.update());
    onHtmlTextReady(this.pixi, () => this.redrawAll());
    canvas.addEventListener('webglcontextrestored', () => this.redrawAll());
    this.redrawAll();
    this.closeIfUnused();
  }

  private reopen(): void {
    this.pixi?.destroy();
    this.pixi = null;
    this.opening = this.open();
    this.opening.catch(reportUncaught);
  }

  private redrawAll(): void {
    for (const redraw of this.borrowers) redraw();
  }

  private closeIfUnused(): void {
    if (this.borrowers.size > 0) return;
    if (shared === this) shared = undefined;
    this.library.GlobalResourceRegistry.unregister(this);
    this.pixi?.destroy();
    this.pixi = null;
  }
}

function createQuietRenderer(library: FullPixi): WebGLRenderer {
  const pixi = new library.WebGLRenderer();
  const config = pixi['config'];
  config.systems = config.systems.filter(({ name }) => !UNWANTED.includes(name));
  config.renderPipes = config.renderPipes.filter(({ name }) => !UNWANTED.includes(name));
  return pixi;
}

let registered: { readonly systems: unknown[]; readonly renderPipes: unknown[] } | undefined;

/** How many systems and pipes the page has loaded. A renderer that is never started holds pixi's own live lists. */
function countParts(library: FullPixi): number {
  registered ??= new library.WebGLRenderer()['config'];
  return registered.systems.length + registered.renderPipes.length;
}

/**
 * Some kinds of object tell only the first renderer that draws them what to upload. `markChanged` has them tell this
 * one too. The pipe is missing until the page has loaded that kind.
 */
function onFirstSight<View extends ViewContainer>(
  pixi: WebGLRenderer,
  pipe: RenderPipe<View> | undefined,
  markChanged: (view: View) => void,
): void {
  if (!pipe) return;
  const add = pipe.addRenderable.bind(pipe);
  pipe.addRenderable = (view, instructions) => {
    if (!view._gpuData[pixi.uid]) markChanged(view);
    add(view, instructions);
  };
}

/** Pixi rasterizes HTML text in the background, and counts on a ticker to draw again. It logs a failure itself. */
function onHtmlTextReady({ htmlText }: WebGLRenderer, redraw: () => void): void {
  if (!htmlText) return;
  const rasterize = htmlText.getTexturePromise.bind(htmlText);
  htmlText.getTexturePromise = (options) => rasterize(options).finally(redraw);
}

/** A container remembers the batches of the last renderer that drew it. */
function forgetBatches(group: RenderGroup): void {
  group.structureDidChange = true;
  if (group.isCachedAsTexture) group.updateCacheTexture();
  group.renderGroupChildren.forEach(forgetBatches);
}
