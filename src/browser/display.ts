import type { Size } from '../../scene/geometry/primitives.js';
import { leaseRenderer } from '../render/contexts/context-pool.js';
import type { GpuRenderer } from '../render/gpu-renderer.js';
import type { Stage } from '../stage/stage.js';
import { chooseSampling, watchTransforms } from './canvas-sampling.js';
import type { Mount } from './mount.js';

/** Connects a stage to its canvas: it loads the renderer, tracks the host's size and recovers from a lost context. */
export class Display {
  /** What draws, from the first frame on. */
  kind: 'webgl' | 'canvas' | null = null;
  readonly #stage: Stage;
  readonly #mount: Mount;
  readonly #signal: AbortSignal;
  #gpu: GpuRenderer | null = null;

  /** Everything is freed when `signal` aborts. */
  constructor(stage: Stage, mount: Mount, signal: AbortSignal) {
    this.#stage = stage;
    this.#mount = mount;
    this.#signal = signal;
    this.#fit(mount.measureHost());
    mount.observe(signal, (size) => this.#onHostResize(size));
    watchTransforms(mount, signal);
  }

  /** Resolves once the first frame is drawn, or the stage is destroyed. */
  async start(): Promise<void> {
    const [stage, signal, { canvas }] = [this.#stage, this.#signal, this.#mount];
    // A surface that is destroyed at once, as in React's strict mode, takes no context.
    await null;
    if (signal.aborted) return;
    const { renderer, glCanvas, release } = await leaseRenderer(canvas);
    if (signal.aborted) return release();

    const onAbort = (): void => {
      this.#gpu = null;
      release();
    };
    const onLost = (event: Event): void => {
      // Cancelling the event lets a WebGL context be restored, but prevents that for a 2D one.
      if (glCanvas) event.preventDefault();
      stage._renderer = null;
      stage._emit('contextlost');
    };
    const onRestored = (): void => {
      stage._renderer = renderer;
      stage._repaint();
      stage._emit('contextrestored');
    };
    signal.addEventListener('abort', onAbort);
    if (glCanvas) {
      glCanvas.addEventListener('webglcontextlost', onLost, { signal });
      glCanvas.addEventListener('webglcontextrestored', onRestored, { signal });
    } else {
      canvas.addEventListener('contextlost', onLost, { signal });
    }
    // A surface on the shared context has a 2D canvas, which loses its pixels with the GPU too.
    canvas.addEventListener('contextrestored', glCanvas ? () => stage._repaint() : onRestored, { signal });

    this.kind = glCanvas ? 'webgl' : 'canvas';
    stage._renderer = this.#gpu = renderer;
    this.#fit(stage);
    stage.flush();
  }

  #onHostResize(size: Size = this.#stage): void {
    const { width, height, pixelRatio } = this.#stage;
    if (size.width === width && size.height === height && this.#ratioFor(size) === pixelRatio) return;
    this.#fit(size);
    // Resizing wipes the canvas, and the browser is about to show it.
    this.#stage.flush();
  }

  #fit({ width, height }: Size): void {
    const size = { width, height };
    const ratio = this.#ratioFor(size);
    this.#mount.setSize(size, ratio);
    chooseSampling(this.#mount);
    this.#gpu?.resize(Math.round(width * ratio), Math.round(height * ratio));
    if (this.#ratioFor(size) < ratio) this.#fit(size);
    else this.#stage._resize(size, ratio);
  }

  /** A host too large for the GPU is drawn whole, at a lower resolution. */
  #ratioFor(size: Size): number {
    return Math.min(this.#mount.pixelRatio, this.#gpu?.finestRatio(size) ?? Infinity);
  }
}
