import { dispatch } from '../../input/dispatch.js';
import { SizeChangedEvent, type LayoutHost } from '../../layout/layout-host.js';
import { abandonLayout, needsLayout } from '../../layout/layout-queue.js';
import type { UIElement } from '../../layout/ui-element.js';
import type { Size } from '../../scene/geometry/primitives.js';
import { Refresher } from '../../scene/refresh.js';
import type { FramePhase, PhaseHook } from '../../scene/scene-host.js';
import { placeFocusRing } from './focus-ring.js';
import type { FrameLoop } from './frame-loop.js';
import { FramePainter, type PaintHost } from './frame-painter.js';
import type { FrameInfo, SurfaceStats } from './stage-types.js';

/** A layout settles in a few passes. One that has not after this many is taken to be a cycle. */
const MOST_PASSES = 64;

/** What the pipeline needs of its stage. */
type PipelineHost = LayoutHost &
  PaintHost & {
    readonly stats: SurfaceStats;
    readonly focusRing: UIElement | null;
    flush(): void;
    _repaint(): void;
    _emit(name: 'frame', info: FrameInfo): boolean;
  };

/** The steps of a frame, in order, and the hooks of each `FramePhase`. Start reading at `runFrame`. */
export class FramePipeline {
  /** Whether anything has changed since the last update. */
  isStale = false;
  /** Whether layout or drawing is under way. */
  isUpdating = false;
  /** Once the scene has needed the code for effects: resolves when that has come and the frame is drawn, or has failed. */
  effectsLoading: Promise<void> | null = null;
  #awaitsEffects = false;

  readonly #host: PipelineHost;
  readonly #loop: FrameLoop;
  readonly #painter: FramePainter;
  readonly #refresher: Refresher;
  readonly #hooks: Partial<Record<FramePhase, Set<PhaseHook>>> = {};
  /** The elements that are due a `sizechanged` event, with their earlier sizes. */
  readonly #resized = new Map<UIElement, Size>();

  constructor(host: PipelineHost, loop: FrameLoop) {
    this.#host = host;
    this.#loop = loop;
    this.#painter = new FramePainter(host);
    this.#refresher = new Refresher(host._stack.damage);
  }

  /** All of a frame that follows the loop's `everyFrame` callbacks. Returns whether another frame is needed. */
  runFrame(isInteractive: boolean): boolean {
    const host = this.#host;
    const start = host.now;
    this.update(); // Layout, 'arranged', refresh, 'refreshed'.
    this.#loop.runAfterLayout();
    this.#updateFocusAndHover();
    this.update(); // Only if the last two steps changed anything.
    this.#paint(start, isInteractive);
    this.#runPhase('painted');
    this.#runPhase('ended');
    return this.isStale || (host._renderer !== null && this.#painter.isRefining);
  }

  /** Brings layout, drawings and extents up to date. */
  update(): void {
    if (!this.isStale) return;
    this.#exclusively(() => {
      this.#layOut();
      this.isStale = false;
      this.#refresh();
    });
  }

  /** Brings only layout up to date, which is all that positions need. */
  updateLayout(): void {
    const { root } = this.#host._stack;
    if (root && needsLayout(root)) this.#exclusively(() => this.#layOut());
  }

  /** The hooks of a phase run in the order that they were added. Returns a function that removes this one. */
  onPhase(phase: FramePhase, hook: PhaseHook): () => void {
    const hooks = (this.#hooks[phase] ??= new Set()).add(hook);
    return () => void hooks.delete(hook);
  }

  noteResize(element: UIElement, previous: Size): void {
    if (!this.#resized.has(element)) this.#resized.set(element, previous);
  }

  destroy(): void {
    this.#painter.destroy();
    for (const hooks of Object.values(this.#hooks)) hooks.clear();
  }

  /** Repeats layout passes until one changes nothing. */
  #layOut(): void {
    const stack = this.#host._stack;
    for (let pass = 1; ; pass++) {
      stack.layOut();
      const hasMoved = this.#runPhase('arranged');
      const hasRunHandlers = this.#raiseSizeChanges();

      const unsettled = stack.trees.map((tree) => tree.root as UIElement).filter(needsLayout);
      if (unsettled.length === 0 && !hasRunHandlers && !hasMoved) return;
      if (pass < MOST_PASSES) continue;
      for (const root of unsettled) {
        const { error, culprit } = abandonLayout(root, MOST_PASSES);
        this.#host._reportError(error, culprit);
      }
      return;
    }
  }

  /** Records stale drawings and collects damage. If a `refreshed` hook did any work, layout and this run again. */
  #refresh(): void {
    for (let pass = 1; ; pass++) {
      for (const tree of this.#host._stack.trees) this.#refresher.refresh(tree);
      if (pass === MOST_PASSES || !this.#runPhase('refreshed')) return;
      this.#layOut();
    }
  }

  #updateFocusAndHover(): void {
    const host = this.#host;
    host._focus.settle();
    host._focus.reveal();
    host._pointers.refreshHover();
    if (host.focusRing) placeFocusRing(host.focusRing, host._focus.focused);
  }

  #paint(start: number, isInteractive: boolean): void {
    const host = this.#host;
    if (this.#refresher.hasMetEffects && host._renderer?.loadEffects && !host._renderer.effects) {
      this.effectsLoading ??= this.#loadEffects(host._renderer.loadEffects());
      if (this.#awaitsEffects) return;
    }
    const work = host._renderer && this.#painter.paint(host._renderer, isInteractive);
    if (work) {
      host.stats.frames++;
      host.stats.drawCalls += work.drawCalls;
      host.stats.primitives += work.primitives;
      host._emit('frame', { duration: host.now - start, ...work });
    }
    this.#painter.scheduleIdleWork();
  }

  /** The canvas keeps its last picture meanwhile, so that no frame shows an element without its effects. */
  async #loadEffects(loading: Promise<void>): Promise<void> {
    const host = this.#host;
    this.#awaitsEffects = true;
    await loading.catch((error: unknown) => host._reportError(error, null));
    this.#awaitsEffects = false;
    host._repaint();
    host.flush();
  }

  /** Returns whether any hook asked for another pass. */
  #runPhase(phase: FramePhase): boolean {
    let needsPass = false;
    for (const hook of this.#hooks[phase] ?? []) if (hook()) needsPass = true;
    return needsPass;
  }

  /** Returns whether any element was due the event. */
  #raiseSizeChanges(): boolean {
    const resized = [...this.#resized];
    this.#resized.clear();
    for (const [element, previous] of resized) {
      const { actualWidth: width, actualHeight: height } = element;
      if (width === previous.width && height === previous.height) continue;
      dispatch(element, new SizeChangedEvent({ width, height }, previous), this.#host);
    }
    return resized.length > 0;
  }

  /** Layout and drawing run users' code, which may ask for a position or a hit. That must not start a nested update. */
  #exclusively(work: () => void): void {
    if (this.isUpdating) return;
    this.isUpdating = true;
    try {
      work();
    } finally {
      this.isUpdating = false;
    }
  }
}
