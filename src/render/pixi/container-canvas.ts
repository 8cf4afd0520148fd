import type { Container, WebGLRenderer } from 'pixi.js';
import { meanScale, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { reportUncaught } from '../../../scene/scene-host.js';
import { loadFullPixi, withoutEval, type FullPixi } from './load-full-pixi.js';
import { openPixi } from './open-pixi.js';
import { adaptToHosting, createQuietRenderer, forgetBatches } from './quiet-renderer.js';

/** Pixi rasterizes its text at the renderer's resolution, which follows the zoom in steps, and only so far. */
const RESOLUTION_STEP = 1 / 4;
const HIGHEST_RESOLUTION = 8;

/** How often, in milliseconds of drawing, pixi is asked to free what it has not used for a while. */
const COLLECTION_INTERVAL = 30_000;

/** The canvas of each copy of pixi.js that is in use, by its `Container`. */
const shared = new Map<object, ContainerCanvas>();

/**
 * The one renderer that draws every hosted container of a copy of pixi.js. It has a context of its own, so that nothing
 * a container does to GL's state can reach a surface.
 */
export class ContainerCanvas {
  /** For each borrower, what has it draw again. */
  private readonly borrowers = new Set<() => void>();
  private pixi: WebGLRenderer | null = null;
  private opening: Promise<void> | null = null;
  private drawn = new WeakSet<Container>();
  private isOutdated = (): boolean => false;
  private collectedAt = performance.now();

  private constructor(private readonly library: FullPixi) {}

  /**
   * Holds the renderer for a container until `signal` aborts. `named` is the copy of pixi.js that the app has named, if
   * any. `redraw` is called when earlier drawings may have been incomplete.
   */
  static async borrow(
    container: object,
    named: object | null,
    signal: AbortSignal,
    redraw: () => void,
  ): Promise<ContainerCanvas> {
    const library = await loadFullPixi(container, named);
    signal.throwIfAborted();
    const canvas = shared.get(library.Container) ?? new ContainerCanvas(library);
    shared.set(library.Container, canvas);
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
  draw(hosted: object, toTarget: Matrix, target: OffscreenCanvas): void {
    const container = hosted as Container;
    const context = target.getContext('2d')!;
    // Each kind of pixi object brings its own part of the renderer, and a renderer has only those loaded before it.
    if (this.pixi && this.isOutdated()) this.reopen();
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
    pixi.gc?.run();
  }

  /**
   * Pixi calls this when the page destroys an application with `releaseGlobalResources`, which also destroys batches
   * that other renderers are using. Destroying the renderer puts those back in pixi's pool, so that is emptied again.
   */
  clear(): void {
    if (!this.pixi) return;
    this.reopen();
    this.library.GlobalResourceRegistry?.release();
  }

  private async open(): Promise<void> {
    const { library } = this;
    library.GlobalResourceRegistry?.register(this);
    const { pixi, isOutdated } = createQuietRenderer(library);
    const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
    // Pixi's masks need the stencil.
    this.pixi = await openPixi(pixi, canvas, { user: 'PixiHost', antialias: true, stencil: true });
    this.isOutdated = isOutdated;
    this.drawn = new WeakSet();
    adaptToHosting(pixi, () => this.redrawAll());
    // Pixi opens a spare context to learn this once, and never closes it. It opens another if it has more to ask.
    library.getMaxFragmentPrecision();
    library.getTestContext()?.getExtension('WEBGL_lose_context')?.loseContext();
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
    if (shared.get(this.library.Container) === this) shared.delete(this.library.Container);
    this.library.GlobalResourceRegistry?.unregister(this);
    this.pixi?.destroy();
    this.pixi = null;
  }
}
