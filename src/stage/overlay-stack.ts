import { dispatch } from '../../input/dispatch.js';
import { runFollowers } from '../../layout/after-arrange.js';
import { floating, orderOf } from '../../layout/floating.js';
import { SizeChangedEvent, type LayoutHost } from '../../layout/layout-host.js';
import { abandonLayout, needsLayout } from '../../layout/layout-queue.js';
import type { UIElement } from '../../layout/ui-element.js';
import { Damage } from '../../scene/damage.js';
import { runRefreshJobs } from '../../scene/tracking/observer.js';
import { IDENTITY } from '../../scene/geometry/matrix.js';
import type { Size } from '../../scene/geometry/primitives.js';
import { setOverlayFrame } from '../../scene/internals.js';
import { PaintTree } from '../../scene/paint-tree.js';
import { Refresher } from '../../scene/refresh.js';
import { attach } from '../../scene/tree/attachment.js';
import { markChanged } from '../../scene/tree/change-queue.js';
import type { Visual } from '../../scene/visual.js';
import { placeAdorner } from './adorner-placement.js';

/** Honest layouts settle in a few passes. One that has not after this many is taken to be a cycle. */
const MOST_PASSES = 64;

/** A popup goes beneath the adorners of what is in it. */
function fromBottomToTop({ root: a }: PaintTree, { root: b }: PaintTree): number {
  return orderOf(a as UIElement) - orderOf(b as UIElement) || Number(floating.has(b)) - Number(floating.has(a));
}

/** A surface's root and the overlays above it, and the work of laying them out and refreshing them. */
export class OverlayStack {
  readonly damage = new Damage();
  /** In surface pixels. */
  size: Size = { width: 0, height: 0 };
  /** Whether anything has changed since the last update. */
  isStale = false;
  /** Whether layout or drawing is under way. */
  isUpdating = false;

  readonly #host: LayoutHost;
  readonly #refresher = new Refresher(this.damage);
  readonly #overlays = new Map<Visual, PaintTree>();
  readonly #resized = new Map<UIElement, Size>();
  #base: PaintTree | null = null;
  #all: readonly PaintTree[] | null = null;

  constructor(host: LayoutHost) {
    this.#host = host;
  }

  /** From the bottom one to the top one. */
  get trees(): readonly PaintTree[] {
    return (this.#all ??= this.#base ? [this.#base, ...this.#overlays.values()].sort(fromBottomToTop) : []);
  }

  get root(): UIElement | null {
    return (this.#base?.root as UIElement | undefined) ?? null;
  }

  setRoot(root: UIElement | null): void {
    const old = this.root;
    this.#base = root && new PaintTree(root);
    this.#all = null;
    this.damage.addAll();
    if (old) attach(old, null, null);
    if (!root || root !== this.root) return;
    attach(root, null, this.#host);
    markChanged(root);
  }

  /** Puts an overlay on top of the others, or takes it away. */
  setOverlay(overlay: Visual, isLoaded: boolean): void {
    const old = this.#overlays.get(overlay);
    if (old) this.damage.add(old.painted);
    this.#overlays.delete(overlay);
    setOverlayFrame(overlay, null);
    this.#all = null;
    if (!isLoaded || floating.get(overlay)?.order === null) return;
    if (floating.has(overlay)) setOverlayFrame(overlay, IDENTITY);
    this.#overlays.set(overlay, new PaintTree(overlay));
  }

  noteResize(element: UIElement, previous: Size): void {
    if (!this.#resized.has(element)) this.#resized.set(element, previous);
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
    if (this.root && needsLayout(this.root)) this.#exclusively(() => this.#layOut());
  }

  /** Layout and drawing run users' code, which may ask for a position or a hit. It gets things as they stand. */
  #exclusively(work: () => void): void {
    if (this.isUpdating) return;
    this.isUpdating = true;
    try {
      work();
    } finally {
      this.isUpdating = false;
    }
  }

  /** Lays everything out, again and again while doing so changes something. */
  #layOut(): void {
    const { size } = this;
    for (let pass = 1; ; pass++) {
      this.root?.measure(size);
      this.root?.arrange({ x: 0, y: 0, ...size });
      for (const tree of this.trees) this.#placeOverlay(tree);
      const hasFollowed = runFollowers(this.#host);
      const hasRunHandlers = this.#raiseSizeChanges();

      const unsettled = this.trees.map((tree) => tree.root as UIElement).filter(needsLayout);
      if (unsettled.length === 0 && !hasRunHandlers && !hasFollowed) return;
      if (pass < MOST_PASSES) continue;
      for (const root of unsettled) {
        const { error, culprit } = abandonLayout(root, MOST_PASSES);
        this.#host._reportError(error, culprit);
      }
      return;
    }
  }

  /** Brings drawings and extents up to date, and then whatever follows them. */
  #refresh(): void {
    for (let pass = 1; ; pass++) {
      for (const tree of this.trees) this.#refresher.refresh(tree);
      if (pass === MOST_PASSES || !runRefreshJobs(this.#host)) return;
      this.#layOut();
    }
  }

  #placeOverlay(tree: PaintTree): void {
    // Placing one overlay may close another.
    if (this.#overlays.get(tree.root) !== tree) return;
    const free = floating.get(tree.root);
    if (free) free.layOut(this.size);
    else placeAdorner(tree, this.damage);
  }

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
}
